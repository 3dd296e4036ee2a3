// The iCE40's PLL with simple feedback, which Yosys has only as a black box.
`default_nettype none

module SB_PLL40_PAD #(
    parameter FEEDBACK_PATH = "SIMPLE",
    parameter [3:0] DIVR = 0,
    parameter [6:0] DIVF = 0,
    parameter [2:0] DIVQ = 0,
    parameter [2:0] FILTER_RANGE = 0
) (
    input  wire PACKAGEPIN,
    input  wire RESETB,
    input  wire BYPASS,
    output wire PLLOUTGLOBAL,
    output wire LOCK
);
    localparam integer COMPARED_HZ = `OSCILLATOR_HZ / (32'(DIVR) + 1);
    localparam integer VCO_HZ = COMPARED_HZ * (32'(DIVF) + 1);

    pll_model #(
        .OUT_HZ(VCO_HZ >> DIVQ),
        .SETTINGS_VALID(FEEDBACK_PATH == "SIMPLE" && FILTER_RANGE != 0 &&
                        COMPARED_HZ >= 10_000_000 &&
                        VCO_HZ >= 533_000_000 && VCO_HZ <= 1_066_000_000)
    ) model (.reference(PACKAGEPIN), .enabled(RESETB && !BYPASS), .out(PLLOUTGLOBAL), .lock(LOCK));
endmodule

`default_nettype wire
