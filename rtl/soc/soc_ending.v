// Keeps how a program ended, for the run-time's report and for a bench.
`default_nettype none
`include "../soc/soc_registers.vh"

module soc_ending (
    input wire clk,
    input wire rst,

    input wire        write,
    input wire [7:0]  adr,
    input wire [31:0] wdata,

    input  wire        wild,
    input  wire [31:2] wild_adr,  // also in the clock after `wild`
    output reg  [31:2] first_wild,
    output reg         wild_irq,

    output reg        halted,
    output reg        trapped,
    output reg [31:0] exit_status,
    output reg [31:0] trap_cause,
    output reg [31:0] trap_pc,
    output reg [31:0] trap_value
);
    reg was_wild;

    always @(posedge clk) begin
        // Taking the address a clock late keeps the address decoder out of thirty clock enables.
        was_wild <= wild;
        if (was_wild) wild_irq <= 1'b1;
        if (!wild_irq) first_wild <= wild_adr;

        if (write)
            case (adr)
                `SOC_IO_EXIT:       {exit_status, halted} <= {wdata, 1'b1};
                `SOC_IO_TRAP_PC:    trap_pc <= wdata;
                `SOC_IO_TRAP_VALUE: trap_value <= wdata;
                `SOC_IO_TRAP:       {trap_cause, trapped, halted} <= {wdata, 2'b11};
                default:            ;
            endcase
        if (rst) {was_wild, wild_irq, halted, trapped} <= 4'd0;
    end
endmodule

`default_nettype wire
