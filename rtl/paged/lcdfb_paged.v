// A graphic panel whose controller takes pages of eight rows over SPI or I2C, as memory: an ST7565,
// an SSD1306 or an SH1106. docs/cores.md has the parameters.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_paged #(
    parameter CLK_HZ = 24_000_000,
    parameter CONTROLLER = `LCDFB_SSD1306,
    parameter HEIGHT = 64,  // the width is 128
    parameter BUS = `LCDFB_BUS_SPI,
    parameter BUS_HZ = 0,   // 0 is the default below
    parameter ADDRESS = 0,  // on I2C; 0 is 0x3C
    parameter COLUMN_OFFSET = CONTROLLER == `LCDFB_SH1106 ? 2 : 0,  // of the glass's left edge
    parameter MIRRORED = 0,  // bit 0 reverses the columns, and bit 1 the rows
    parameter BIAS = 9,      // ST7565: 1/9 or 1/7
    parameter RATIO = 5,     // ST7565: the regulator's resistors, 0 to 7
    parameter UPKEEP = 1,
    parameter COUNTERS = 1,
    parameter BACKLIGHT = 1,
    parameter T_MARGIN_NS = 20,
    parameter T_POWER_UP_NS = 40_000_000,

    // On SPI: the SSD1306's sheet, or the worse of the ST7565R's and the SH1106's from 2.4 V
    parameter T_PHASE_NS = CONTROLLER == `LCDFB_SSD1306 ? 20 : 100,
    parameter T_SELECT_SETUP_NS = CONTROLLER == `LCDFB_SSD1306 ? 20 : 120,
    parameter T_SELECT_HOLD_NS = CONTROLLER == `LCDFB_SSD1306 ? 15 : 150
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

    // The panel. On I2C, lcd_sck is SCL and lcd_mosi is SDA: 0 pulls a line low, and 1 lets it go.
    output wire lcd_cs_n,
    output wire lcd_sck,
    output wire lcd_mosi,
    output wire lcd_dc,
    output wire lcd_rst_n,
    input  wire lcd_scl_in,
    input  wire lcd_sda_in,
    output wire backlight
);
    localparam ITEM_BITS = HEIGHT > 32 ? 10 : 9;
    localparam ON_I2C = BUS == `LCDFB_BUS_I2C;
    localparam USUAL_HZ = ON_I2C ? 400_000 : CONTROLLER == `LCDFB_SSD1306 ? 8_000_000 : 4_000_000;
    localparam HZ = BUS_HZ != 0 ? BUS_HZ : USUAL_HZ;

    function [22:0] first_settings(input [7:0] contrast);
        begin
            first_settings = 0;
            first_settings[`LCDFB_SETTINGS_ON] = 1'b1;
            first_settings[`LCDFB_SETTINGS_CONTRAST] = contrast;
        end
    endfunction

    generate
        if (HEIGHT != 64 && (HEIGHT != 32 || CONTROLLER != `LCDFB_SSD1306)) begin : bad_height
            lcdfb_needs_HEIGHT_64_or_32_on_an_SSD1306 refusal ();
        end
        if (BUS != `LCDFB_BUS_SPI && (!ON_I2C || CONTROLLER == `LCDFB_ST7565)) begin : bad_bus
            lcdfb_needs_BUS_1_for_SPI_or_2_for_an_OLED_on_I2C refusal ();
        end
        if (COLUMN_OFFSET < 0 || COLUMN_OFFSET > (CONTROLLER == `LCDFB_SSD1306 ? 0 : 4))
        begin : bad_offset
            lcdfb_needs_COLUMN_OFFSET_up_to_4_and_0_on_an_SSD1306 refusal ();
        end
        if (BIAS != 9 && BIAS != 7) begin : bad_bias
            lcdfb_needs_BIAS_9_or_7 refusal ();
        end
    endgenerate

    wire [31:0] description, register_value;
    wire changed, fetch, fetch_takes, fetched, item_marked;
    wire abort, job_valid, job_follows, job_done, op_valid, op_ready;
    wire [ITEM_BITS-1:0] item, changed_item;
    wire [2:0] job;
    wire [`LCDFB_OP_BITS-1:0] op;
    wire [7:0] item_data, job_data, bus_data;
    wire bus_start, bus_ready, bus_rs, bus_failed, bus_held;
    wire [22:0] settings;
    wire unused_yields, unused_read, unused_nibble, unused_on;
    wire [1:0] unused_chip;
    wire [6:0] unused_portion;

    lcdfb_description #(
        .UPKEEP(UPKEEP), .BACKLIGHT(BACKLIGHT),
        .CONTROLLER(CONTROLLER), .READBACK(0), .SERIAL(BUS), .PAGES(1),
        .WIDTH(128), .HEIGHT(HEIGHT), .CANVAS_STRIDE(16),
        .CANVAS_AT(`LCDFB_MIRROR_AT), .MIRROR_BYTES(1 << ITEM_BITS)
    ) describe (.address(wb_adr_i[4:2]), .value(description));

    lcdfb_column_items #(.ITEM_BITS(ITEM_BITS), .COLUMN_BITS(7), .CHIP_BITS(0)) source (
        .clk(clk), .rst(rst), .wb_request(wb_cyc_i && wb_stb_i), .wb_we_i(wb_we_i),
        .wb_adr_i(wb_adr_i), .wb_sel_i(wb_sel_i), .wb_dat_i(wb_dat_i), .wb_dat_o(wb_dat_o),
        .wb_ack_o(wb_ack_o), .register_value(register_value),
        .changed(changed), .changed_item(changed_item), .fetch(fetch), .fetch_takes(fetch_takes),
        .item(item), .fetched(fetched), .item_data(item_data), .item_marked(item_marked)
    );

    lcdfb_core #(
        .CLK_HZ(CLK_HZ), .READBACK(0), .UPKEEP(UPKEEP), .COUNTERS(COUNTERS), .BACKLIGHT(BACKLIGHT),
        .ITEM_BITS(ITEM_BITS), .SETTINGS_AT_RESET(first_settings(8'h80)),
        .T_POWER_UP_NS(T_POWER_UP_NS), .T_WAIT_NS(0),
        .GROUP_BITS(3), .SHARE_BITS(6), .INTERVAL_MS(1), .SLOW_RESTORE(1), .TIMED_RESTORE(1)
    ) core (
        .clk(clk), .rst(rst), .wb_we_i(wb_we_i), .wb_adr_i(wb_adr_i), .wb_dat_i(wb_dat_i[22:0]),
        .wb_ack(wb_ack_o), .description(description), .register_value(register_value), .irq(irq),
        .changed(changed), .changed_item(changed_item), .fetch(fetch), .fetch_takes(fetch_takes),
        .item(item), .fetched(fetched), .item_data(item_data), .item_marked(item_marked),
        .word_marked(1'b1), .abort(abort), .settings(settings), .item_used(1'b1),
        .job_valid(job_valid), .job(job), .job_data(job_data), .job_follows(job_follows),
        .job_yields(unused_yields), .job_done(job_done),
        .op_valid(op_valid), .op_ready(op_ready), .op(op),
        .portion(unused_portion), .portion_hidden(1'b0),
        .bus_start(bus_start), .bus_ready(bus_ready), .bus_read(unused_read), .bus_rs(bus_rs),
        .bus_nibble(unused_nibble), .bus_chip(unused_chip), .bus_data(bus_data), .bus_sample(8'd0),
        .bus_failed(bus_failed), .bus_held(bus_held),
        .lcd_rst_n(lcd_rst_n), .backlight(backlight), .backlight_on(unused_on)
    );

    lcdfb_paged_sequencer #(
        .CONTROLLER(CONTROLLER), .HEIGHT(HEIGHT), .ITEM_BITS(ITEM_BITS),
        .COLUMN_OFFSET(COLUMN_OFFSET), .MIRRORED(MIRRORED), .BIAS(BIAS), .RATIO(RATIO)
    ) sequencer (
        .clk(clk), .abort(abort), .settings(settings), .item(item),
        .job_valid(job_valid), .job(job), .job_data(job_data), .job_follows(job_follows),
        .job_done(job_done), .op_valid(op_valid), .op_ready(op_ready), .op(op)
    );

    generate
        if (ON_I2C) begin : i2c
            lcdfb_i2c #(
                .CLK_HZ(CLK_HZ), .BUS_HZ(HZ), .ADDRESS(ADDRESS != 0 ? ADDRESS : 'h3C),
                .T_MARGIN_NS(T_MARGIN_NS)
            ) transport (
                .clk(clk), .rst(rst), .bus_start(bus_start), .bus_ready(bus_ready),
                .bus_rs(bus_rs), .bus_data(bus_data), .bus_failed(bus_failed), .bus_held(bus_held),
                .scl_out(lcd_sck), .sda_out(lcd_mosi), .scl_in(lcd_scl_in), .sda_in(lcd_sda_in)
            );
            assign {lcd_cs_n, lcd_dc} = 0;
        end else begin : spi
            lcdfb_spi #(
                .CLK_HZ(CLK_HZ), .BUS_HZ(HZ), .T_MARGIN_NS(T_MARGIN_NS), .T_PHASE_NS(T_PHASE_NS),
                .T_SELECT_SETUP_NS(T_SELECT_SETUP_NS), .T_SELECT_HOLD_NS(T_SELECT_HOLD_NS)
            ) transport (
                .clk(clk), .rst(rst), .bus_start(bus_start), .bus_ready(bus_ready),
                .bus_rs(bus_rs), .bus_data(bus_data),
                .lcd_cs(lcd_cs_n), .lcd_sck(lcd_sck), .lcd_mosi(lcd_mosi), .lcd_dc(lcd_dc)
            );
            assign {bus_failed, bus_held} = 0;
            wire unused = lcd_scl_in || lcd_sda_in;
        end
    endgenerate
endmodule

`default_nettype wire
