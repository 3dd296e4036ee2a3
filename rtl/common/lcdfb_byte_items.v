// An item source: the items are the mirror's own bytes, in order, singly or in pairs. Each has a
// mark, which a store that changes it sets and a fetch clears.
`default_nettype none

module lcdfb_byte_items #(
    parameter ITEM_BITS = 8,
    parameter ITEM_BYTES = 1,   // 1 or 2; the first is the low one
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
    output reg  [8*ITEM_BYTES-1:0] item_data,
    output reg                  item_marked,
    output reg                  word_marked,

    // For a sequencer that needs more than the item: the low half of its word
    output reg [15:0] item_operand
);
    localparam LANES = 4 / ITEM_BYTES, LANE_BITS = $clog2(LANES), WIDTH = 8 * ITEM_BYTES;
    localparam WORD_BITS = ITEM_BITS - LANE_BITS, WORDS = 1 << WORD_BITS;

    wire scanning, stores, visits;
    wire [WORD_BITS-1:0] address, item_word;
    wire [31:0] word;
    assign wb_dat_o = word;

    lcdfb_mirror #(.ADDRESS_BITS(WORD_BITS + 2), .TAIL(TAIL)) mirror (
        .clk(clk), .rst(rst), .wb_request(wb_request), .wb_we_i(wb_we_i), .wb_adr_i(wb_adr_i),
        .wb_sel_i(wb_sel_i), .wb_dat_i(wb_dat_i), .wb_ack_o(wb_ack_o),
        .register_value(register_value), .scan_request(fetch && !fetched), .scan_word(item_word),
        .scanning(scanning), .address(address), .word(word), .stores(stores), .visits(visits)
    );

    (* no_rw_check, ram_style = "block" *) reg [LANES-1:0] marks [0:WORDS-1];
    reg [LANES-1:0] marks_out, word_marks;

    integer i;
    initial
        for (i = 0; i < WORDS; i = i + 1)
            marks[i] = 0;

    reg [3:0] byte_differs;
    reg [LANES-1:0] differs;
    always @* begin
        for (i = 0; i < 4; i = i + 1)
            byte_differs[i] = wb_sel_i[i] && word[8 * i +: 8] != wb_dat_i[8 * i +: 8];
        for (i = 0; i < LANES; i = i + 1)
            differs[i] = byte_differs[ITEM_BYTES * i +: ITEM_BYTES] != 0;
    end

    wire [LANE_BITS-1:0] lane;
    assign {item_word, lane} = item;
    wire [LANES-1:0] own_mark = 1 << lane;

    always @(posedge clk) begin
        marks_out <= marks[address];
        word_marks <= marks_out;
        if (stores || (visits && fetch_takes))
            marks[address] <= scanning ? word_marks & ~own_mark : word_marks | differs;
    end

    reg [LANES-1:0] changed_lanes;
    reg [WORD_BITS-1:0] changed_word;
    assign changed = changed_lanes != 0;
    assign changed_item = {changed_word, {LANE_BITS{1'b0}}};

    initial
        item_data = 0;

    always @(posedge clk) begin
        changed_lanes <= stores && !rst ? differs : {LANES{1'b0}};
        changed_word <= address;

        fetched <= visits && !rst;
        if (visits) begin
            item_data <= word[WIDTH * lane +: WIDTH];
            item_marked <= word_marks[lane];
            word_marked <= word_marks != 0;
            item_operand <= word[15:0];
        end
    end
endmodule

`default_nettype wire
