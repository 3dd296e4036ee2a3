// All that the three display cores share, joined up: from the Wishbone port to the jobs that a
// controller's sequencer takes, and from the ops that it makes of them to the bus engine.
//
//   Wishbone -> mirror -> scan -> (sequencer) -> link -> (lcdfb_strobe)
//                        /  |  \
//                    seek sweep keeper
//
// The parameters and ports are described in the modules that they are passed to.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_core #(
    parameter CLK_HZ = 24_000_000,
    parameter READBACK = 1,
    parameter UPKEEP = 1,
    parameter COUNTERS = 1,
    parameter BACKLIGHT = 1,
    parameter T_POWER_UP_NS = 40_000_000,
    parameter T_DEADLINE_NS = 10_000_000,
    parameter T_WAIT_NS = 100_000,
    parameter COMMAND_WAITS = 1,
    parameter CHIPS = 1,
    parameter [23:0] READY_MASKS = {3{8'h80}},
    parameter READY_LEVEL = 0,
    parameter [22:0] SETTINGS_USED = 0,
    parameter ITEM_BITS = 8,
    parameter GROUP_BITS = 1,
    parameter SHARE_BITS = 4,
    parameter COLUMN_ITEMS = 0,
    parameter INTERLEAVE = 1,
    parameter BY_WORDS = 0,
    parameter [255:0] TAIL = 0
) (
    input wire clk,
    input wire rst,

    // The CPU
    input  wire        wb_cyc_i,
    input  wire        wb_stb_i,
    input  wire        wb_we_i,
    input  wire [14:2] wb_adr_i,
    input  wire [3:0]  wb_sel_i,
    input  wire [31:0] wb_dat_i,
    output wire [31:0] wb_dat_o,
    output wire        wb_ack_o,
    output wire        irq,
    input  wire [31:0] description,

    // The sequencer, which drops its job and forgets the controller's state on `abort`
    output wire                      abort,
    output wire [22:0]               settings,
    output wire [ITEM_BITS-1:0]      item,
    output wire [15:0]               item_operand,
    input  wire                      item_used,
    output wire                      job_valid,
    output wire [2:0]                job,
    output wire [7:0]                job_data,
    output wire                      job_follows,
    input  wire                      job_done,
    input  wire                      op_valid,
    output wire                      op_ready,
    input  wire [`LCDFB_OP_BITS-1:0] op,

    // The bus engine
    output wire       bus_start,
    input  wire       bus_ready,
    output wire       bus_read,
    output wire       bus_rs,
    output wire       bus_nibble,
    output wire [1:0] bus_chip,
    output wire [7:0] bus_data,
    input  wire [7:0] bus_sample,

    // The panel
    output wire lcd_rst_n,
    output reg  backlight = 1'b0
);
    localparam [14:0] MIRROR_AT = `LCDFB_MIRROR_AT;

    wire tick, odd_tick;
    wire [7:0] phase, brightness;
    wire [31:0] register_value;
    wire [3:0] interval;
    wire [9:0] wait_us;
    wire hold, held, restart, reset_panel, raw_written, settings_written, sent, resting;
    wire pausing, waking, marking, checking, painting, running, lost;
    wire link_idle, transfer, timeout, mismatch, expired, stuck, answered;
    wire changed, fetch, fetch_takes, fetched, item_marked, word_marked;
    wire [7:0] item_data;
    wire [ITEM_BITS-1:0] changed_item, seek_item, sweep_item;
    wire seek_pending, seek_walking, seek_jumped, seek_advance, seek_by_word;
    wire sweep_due, sweep_lapped, sweep_advance;

    // While the program holds the panel, its transfers take the sequencer's place, and what goes
    // wrong with them is its own to deal with.
    wire fault = (timeout || mismatch) && !held;
    assign abort = rst || fault || held;

    reg [15:0] status;
    always @* begin
        status[`LCDFB_STATUS_SENT] = sent;
        status[`LCDFB_STATUS_LOST] = lost;
        status[`LCDFB_STATUS_STUCK] = stuck;
        status[`LCDFB_STATUS_ANSWERED] = answered;
        status[`LCDFB_STATUS_HELD] = held;
        status[`LCDFB_STATUS_IDLE] = link_idle && (held || resting);
        status[`LCDFB_STATUS_EXPIRED] = expired;
        status[`LCDFB_STATUS_TICK] = odd_tick;
        status[`LCDFB_STATUS_DATA] = bus_sample;
    end

    // The sum overflows for `brightness` of the 256 phases, and for all of them at 255.
    wire [8:0] lit = phase + brightness + {8'd0, brightness[7]};
    wire unused_sum = &lit[7:0];
    always @(posedge clk)
        backlight <= lit[8] && !rst;

    lcdfb_timebase #(.CLK_HZ(CLK_HZ)) timebase (
        .clk(clk), .rst(rst), .tick(tick), .odd(odd_tick), .phase(phase)
    );

    lcdfb_controls #(
        .READBACK(READBACK), .COUNTERS(COUNTERS), .BACKLIGHT(BACKLIGHT),
        .T_WAIT_NS(T_WAIT_NS), .SETTINGS_USED(SETTINGS_USED)
    ) controls (
        .clk(clk), .rst(rst),
        .selected(wb_adr_i[14:6] == 0), .address(wb_adr_i[5:2]),
        .writes(wb_ack_o && wb_we_i), .data(wb_dat_i[22:0]),
        .description(description), .value(register_value), .irq(irq),
        .status(status), .fault(fault), .repainted(painting && sweep_lapped),
        .hold(hold), .restart(restart), .reset_panel(reset_panel), .raw_written(raw_written),
        .settings(settings), .settings_written(settings_written),
        .interval(interval), .brightness(brightness), .wait_us(wait_us)
    );

    lcdfb_mirror #(.ITEM_BITS(ITEM_BITS), .COLUMN_ITEMS(COLUMN_ITEMS), .TAIL(TAIL)) mirror (
        .clk(clk), .rst(rst),
        .cpu_request(wb_cyc_i && wb_stb_i),
        .cpu_inside(wb_adr_i[14:ITEM_BITS] == MIRROR_AT[14:ITEM_BITS]),
        .cpu_write(wb_we_i), .cpu_word(wb_adr_i[ITEM_BITS-1:2]), .cpu_lanes(wb_sel_i),
        .cpu_data(wb_dat_i), .cpu_other(register_value), .cpu_ack(wb_ack_o), .word(wb_dat_o),
        .changed(changed), .changed_item(changed_item),
        .fetch(fetch), .fetch_takes(fetch_takes), .fetch_item(item), .fetched(fetched),
        .item_data(item_data), .item_marked(item_marked), .word_marked(word_marked),
        .item_operand(item_operand)
    );

    lcdfb_seek #(.ITEM_BITS(ITEM_BITS), .GROUP_BITS(GROUP_BITS)) seek (
        .clk(clk), .rst(rst), .changed(changed), .changed_item(changed_item),
        .pending(seek_pending), .walking(seek_walking), .item(seek_item), .jumped(seek_jumped),
        .advance(seek_advance), .by_word(seek_by_word)
    );

    lcdfb_sweep #(.ITEM_BITS(ITEM_BITS), .SHARE_BITS(SHARE_BITS)) sweep (
        .clk(clk), .rst(rst), .tick(tick), .interval(interval),
        .running(running && UPKEEP != 0), .sent(sent), .bus_idle(link_idle), .transfer(transfer),
        .rewind(pausing || waking), .advance(sweep_advance), .item(sweep_item),
        .lapped(sweep_lapped), .due(sweep_due)
    );

    lcdfb_keeper #(.READBACK(READBACK), .T_POWER_UP_NS(T_POWER_UP_NS)) keeper (
        .clk(clk), .rst(rst), .tick(tick),
        .fault(fault), .restart(restart), .reset_panel(reset_panel),
        .job_done(job_done && job != `LCDFB_JOB_REST), .lapped(sweep_lapped),
        .pausing(pausing), .waking(waking), .marking(marking), .checking(checking),
        .painting(painting), .running(running), .lost(lost), .lcd_rst_n(lcd_rst_n)
    );

    lcdfb_scan #(
        .ITEM_BITS(ITEM_BITS), .READBACK(READBACK), .INTERLEAVE(INTERLEAVE), .BY_WORDS(BY_WORDS)
    ) scan (
        .clk(clk), .rst(rst),
        .hold(hold), .held(held), .settings_written(settings_written), .sent(sent),
        .resting(resting),
        .pausing(pausing), .waking(waking), .marking(marking), .checking(checking),
        .painting(painting), .fault(fault), .link_idle(link_idle),
        .changed(changed), .seek_pending(seek_pending), .seek_walking(seek_walking),
        .seek_item(seek_item), .seek_jumped(seek_jumped),
        .seek_advance(seek_advance), .seek_by_word(seek_by_word),
        .sweep_due(sweep_due), .sweep_item(sweep_item),
        .sweep_lapped(sweep_lapped), .sweep_advance(sweep_advance),
        .fetch(fetch), .fetch_takes(fetch_takes), .fetched(fetched),
        .item_data(item_data), .item_marked(item_marked), .word_marked(word_marked),
        .item(item), .item_used(item_used), .job_valid(job_valid), .job(job),
        .job_data(job_data), .job_follows(job_follows), .job_done(job_done)
    );

    lcdfb_link #(
        .CLK_HZ(CLK_HZ), .READBACK(READBACK), .CHIPS(CHIPS),
        .READY_MASKS(READY_MASKS), .READY_LEVEL(READY_LEVEL),
        .T_DEADLINE_NS(T_DEADLINE_NS), .COMMAND_WAITS(COMMAND_WAITS)
    ) link (
        .clk(clk), .rst(rst), .tick(tick), .wait_us(wait_us),
        .op_valid(held ? raw_written : op_valid), .op_ready(op_ready),
        .op(held ? {4'd0, wb_dat_i[15:0]} : op),
        .idle(link_idle), .transfer(transfer), .timeout(timeout), .mismatch(mismatch),
        .expired(expired), .stuck(stuck), .answered(answered),
        .bus_start(bus_start), .bus_ready(bus_ready), .bus_read(bus_read), .bus_rs(bus_rs),
        .bus_nibble(bus_nibble), .bus_chip(bus_chip), .bus_data(bus_data), .bus_sample(bus_sample)
    );
endmodule

`default_nettype wire
