// An item source: the items are the mirror's own bytes, in order. Each has a mark, which a store
// that changes it sets and a fetch clears.
`default_nettype none

module lcdfb_byte_items #(
    parameter ITEM_BITS = 8,
    parameter [255:0] TAIL = 0  // what the last 32 bytes start as
) (
    input wire clk,
    input wire rst,

    // The CPU (lcdfb_mirror)
    input  wire        wb_request,
    input  wire        wb_we_i,
    input  wire [14:2] wb_adr_i,
    input  wire [3:0]  wb_sel_i,
    input  wire [31:0] wb_dat_i,
    output wire [31:0] wb_dat_o,
    output wire        wb_ack_o,
    input  wire [31:0] register_value,

    // The core, which has the contract
    output wire                 changed,
    output wire [ITEM_BITS-1:0] changed_item,
    input  wire                 fetch,
    input  wire                 fetch_takes,
    input  wire [ITEM_BITS-1:0] item,
    output reg                  fetched,
    output wire [7:0]           item_data,
    output reg                  item_marked,
    output reg                  word_marked,

    // For a sequencer that needs more than the item: the low half of its word
    output reg [15:0] item_operand
);
    localparam WORDS = 1 << (ITEM_BITS - 2);

    wire scanning, stores, visits;
    wire [ITEM_BITS-3:0] address, item_word;
    wire [31:0] word;
    assign wb_dat_o = word;

    lcdfb_mirror #(.ADDRESS_BITS(ITEM_BITS), .TAIL(TAIL)) mirror (
        .clk(clk), .rst(rst), .wb_request(wb_request), .wb_we_i(wb_we_i), .wb_adr_i(wb_adr_i),
        .wb_sel_i(wb_sel_i), .wb_dat_i(wb_dat_i), .wb_ack_o(wb_ack_o),
        .register_value(register_value), .scan_request(fetch && !fetched), .scan_word(item_word),
        .scanning(scanning), .address(address), .word(word), .stores(stores), .visits(visits)
    );

    (* no_rw_check, ram_style = "block" *) reg [3:0] marks [0:WORDS-1];
    reg [3:0] marks_out, word_marks;

    integer i;
    initial
        for (i = 0; i < WORDS; i = i + 1)
            marks[i] = 4'd0;

    reg [3:0] differs;
    always @*
        for (i = 0; i < 4; i = i + 1)
            differs[i] = wb_sel_i[i] && word[8 * i +: 8] != wb_dat_i[8 * i +: 8];

    wire [1:0] lane = item[1:0];
    assign item_word = item[ITEM_BITS-1:2];

    always @(posedge clk) begin
        marks_out <= marks[address];
        word_marks <= marks_out;
        if (stores || (visits && fetch_takes))
            marks[address] <= scanning ? word_marks & ~(4'd1 << lane) : word_marks | differs;
    end

    reg [3:0] changed_lanes;
    reg [ITEM_BITS-3:0] changed_word;
    assign changed = changed_lanes != 0;
    assign changed_item = {changed_word, 2'd0};

    // The half that does not hold the item is zero, which is smaller than choosing among four.
    reg [7:0] from_low, from_high;
    assign item_data = from_low | from_high;

    initial
        {from_low, from_high} = 0;

    always @(posedge clk) begin
        changed_lanes <= stores && !rst ? differs : 4'd0;
        changed_word <= address;

        fetched <= visits && !rst;
        if (visits) begin
            from_low <= lane[1] ? 8'd0 : lane[0] ? word[15:8] : word[7:0];
            from_high <= !lane[1] ? 8'd0 : lane[0] ? word[31:24] : word[23:16];
            item_marked <= word_marks[lane];
            word_marked <= word_marks != 0;
            item_operand <= word[15:0];
        end
    end
endmodule

`default_nettype wire
