// The block RAM that holds what the panel should show, shared by the CPU and an item source.
//
// They take turns of three clocks: address, read, commit. A store thus sees the word that it
// replaces, so that the item source can mark only what it changes.
`default_nettype none
`include "lcdfb_registers.vh"

module lcdfb_mirror #(
    parameter ADDRESS_BITS = 10,  // of a byte in the mirror
    parameter [255:0] TAIL = 0    // what the last 32 bytes start as; the rest starts as zero
) (
    input wire clk,
    input wire rst,

    // The CPU holds a request until wb_ack_o. Outside the mirror it reads register_value, which
    // the core has one clock to provide.
    input  wire        wb_request,
    input  wire        wb_we_i,
    input  wire [14:2] wb_adr_i,
    input  wire [3:0]  wb_sel_i,
    input  wire [31:0] wb_dat_i,
    output wire        wb_ack_o,
    input  wire [31:0] register_value,

    // The item source asks for a turn at one word
    input wire                    scan_request,
    input wire [ADDRESS_BITS-3:0] scan_word,

    // The turn under way, whoever's it is. In its last clock, `word` is what the mirror held.
    output reg                     scanning,
    output wire [ADDRESS_BITS-3:0] address,
    output reg  [31:0]             word,
    output wire                    stores,  // the last clock of a store into the mirror
    output wire                    visits   // the last clock of the item source's turn
);
    localparam WORDS = 1 << (ADDRESS_BITS - 2);
    localparam [14:0] MIRROR_AT = `LCDFB_MIRROR_AT;

    reg reads, commits;
    wire request = scanning ? scan_request : wb_request;

    // Whoever is waiting goes next, so neither side can starve the other.
    always @(posedge clk) begin
        reads <= request && !reads && !commits;
        commits <= request && reads;
        if (commits || !request)
            scanning <= scan_request && !(scanning && wb_request);
        if (rst)
            {scanning, reads, commits} <= 0;
    end

    reg in_mirror;
    always @(posedge clk)
        in_mirror <= scanning || wb_adr_i[14:ADDRESS_BITS] == MIRROR_AT[14:ADDRESS_BITS];

    assign wb_ack_o = commits && !scanning && wb_request;
    assign stores = wb_ack_o && wb_we_i && in_mirror;
    assign visits = commits && scanning && scan_request;

    // A turn never uses what it reads in the clock in which it writes.
    (* no_rw_check *) reg [31:0] memory [0:WORDS-1];
    reg [31:0] memory_out;
    assign address = scanning ? scan_word : wb_adr_i[ADDRESS_BITS-1:2];

    integer i;
    initial
        for (i = 0; i < WORDS; i = i + 1)
            memory[i] = i < WORDS - 8 ? 32'd0 : TAIL[32 * (i % 8) +: 32];

    always @(posedge clk) begin
        memory_out <= memory[address];
        word <= in_mirror ? memory_out : register_value;
        for (i = 0; i < 4; i = i + 1)
            if (stores && wb_sel_i[i])
                memory[address][8 * i +: 8] <= wb_dat_i[8 * i +: 8];
    end
endmodule

`default_nettype wire
