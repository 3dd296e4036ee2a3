// Stands in for the busy flag where the panel is never read: says when a write may follow.
// Time passes in waits of `wait_us`, counted from the end of the last bus cycle.
`default_nettype none

module lcdfb_pace #(
    parameter CLK_HZ = 24_000_000,
    parameter T_LEAD_NS = 0,      // the next write takes this long to arrive, so it may start early
    parameter COMMAND_WAITS = 1,  // after a command; data takes one
    parameter SLOW_WAITS = 1      // after the slowest instruction
) (
    input wire clk,
    input wire rst,
    input wire [9:0] wait_us,

    // The write that is waiting
    input  wire [1:0] chip,
    input  wire       command,
    input  wire       slow,    // it may follow a Clear or a Home
    output wire       waited,
    input  wire       moves,   // it starts now
    input  wire       bus_ready
);
    `include "lcdfb_time.vh"

    localparam LAST_CLOCK = clocks(1000) - 1;
    localparam LEAD_US = T_LEAD_NS < 1_000_000 ? T_LEAD_NS / 1000 : 1000;
    localparam CLOCK_BITS = $clog2(LAST_CLOCK + 2);

    reg [CLOCK_BITS-1:0] clock;
    reg [9:0] microseconds;
    reg [5:0] waits;
    reg [3:0] busy;  // by chip: one can be written while another works
    reg after_command;
    reg one_wait, all_waits;

    assign waited = slow ? all_waits : !busy[chip];

    always @(posedge clk) begin
        clock <= clock + 1'b1;
        one_wait <= !one_wait && microseconds >= wait_us;
        if (clock == LAST_CLOCK[CLOCK_BITS-1:0]) begin
            clock <= 0;
            microseconds <= microseconds + 1'b1;
        end
        if (one_wait) begin
            clock <= 0;
            microseconds <= 0;
            waits <= waits + 1'b1;
        end
        if (waits == SLOW_WAITS[5:0])
            all_waits <= 1'b1;
        if (bus_ready && waits == (after_command ? COMMAND_WAITS[5:0] : 6'd1))
            busy <= 0;

        if (moves) begin
            busy[chip] <= 1'b1;
            after_command <= command;
        end
        if (rst || !bus_ready) begin
            {clock, waits, one_wait, all_waits} <= 0;
            microseconds <= LEAD_US[9:0];
        end
        if (rst) begin
            busy <= 0;
            after_command <= 1'b0;
        end
    end
endmodule

`default_nettype wire
