// Counts the changes of a quadrature encoder on any two pins. It needs no debouncing: a contact
// that bounces counts up and down, and ends where it should.
`default_nettype none
`include "../soc/soc_registers.vh"

module soc_encoder #(
    parameter [4:0] PIN_MASK = 31  // the bits that a pin's number needs
) (
    input wire clk,
    input wire rst,

    input wire        write,
    input wire [7:0]  adr,
    /* verilator lint_off UNUSEDSIGNAL */  // the register is narrower
    input wire [31:0] wdata,
    /* verilator lint_on UNUSEDSIGNAL */

    input  wire [31:0] levels,
    output reg  [15:0] count
);
    reg [4:0] pin_a, pin_b;
    reg was_a, was_b;
    wire a = levels[pin_a], b = levels[pin_b];

    always @(posedge clk) begin
        was_a <= a;
        was_b <= b;
        if ((a != was_a) != (b != was_b)) count <= count + (a != was_b ? 16'd1 : -16'd1);

        if (write && adr == `SOC_IO_ENCODER_PINS) begin
            pin_a <= wdata[`SOC_IO_ENCODER_PINS_A] & PIN_MASK;
            pin_b <= wdata[`SOC_IO_ENCODER_PINS_B] & PIN_MASK;
        end
        if (rst) count <= 0;
    end
endmodule

`default_nettype wire
