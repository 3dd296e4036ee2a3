// A KS0108 graphic panel, up to 192 by 64 dots, as memory. docs/cores.md has the parameters.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_ks0108 #(
    parameter CLK_HZ = 24_000_000,
    parameter WIDTH = 128,
    parameter SELECTS = 'o0421,  // lcd_cs, an octal digit each: no chip, third, second, first
    parameter ICONS = 0,
    parameter READBACK = 1,
    parameter UPKEEP = 1,
    parameter COUNTERS = 1,
    parameter BACKLIGHT = 1,
    parameter T_MARGIN_NS = 20,
    parameter T_POWER_UP_NS = 40_000_000,
    parameter T_DEADLINE_NS = 10_000_000,
    parameter T_WAIT_NS = 60_000,  // three periods of the slowest clock that the chip allows

    // KS0108B and NT7108C, at 5 V
    parameter T_ADDRESS_SETUP_NS = 140,
    parameter T_ADDRESS_HOLD_NS = 10,
    parameter T_E_HIGH_NS = 450,
    parameter T_E_LOW_NS = 450,
    parameter T_CYCLE_NS = 1000,
    parameter T_DATA_SETUP_NS = 200,
    parameter T_DATA_HOLD_NS = 10,
    parameter T_ACCESS_NS = 320,
    parameter T_FLOAT_NS = 200,  // the datasheets give no maximum

    parameter HEIGHT = 64,
    parameter SUPPLY_MV = 5000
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

    // The panel
    output wire       lcd_rs,
    output wire       lcd_rw,
    output wire       lcd_e,
    output wire [3:1] lcd_cs,
    output wire       lcd_rst_n,
    output wire [7:0] lcd_db_out,
    output wire       lcd_db_oe,
    input  wire [7:0] lcd_db_in,
    output wire       shifter_dir,
    output wire       shifter_oe_n,
    output wire       backlight
);
    localparam CHIPS = (WIDTH + 63) / 64;
    localparam CHIP_BITS = CHIPS > 2 ? 2 : 1;
    localparam ITEM_BITS = 9 + CHIP_BITS;
    localparam [7:0] BUSY = 8'h80, OFF = 8'h20, IN_RESET = 8'h10;  // of the status

    // No sheet times the bus below 4.5 V. An HD44780U's times double there, so these do too.
    localparam SLOWER = SUPPLY_MV < 4500 ? 2 : 1;

    generate
        if (WIDTH < 8 || WIDTH > 192 || WIDTH % 8 != 0) begin : bad_width
            lcdfb_needs_WIDTH_a_multiple_of_8_up_to_192_on_a_KS0108 refusal ();
        end
        if (HEIGHT < 1 || HEIGHT > 64) begin : bad_height
            lcdfb_needs_HEIGHT_up_to_64_on_a_KS0108 refusal ();
        end
    endgenerate

    wire [31:0] description, register_value;
    wire changed, fetch, fetch_takes, fetched, item_marked;
    wire abort, item_used, job_valid, job_follows, job_yields, job_done, op_valid, op_ready;
    wire [ITEM_BITS-1:0] item, changed_item;
    wire [2:0] job;
    wire [`LCDFB_OP_BITS-1:0] op;
    wire [7:0] item_data, job_data, bus_data, bus_sample;
    wire bus_start, bus_ready, bus_read, bus_rs, unused_nibble, unused_on;
    wire [1:0] bus_chip;
    wire [22:0] settings;
    wire [6:0] unused_portion;

    lcdfb_description #(
        .UPKEEP(UPKEEP), .BACKLIGHT(BACKLIGHT),
        .CONTROLLER(`LCDFB_KS0108), .READBACK(READBACK), .ICONS(ICONS), .CHIPS(CHIPS), .PAGES(1),
        .WIDTH(WIDTH), .HEIGHT(HEIGHT), .CANVAS_STRIDE(8 << CHIP_BITS),
        .CANVAS_AT(`LCDFB_MIRROR_AT), .MIRROR_BYTES(1 << ITEM_BITS)
    ) describe (.address(wb_adr_i[4:2]), .value(description));

    lcdfb_column_items #(.ITEM_BITS(ITEM_BITS), .COLUMN_BITS(6), .CHIP_BITS(CHIP_BITS)) source (
        .clk(clk), .rst(rst), .wb_request(wb_cyc_i && wb_stb_i), .wb_we_i(wb_we_i),
        .wb_adr_i(wb_adr_i), .wb_sel_i(wb_sel_i), .wb_dat_i(wb_dat_i), .wb_dat_o(wb_dat_o),
        .wb_ack_o(wb_ack_o), .register_value(register_value),
        .changed(changed), .changed_item(changed_item), .fetch(fetch), .fetch_takes(fetch_takes),
        .item(item), .fetched(fetched), .item_data(item_data), .item_marked(item_marked)
    );

    lcdfb_core #(
        .CLK_HZ(CLK_HZ), .READBACK(READBACK),
        .UPKEEP(UPKEEP), .COUNTERS(COUNTERS), .BACKLIGHT(BACKLIGHT),
        .T_POWER_UP_NS(T_POWER_UP_NS), .T_DEADLINE_NS(T_DEADLINE_NS), .T_WAIT_NS(T_WAIT_NS),
        .CHIPS(CHIPS), .READY_MASKS({3{BUSY | IN_RESET}}), .READY_LEVEL(0),
        .FIXED_BITS(~(BUSY | OFF)), .FIXED_LEVELS(8'h00),
        .ITEM_BITS(ITEM_BITS), .INTERLEAVE(1 << CHIP_BITS), .GROUP_BITS(3), .SHARE_BITS(6)
    ) core (
        .clk(clk), .rst(rst), .wb_we_i(wb_we_i), .wb_adr_i(wb_adr_i), .wb_dat_i(wb_dat_i[22:0]),
        .wb_ack(wb_ack_o), .description(description), .register_value(register_value), .irq(irq),
        .changed(changed), .changed_item(changed_item), .fetch(fetch), .fetch_takes(fetch_takes),
        .item(item), .fetched(fetched), .item_data(item_data), .item_marked(item_marked),
        .word_marked(1'b1), .abort(abort), .settings(settings), .item_used(item_used),
        .job_valid(job_valid), .job(job), .job_data(job_data), .job_follows(job_follows),
        .job_yields(job_yields), .job_done(job_done),
        .op_valid(op_valid), .op_ready(op_ready), .op(op),
        .portion(unused_portion), .portion_hidden(1'b0),
        .bus_start(bus_start), .bus_ready(bus_ready), .bus_read(bus_read), .bus_rs(bus_rs),
        .bus_nibble(unused_nibble), .bus_chip(bus_chip), .bus_data(bus_data),
        .bus_sample(bus_sample), .bus_failed(1'b0), .bus_held(1'b0),
        .lcd_rst_n(lcd_rst_n), .backlight(backlight), .backlight_on(unused_on)
    );

    lcdfb_ks0108_sequencer #(.CHIPS(CHIPS), .CHIP_BITS(CHIP_BITS)) sequencer (
        .clk(clk), .abort(abort), .settings(settings), .item(item), .item_used(item_used),
        .job_valid(job_valid), .job(job), .job_data(job_data), .job_follows(job_follows),
        .job_yields(job_yields), .job_done(job_done),
        .op_valid(op_valid), .op_ready(op_ready), .op(op)
    );

    wire unused_e2;

    lcdfb_6800 #(
        .CLK_HZ(CLK_HZ), .SELECTS(SELECTS), .T_MARGIN_NS(T_MARGIN_NS),
        .T_ADDRESS_SETUP_NS(SLOWER * T_ADDRESS_SETUP_NS),
        .T_ADDRESS_HOLD_NS(SLOWER * T_ADDRESS_HOLD_NS), .T_CYCLE_NS(SLOWER * T_CYCLE_NS),
        .T_E_HIGH_NS(SLOWER * T_E_HIGH_NS), .T_E_LOW_NS(SLOWER * T_E_LOW_NS),
        .T_DATA_SETUP_NS(SLOWER * T_DATA_SETUP_NS), .T_DATA_HOLD_NS(SLOWER * T_DATA_HOLD_NS),
        .T_ACCESS_NS(SLOWER * T_ACCESS_NS), .T_FLOAT_NS(SLOWER * T_FLOAT_NS)
    ) transport (
        .clk(clk), .rst(rst), .bus_start(bus_start), .bus_ready(bus_ready), .bus_read(bus_read),
        .bus_rs(bus_rs), .bus_nibble(1'b0), .bus_chip(bus_chip), .bus_data(bus_data),
        .bus_sample(bus_sample),
        .lcd_rs(lcd_rs), .lcd_rw(lcd_rw), .lcd_e({unused_e2, lcd_e}), .lcd_cs(lcd_cs),
        .lcd_db_out(lcd_db_out), .lcd_db_oe(lcd_db_oe), .lcd_db_in(lcd_db_in),
        .shifter_dir(shifter_dir), .shifter_oe_n(shifter_oe_n)
    );
endmodule

`default_nettype wire
