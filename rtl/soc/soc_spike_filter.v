// Passes a level once it has lasted longer than 50 ns, as I2C's fast mode asks of an input (t_SP).
`default_nettype none

module soc_spike_filter #(
    parameter CLK_HZ = 24_000_000
) (
    input  wire clk,
    input  wire level,  // synchronous
    output reg  filtered
);
    localparam SPIKE_CLOCKS = CLK_HZ / 20_000_000 + 1;  // the most samples that 50 ns can hold

    reg  [SPIKE_CLOCKS-1:0] earlier;
    wire [SPIKE_CLOCKS:0]   samples = {earlier, level};

    always @(posedge clk) begin
        earlier <= samples[SPIKE_CLOCKS-1:0];
        if (&samples || ~|samples) filtered <= level;
    end
endmodule

`default_nettype wire
