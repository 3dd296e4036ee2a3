// Makes a whole clock of each change of `tick`, so that a clock takes one call of eval() and not two.
// A waveform has to show both halves, so there `tick` is the clock itself.
module lcdsim_clock (
    input  wire tick,
    output wire clk
);
`ifdef LCDSIM_WAVEFORM
    assign clk = tick;
`else
    reg seen;
    initial seen = 1'b0;
    assign clk = tick != seen;
    always @(posedge clk) seen <= tick;
`endif
endmodule
