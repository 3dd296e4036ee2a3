// The ECP5's PLL with feedback from CLKOP, which Yosys has only as a black box.
`default_nettype none

module EHXPLLL #(
    parameter CLKI_DIV = 1,
    parameter CLKFB_DIV = 1,
    parameter CLKOP_DIV = 8,
    parameter CLKOP_CPHASE = 0,
    parameter CLKOP_ENABLE = "ENABLED",
    parameter FEEDBK_PATH = "CLKOP"
) (
    input  wire CLKI,
    input  wire CLKFB,
    input  wire RST,
    input  wire STDBY,
    output wire CLKOP,
    output wire LOCK
);
    localparam integer OUT_HZ = `OSCILLATOR_HZ / CLKI_DIV * CLKFB_DIV;
    localparam integer VCO_HZ = OUT_HZ * CLKOP_DIV;

    pll_model #(
        .OUT_HZ(OUT_HZ),
        .SETTINGS_VALID(FEEDBK_PATH == "CLKOP" && CLKOP_ENABLE == "ENABLED" &&
                        CLKOP_CPHASE < CLKOP_DIV && VCO_HZ >= 400_000_000 && VCO_HZ <= 800_000_000)
    ) model (
        .reference(CLKI), .enabled(!RST && !STDBY && CLKFB == CLKOP), .out(CLKOP), .lock(LOCK)
    );
endmodule

`default_nettype wire
