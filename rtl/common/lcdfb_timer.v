// The waits of a link that polls: the deadline, the fixed waits, and the pauses around a poll.
`default_nettype none

module lcdfb_timer #(
    parameter CLK_HZ = 24_000_000,
    parameter T_DEADLINE_NS = 10_000_000,
    parameter T_POLL_AFTER_NS = 0,
    parameter T_READY_WAIT_NS = 0,
    parameter SLOWEST_MS = 1  // of the instructions, rounded up
) (
    input wire clk,
    input wire rst,
    input wire tick,  // every millisecond

    // The op that the link has taken
    input  wire pending,
    input  wire timed,    // it waits a millisecond, and does not poll
    input  wire slow,     // ... or until the deadline
    output wire waited,
    output reg  overdue,
    output wire lingers,  // it has waited for longer than any instruction takes

    // The bus
    input  wire moves,        // a transfer starts, which will make the chip busy
    input  wire found_ready,  // a poll has ended with "ready"
    input  wire bus_ready,
    output wire pause_over
);
    `include "lcdfb_time.vh"

    // The first tick may come at once, so each wait counts one more than its milliseconds.
    localparam SHORT_WAIT = 1 + 1;
    localparam SLOWEST = SLOWEST_MS + 1;
    localparam DEADLINE = (T_DEADLINE_NS + 999_999) / 1_000_000 + 1;
    localparam TICK_BITS = $clog2(DEADLINE + 2);

    reg [TICK_BITS-1:0] ticks;
    reg short_wait_over;

    assign waited = !timed || (slow ? overdue : short_wait_over);
    assign lingers = ticks == SLOWEST[TICK_BITS-1:0];

    always @(posedge clk) begin
        if (!pending)
            ticks <= 0;
        else if (tick)
            ticks <= ticks + 1'b1;
        short_wait_over <= pending && (short_wait_over || ticks == SHORT_WAIT[TICK_BITS-1:0]);
        overdue <= pending && (overdue || ticks == DEADLINE[TICK_BITS-1:0]);
    end

    localparam POLL_AFTER = clocks(T_POLL_AFTER_NS);
    localparam READY_WAIT = clocks(T_READY_WAIT_NS);
    localparam LONGEST_PAUSE = max(POLL_AFTER, READY_WAIT);
    localparam PAUSE_BITS = $clog2(LONGEST_PAUSE + 2);

    reg [PAUSE_BITS-1:0] pause_left;
    assign pause_over = LONGEST_PAUSE == 0 || pause_left == 0;

    always @(posedge clk)
        if (rst)
            pause_left <= 0;
        else if (moves)
            pause_left <= POLL_AFTER[PAUSE_BITS-1:0];
        else if (found_ready)
            pause_left <= READY_WAIT[PAUSE_BITS-1:0];
        else if (bus_ready && !pause_over)
            pause_left <= pause_left - 1'b1;
endmodule

`default_nettype wire
