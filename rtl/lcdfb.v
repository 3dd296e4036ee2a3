// Any of the three display cores, chosen by a parameter, behind one set of ports.
// docs/cores.md has the parameters.
`default_nettype none
`include "lcdfb_registers.vh"

module lcdfb #(
    parameter CLK_HZ = 24_000_000,
    parameter CONTROLLER = `LCDFB_KS0108,
    parameter WIDTH = 128,  // dots, or cells on an HD44780
    parameter HEIGHT = 64,
    parameter READBACK = 1,
    parameter BUS = 8,
    parameter ROM = 0,
    parameter SPLIT = 0,
    parameter FONT = 8,
    parameter SELECTS = 'o0421,
    parameter ICONS = 0,
    parameter PAGES = 1,
    parameter RAM_BYTES = 8192,
    parameter UPKEEP = 1,
    parameter COUNTERS = 1,
    parameter BACKLIGHT = 1,
    parameter T_MARGIN_NS = CONTROLLER == `LCDFB_T6963C ? 80 : 20,
    parameter T_POLL_AFTER_NS = 80_000,
    parameter SUPPLY_MV = 5000,
    parameter T_READY_WAIT_NS = 15_000
) (
    input wire clk,
    input wire rst,  // synchronous

    // The CPU: Wishbone B4 classic, little-endian
    input  wire        wb_cyc_i,
    input  wire        wb_stb_i,
    input  wire        wb_we_i,
    input  wire [14:2] wb_adr_i,
    input  wire [3:0]  wb_sel_i,
    input  wire [31:0] wb_dat_i,
    output wire [31:0] wb_dat_o,
    output wire        wb_ack_o,
    output wire        irq,

    // The panel. lcd_ctl bit:  6     5      4    3     2     1     0
    //                 KS0108   cs3   rst_n  cs2  cs1   e     rw    rs
    //                 HD44780                    e2    e     rw    rs
    //                 T6963C         rst_n  fs   ce_n  wr_n  rd_n  cd
    output wire [6:0] lcd_ctl,
    output wire [7:0] lcd_db_out,
    output wire       lcd_db_oe,
    input  wire [7:0] lcd_db_in,
    output wire       shifter_dir,
    output wire       shifter_oe_n,
    output wire       backlight
);
    generate
        if (CONTROLLER != `LCDFB_HD44780 && BUS != 8) begin : bad_bus
            lcdfb_needs_BUS_8_on_a_graphic_panel refusal ();
        end

        if (CONTROLLER == `LCDFB_KS0108) begin : ks0108
            lcdfb_ks0108 #(
                .CLK_HZ(CLK_HZ), .READBACK(READBACK), .T_MARGIN_NS(T_MARGIN_NS),
                .UPKEEP(UPKEEP), .COUNTERS(COUNTERS), .BACKLIGHT(BACKLIGHT),
                .WIDTH(WIDTH), .HEIGHT(HEIGHT), .SELECTS(SELECTS), .ICONS(ICONS),
                .SUPPLY_MV(SUPPLY_MV)
            ) panel (
                .clk(clk), .rst(rst), .irq(irq), .backlight(backlight),
                .wb_cyc_i(wb_cyc_i), .wb_stb_i(wb_stb_i), .wb_we_i(wb_we_i), .wb_adr_i(wb_adr_i),
                .wb_sel_i(wb_sel_i), .wb_dat_i(wb_dat_i), .wb_dat_o(wb_dat_o), .wb_ack_o(wb_ack_o),
                .lcd_db_out(lcd_db_out), .lcd_db_oe(lcd_db_oe), .lcd_db_in(lcd_db_in),
                .shifter_dir(shifter_dir), .shifter_oe_n(shifter_oe_n),
                .lcd_rs(lcd_ctl[0]), .lcd_rw(lcd_ctl[1]), .lcd_e(lcd_ctl[2]),
                .lcd_cs({lcd_ctl[6], lcd_ctl[4:3]}), .lcd_rst_n(lcd_ctl[5])
            );
        end else if (CONTROLLER == `LCDFB_HD44780) begin : hd44780
            lcdfb_hd44780 #(
                .CLK_HZ(CLK_HZ), .READBACK(READBACK), .T_MARGIN_NS(T_MARGIN_NS),
                .UPKEEP(UPKEEP), .COUNTERS(COUNTERS), .BACKLIGHT(BACKLIGHT),
                .COLUMNS(WIDTH), .ROWS(HEIGHT), .SPLIT(SPLIT), .FONT(FONT), .ROM(ROM), .BUS(BUS),
                .T_POLL_AFTER_NS(T_POLL_AFTER_NS), .T_READY_WAIT_NS(T_READY_WAIT_NS)
            ) panel (
                .clk(clk), .rst(rst), .irq(irq), .backlight(backlight),
                .wb_cyc_i(wb_cyc_i), .wb_stb_i(wb_stb_i), .wb_we_i(wb_we_i), .wb_adr_i(wb_adr_i),
                .wb_sel_i(wb_sel_i), .wb_dat_i(wb_dat_i), .wb_dat_o(wb_dat_o), .wb_ack_o(wb_ack_o),
                .lcd_db_out(lcd_db_out), .lcd_db_oe(lcd_db_oe), .lcd_db_in(lcd_db_in),
                .shifter_dir(shifter_dir), .shifter_oe_n(shifter_oe_n),
                .lcd_rs(lcd_ctl[0]), .lcd_rw(lcd_ctl[1]), .lcd_e(lcd_ctl[2]), .lcd_e2(lcd_ctl[3])
            );
            assign lcd_ctl[6:4] = 3'd0;
        end else if (CONTROLLER == `LCDFB_T6963C) begin : t6963c
            lcdfb_t6963c #(
                .CLK_HZ(CLK_HZ), .READBACK(READBACK), .T_MARGIN_NS(T_MARGIN_NS),
                .UPKEEP(UPKEEP), .COUNTERS(COUNTERS), .BACKLIGHT(BACKLIGHT),
                .WIDTH(WIDTH), .HEIGHT(HEIGHT), .FONT(FONT), .PAGES(PAGES), .RAM_BYTES(RAM_BYTES)
            ) panel (
                .clk(clk), .rst(rst), .irq(irq), .backlight(backlight),
                .wb_cyc_i(wb_cyc_i), .wb_stb_i(wb_stb_i), .wb_we_i(wb_we_i), .wb_adr_i(wb_adr_i),
                .wb_sel_i(wb_sel_i), .wb_dat_i(wb_dat_i), .wb_dat_o(wb_dat_o), .wb_ack_o(wb_ack_o),
                .lcd_db_out(lcd_db_out), .lcd_db_oe(lcd_db_oe), .lcd_db_in(lcd_db_in),
                .shifter_dir(shifter_dir), .shifter_oe_n(shifter_oe_n),
                .lcd_cd(lcd_ctl[0]), .lcd_rd_n(lcd_ctl[1]), .lcd_wr_n(lcd_ctl[2]),
                .lcd_ce_n(lcd_ctl[3]), .lcd_fs(lcd_ctl[4]), .lcd_rst_n(lcd_ctl[5])
            );
            assign lcd_ctl[6] = 1'b0;
        end else begin : bad_controller
            lcdfb_needs_CONTROLLER_1_2_or_3 refusal ();
        end
    endgenerate
endmodule

`default_nettype wire
