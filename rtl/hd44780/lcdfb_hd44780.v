// An HD44780 character panel, up to 40x4, as memory. docs/cores.md has the parameters.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_hd44780 #(
    parameter CLK_HZ = 24_000_000,
    parameter COLUMNS = 16,
    parameter ROWS = 2,
    parameter SPLIT = 0,  // one row, whose right half is the controller's second line
    parameter FONT = 8,   // rows of a glyph: 8 or 10
    parameter ROM = 0,
    parameter BUS = 8,    // 8, 4, or LCDFB_BUS_I2C for a backpack
    parameter READBACK = BUS == `LCDFB_BUS_I2C ? 0 : 1,
    parameter UPKEEP = 1,
    parameter COUNTERS = 1,
    parameter BACKLIGHT = 1,
    parameter T_MARGIN_NS = 20,
    parameter T_POWER_UP_NS = 40_000_000,
    parameter T_DEADLINE_NS = 10_000_000,
    parameter T_WAIT_NS = 100_000,  // SPLC780D, the worst from -20 to 75 C

    // The worst of the HD44780U at 2.7 V, the SPLC780D and the module makers' sheets
    parameter T_ADDRESS_SETUP_NS = 140,
    parameter T_ADDRESS_HOLD_NS = 20,
    parameter T_E_HIGH_NS = 500,
    parameter T_CYCLE_NS = 1200,
    parameter T_DATA_SETUP_NS = 195,
    parameter T_DATA_HOLD_NS = 10,
    parameter T_ACCESS_NS = 360,
    parameter T_FLOAT_NS = 200,  // the datasheets give no maximum

    // What some makes ask for around the busy flag. An SPLC780D needs neither.
    parameter T_POLL_AFTER_NS = 80_000,  // ST7066U: from a transfer to the next status read
    parameter T_READY_WAIT_NS = 15_000,  // HD44780U: tADD, 1.5 of its slowest clocks after "ready"

    // On I2C
    parameter BUS_HZ = 0,  // 0 is 100 kHz
    parameter ADDRESS = 0  // 0 is 0x27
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

    // The panel. A 4-bit bus is lcd_db[7:4]. On I2C, lcd_e is SCL and lcd_rw is SDA: 0 pulls a line
    // low and 1 lets it go, and their levels come back on lcd_db_in[2] and [1].
    output wire       lcd_rs,
    output wire       lcd_rw,
    output wire       lcd_e,
    output wire       lcd_e2,  // the lower two rows of a 40x4
    output wire [7:0] lcd_db_out,
    output wire       lcd_db_oe,
    input  wire [7:0] lcd_db_in,
    output wire       shifter_dir,
    output wire       shifter_oe_n,
    output wire       backlight
);
    // The mirror's first half is the cells, and its second starts with the glyphs.
    localparam CHIPS = COLUMNS * ROWS > 80 ? 2 : 1;
    localparam ITEM_BITS = ROWS > 2 ? 9 : 8;
    localparam [7:0] BUSY = 8'h80;
    localparam ON_I2C = BUS == `LCDFB_BUS_I2C, LINES = ON_I2C ? 4 : BUS;
    localparam HZ = BUS_HZ != 0 ? BUS_HZ : 100_000;

    // E rises a byte of I2C after it fell, at the soonest. A PCF8574's port may lag by 4 us.
    localparam I2C_LEAD_NS = 9 * (1_000_000_000 / HZ) - 4000;

    generate
        if (ROWS != 1 && ROWS != 2 && ROWS != 4) begin : bad_rows
            lcdfb_needs_1_2_or_4_rows_on_an_HD44780 refusal ();
        end
        if (COLUMNS < 1 || COLUMNS > (ROWS == 1 ? 80 : 40)) begin : bad_columns
            lcdfb_needs_rows_of_up_to_40_cells_or_one_of_80_on_an_HD44780 refusal ();
        end
        if (T_POLL_AFTER_NS < 0 || T_POLL_AFTER_NS > T_DEADLINE_NS / 2) begin : bad_poll
            lcdfb_needs_T_POLL_AFTER_NS_within_half_of_the_deadline refusal ();
        end
        if (T_READY_WAIT_NS < 0 || T_READY_WAIT_NS > 100_000) begin : bad_wait
            lcdfb_needs_T_READY_WAIT_NS_of_at_most_100_us refusal ();
        end
        if (LINES != 4 && LINES != 8) begin : bad_bus
            lcdfb_needs_BUS_4_or_8_on_an_HD44780 refusal ();
        end
        if (ON_I2C && (READBACK != 0 || CHIPS > 1)) begin : bad_backpack
            lcdfb_needs_READBACK_0_and_one_HD44780_on_I2C refusal ();
        end
        if (SPLIT != 0 && (ROWS != 1 || COLUMNS != 16)) begin : bad_split
            lcdfb_needs_a_16x1_panel_for_SPLIT refusal ();
        end
        if (FONT != 8 && (FONT != 10 || ROWS != 1 || SPLIT != 0)) begin : bad_font
            lcdfb_needs_FONT_8_or_one_unsplit_row_for_FONT_10 refusal ();
        end
    endgenerate

    wire [31:0] description, register_value;
    wire changed, fetch, fetch_takes, fetched, item_marked, word_marked;
    wire abort, item_used, job_valid, job_follows, job_yields, job_done, op_valid, op_ready;
    wire [ITEM_BITS-1:0] item, changed_item;
    wire [2:0] job;
    wire [`LCDFB_OP_BITS-1:0] op;
    wire [7:0] item_data, job_data, bus_data, bus_sample;
    wire bus_start, bus_ready, bus_read, bus_rs, bus_nibble, bus_failed, bus_held;
    wire backlight_on, unused_rst_n;
    wire [1:0] bus_chip;
    wire [22:0] settings;
    wire [15:0] unused_operand;
    wire [6:0] unused_portion;

    lcdfb_description #(
        .UPKEEP(UPKEEP), .BACKLIGHT(BACKLIGHT),
        .CONTROLLER(`LCDFB_HD44780), .READBACK(READBACK), .NIBBLES(LINES == 4 ? 1 : 0),
        .SERIAL(ON_I2C ? BUS : 0), .SPLIT(SPLIT), .ROM(ROM), .CHIPS(CHIPS), .FONT(FONT),
        .COLUMNS(COLUMNS), .ROWS(ROWS), .TEXT_STRIDE(ROWS == 1 ? 128 : 64),
        .CELLS_AT(`LCDFB_MIRROR_AT), .GLYPHS(FONT == 8 ? 8 : 4),
        .GLYPHS_AT(`LCDFB_MIRROR_AT + (1 << (ITEM_BITS - 1))), .MIRROR_BYTES(1 << ITEM_BITS)
    ) describe (.address(wb_adr_i[4:2]), .value(description));

    lcdfb_byte_items #(.ITEM_BITS(ITEM_BITS)) source (
        .clk(clk), .rst(rst), .wb_request(wb_cyc_i && wb_stb_i), .wb_we_i(wb_we_i),
        .wb_adr_i(wb_adr_i), .wb_sel_i(wb_sel_i), .wb_dat_i(wb_dat_i), .wb_dat_o(wb_dat_o),
        .wb_ack_o(wb_ack_o), .register_value(register_value),
        .changed(changed), .changed_item(changed_item), .fetch(fetch), .fetch_takes(fetch_takes),
        .item(item), .fetched(fetched), .item_data(item_data), .item_marked(item_marked),
        .word_marked(word_marked), .item_operand(unused_operand)
    );

    lcdfb_core #(
        .CLK_HZ(CLK_HZ), .READBACK(READBACK),
        .UPKEEP(UPKEEP), .COUNTERS(COUNTERS), .BACKLIGHT(BACKLIGHT),
        .T_POWER_UP_NS(T_POWER_UP_NS), .T_DEADLINE_NS(T_DEADLINE_NS), .T_WAIT_NS(T_WAIT_NS),
        .T_POLL_AFTER_NS(T_POLL_AFTER_NS), .T_READY_WAIT_NS(T_READY_WAIT_NS),
        .T_LEAD_NS(ON_I2C ? I2C_LEAD_NS : 0), .SLOWEST_MS(5),  // a Home, at the slow corner
        .CHIPS(CHIPS), .READY_MASKS({3{BUSY}}), .READY_LEVEL(0), .BUSY_POLLS(4),
        .ITEM_BITS(ITEM_BITS), .PROBE_SHIFT(CHIPS > 1 ? 7 : 0),
        .GROUP_BITS(1), .SHARE_BITS(1), .SLOW_RESTORE(READBACK)
    ) core (
        .clk(clk), .rst(rst), .wb_we_i(wb_we_i), .wb_adr_i(wb_adr_i), .wb_dat_i(wb_dat_i[22:0]),
        .wb_ack(wb_ack_o), .description(description), .register_value(register_value), .irq(irq),
        .changed(changed), .changed_item(changed_item), .fetch(fetch), .fetch_takes(fetch_takes),
        .item(item), .fetched(fetched), .item_data(item_data), .item_marked(item_marked),
        .word_marked(word_marked), .abort(abort), .settings(settings), .item_used(item_used),
        .job_valid(job_valid), .job(job), .job_data(job_data), .job_follows(job_follows),
        .job_yields(job_yields), .job_done(job_done),
        .op_valid(op_valid), .op_ready(op_ready), .op(op),
        .portion(unused_portion), .portion_hidden(1'b0),
        .bus_start(bus_start), .bus_ready(bus_ready), .bus_read(bus_read), .bus_rs(bus_rs),
        .bus_nibble(bus_nibble), .bus_chip(bus_chip), .bus_data(bus_data),
        .bus_sample(bus_sample), .bus_failed(bus_failed), .bus_held(bus_held),
        .lcd_rst_n(unused_rst_n), .backlight(backlight), .backlight_on(backlight_on)
    );

    lcdfb_hd44780_sequencer #(
        .COLUMNS(COLUMNS), .ROWS(ROWS), .SPLIT(SPLIT), .FONT(FONT), .BUS(LINES),
        .READBACK(READBACK), .CHIPS(CHIPS), .ITEM_BITS(ITEM_BITS)
    ) sequencer (
        .clk(clk), .abort(abort), .settings(settings), .item(item), .item_used(item_used),
        .job_valid(job_valid), .job(job), .job_data(job_data), .job_follows(job_follows),
        .job_yields(job_yields), .job_done(job_done),
        .op_valid(op_valid), .op_ready(op_ready), .op(op)
    );

    generate
        if (ON_I2C) begin : i2c
            lcdfb_expander #(
                .CLK_HZ(CLK_HZ), .BUS_HZ(HZ), .ADDRESS(ADDRESS != 0 ? ADDRESS : 'h27),
                .T_MARGIN_NS(T_MARGIN_NS)
            ) transport (
                .clk(clk), .rst(rst), .bus_start(bus_start), .bus_ready(bus_ready),
                .bus_rs(bus_rs), .bus_nibble(bus_nibble), .bus_data(bus_data),
                .bus_failed(bus_failed), .bus_held(bus_held), .backlight_on(backlight_on),
                .scl_out(lcd_e), .sda_out(lcd_rw), .scl_in(lcd_db_in[2]), .sda_in(lcd_db_in[1])
            );
            assign {bus_sample, lcd_rs, lcd_e2, lcd_db_out, lcd_db_oe} = 0;
            assign {shifter_dir, shifter_oe_n} = 2'b11;
            wire unused = &{bus_read, bus_chip, lcd_db_in};
        end else begin : parallel
            wire [3:1] unused_cs;

            lcdfb_6800 #(
                .CLK_HZ(CLK_HZ), .BUS(BUS), .E_PER_CHIP(1), .T_MARGIN_NS(T_MARGIN_NS),
                .T_ADDRESS_SETUP_NS(T_ADDRESS_SETUP_NS), .T_ADDRESS_HOLD_NS(T_ADDRESS_HOLD_NS),
                .T_E_HIGH_NS(T_E_HIGH_NS), .T_CYCLE_NS(T_CYCLE_NS),
                .T_DATA_SETUP_NS(T_DATA_SETUP_NS), .T_DATA_HOLD_NS(T_DATA_HOLD_NS),
                .T_ACCESS_NS(T_ACCESS_NS), .T_FLOAT_NS(T_FLOAT_NS)
            ) transport (
                .clk(clk), .rst(rst), .bus_start(bus_start), .bus_ready(bus_ready),
                .bus_read(bus_read), .bus_rs(bus_rs), .bus_nibble(bus_nibble), .bus_chip(bus_chip),
                .bus_data(bus_data), .bus_sample(bus_sample),
                .lcd_rs(lcd_rs), .lcd_rw(lcd_rw), .lcd_e({lcd_e2, lcd_e}), .lcd_cs(unused_cs),
                .lcd_db_out(lcd_db_out), .lcd_db_oe(lcd_db_oe), .lcd_db_in(lcd_db_in),
                .shifter_dir(shifter_dir), .shifter_oe_n(shifter_oe_n)
            );
            assign {bus_failed, bus_held} = 0;
            wire unused = backlight_on;
        end
    endgenerate
endmodule

`default_nettype wire
