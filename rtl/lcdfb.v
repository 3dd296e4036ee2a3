// Any of the display cores, chosen by a parameter, behind one set of ports.
// docs/cores.md has the parameters.
`default_nettype none
`include "lcdfb_registers.vh"

module lcdfb #(
    parameter CLK_HZ = 24_000_000,
    parameter CONTROLLER = `LCDFB_KS0108,
    parameter WIDTH = 128,  // dots, or cells on an HD44780
    parameter HEIGHT = 64,
    parameter READBACK = 1,  // the serial buses never read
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
    parameter T_READY_WAIT_NS = 15_000,
    parameter BUS_HZ = 0,
    parameter ADDRESS = 0,
    parameter T_WAIT_NS = 72_000,  // of an ST7920
    parameter BIAS = 9,
    parameter COLUMN_OFFSET = 0,   // of an ST7565
    parameter MIRRORED = 0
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
    //                 ST7920         rst_n             e     rw    rs
    //       ST7920, serial           rst_n             sck   mosi  cs
    //       the others on SPI        rst_n       cs_n  sck   mosi  dc
    //       I2C                                        scl   sda
    // On I2C, 0 pulls a line low and 1 lets it go. Its level returns in that bit of lcd_db_in.
    output wire [6:0] lcd_ctl,
    output wire [7:0] lcd_db_out,
    output wire       lcd_db_oe,
    input  wire [7:0] lcd_db_in,
    output wire       shifter_dir,
    output wire       shifter_oe_n,
    output wire       backlight
);
    localparam PAGED = CONTROLLER == `LCDFB_ST7565 || CONTROLLER == `LCDFB_SSD1306 ||
                       CONTROLLER == `LCDFB_SH1106;

    generate
        if ((CONTROLLER == `LCDFB_KS0108 || CONTROLLER == `LCDFB_T6963C) && BUS != 8)
        begin : bad_bus
            lcdfb_needs_BUS_8_on_a_graphic_panel refusal ();
        end
        if ((PAGED || CONTROLLER == `LCDFB_ST7920) && (WIDTH != 128 || (HEIGHT != 64 && !PAGED)))
        begin : bad_size
            lcdfb_needs_128_by_64_dots_on_this_controller refusal ();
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
                .CLK_HZ(CLK_HZ), .READBACK(BUS == `LCDFB_BUS_I2C ? 0 : READBACK),
                .T_MARGIN_NS(T_MARGIN_NS),
                .UPKEEP(UPKEEP), .COUNTERS(COUNTERS), .BACKLIGHT(BACKLIGHT),
                .COLUMNS(WIDTH), .ROWS(HEIGHT), .SPLIT(SPLIT), .FONT(FONT), .ROM(ROM), .BUS(BUS),
                .T_POLL_AFTER_NS(T_POLL_AFTER_NS), .T_READY_WAIT_NS(T_READY_WAIT_NS),
                .BUS_HZ(BUS_HZ), .ADDRESS(ADDRESS)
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
        end else if (CONTROLLER == `LCDFB_ST7920) begin : st7920
            if (READBACK == 0 && BUS != `LCDFB_BUS_SPI) begin : bad_readback
                lcdfb_needs_BUS_1_for_SPI_on_an_ST7920_that_is_not_read refusal ();
            end
            lcdfb_st7920 #(
                .CLK_HZ(CLK_HZ), .BUS(BUS), .BUS_HZ(BUS_HZ), .T_MARGIN_NS(T_MARGIN_NS),
                .UPKEEP(UPKEEP), .COUNTERS(COUNTERS), .BACKLIGHT(BACKLIGHT), .T_WAIT_NS(T_WAIT_NS)
            ) panel (
                .clk(clk), .rst(rst), .irq(irq), .backlight(backlight),
                .wb_cyc_i(wb_cyc_i), .wb_stb_i(wb_stb_i), .wb_we_i(wb_we_i), .wb_adr_i(wb_adr_i),
                .wb_sel_i(wb_sel_i), .wb_dat_i(wb_dat_i), .wb_dat_o(wb_dat_o), .wb_ack_o(wb_ack_o),
                .lcd_db_out(lcd_db_out), .lcd_db_oe(lcd_db_oe), .lcd_db_in(lcd_db_in),
                .shifter_dir(shifter_dir), .shifter_oe_n(shifter_oe_n),
                .lcd_rs(lcd_ctl[0]), .lcd_rw(lcd_ctl[1]), .lcd_e(lcd_ctl[2]), .lcd_rst_n(lcd_ctl[5])
            );
            assign {lcd_ctl[6], lcd_ctl[4:3]} = 3'd0;
        end else if (PAGED) begin : paged
            lcdfb_paged #(
                .CLK_HZ(CLK_HZ), .BUS(BUS), .BUS_HZ(BUS_HZ), .T_MARGIN_NS(T_MARGIN_NS),
                .UPKEEP(UPKEEP), .COUNTERS(COUNTERS), .BACKLIGHT(BACKLIGHT),
                .CONTROLLER(CONTROLLER), .HEIGHT(HEIGHT), .ADDRESS(ADDRESS), .BIAS(BIAS),
                .COLUMN_OFFSET(CONTROLLER == `LCDFB_SH1106 ? 2 : COLUMN_OFFSET), .MIRRORED(MIRRORED)
            ) panel (
                .clk(clk), .rst(rst), .irq(irq), .backlight(backlight),
                .wb_cyc_i(wb_cyc_i), .wb_stb_i(wb_stb_i), .wb_we_i(wb_we_i), .wb_adr_i(wb_adr_i),
                .wb_sel_i(wb_sel_i), .wb_dat_i(wb_dat_i), .wb_dat_o(wb_dat_o), .wb_ack_o(wb_ack_o),
                .lcd_dc(lcd_ctl[0]), .lcd_mosi(lcd_ctl[1]), .lcd_sck(lcd_ctl[2]),
                .lcd_cs_n(lcd_ctl[3]), .lcd_rst_n(lcd_ctl[5]),
                .lcd_sda_in(lcd_db_in[1]), .lcd_scl_in(lcd_db_in[2])
            );
            assign {lcd_ctl[6], lcd_ctl[4], lcd_db_out, lcd_db_oe} = 0;
            assign {shifter_dir, shifter_oe_n} = 2'b11;
            wire unused = &lcd_db_in;
        end else begin : bad_controller
            lcdfb_needs_CONTROLLER_1_to_7 refusal ();
        end
    endgenerate
endmodule

`default_nettype wire
