// Brings the panel up, and up again after a fault.
//
//   pausing -> waking -> marking -> checking -> painting -> running
//
// The pause is the power-up wait, with the reset pin low for most of it. Marking and checking
// write a pattern and read it back, because "ready" alone may be an empty bus. A fault while
// running goes back to waking. A fault on the way up means that the panel is lost, and goes back
// to the pause.
`default_nettype none

module lcdfb_keeper #(
    parameter READBACK = 1,
    parameter T_POWER_UP_NS = 40_000_000
) (
    input wire clk,
    input wire rst,
    input wire tick,

    input wire fault,
    input wire restart,
    input wire reset_panel,
    input wire job_done,
    input wire lapped,

    output reg pausing,
    output reg waking,
    output reg marking,
    output reg checking,
    output reg painting,
    output reg running,
    output reg lost,
    output reg lcd_rst_n = 1'b0
);
    // One tick more than asked, since the first may come at once. A short wait still gets its
    // reset pulse, and time to come out of it.
    localparam ASKED = (T_POWER_UP_NS + 999_999) / 1_000_000 + 1;
    localparam PAUSE = ASKED < 12 ? 12 : ASKED;
    localparam RESET = PAUSE - 9;
    localparam BITS = $clog2(PAUSE + 1);

    reg [BITS-1:0] paused;

    // Counting up, the first value with all of a limit's ones is the limit.
    wire reset_over = &(paused | ~RESET[BITS-1:0]);
    wire pause_over = &(paused | ~PAUSE[BITS-1:0]);

    wire to_pause = rst || reset_panel || (fault && !running);
    wire to_waking = restart || fault || (pausing && pause_over);
    wire probes = READBACK != 0;

    always @(posedge clk) begin
        if (tick)
            paused <= paused + 1'b1;
        if (!pausing || rst)
            paused <= 0;
        if (reset_over)
            lcd_rst_n <= 1'b1;
        if (to_pause)
            lcd_rst_n <= 1'b0;

        if (to_pause || (to_waking && !(restart && pausing))) begin
            {pausing, waking} <= {to_pause, !to_pause};
            {marking, checking, painting, running} <= 0;
        end else if (job_done && (waking || marking || checking)) begin
            waking <= 1'b0;
            marking <= waking && probes;
            checking <= marking;
            painting <= probes ? checking : waking;
        end else if (lapped && painting) begin
            {painting, running} <= 2'b01;
        end

        if (fault && !running)
            lost <= 1'b1;
        if (rst || running)
            lost <= 1'b0;
    end
endmodule

`default_nettype wire
