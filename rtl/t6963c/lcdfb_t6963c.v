// A T6963C graphic panel with its text layer, as memory. docs/cores.md has the parameters.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_t6963c #(
    parameter CLK_HZ = 24_000_000,
    parameter WIDTH = 240,
    parameter HEIGHT = 128,
    parameter FONT = 8,  // dots across a cell: 8 or 6
    parameter PAGES = 1,
    parameter RAM_BYTES = 8192,
    parameter READBACK = 1,
    parameter UPKEEP = 1,
    parameter COUNTERS = 1,
    parameter BACKLIGHT = 1,
    parameter T_MARGIN_NS = 80,  // its reads are short, and the bus's pull-ups need the time
    parameter T_POWER_UP_NS = 40_000_000,
    parameter T_DEADLINE_NS = 10_000_000,
    parameter T_WAIT_NS = 12_000,  // 16 periods of a slow clock; a command gets twice this

    // Toshiba T6963C
    parameter T_CD_SETUP_NS = 100,  // before the strobe ends
    parameter T_CD_HOLD_NS = 10,
    parameter T_PULSE_NS = 80,
    parameter T_DATA_SETUP_NS = 80,
    parameter T_DATA_HOLD_NS = 40,
    parameter T_ACCESS_NS = 150,
    parameter T_FLOAT_NS = 50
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
    output wire       lcd_cd,
    output wire       lcd_rd_n,
    output wire       lcd_wr_n,
    output wire       lcd_ce_n,
    output wire       lcd_fs,
    output wire       lcd_rst_n,
    output wire [7:0] lcd_db_out,
    output wire       lcd_db_oe,
    input  wire [7:0] lcd_db_in,
    output wire       shifter_dir,
    output wire       shifter_oe_n,
    output wire       backlight
);
    // The mirror is the panel's RAM, byte for byte: glyphs, cells, pixels, and at the very end
    // the settings. What does not fit is left out: first a spare screen of cells, then the glyphs.
    localparam ITEM_BITS   = RAM_BYTES > 4096 ? 13 : 12;
    localparam AREA        = FONT == 8 ? (WIDTH + 7) / 8 : (WIDTH + 23) / 24 * 4;
    localparam SCREEN      = (AREA * HEIGHT / 8 + 3) / 4 * 4;
    localparam ROOM        = RAM_BYTES - `LCDFB_T6963C_SETTINGS_BYTES - PAGES * AREA * HEIGHT;
    localparam HAS_GLYPHS  = ROOM >= 2048 + SCREEN;
    localparam TEXT_AT     = HAS_GLYPHS ? 2048 : 0;
    localparam GRAPHICS_AT = TEXT_AT + (ROOM >= TEXT_AT + 2 * SCREEN ? 2 * SCREEN : SCREEN);

    localparam [7:0] STA0_STA1 = 8'h03, STA2 = 8'h04, STA3 = 8'h08;
    localparam [7:0] STA4_UNUSED = 8'h10, STA5_RUNNING = 8'h20;
    localparam [7:0] OR_MODE = 8'h00, ONE_ROW = 8'h00, BOTH_LAYERS = 8'h0C;
    localparam [255:0] SETTINGS_AT_START = {
        8'd0, BOTH_LAYERS, ONE_ROW, OR_MODE, 32'd0,
        16'd0, AREA[15:0], 16'd0, GRAPHICS_AT[15:0], 16'd0, AREA[15:0], 16'd0, TEXT_AT[15:0], 64'd0
    };

    generate
        if (FONT != 8 && FONT != 6) begin : bad_font
            lcdfb_needs_FONT_8_or_6_on_a_T6963C refusal ();
        end
        if (WIDTH < FONT || WIDTH > 80 * FONT) begin : bad_width
            lcdfb_needs_WIDTH_of_1_to_80_cells_on_a_T6963C refusal ();
        end
        if (HEIGHT < 8 || HEIGHT > 256 || HEIGHT % 8 != 0) begin : bad_height
            lcdfb_needs_HEIGHT_a_multiple_of_8_up_to_256_on_a_T6963C refusal ();
        end
        if (RAM_BYTES != 4096 && RAM_BYTES != 8192) begin : bad_ram
            lcdfb_needs_RAM_BYTES_4096_or_8192 refusal ();
        end
        if (PAGES < 1 || PAGES > 2 || ROOM < SCREEN) begin : bad_pages
            lcdfb_needs_1_or_2_PAGES_that_fit_in_RAM_BYTES refusal ();
        end
    endgenerate

    // The core's port: the CPU's own, unless the canvas has to be repacked on the way.
    wire core_cyc, core_stb, core_we, core_ack;
    wire [14:2] core_adr;
    wire [3:0] core_sel;
    wire [31:0] core_dat_w, core_dat_r;

    generate
        if (FONT == 6) begin : six
            lcdfb_t6963c_repack #(
                .GRAPHICS_AT(GRAPHICS_AT), .GRAPHICS_BYTES(PAGES * AREA * HEIGHT)
            ) repack (
                .clk(clk), .rst(rst),
                .wb_cyc_i(wb_cyc_i), .wb_stb_i(wb_stb_i), .wb_we_i(wb_we_i), .wb_adr_i(wb_adr_i),
                .wb_sel_i(wb_sel_i), .wb_dat_i(wb_dat_i), .wb_dat_o(wb_dat_o), .wb_ack_o(wb_ack_o),
                .core_cyc(core_cyc), .core_stb(core_stb), .core_we(core_we), .core_adr(core_adr),
                .core_sel(core_sel), .core_dat_w(core_dat_w), .core_dat_r(core_dat_r),
                .core_ack(core_ack)
            );
        end else begin : eight
            assign {core_cyc, core_stb, core_we} = {wb_cyc_i, wb_stb_i, wb_we_i};
            assign {core_adr, core_sel, core_dat_w} = {wb_adr_i, wb_sel_i, wb_dat_i};
            assign {wb_dat_o, wb_ack_o} = {core_dat_r, core_ack};
        end
    endgenerate

    wire [31:0] description, register_value;
    wire changed, fetch, fetch_takes, fetched, item_marked, word_marked;
    wire abort, item_used, job_valid, job_follows, job_yields, job_done, op_valid, op_ready;
    wire [ITEM_BITS-1:0] item, changed_item;
    wire [2:0] job;
    wire [`LCDFB_OP_BITS-1:0] op;
    wire [7:0] item_data, job_data, bus_data, bus_sample;
    wire bus_start, bus_ready, bus_read, bus_rs, unused_nibble, unused_on;
    wire [1:0] unused_chip;
    wire [22:0] unused_settings;
    wire [15:0] item_operand;
    wire [6:0] portion;
    wire portion_hidden, is_setting, is_cell;

    lcdfb_description #(
        .UPKEEP(UPKEEP), .BACKLIGHT(BACKLIGHT),
        .CONTROLLER(`LCDFB_T6963C), .READBACK(READBACK), .ROM(3), .PAGES(PAGES), .FONT(FONT),
        .WIDTH(WIDTH), .HEIGHT(HEIGHT), .CANVAS_STRIDE(AREA * FONT / 8),
        .CANVAS_AT(FONT == 8 ? `LCDFB_MIRROR_AT + GRAPHICS_AT : `LCDFB_PACKED_AT),
        .COLUMNS(WIDTH / FONT), .ROWS(HEIGHT / 8), .TEXT_STRIDE(AREA),
        .CELLS_AT(`LCDFB_MIRROR_AT + TEXT_AT), .GLYPHS(HAS_GLYPHS ? 128 : 0),
        .GLYPHS_AT(HAS_GLYPHS ? `LCDFB_MIRROR_AT + 1024 : 0), .MIRROR_BYTES(RAM_BYTES),
        .GRAPHICS_AT(`LCDFB_MIRROR_AT + GRAPHICS_AT)
    ) describe (.address(core_adr[4:2]), .value(description));

    lcdfb_byte_items #(.ITEM_BITS(ITEM_BITS), .TAIL(SETTINGS_AT_START)) source (
        .clk(clk), .rst(rst), .wb_request(core_cyc && core_stb), .wb_we_i(core_we),
        .wb_adr_i(core_adr), .wb_sel_i(core_sel), .wb_dat_i(core_dat_w), .wb_dat_o(core_dat_r),
        .wb_ack_o(core_ack), .register_value(register_value),
        .changed(changed), .changed_item(changed_item), .fetch(fetch), .fetch_takes(fetch_takes),
        .item(item), .fetched(fetched), .item_data(item_data), .item_marked(item_marked),
        .word_marked(word_marked), .item_operand(item_operand)
    );

    lcdfb_core #(
        .CLK_HZ(CLK_HZ), .READBACK(READBACK),
        .UPKEEP(UPKEEP), .COUNTERS(COUNTERS), .BACKLIGHT(BACKLIGHT),
        .T_POWER_UP_NS(T_POWER_UP_NS), .T_DEADLINE_NS(T_DEADLINE_NS), .T_WAIT_NS(T_WAIT_NS),
        .COMMAND_WAITS(2), .READY_MASKS({STA3, STA2, STA0_STA1}), .READY_LEVEL(1),
        .FIXED_BITS(STA4_UNUSED | STA5_RUNNING), .FIXED_LEVELS(STA5_RUNNING),
        .ITEM_BITS(ITEM_BITS), .PROBE_SHIFT(ITEM_BITS - 1), .HAS_SETTINGS(0),
        .GROUP_BITS(4), .BY_WORDS(1), .SHARE_BITS(ITEM_BITS - 5), .OWED_BITS(6), .TRICKLES(READBACK)
    ) core (
        .clk(clk), .rst(rst), .wb_we_i(core_we), .wb_adr_i(core_adr), .wb_dat_i(core_dat_w[22:0]),
        .wb_ack(core_ack), .description(description), .register_value(register_value), .irq(irq),
        .changed(changed), .changed_item(changed_item), .fetch(fetch), .fetch_takes(fetch_takes),
        .item(item), .fetched(fetched), .item_data(item_data), .item_marked(item_marked),
        .word_marked(word_marked), .abort(abort), .settings(unused_settings), .item_used(item_used),
        .job_valid(job_valid), .job(job), .job_data(job_data), .job_follows(job_follows),
        .job_yields(job_yields), .job_done(job_done),
        .op_valid(op_valid), .op_ready(op_ready), .op(op),
        .portion(portion), .portion_hidden(portion_hidden),
        .bus_start(bus_start), .bus_ready(bus_ready), .bus_read(bus_read), .bus_rs(bus_rs),
        .bus_nibble(unused_nibble), .bus_chip(unused_chip), .bus_data(bus_data),
        .bus_sample(bus_sample), .bus_failed(1'b0), .bus_held(1'b0),
        .lcd_rst_n(lcd_rst_n), .backlight(backlight), .backlight_on(unused_on)
    );

    lcdfb_t6963c_sequencer #(
        .ITEM_BITS(ITEM_BITS), .TEXT_AT(TEXT_AT), .GRAPHICS_AT(GRAPHICS_AT)
    ) sequencer (
        .clk(clk), .abort(abort), .item(item), .item_operand(item_operand), .item_used(item_used),
        .job_valid(job_valid), .job(job), .job_data(job_data), .job_follows(job_follows),
        .job_yields(job_yields), .job_done(job_done),
        .op_valid(op_valid), .op_ready(op_ready), .op(op),
        .setting(is_setting), .text(is_cell)
    );

    lcdfb_t6963c_visible #(
        .ITEM_BITS(ITEM_BITS), .TEXT_AT(TEXT_AT), .TEXT_BYTES(SCREEN), .GRAPHICS_AT(GRAPHICS_AT),
        .GRAPHICS_BYTES(PAGES * AREA * HEIGHT), .SETTINGS_AT_START(SETTINGS_AT_START)
    ) visible (
        .clk(clk), .job_valid(job_valid), .job(job), .item(item), .item_data(job_data),
        .is_setting(is_setting), .is_cell(is_cell), .portion(portion), .hidden(portion_hidden)
    );

    assign lcd_fs = FONT == 6;

    lcdfb_8080 #(
        .CLK_HZ(CLK_HZ), .T_MARGIN_NS(T_MARGIN_NS),
        .T_CD_SETUP_NS(T_CD_SETUP_NS), .T_CD_HOLD_NS(T_CD_HOLD_NS),
        .T_PULSE_NS(T_PULSE_NS), .T_DATA_SETUP_NS(T_DATA_SETUP_NS),
        .T_DATA_HOLD_NS(T_DATA_HOLD_NS), .T_ACCESS_NS(T_ACCESS_NS), .T_FLOAT_NS(T_FLOAT_NS)
    ) transport (
        .clk(clk), .rst(rst), .bus_start(bus_start), .bus_ready(bus_ready), .bus_read(bus_read),
        .bus_rs(bus_rs), .bus_data(bus_data), .bus_sample(bus_sample),
        .lcd_cd(lcd_cd), .lcd_rd_n(lcd_rd_n), .lcd_wr_n(lcd_wr_n), .lcd_ce_n(lcd_ce_n),
        .lcd_db_out(lcd_db_out), .lcd_db_oe(lcd_db_oe), .lcd_db_in(lcd_db_in),
        .shifter_dir(shifter_dir), .shifter_oe_n(shifter_oe_n)
    );
endmodule

`default_nettype wire
