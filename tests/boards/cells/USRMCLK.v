// The ECP5's way to the flash's clock pin, which Yosys has only as a black box.
`default_nettype none

module USRMCLK (
    input wire USRMCLKI,
    input wire USRMCLKTS  // high lets the pin go
);
    assign bench.flash_sck = USRMCLKI || USRMCLKTS;
endmodule

`default_nettype wire
