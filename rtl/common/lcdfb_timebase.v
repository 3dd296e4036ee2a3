// The slow clock of a core: a millisecond, rounded up, in 256 steps.
`default_nettype none

module lcdfb_timebase #(
    parameter CLK_HZ = 24_000_000
) (
    input  wire       clk,
    input  wire       rst,
    output reg        tick,   // pulse: every millisecond
    output wire       odd,    // flips as often
    output wire [7:0] phase   // how much of the millisecond has passed
);
    `include "lcdfb_time.vh"

    // Counting down past zero needs no comparator: the sign bit is the pulse.
    localparam RELOAD = max(2, clocks(1_000_000 / 256 + 1)) - 2;
    localparam BITS = $clog2(RELOAD + 2);

    reg [BITS:0] countdown;
    reg [8:0] steps;
    reg was_odd;

    assign {odd, phase} = steps;

    always @(posedge clk) begin
        countdown <= rst || countdown[BITS] ? RELOAD[BITS:0] : countdown - 1'b1;
        if (countdown[BITS])
            steps <= steps + 1'b1;
        was_odd <= odd;
        tick <= odd != was_odd;
        if (rst)
            {steps, was_odd, tick} <= 0;
    end
endmodule

`default_nettype wire
