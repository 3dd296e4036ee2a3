// An unsigned multiplier, for a CPU that has none. The product is ready two clocks after a store,
// which is as soon as the bus can ask for it.
//
// It is long multiplication in 16-bit digits, so that each step is one of the iCE40's DSP blocks,
// which multiply and add. A plain `a * b` leaves 48 bits of adder to the logic cells.
`default_nettype none
`include "../soc/soc_registers.vh"

module soc_multiplier (
    input wire clk,

    input wire        write,
    input wire [7:0]  adr,
    input wire [31:0] wdata,

    output wire [63:0] product
);
    reg [31:0] a, b, high;

    wire [31:0] low     = a[15:0] * b[15:0];
    wire [31:0] partial = a[31:16] * b[15:0] + {16'd0, low[31:16]};
    wire [31:0] middle  = a[15:0] * b[31:16] + {16'd0, partial[15:0]};
    wire [16:0] carries = partial[31:16] + middle[31:16];

    always @(posedge clk) begin
        if (write && adr == `SOC_IO_FACTOR_A) a <= wdata;
        if (write && adr == `SOC_IO_FACTOR_B) b <= wdata;
        high <= a[31:16] * b[31:16] + {15'd0, carries};
    end

    assign product = {high, middle[15:0], low[15:0]};
endmodule

`default_nettype wire
