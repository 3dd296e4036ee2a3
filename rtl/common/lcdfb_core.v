// All that the three display cores share, joined up: from the Wishbone port to the jobs that a
// controller's sequencer takes, and from the ops that it makes of them to the bus engine.
//
//   Wishbone -> mirror -> scan -> (sequencer) -> link -> (lcdfb_strobe)
//                        /    \
//                    keeper  seek, sweep, probe, check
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
    parameter T_POLL_AFTER_NS = 0,
    parameter T_READY_WAIT_NS = 0,
    parameter SLOWEST_MS = 1,
    parameter T_WAIT_NS = 100_000,
    parameter COMMAND_WAITS = 1,
    parameter CHIPS = 1,
    parameter [23:0] READY_MASKS = {3{8'h80}},
    parameter READY_LEVEL = 0,
    parameter [7:0] FIXED_BITS = 0,
    parameter [7:0] FIXED_LEVELS = 0,
    parameter BUSY_POLLS = 1,
    parameter SCROLL_BITS = 0,
    parameter CURSOR = 0,
    parameter ITEM_BITS = 8,
    parameter GROUP_BITS = 1,
    parameter PLACE_SHIFT = 0,
    parameter SHARE_BITS = 4,
    parameter OWED_BITS = 5,
    parameter TRICKLES = 0,
    parameter SLOW_RESTORE = 0,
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
    output reg  [ITEM_BITS-1:0]      item,  // steady from two clocks before its job
    output wire [15:0]               item_operand,
    input  wire                      item_used,
    output wire                      job_valid,
    output wire [2:0]                job,
    output wire [7:0]                job_data,
    output wire                      job_follows,
    output wire                      job_yields,
    input  wire                      job_done,
    input  wire                      op_valid,
    output wire                      op_ready,
    input  wire [`LCDFB_OP_BITS-1:0] op,

    // The 128th of the mirror that upkeep has reached, and whether the glass shows none of it
    output wire [6:0] portion,
    input  wire       portion_hidden,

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
    output wire backlight
);
    localparam [14:0] MIRROR_AT = `LCDFB_MIRROR_AT;

    wire tick, odd_tick;
    wire [7:0] phase, brightness;
    wire [31:0] register_value;
    wire [3:0] interval;
    wire [9:0] wait_us;
    wire hold, frame, restart, reset_panel, check_wanted, verify_wanted;
    wire raw_written, settings_written;
    wire halting, waking, probing, painting, running, retrying, retests, lost;
    wire held, halted, caught_up, resting, from_seek, from_probe, on_item, advance;
    wire link_idle, link_command, transfer, timeout, mismatch, doubt, expired, stuck, answered;
    wire [1:0] link_chip;
    wire [3:0] left_out;
    wire changed, fetch, fetched, item_marked, word_marked;
    wire [7:0] item_data, pattern;
    wire [ITEM_BITS-1:0] changed_item, seek_item, sweep_item, probe_item;
    wire seek_pending, seek_walking, seek_jumped, seek_by_word;
    wire sweep_due, sweep_jumped, sweep_lapped, sweep_restores;
    wire probe_reads, probe_visited, probe_finished;
    wire check_pending, check_starts, check_rewinds, rereading, asking, unanswered;

    // While the program holds the panel, its transfers take the sequencer's place, and what goes
    // wrong with them is its own to deal with.
    wire fault = (timeout || mismatch) && !held;
    assign abort = rst || fault || held;

    wire from_sweep = !from_seek && !from_probe;
    wire sent = caught_up && !changed && !seek_pending && !check_pending && !lost;

    always @(posedge clk)
        item <= from_probe ? probe_item : from_seek ? seek_item : sweep_item;

    assign job_data = probing ? pattern : item_data;
    assign portion = sweep_item[ITEM_BITS-1 -: 7];

    reg [15:0] status;
    always @* begin
        status[`LCDFB_STATUS_SENT] = sent;
        status[`LCDFB_STATUS_LOST] = lost;
        status[`LCDFB_STATUS_STUCK] = stuck;
        status[`LCDFB_STATUS_ANSWERED] = answered && !unanswered;
        status[`LCDFB_STATUS_HELD] = held;
        status[`LCDFB_STATUS_IDLE] = link_idle && (held || resting);
        status[`LCDFB_STATUS_EXPIRED] = expired;
        status[`LCDFB_STATUS_TICK] = odd_tick;
        status[`LCDFB_STATUS_DATA] = bus_sample;
    end

    lcdfb_timebase #(.CLK_HZ(CLK_HZ)) timebase (
        .clk(clk), .rst(rst), .tick(tick), .odd(odd_tick), .phase(phase)
    );

    lcdfb_dimmer dimmer (.clk(clk), .rst(rst), .phase(phase), .level(brightness), .lit(backlight));

    lcdfb_controls #(
        .READBACK(READBACK), .COUNTERS(COUNTERS), .BACKLIGHT(BACKLIGHT),
        .T_WAIT_NS(T_WAIT_NS + T_READY_WAIT_NS),
        .SCROLL_BITS(SCROLL_BITS), .CURSOR(CURSOR), .CHIPS(CHIPS)
    ) controls (
        .clk(clk), .rst(rst),
        .selected(wb_adr_i[14:6] == 0), .address(wb_adr_i[5:2]),
        .writes(wb_ack_o && wb_we_i), .data(wb_dat_i[22:0]),
        .description(description), .value(register_value), .irq(irq),
        .status(status), .fault(fault), .repainted(painting && sweep_lapped),
        .hold(hold), .frame(frame), .restart(restart), .reset_panel(reset_panel),
        .check(check_wanted), .verify(verify_wanted), .raw_written(raw_written),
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
        .fetch(fetch), .fetch_takes(from_seek), .fetch_item(item), .fetched(fetched),
        .item_data(item_data), .item_marked(item_marked), .word_marked(word_marked),
        .item_operand(item_operand)
    );

    lcdfb_seek #(.ITEM_BITS(ITEM_BITS), .GROUP_BITS(GROUP_BITS)) seek (
        .clk(clk), .rst(rst), .changed(changed), .changed_item(changed_item),
        .pending(seek_pending), .walking(seek_walking), .item(seek_item), .jumped(seek_jumped),
        .advance(advance && from_seek), .by_word(seek_by_word)
    );

    lcdfb_sweep #(
        .ITEM_BITS(ITEM_BITS), .SHARE_BITS(SHARE_BITS), .COMMAND_WAITS(COMMAND_WAITS),
        .OWED_BITS(OWED_BITS), .TRICKLES(TRICKLES), .SLOW_RESTORE(SLOW_RESTORE)
    ) sweep (
        .clk(clk), .rst(rst), .tick(tick), .interval(interval),
        .running(running && !rereading && UPKEEP != 0),
        .caught_up(caught_up), .bus_idle(link_idle), .transfer(transfer), .command(link_command),
        .rewind((waking && !retrying) || check_rewinds), .due(sweep_due), .item(sweep_item),
        .in_use(on_item && from_sweep), .advance(advance && from_sweep),
        .hidden(portion_hidden), .jumped(sweep_jumped),
        .lapped(sweep_lapped), .restore(sweep_restores),
        .rewrote(job_done && from_seek), .rewritten_item(item)
    );

    lcdfb_probe #(.ITEM_BITS(ITEM_BITS), .CHIPS(CHIPS), .PLACE_SHIFT(PLACE_SHIFT)) probe (
        .clk(clk), .enable(probing || asking), .advance(advance && from_probe),
        .item(probe_item), .reads(probe_reads), .pattern(pattern),
        .visited(probe_visited), .finished(probe_finished)
    );

    lcdfb_check #(.READBACK(READBACK), .POLLS_LATE(T_POLL_AFTER_NS != 0)) check (
        .clk(clk), .rst(rst), .wanted(check_wanted || verify_wanted),
        .reread_wanted(verify_wanted || retests), .pending(check_pending), .unanswered(unanswered),
        .fault(fault), .waking(waking), .probing(probing), .doubt(doubt), .answered(answered),
        .start(check_starts), .rewind(check_rewinds), .rereading(rereading), .lapped(sweep_lapped),
        .asking(asking), .asked(probe_visited && halted)
    );

    lcdfb_keeper #(.READBACK(READBACK), .CHIPS(CHIPS), .T_POWER_UP_NS(T_POWER_UP_NS)) keeper (
        .clk(clk), .rst(rst), .tick(tick), .fault(fault), .faulty_chip(link_chip),
        .left_out(left_out), .restart(restart), .reset_panel(reset_panel),
        .halting(halting), .waking(waking), .probing(probing), .painting(painting),
        .running(running), .retrying(retrying), .retests(retests),
        .halted(halted), .woken(job_done && job == `LCDFB_JOB_WAKE), .probed(probe_finished),
        .lapped(sweep_lapped), .lost(lost), .lcd_rst_n(lcd_rst_n)
    );

    lcdfb_scan #(.READBACK(READBACK), .INTERLEAVE(INTERLEAVE), .BY_WORDS(BY_WORDS)) scan (
        .clk(clk), .rst(rst), .hold(hold), .held(held), .frame(frame),
        .settings_written(settings_written), .caught_up(caught_up), .resting(resting),
        .halting(halting), .waking(waking), .probing(probing), .painting(painting),
        .restore(sweep_restores), .fault(fault), .link_idle(link_idle),
        .halted(halted), .from_seek(from_seek), .from_probe(from_probe),
        .on_item(on_item), .advance(advance),
        .seek_pending(seek_pending), .seek_walking(seek_walking), .seek_jumped(seek_jumped),
        .seek_by_word(seek_by_word), .sweep_due(sweep_due), .sweep_jumped(sweep_jumped),
        .probe_due(probing ? !probe_finished : !probe_visited), .probe_reads(probe_reads),
        .check_pending(check_pending), .check_starts(check_starts),
        .rereading(rereading), .asking(asking),
        .fetch(fetch), .fetched(fetched), .item_lane(item[1:0]),
        .item_marked(item_marked), .word_marked(word_marked), .item_used(item_used),
        .job_valid(job_valid), .job(job), .job_follows(job_follows), .job_yields(job_yields),
        .job_done(job_done)
    );

    lcdfb_link #(
        .CLK_HZ(CLK_HZ), .READBACK(READBACK), .CHIPS(CHIPS),
        .READY_MASKS(READY_MASKS), .READY_LEVEL(READY_LEVEL),
        .T_DEADLINE_NS(T_DEADLINE_NS), .T_POLL_AFTER_NS(T_POLL_AFTER_NS),
        .T_READY_WAIT_NS(T_READY_WAIT_NS), .SLOWEST_MS(SLOWEST_MS), .COMMAND_WAITS(COMMAND_WAITS),
        .FIXED_BITS(FIXED_BITS), .FIXED_LEVELS(FIXED_LEVELS), .BUSY_POLLS(BUSY_POLLS)
    ) link (
        .clk(clk), .rst(rst), .tick(tick), .wait_us(wait_us),
        .op_valid(held ? raw_written : op_valid), .op_ready(op_ready),
        .op(held ? {4'd0, wb_dat_i[15:0]} : op), .raw(held), .left_out(held ? 4'd0 : left_out),
        .idle(link_idle), .transfer(transfer), .command(link_command), .chip(link_chip),
        .timeout(timeout), .mismatch(mismatch), .doubt(doubt),
        .expired(expired), .stuck(stuck), .answered(answered),
        .bus_start(bus_start), .bus_ready(bus_ready), .bus_read(bus_read), .bus_rs(bus_rs),
        .bus_nibble(bus_nibble), .bus_chip(bus_chip), .bus_data(bus_data), .bus_sample(bus_sample)
    );
endmodule

`default_nettype wire
