// A GPIO port under the display core's name, for the baseline's simulator alone.
//
// It is as kind to software as a port can be. It answers as quickly as RAM, one store sets every
// pin, and it turns the bus transceiver round by itself. port.h has the bits.
`default_nettype none

module lcdfb #(
    parameter CONTROLLER = 1,
    /* verilator lint_off UNUSEDPARAM */  // the SoC passes these to a core
    parameter CLK_HZ = 0, WIDTH = 0, HEIGHT = 0, READBACK = 0, BUS = 0, ROM = 0, SPLIT = 0,
    parameter FONT = 0, SELECTS = 0, ICONS = 0, PAGES = 0, RAM_BYTES = 0,
    parameter T_MARGIN_NS = 0, T_POLL_AFTER_NS = 0, T_READY_WAIT_NS = 0, SUPPLY_MV = 0
    /* verilator lint_on UNUSEDPARAM */
) (
    input wire clk,
    input wire rst,

    input  wire        wb_cyc_i,
    input  wire        wb_stb_i,
    input  wire        wb_we_i,
    input  wire [14:2] wb_adr_i,
    input  wire [3:0]  wb_sel_i,
    input  wire [31:0] wb_dat_i,
    output wire [31:0] wb_dat_o,
    output reg         wb_ack_o,
    output wire        irq,

    output reg  [6:0] lcd_ctl,
    output reg  [7:0] lcd_db_out,
    output wire       lcd_db_oe,
    input  wire [7:0] lcd_db_in,
    output reg        shifter_dir,
    output wire       shifter_oe_n,
    output wire       backlight
);
    reg drives;
    wire begins = wb_cyc_i && wb_stb_i && !wb_ack_o && !rst;

    initial begin
        lcd_ctl = CONTROLLER == 3 ? 7'b0001110 : 7'b0000000;
        lcd_db_out = 8'd0;
        {drives, shifter_dir} = 2'b11;
    end

    always @(posedge clk) begin
        wb_ack_o <= begins;
        if (begins && wb_we_i)
            {drives, lcd_ctl, lcd_db_out} <= wb_dat_i[15:0];
        shifter_dir <= drives;
    end

    assign shifter_oe_n = drives != shifter_dir;
    assign lcd_db_oe = drives && shifter_dir;
    assign wb_dat_o = {22'd0, CONTROLLER[1:0], lcd_db_in};
    assign {irq, backlight} = 2'b01;

    wire unused = &{wb_adr_i, wb_sel_i, wb_dat_i[31:16]};
endmodule

`default_nettype wire
