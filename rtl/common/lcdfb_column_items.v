// The items of a KS0108: columns of eight dots, gathered from eight rows of the mirror, each with
// a mark that a store sets and a fetch clears. The ports are those of lcdfb_mirror.
//
//   a word of the mirror   {page, row, chip, column[5]}, with column[4:0] inside it
//   an item                {page, column, chip}
//
// With the chip lowest, consecutive items go to different chips: one works while the next is
// written.
`default_nettype none

module lcdfb_column_items #(
    parameter ITEM_BITS = 10
) (
    input wire clk,
    input wire rst,

    // The turn under way
    input  wire                 scanning,
    input  wire [ITEM_BITS-3:0] address,
    input  wire [31:0]          word,

    // Its last clock, if it is a store
    input  wire                 stores,
    input  wire [3:0]           lanes,
    input  wire [31:0]          data,
    output wire                 changed,
    output wire [ITEM_BITS-1:0] changed_item,

    // Its last clock, if it is one of a fetch's eight
    input  wire                 fetch,
    input  wire                 visits,
    input  wire                 takes,
    input  wire [ITEM_BITS-1:0] item,
    output wire [ITEM_BITS-3:0] item_word,
    output reg                  fetched,
    output reg  [7:0]           item_data,
    output reg                  item_marked
);
    localparam CHIP_BITS = ITEM_BITS - 9;
    localparam MARK_WORDS = 1 << (ITEM_BITS - 5);

    wire [2:0] page;
    wire [5:0] column;
    wire [CHIP_BITS-1:0] chip;
    reg  [2:0] row;

    assign {page, column, chip} = item;
    assign item_word = {page, row, chip, column[5]};

    // The leftmost dot of a byte is its bit 7.
    wire [1:0] lane = column[4:3];
    wire [2:0] dot = ~column[2:0];

    // A page's eight rows share one row of marks, bit for bit.
    (* no_rw_check, ram_style = "block" *) reg [31:0] marks [0:MARK_WORDS-1];
    reg [31:0] marks_out, word_marks;
    reg [31:0] kept_marks;  // the same, but in a fetch less the item's dot in each lane
    wire [2:0] address_page = address[ITEM_BITS-3 -: 3];
    wire [ITEM_BITS-6:0] mark_word = {address_page, address[CHIP_BITS:0]};
    wire unused_row = &address[CHIP_BITS+1 +: 3];

    integer i;
    initial
        for (i = 0; i < MARK_WORDS; i = i + 1)
            marks[i] = 32'd0;

    // A turn writes back the marks that it read: a store with its changes added, and a fetch with
    // its own left out. That goes with the first row, so that a store to any row sets it again.
    wire clears = visits && takes && row == 0;
    wire [31:0] differs = word ^ data;
    wire [31:0] new_marks = scanning ? kept_marks : kept_marks | differs;

    always @(posedge clk) begin
        marks_out <= marks[mark_word];
        word_marks <= marks_out;
        for (i = 0; i < 32; i = i + 1)  // bit by bit, this uses the flip-flops' own resets
            kept_marks[i] <= scanning && dot == i[2:0] ? 1'b0 : marks_out[i];
        for (i = 0; i < 4; i = i + 1)
            if ((stores && lanes[i]) || (clears && lane == i[1:0]))
                marks[mark_word][8 * i +: 8] <= new_marks[8 * i +: 8];
    end

    reg [3:0] changed_lanes;
    reg [2:0] changed_page;
    reg changed_half;
    wire [1:0] first_lane = changed_lanes[0] ? 2'd0 : changed_lanes[1] ? 2'd1 :
                            changed_lanes[2] ? 2'd2 : 2'd3;
    assign changed = changed_lanes != 0;
    assign changed_item = {changed_page, changed_half, first_lane, 3'd0, {CHIP_BITS{1'b0}}};

    wire [3:0] differing_lanes = {|differs[31:24], |differs[23:16], |differs[15:8], |differs[7:0]};

    always @(posedge clk) begin
        changed_lanes <= stores && !rst ? lanes & differing_lanes : 4'd0;
        changed_page <= address_page;
        changed_half <= address[0];
    end

    // A search ends at the first row if there is no mark. A check learns of a mark at the last,
    // so that it knows whether any row changed while it was reading.
    wire marked = word_marks[{lane, dot}];

    initial
        item_data = 8'd0;

    always @(posedge clk) begin
        fetched <= visits && !rst && (row == 7 || (clears && !marked));
        if (visits) begin
            row <= row + 1'b1;
            item_data <= {word[{lane, dot}], item_data[7:1]};
            if (row == 0 || !takes)
                item_marked <= marked;
        end
        if (!fetch)
            row <= 0;
    end
endmodule

`default_nettype wire
