// An item source: the items are columns of eight dots, top dot in bit 0, gathered from the eight
// rows of a page. Each has a mark, which a store that changes it sets and a fetch clears.
//
//   a dot of the mirror   {page, row, chip, column}
//   an item               {page, column, chip}
//
// With the chip lowest, consecutive items go to different chips: one works while the next is
// written.
`default_nettype none

module lcdfb_column_items #(
    parameter ITEM_BITS = 10,
    parameter COLUMN_BITS = 6,  // of a column's number within its chip; 6 or more
    parameter CHIP_BITS = 1     // 0 for a single chip. The item's other bits number the pages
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
    output reg  [7:0]           item_data,
    output reg                  item_marked
);
    localparam X_BITS = COLUMN_BITS + CHIP_BITS, PAGE_BITS = ITEM_BITS - X_BITS;
    localparam ROW_WORD_BITS = X_BITS - 5;
    localparam MARK_WORDS = 1 << (ITEM_BITS - 5);

    wire scanning, stores, visits;
    wire [ITEM_BITS-3:0] address, item_word;
    wire [31:0] word;
    assign wb_dat_o = word;

    lcdfb_mirror #(.ADDRESS_BITS(ITEM_BITS)) mirror (
        .clk(clk), .rst(rst), .wb_request(wb_request), .wb_we_i(wb_we_i), .wb_adr_i(wb_adr_i),
        .wb_sel_i(wb_sel_i), .wb_dat_i(wb_dat_i), .wb_ack_o(wb_ack_o),
        .register_value(register_value), .scan_request(fetch && !fetched), .scan_word(item_word),
        .scanning(scanning), .address(address), .word(word), .stores(stores), .visits(visits)
    );

    wire [PAGE_BITS-1:0] page;
    wire [X_BITS-1:0] place;
    reg  [2:0] row;
    assign {page, place} = item;

    wire [X_BITS-1:0] x = (place << COLUMN_BITS) | (place >> CHIP_BITS);
    assign item_word = {page, row, x[X_BITS-1:5]};

    // The leftmost dot of a byte is its bit 7.
    wire [1:0] lane = x[4:3];
    wire [2:0] dot = ~x[2:0];

    // A page's eight rows share one row of marks, bit for bit.
    (* no_rw_check, ram_style = "block" *) reg [31:0] marks [0:MARK_WORDS-1];
    reg [31:0] marks_out, word_marks;

    // A second copy of word_marks, from which a fetch drops its own dot. Dropping it on the way
    // into a register is smaller than on the way out, and keeps it off the path back into the RAM.
    reg [31:0] kept_marks;

    wire [PAGE_BITS-1:0] address_page;
    wire [2:0] unused_row;
    wire [ROW_WORD_BITS-1:0] row_word;
    assign {address_page, unused_row, row_word} = address;
    wire [ITEM_BITS-6:0] mark_word = {address_page, row_word};

    integer i;
    initial
        for (i = 0; i < MARK_WORDS; i = i + 1)
            marks[i] = 32'd0;

    // A turn writes back the marks that it read: a store with its changes added, and a fetch with
    // its own left out. That goes with the first row, so that a store to any row sets it again.
    wire clears = visits && fetch_takes && row == 0;
    wire [31:0] differs = word ^ wb_dat_i;
    wire [31:0] new_marks = scanning ? kept_marks : kept_marks | differs;

    always @(posedge clk) begin
        marks_out <= marks[mark_word];
        word_marks <= marks_out;
        for (i = 0; i < 32; i = i + 1)  // bit by bit, this uses the flip-flops' own resets
            kept_marks[i] <= scanning && dot == i[2:0] ? 1'b0 : marks_out[i];
        for (i = 0; i < 4; i = i + 1)
            if ((stores && wb_sel_i[i]) || (clears && lane == i[1:0]))
                marks[mark_word][8 * i +: 8] <= new_marks[8 * i +: 8];
    end

    reg [3:0] changed_lanes;
    reg [PAGE_BITS-1:0] changed_page;
    reg [ROW_WORD_BITS-1:0] changed_word;
    wire [1:0] first_lane = changed_lanes[0] ? 2'd0 : changed_lanes[1] ? 2'd1 :
                            changed_lanes[2] ? 2'd2 : 2'd3;
    wire [X_BITS-1:0] changed_x = {changed_word, first_lane, 3'd0};
    assign changed = changed_lanes != 0;
    assign changed_item = {changed_page, changed_x << CHIP_BITS};

    wire [3:0] differing_lanes = {|differs[31:24], |differs[23:16], |differs[15:8], |differs[7:0]};

    always @(posedge clk) begin
        changed_lanes <= stores && !rst ? wb_sel_i & differing_lanes : 4'd0;
        changed_page <= address_page;
        changed_word <= row_word;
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
            if (row == 0 || !fetch_takes)
                item_marked <= marked;
        end
        if (!fetch)
            row <= 0;
    end
endmodule

`default_nettype wire
