// The block RAM that holds what the panel should show, shared by the CPU and the scan-out.
//
// They take turns of three clocks: address, read, commit. A store thus sees the word that it
// replaces, and marks only what it changes. The scan-out deals in items: the bytes that the
// controller takes, numbered in the order in which it is quickest to send them.
`default_nettype none

module lcdfb_mirror #(
    parameter ITEM_BITS = 10,     // the mirror has as many bytes as items
    parameter COLUMN_ITEMS = 0,   // items run down the glass, not across
    parameter [255:0] TAIL = 0    // what the last 32 bytes start as; the rest starts as zero
) (
    input wire clk,
    input wire rst,

    // The CPU holds a request until cpu_ack. Outside the mirror it reads cpu_other, which it
    // has one clock to provide.
    input  wire                 cpu_request,
    input  wire                 cpu_inside,
    input  wire                 cpu_write,
    input  wire [ITEM_BITS-3:0] cpu_word,
    input  wire [3:0]           cpu_lanes,
    input  wire [31:0]          cpu_data,
    input  wire [31:0]          cpu_other,
    output wire                 cpu_ack,
    output reg  [31:0]          word,

    // One clock after a store that changed something: an item at or just before the first change
    output wire                 changed,
    output wire [ITEM_BITS-1:0] changed_item,

    // The scan-out holds a fetch until `fetched`; the results stay until the next.
    input  wire                 fetch,
    input  wire                 fetch_takes,  // clear the item's mark
    input  wire [ITEM_BITS-1:0] fetch_item,
    output wire                 fetched,
    output wire [7:0]           item_data,
    output wire                 item_marked,
    output wire                 word_marked,  // a mark may be left in the same word
    output reg  [15:0]          item_operand  // the low half of that word
);
    localparam WORDS = 1 << (ITEM_BITS - 2);

    reg scanning;  // whose turn it is
    reg reads, commits;

    wire scan_request = fetch && !fetched;
    wire request = scanning ? scan_request : cpu_request;

    // Whoever is waiting goes next, so neither side can starve the other.
    always @(posedge clk) begin
        reads <= request && !reads && !commits;
        commits <= request && reads;
        if (commits || !request)
            scanning <= scan_request && !(scanning && cpu_request);
        if (rst)
            {scanning, reads, commits} <= 0;
    end

    reg in_mirror;
    always @(posedge clk)
        in_mirror <= scanning || cpu_inside;

    assign cpu_ack = commits && !scanning && cpu_request;
    wire stores = cpu_ack && cpu_write && in_mirror;
    wire visits = commits && scanning && fetch;

    // A turn never uses what it reads in the clock in which it writes.
    (* no_rw_check *) reg [31:0] memory [0:WORDS-1];
    reg [31:0] memory_out;
    wire [ITEM_BITS-3:0] scan_word;
    wire [ITEM_BITS-3:0] address = scanning ? scan_word : cpu_word;

    integer i;
    initial
        for (i = 0; i < WORDS; i = i + 1)
            memory[i] = i < WORDS - 8 ? 32'd0 : TAIL[32 * (i % 8) +: 32];

    always @(posedge clk) begin
        memory_out <= memory[address];
        word <= in_mirror ? memory_out : cpu_other;
        for (i = 0; i < 4; i = i + 1)
            if (stores && cpu_lanes[i])
                memory[address][8 * i +: 8] <= cpu_data[8 * i +: 8];
        if (visits)
            item_operand <= word[15:0];
    end

    generate
        if (COLUMN_ITEMS != 0) begin : columns
            lcdfb_column_items #(.ITEM_BITS(ITEM_BITS)) items (
                .clk(clk), .rst(rst), .scanning(scanning), .address(address), .word(word),
                .stores(stores), .lanes(cpu_lanes), .data(cpu_data),
                .changed(changed), .changed_item(changed_item),
                .fetch(fetch), .visits(visits), .takes(fetch_takes), .item(fetch_item),
                .item_word(scan_word), .fetched(fetched),
                .item_data(item_data), .item_marked(item_marked)
            );
            assign word_marked = 1'b1;  // consecutive items lie in different words
        end else begin : bytes
            lcdfb_byte_items #(.ITEM_BITS(ITEM_BITS)) items (
                .clk(clk), .rst(rst), .scanning(scanning), .address(address), .word(word),
                .stores(stores), .lanes(cpu_lanes), .data(cpu_data),
                .changed(changed), .changed_item(changed_item),
                .visits(visits), .takes(fetch_takes), .item(fetch_item),
                .item_word(scan_word), .fetched(fetched),
                .item_data(item_data), .item_marked(item_marked), .word_marked(word_marked)
            );
        end
    endgenerate
endmodule

`default_nettype wire
