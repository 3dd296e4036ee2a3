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
    parameter T_POLL_AFTER_NS = 0,              // from the end of a transfer to the next poll
    parameter T_READY_WAIT_NS = 0,              // from a poll that says "ready" to the transfer
    parameter SLOWEST_MS = 1,                   // see lcdfb_timer
    parameter PACED = 1,                        // without READBACK: the chip is ever busy
    parameter T_LEAD_NS = 0,                    // see lcdfb_pace, for these three
    parameter COMMAND_WAITS = 1,
    parameter SLOW_WAITS = 1,
    parameter [7:0] FIXED_BITS = 0,             // see lcdfb_write_ack, for these three
    parameter [7:0] FIXED_LEVELS = 0,
    parameter BUSY_POLLS = 1
) (
    input wire clk,
    input wire rst,
    input wire tick,  // every millisecond
    input wire [9:0] wait_us,

    // An op is taken when op_valid && op_ready.
    input  wire                      op_valid,
    output wire                      op_ready,
    input  wire [`LCDFB_OP_BITS-1:0] op,
    input  wire                      raw,       // it is the program's: add no poll after it
    input  wire [3:0]                left_out,  // by chip: its ops are dropped
    output wire                      idle,      // the last op has left the pins

    // Pulses. Nothing starts until the scan-out has had a clock to see a fault.
    output wire       transfer,  // the op is done on `chip`
    output wire       timeout,   // it is given up, as `chip` stayed busy or the transport failed
    output reg        mismatch,  // with `transfer`: a checked read gave another byte
    output wire [1:0] chip,
    output wire       command,   // the op is not data
    output wire       unconfirmed,  // a write may not have arrived

    // For STATUS
    output reg  expired,   // the last op timed out
    output reg  stuck,     // the last fault came from a chip that is there
    output wire answered,  // one of the last two transfers had to wait

    // The transport
    output wire       bus_start,
    input  wire       bus_ready,
    output wire       bus_read,
    output wire       bus_rs,
    output wire       bus_nibble,
    output wire [1:0] bus_chip,
    output wire [7:0] bus_data,
    input  wire [7:0] bus_sample,
    input  wire       bus_failed,
    input  wire       bus_held
);
    localparam [2:0] S_IDLE = 0, S_WAIT = 1, S_POLL = 2, S_READY = 3, S_READ = 4, S_DONE = 5,
                     S_GIVE_UP = 6;
    localparam WAITS_AFTER_READY = T_READY_WAIT_NS != 0;
    localparam [1:0] CHIP_MASK = CHIPS > 2 ? 2'b11 : CHIPS > 1 ? 2'b01 : 2'b00;
    localparam LAST_CHIP = CHIPS - 1;

    reg [2:0] state, next;
    reg [`LCDFB_OP_BITS-1:0] taken;

    wire       read  = READBACK != 0 && taken[`LCDFB_RAW_READ];
    wire       rs    = taken[`LCDFB_RAW_RS];
    wire       timed = taken[`LCDFB_RAW_TIMED];
    wire       slow  = taken[`LCDFB_RAW_LONG];
    wire [1:0] poll  = taken[`LCDFB_RAW_POLL];
    assign     chip  = taken[`LCDFB_RAW_CHIP] & CHIP_MASK;

    wire reads_status = read && !rs;
    wire must_poll = READBACK != 0 && !timed && !reads_status;
    wire [7:0] ready_mask = poll[1] ? READY_MASKS[23:16] :
                            poll[0] ? READY_MASKS[15:8] : READY_MASKS[7:0];
    wire chip_ready = (bus_sample & ready_mask) == (READY_LEVEL != 0 ? ready_mask : 8'h00);
    wire to_all = CHIPS > 1 && taken[`LCDFB_OP_ALL_BIT];
    wire more_chips = to_all && chip != LAST_CHIP[1:0];

    wire waited, overdue, pause_over;
    wire ack_asks, ack_waits, says_busy;
    wire [1:0] ack_chip;

    // The bus cycle to make: the op's own, a poll of its chip, or a poll to confirm an earlier
    // write. That last kind must not slow a picture down, so it goes only while the bus is idle,
    // while the op's chip is busy anyway, or before an op for every chip.
    reg own_cycle, poll_cycle, ack_cycle;
    wire [2:0] after_own_cycle = read ? S_READ : S_DONE;

    always @* begin
        {own_cycle, poll_cycle, ack_cycle} = 0;
        next = state;
        case (state)
            S_IDLE: begin
                ack_cycle = ack_asks && pause_over;
                if (op_valid)
                    next = S_WAIT;
            end
            S_WAIT:
                if (READBACK != 0 && left_out[chip]) begin
                    next = S_DONE;
                end else if (to_all && must_poll && ack_asks) begin
                    ack_cycle = pause_over;
                end else if (waited && pause_over) begin
                    {own_cycle, poll_cycle} = {!must_poll, must_poll};
                    if (bus_ready)
                        next = must_poll ? S_POLL : after_own_cycle;
                end
            S_POLL: begin
                own_cycle = chip_ready && !WAITS_AFTER_READY;
                ack_cycle = !chip_ready && !overdue && ack_asks;
                poll_cycle = !chip_ready && !overdue && !ack_asks;
                if (bus_ready && chip_ready)
                    next = WAITS_AFTER_READY ? S_READY : after_own_cycle;
                else if (bus_ready && !poll_cycle)
                    next = ack_cycle ? S_WAIT : S_GIVE_UP;
            end
            S_READY: begin
                own_cycle = WAITS_AFTER_READY && pause_over;
                if (pause_over)
                    next = after_own_cycle;
            end
            S_READ:
                if (bus_ready)
                    next = S_DONE;
            S_DONE:
                next = more_chips && !mismatch ? S_WAIT : S_IDLE;
            default:
                next = S_IDLE;
        endcase
    end

    assign op_ready = state == S_IDLE;
    assign idle     = state == S_IDLE && bus_ready && !ack_waits;
    assign transfer = state == S_DONE;
    assign timeout  = bus_failed || (READBACK != 0 && state == S_GIVE_UP);
    assign command  = !rs;

    assign bus_start  = own_cycle || poll_cycle || ack_cycle;
    assign bus_read   = READBACK != 0 && (read || !own_cycle);
    assign bus_rs     = rs && own_cycle;
    assign bus_nibble = taken[`LCDFB_OP_NIBBLE_BIT];
    assign bus_chip   = ack_cycle ? ack_chip : chip;
    assign bus_data   = taken[`LCDFB_RAW_DATA];

    wire moves = own_cycle && bus_ready;
    wire [7:0] compared = taken[`LCDFB_OP_GLYPH_BIT] ? 8'h1F : 8'hFF;
    wire differs = taken[`LCDFB_OP_CHECK_BIT] && ((bus_sample ^ bus_data) & compared) != 0;

    always @(posedge clk) begin
        state <= rst || bus_failed ? S_IDLE : next;
        mismatch <= READBACK != 0 && !rst && state == S_READ && bus_ready && differs;
        if (op_ready && op_valid)
            taken <= op;
        else if (transfer && CHIPS > 1)
            taken[`LCDFB_RAW_CHIP] <= chip + 1'b1;
    end

    // An empty bus that floats to all ones or all zeros never goes from busy to ready.
    reg [2:0] seen_busy;  // for the next transfer, and for the last two
    assign answered = seen_busy[2];

    always @(posedge clk) begin
        if (rst)
            seen_busy <= 3'b000;
        else if (transfer)
            seen_busy <= seen_busy << 1;
        else if (says_busy)
            seen_busy <= 3'b111;

        if (rst || mismatch)
            stuck <= 1'b0;
        else if (bus_failed)
            stuck <= bus_held;
        else if (timeout)
            stuck <= bus_sample != (READY_LEVEL != 0 ? 8'h00 : 8'hFF);

        expired <= !rst && (timeout || (expired && !transfer));
    end

    generate
        if (READBACK != 0) begin : polled
            wire lingers;
            lcdfb_timer #(
                .CLK_HZ(CLK_HZ), .T_DEADLINE_NS(T_DEADLINE_NS), .T_POLL_AFTER_NS(T_POLL_AFTER_NS),
                .T_READY_WAIT_NS(T_READY_WAIT_NS), .SLOWEST_MS(SLOWEST_MS)
            ) timer (
                .clk(clk), .rst(rst), .tick(tick), .lingers(lingers),
                .pending(!op_ready), .timed(timed), .slow(slow), .waited(waited), .overdue(overdue),
                .moves(moves && !reads_status), .found_ready(state == S_POLL && next == S_READY),
                .bus_ready(bus_ready), .pause_over(pause_over)
            );
            lcdfb_write_ack #(
                .CHIPS(CHIPS), .FIXED_BITS(FIXED_BITS), .FIXED_LEVELS(FIXED_LEVELS),
                .BUSY_POLLS(BUSY_POLLS)
            ) write_ack (
                .clk(clk), .rst(rst), .bus_ready(bus_ready), .chip(bus_chip),
                .writes(moves && !read), .watched(!timed && !raw),
                .polls(bus_ready && (poll_cycle || ack_cycle)), .lingers(lingers),
                .status(bus_sample), .says_ready(chip_ready), .says_busy(says_busy),
                .asks(ack_asks), .asked_chip(ack_chip), .waits(ack_waits), .unconfirmed(unconfirmed)
            );
            wire unused = &wait_us;
        end else begin : blind
            wire paced;
            assign waited = paced || PACED == 0;
            lcdfb_pace #(
                .CLK_HZ(CLK_HZ), .T_LEAD_NS(T_LEAD_NS), .COMMAND_WAITS(COMMAND_WAITS),
                .SLOW_WAITS(SLOW_WAITS)
            ) pace (
                .clk(clk), .rst(rst), .wait_us(wait_us),
                .chip(chip), .command(command), .slow(slow), .waited(paced),
                .moves(moves), .bus_ready(bus_ready)
            );
            assign pause_over = 1'b1;
            assign {overdue, ack_asks, ack_chip, ack_waits, says_busy, unconfirmed} = 0;
            wire unused = tick || raw;
        end
    endgenerate
endmodule

`default_nettype wire
