// Where each item of the mirror lives in an HD44780. `used` follows the item by one clock.
//
// Rows are 64 bytes apart in the mirror (a single row has 128), and each goes on past the glass
// with the cells of its line that are out of sight. The glyphs start the mirror's second half.
`default_nettype none

module lcdfb_hd44780_layout #(
    parameter COLUMNS = 16,
    parameter ROWS = 2,
    parameter SPLIT = 0,
    parameter CHIPS = 1,
    parameter ITEM_BITS = 8
) (
    input  wire                 clk,
    input  wire [ITEM_BITS-1:0] item,
    output reg                  used,
    output wire                 glyph,
    output wire                 chip,
    output wire [7:0]           set_address,  // the instruction that leads there
    output wire                 breaks_run    // the item before it is somewhere else
);
    localparam [5:0] LINE = 40, HALF = 8, SHOWN = COLUMNS[5:0];

    wire [5:0] column = item[5:0];
    wire odd_row = item[6];
    wire lower_rows = ROWS > 2 && item[7];

    reg [6:0] address;
    reg is_cell;
    always @* begin
        address = {odd_row, column};
        is_cell = column < LINE;
        if (SPLIT != 0) begin
            // The right half runs on into its hidden cells. Those of the left half are a row on.
            address = odd_row || column < HALF ? {1'b0, column} : {1'b1, column - HALF};
            is_cell = odd_row ? column >= HALF && column < LINE : column < HALF + LINE;
        end else if (ROWS == 1) begin
            is_cell = address < 7'd80;
        end else if (ROWS > 2 && CHIPS == 1) begin
            // The third and fourth rows continue the lines of the first and second.
            address = {odd_row, lower_rows ? column + SHOWN : column};
            is_cell = column < (lower_rows ? LINE - SHOWN : SHOWN);
        end
    end

    assign glyph       = item[ITEM_BITS-1];
    assign chip        = CHIPS > 1 && lower_rows;
    assign set_address = glyph ? {2'b01, column} : {1'b1, address};
    assign breaks_run  = SPLIT != 0 && !glyph && column == HALF;

    always @(posedge clk)
        used <= glyph ? !odd_row && !lower_rows : is_cell;
endmodule

`default_nettype wire
