// Carries out one op (lcdfb_jobs.vh) at a time: waits until the chip is ready, then transfers.
// The op is buffered, so the sequencer prepares the next one during the wait.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_link #(
    parameter CLK_HZ = 24_000_000,
    parameter READBACK = 1,
    parameter CHIPS = 1,
    parameter [23:0] READY_MASKS = {3{8'h80}},  // the status bits to wait for, by RAW.POLL
    parameter READY_LEVEL = 0,
    parameter T_DEADLINE_NS = 10_000_000,       // of a busy wait; also the long fixed wait
    parameter COMMAND_WAITS = 1                 // see lcdfb_pace
) (
    input wire clk,
    input wire rst,
    input wire tick,  // every millisecond
    input wire [9:0] wait_us,

    // An op is taken when op_valid && op_ready.
    input  wire                      op_valid,
    output wire                      op_ready,
    input  wire [`LCDFB_OP_BITS-1:0] op,
    output wire                      idle,      // the last op has left the pins
    output reg                       transfer,  // pulse: a byte has gone or come
    output reg                       timeout,   // pulse: the op was dropped, the chip stayed busy
    output reg                       mismatch,  // pulse: a checked read gave another byte
    output wire                      expired,   // the last op timed out
    output reg                       stuck,     // the last fault came from a chip that is there
    output wire                      answered,  // one of the last two transfers had to wait

    // The bus engine (lcdfb_strobe)
    output wire       bus_start,
    input  wire       bus_ready,
    output wire       bus_read,
    output wire       bus_rs,
    output wire       bus_nibble,
    output wire [1:0] bus_chip,
    output wire [7:0] bus_data,
    input  wire [7:0] bus_sample
);
    localparam DEADLINE = (T_DEADLINE_NS + 999_999) / 1_000_000;
    localparam DEADLINE_BITS = $clog2(DEADLINE + 4);
    localparam [1:0] CHIP_MASK = CHIPS > 2 ? 2'b11 : CHIPS > 1 ? 2'b01 : 2'b00;
    localparam LAST_CHIP = CHIPS - 1;

    reg [`LCDFB_OP_BITS-1:0] held;
    reg waiting;  // for a turn on the bus, or for a fixed time
    reg polling;  // the bus cycle under way is a status read
    reg reading;  // the bus cycle under way is the op's own read
    reg empty;

    wire       read  = READBACK != 0 && held[`LCDFB_RAW_READ];
    wire       rs    = held[`LCDFB_RAW_RS];
    wire       timed = held[`LCDFB_RAW_TIMED];
    wire       slow  = held[`LCDFB_RAW_LONG];
    wire [1:0] poll  = held[`LCDFB_RAW_POLL];
    wire [1:0] chip  = held[`LCDFB_RAW_CHIP] & CHIP_MASK;

    // Milliseconds since the op was taken. The first tick may come at once, so 2 means over 1 ms.
    reg [DEADLINE_BITS-1:0] elapsed;
    reg overdue;
    always @(posedge clk) begin
        if (tick)
            elapsed <= elapsed + 1'b1;
        if (elapsed == DEADLINE[DEADLINE_BITS-1:0])
            overdue <= 1'b1;
        if (empty) begin
            elapsed <= 0;
            overdue <= 1'b0;
        end
    end

    wire must_poll = READBACK != 0 && !timed && (rs || !read);
    wire waited;
    wire moves;  // the op's own cycle starts

    generate
        if (READBACK != 0) begin : polled
            assign waited = !timed || overdue || (!slow && elapsed[1]);
            wire unused = &wait_us;
        end else begin : blind
            lcdfb_pace #(.CLK_HZ(CLK_HZ), .COMMAND_WAITS(COMMAND_WAITS)) pace (
                .clk(clk), .rst(rst), .wait_us(wait_us),
                .chip(chip), .command(!rs), .slow(slow), .waited(waited),
                .moves(moves), .bus_ready(bus_ready)
            );
        end
    endgenerate

    wire [7:0] ready_mask = poll[1] ? READY_MASKS[23:16] :
                            poll[0] ? READY_MASKS[15:8] : READY_MASKS[7:0];
    wire chip_ready = (bus_sample & ready_mask) == (READY_LEVEL != 0 ? ready_mask : 8'h00);
    wire own_cycle  = polling ? chip_ready : !must_poll;

    assign bus_start  = (waiting && waited) || (polling && !overdue);
    assign bus_read   = read || !own_cycle;
    assign bus_rs     = rs && own_cycle;
    assign bus_nibble = held[`LCDFB_OP_NIBBLE_BIT];
    assign bus_chip   = chip;
    assign bus_data   = held[`LCDFB_RAW_DATA];

    wire starts   = bus_start && bus_ready;
    wire gives_up = polling && overdue && bus_ready;
    wire has_read = reading && bus_ready;
    assign moves  = starts && own_cycle;

    wire [7:0] compared = held[`LCDFB_OP_GLYPH_BIT] ? 8'h1F : 8'hFF;
    wire differs = held[`LCDFB_OP_CHECK_BIT] && ((bus_sample ^ bus_data) & compared) != 0;

    // `transfer` ends one chip's turn. Nothing starts until the scan-out has seen a fault.
    wire next_chip = held[`LCDFB_OP_ALL_BIT] && chip != LAST_CHIP[1:0] && !mismatch;
    assign op_ready = empty;
    assign idle     = empty && bus_ready;

    always @(posedge clk) begin
        if (empty)
            held <= op;
        if (transfer && CHIPS > 1)
            held[`LCDFB_RAW_CHIP] <= chip + 1'b1;

        empty    <= empty ? !op_valid : timeout || (transfer && !next_chip);
        waiting  <= (empty && op_valid) || (transfer && next_chip) || (waiting && !starts);
        polling  <= bus_ready ? starts && !own_cycle : polling;
        reading  <= bus_ready ? moves && read : reading;
        transfer <= (moves && !read) || has_read;
        mismatch <= has_read && differs;
        timeout  <= gives_up;

        if (rst)
            {empty, waiting, polling, reading, transfer, mismatch, timeout} <= 7'b1000000;
    end

    // An empty bus floats to all ones or all zeros, and never goes from busy to ready.
    reg [2:0] seen_busy;
    reg gave_up;
    assign answered = seen_busy[2];
    assign expired  = gave_up;

    always @(posedge clk) begin
        if (polling && bus_ready && !chip_ready)
            seen_busy <= 3'b111;
        if (transfer)
            seen_busy <= seen_busy << 1;
        if (timeout)
            stuck <= bus_sample != {8{READY_LEVEL == 0}};
        if (timeout || transfer)
            gave_up <= timeout;

        if (rst || mismatch)
            stuck <= 1'b0;
        if (rst) begin
            seen_busy <= 3'b000;
            gave_up <= 1'b0;
        end
    end
endmodule

`default_nettype wire
