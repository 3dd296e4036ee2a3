// A user's module: a register that reads back squared.
`default_nettype none

/* verilator lint_off DECLFILENAME */
/* verilator lint_off UNUSEDSIGNAL */
module lcdfb_user (
    input  wire        clk, rst,
    input  wire        wb_cyc_i, wb_stb_i, wb_we_i,
    input  wire [15:2] wb_adr_i,
    input  wire [3:0]  wb_sel_i,
    input  wire [31:0] wb_dat_i,
    output wire [31:0] wb_dat_o,
    output wire        wb_ack_o, irq,
    input  wire [15:0] pin_in,
    output wire [15:0] pin_out, pin_oe
);
    reg [15:0] kept;

    always @(posedge clk) if (wb_cyc_i && wb_stb_i && wb_we_i) kept <= wb_dat_i[15:0];

    assign wb_dat_o = kept * kept;
    assign wb_ack_o = wb_cyc_i && wb_stb_i;
    assign {irq, pin_out, pin_oe} = 0;
endmodule

`default_nettype wire
