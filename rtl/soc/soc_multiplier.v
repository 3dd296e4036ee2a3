// An unsigned multiplier, for a CPU that has none. Synthesis makes DSP blocks of it.
// The product is ready two clocks after a store, which is as soon as the bus can ask for it.
`default_nettype none
`include "../soc/soc_registers.vh"

module soc_multiplier (
    input wire clk,

    input wire        write,
    input wire [7:0]  adr,
    input wire [31:0] wdata,

    output reg [63:0] product
);
    reg [31:0] a, b;

    always @(posedge clk) begin
        if (write && adr == `SOC_IO_FACTOR_A) a <= wdata;
        if (write && adr == `SOC_IO_FACTOR_B) b <= wdata;
        product <= a * b;
    end
endmodule

`default_nettype wire
