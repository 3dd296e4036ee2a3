// An ST7920 panel of 128 by 64 dots as memory, on its parallel bus or its serial one. Its text
// layer is kept blank. docs/cores.md has the parameters.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_st7920 #(
    parameter CLK_HZ = 24_000_000,
    parameter BUS = 8,     // 8, 4 or LCDFB_BUS_SPI
    parameter BUS_HZ = 0,  // of the serial clock; 0 is 1.5 MHz
    parameter UPKEEP = 1,
    parameter COUNTERS = 1,
    parameter BACKLIGHT = 1,
    parameter T_MARGIN_NS = 20,
    parameter T_POWER_UP_NS = 40_000_000,
    parameter T_DEADLINE_NS = 10_000_000,
    parameter T_WAIT_NS = 72_000,  // serial: from one byte's end to the next one's

    // Sitronix ST7920 at 2.7 V. The parallel bus:
    parameter T_ADDRESS_SETUP_NS = 10,
    parameter T_ADDRESS_HOLD_NS = 20,
    parameter T_E_HIGH_NS = 450,  // 320 will do, but the bus's pull-ups need the time
    parameter T_CYCLE_NS = 1800,
    parameter T_DATA_SETUP_NS = 40,
    parameter T_DATA_HOLD_NS = 20,
    parameter T_ACCESS_NS = 260,
    parameter T_FLOAT_NS = 200,  // the datasheet gives no maximum

    // The serial one:
    parameter T_PHASE_NS = 300,
    parameter T_SELECT_NS = 60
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

    // The panel. A 4-bit bus is lcd_db[7:4]. In serial mode, as on the module's own pins, RS is
    // the select, R/W the data and E the clock.
    output wire       lcd_rs,
    output wire       lcd_rw,
    output wire       lcd_e,
    output wire       lcd_rst_n,
    output wire [7:0] lcd_db_out,
    output wire       lcd_db_oe,
    input  wire [7:0] lcd_db_in,
    output wire       shifter_dir,
    output wire       shifter_oe_n,
    output wire       backlight
);
    localparam ITEM_BITS = 9;
    localparam SERIAL = BUS == `LCDFB_BUS_SPI, READBACK = SERIAL ? 0 : 1;
    localparam HZ = BUS_HZ != 0 ? BUS_HZ : 1_500_000, FRAME_BITS = 24;
    localparam [7:0] BUSY = 8'h80;

    generate
        if (BUS != 8 && BUS != 4 && !SERIAL) begin : bad_bus
            lcdfb_needs_BUS_8_or_4_or_1_for_SPI_on_an_ST7920 refusal ();
        end
    endgenerate

    wire [31:0] description, register_value;
    wire changed, fetch, fetch_takes, fetched, item_marked, word_marked;
    wire abort, job_valid, job_follows, job_yields, job_done, op_valid, op_ready;
    wire [ITEM_BITS-1:0] item, changed_item;
    wire [2:0] job;
    wire [`LCDFB_OP_BITS-1:0] op;
    wire [15:0] item_data, job_data, unused_operand;
    wire [7:0] bus_data, bus_sample;
    wire bus_start, bus_ready, bus_read, bus_rs, bus_nibble, unused_on;
    wire [22:0] settings;
    wire [1:0] unused_chip;
    wire [6:0] unused_portion;

    lcdfb_description #(
        .UPKEEP(UPKEEP), .BACKLIGHT(BACKLIGHT),
        .CONTROLLER(`LCDFB_ST7920), .READBACK(READBACK), .NIBBLES(BUS == 4 ? 1 : 0),
        .SERIAL(SERIAL ? BUS : 0), .PAGES(1), .WIDTH(128), .HEIGHT(64), .CANVAS_STRIDE(16),
        .CANVAS_AT(`LCDFB_MIRROR_AT), .MIRROR_BYTES(2 << ITEM_BITS)
    ) describe (.address(wb_adr_i[4:2]), .value(description));

    // Each of the chip's 32 lines is a row of the glass's upper half, and then one of its lower
    // half. The mirror holds the canvas's rows in that order, so that a line is one run of items.
    wire [14:2] in_lines = {wb_adr_i[14:10], wb_adr_i[8:4], wb_adr_i[9], wb_adr_i[3:2]};

    lcdfb_byte_items #(.ITEM_BITS(ITEM_BITS), .ITEM_BYTES(2)) source (
        .clk(clk), .rst(rst), .wb_request(wb_cyc_i && wb_stb_i), .wb_we_i(wb_we_i),
        .wb_adr_i(in_lines), .wb_sel_i(wb_sel_i), .wb_dat_i(wb_dat_i), .wb_dat_o(wb_dat_o),
        .wb_ack_o(wb_ack_o), .register_value(register_value),
        .changed(changed), .changed_item(changed_item), .fetch(fetch), .fetch_takes(fetch_takes),
        .item(item), .fetched(fetched), .item_data(item_data), .item_marked(item_marked),
        .word_marked(word_marked), .item_operand(unused_operand)
    );

    // The probe's two places differ only in their line. A chip that has lost its extended
    // instructions takes them for one place in the text, and fails.
    lcdfb_core #(
        .CLK_HZ(CLK_HZ), .READBACK(READBACK),
        .UPKEEP(UPKEEP), .COUNTERS(COUNTERS), .BACKLIGHT(BACKLIGHT),
        .T_LEAD_NS(SERIAL ? FRAME_BITS * (1_000_000_000 / HZ) : 0),
        .ITEM_BITS(ITEM_BITS), .ITEM_BYTES(2), .PROBE_SHIFT(7),
        .READY_MASKS({3{BUSY}}), .READY_LEVEL(0), .SLOW_WAITS(23), .SLOWEST_MS(3),  // a Clear
        .T_POWER_UP_NS(T_POWER_UP_NS), .T_DEADLINE_NS(T_DEADLINE_NS), .T_WAIT_NS(T_WAIT_NS),
        .BUSY_POLLS(4), .GROUP_BITS(2), .SHARE_BITS(6), .INTERVAL_MS(1), .SLOW_RESTORE(1),
        .TIMED_RESTORE(1 - READBACK)
    ) core (
        .clk(clk), .rst(rst), .wb_we_i(wb_we_i), .wb_adr_i(wb_adr_i), .wb_dat_i(wb_dat_i[22:0]),
        .wb_ack(wb_ack_o), .description(description), .register_value(register_value), .irq(irq),
        .changed(changed), .changed_item(changed_item), .fetch(fetch), .fetch_takes(fetch_takes),
        .item(item), .fetched(fetched), .item_data(item_data), .item_marked(item_marked),
        .word_marked(word_marked), .abort(abort), .settings(settings), .item_used(1'b1),
        .job_valid(job_valid), .job(job), .job_data(job_data), .job_follows(job_follows),
        .job_yields(job_yields), .job_done(job_done),
        .op_valid(op_valid), .op_ready(op_ready), .op(op),
        .portion(unused_portion), .portion_hidden(1'b0),
        .bus_start(bus_start), .bus_ready(bus_ready), .bus_read(bus_read), .bus_rs(bus_rs),
        .bus_nibble(bus_nibble), .bus_chip(unused_chip), .bus_data(bus_data),
        .bus_sample(bus_sample), .bus_failed(1'b0), .bus_held(1'b0),
        .lcd_rst_n(lcd_rst_n), .backlight(backlight), .backlight_on(unused_on)
    );

    lcdfb_st7920_sequencer #(.BUS(BUS)) sequencer (
        .clk(clk), .abort(abort), .lcd_rst_n(lcd_rst_n), .settings(settings), .item(item),
        .job_valid(job_valid), .job(job), .job_data(job_data), .job_follows(job_follows),
        .job_yields(job_yields), .job_done(job_done),
        .op_valid(op_valid), .op_ready(op_ready), .op(op)
    );

    generate
        if (SERIAL) begin : spi
            wire unused_dc;
            wire unused = &{bus_read, bus_nibble, lcd_db_in};

            // Five ones bring the chip into step. R/W and RS follow, and then the byte in halves.
            lcdfb_spi #(
                .CLK_HZ(CLK_HZ), .BUS_HZ(HZ), .BITS(FRAME_BITS), .SELECT_LEVEL(1),
                .T_MARGIN_NS(T_MARGIN_NS), .T_PHASE_NS(T_PHASE_NS),
                .T_SELECT_SETUP_NS(T_SELECT_NS), .T_SELECT_HOLD_NS(T_SELECT_NS)
            ) transport (
                .clk(clk), .rst(rst), .bus_start(bus_start), .bus_ready(bus_ready), .bus_rs(1'b0),
                .bus_data({6'b11111_0, bus_rs, 1'b0, bus_data[7:4], 4'd0, bus_data[3:0], 4'd0}),
                .lcd_cs(lcd_rs), .lcd_sck(lcd_e), .lcd_mosi(lcd_rw), .lcd_dc(unused_dc)
            );
            assign {bus_sample, lcd_db_out, lcd_db_oe, shifter_dir, shifter_oe_n} = {17'd0, 2'b11};
        end else begin : parallel
            wire unused_e2;
            wire [3:1] unused_cs;

            lcdfb_6800 #(
                .CLK_HZ(CLK_HZ), .BUS(BUS), .T_MARGIN_NS(T_MARGIN_NS),
                .T_ADDRESS_SETUP_NS(T_ADDRESS_SETUP_NS), .T_ADDRESS_HOLD_NS(T_ADDRESS_HOLD_NS),
                .T_E_HIGH_NS(T_E_HIGH_NS), .T_CYCLE_NS(T_CYCLE_NS),
                .T_DATA_SETUP_NS(T_DATA_SETUP_NS), .T_DATA_HOLD_NS(T_DATA_HOLD_NS),
                .T_ACCESS_NS(T_ACCESS_NS), .T_FLOAT_NS(T_FLOAT_NS)
            ) transport (
                .clk(clk), .rst(rst), .bus_start(bus_start), .bus_ready(bus_ready),
                .bus_read(bus_read), .bus_rs(bus_rs), .bus_nibble(bus_nibble), .bus_chip(2'd0),
                .bus_data(bus_data), .bus_sample(bus_sample),
                .lcd_rs(lcd_rs), .lcd_rw(lcd_rw), .lcd_e({unused_e2, lcd_e}), .lcd_cs(unused_cs),
                .lcd_db_out(lcd_db_out), .lcd_db_oe(lcd_db_oe), .lcd_db_in(lcd_db_in),
                .shifter_dir(shifter_dir), .shifter_oe_n(shifter_oe_n)
            );
        end
    endgenerate
endmodule

`default_nettype wire
