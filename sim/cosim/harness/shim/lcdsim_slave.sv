// The display core or, with LCDSIM_USER, lcdfb_user, as slave.cpp sees it: see slave.h.
module lcdsim_slave (
    input wire        tick, rst, request, write,
    input wire [3:0]  lanes,
    /* verilator lint_off UNUSEDSIGNAL */  // each of the two takes only some of these bits
    input wire [15:0] address, pins_in,
    /* verilator lint_on UNUSEDSIGNAL */
    input wire [31:0] data_in,

    output wire [31:0] pins_out,
    output wire        irq,
    output reg         answered,
    output reg  [31:0] data_out
);
    wire clk, ack;
    wire [31:0] data;

    lcdsim_clock clock (.*);

    always @(posedge clk) begin
        answered <= request && ack;
        if (request) data_out <= data;
    end

`ifdef LCDSIM_USER
    lcdfb_user top (
        .pin_in(pins_in), .pin_out(pins_out[15:0]), .pin_oe(pins_out[31:16]),
        .wb_adr_i(address[15:2]),
`else
    wire unused_backlight;
    assign {pins_out[31:19], pins_out[7]} = 0;
    lcdfb #(`LCDSIM_PARAMETERS) top (
        .lcd_db_in(pins_in[7:0]), .lcd_ctl(pins_out[6:0]), .lcd_db_out(pins_out[15:8]),
        .lcd_db_oe(pins_out[16]), .shifter_dir(pins_out[17]), .shifter_oe_n(pins_out[18]),
        .backlight(unused_backlight), .wb_adr_i(address[14:2]),
`endif
        .clk(clk), .rst(rst), .irq(irq), .wb_cyc_i(request), .wb_stb_i(request), .wb_we_i(write),
        .wb_sel_i(lanes), .wb_dat_i(data_in), .wb_dat_o(data), .wb_ack_o(ack)
    );
endmodule
