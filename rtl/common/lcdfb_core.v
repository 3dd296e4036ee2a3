// All that the display cores share: the registers, and the choice of what the panel needs next.
// A controller's top plugs three parts into it. Their contracts are at the ports below.
//
//   Wishbone -> item source -> [ scan ] -> sequencer -> [ link ] -> transport -> pins
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_core #(
    // The user's choices: see docs/cores.md
    parameter CLK_HZ = 24_000_000,
    parameter UPKEEP = 1,
    parameter COUNTERS = 1,
    parameter BACKLIGHT = 1,

    // The transport can read, and the panel is wired for it. Without that, nothing is polled,
    // probed or checked, and upkeep writes in place of reading.
    parameter READBACK = 1,
    parameter T_LEAD_NS = 0,  // without READBACK: the least from a byte's start to its arrival

    // The controller's facts: its shape
    parameter CHIPS = 1,          // 1 to 3
    parameter ITEM_BITS = 8,      // of an item's number; 8 or more
    parameter ITEM_BYTES = 1,     // 1 or 2
    parameter INTERLEAVE = 1,     // items from one of a chip's addresses to its next: 1, 2 or 4
    parameter PROBE_SHIFT = 0,    // the probe tests items 0, 1 << PROBE_SHIFT, ...: one a chip
    parameter HAS_SETTINGS = 1,   // it uses the SETTINGS register
    parameter [22:0] SETTINGS_AT_RESET = 23'd1 << `LCDFB_SETTINGS_ON,

    // ... its status byte
    parameter [23:0] READY_MASKS = {3{8'h80}},  // the bits to wait for, a byte for each RAW.POLL
    parameter READY_LEVEL = 0,                  // what they all are when it is ready
    parameter [7:0] FIXED_BITS = 0,             // the bits that never change,
    parameter [7:0] FIXED_LEVELS = 0,           // and what they are

    // ... its times
    parameter T_POWER_UP_NS = 40_000_000,  // before the first access
    parameter T_DEADLINE_NS = 10_000_000,  // of a busy wait
    parameter T_POLL_AFTER_NS = 0,         // from a transfer to the next poll
    parameter T_READY_WAIT_NS = 0,         // from the end of busy to the next transfer
    parameter T_WAIT_NS = 100_000,         // the longest that a data byte keeps it busy, if ever
    parameter COMMAND_WAITS = 1,           // a command takes this many times as long: 1 or 2
    parameter SLOW_WAITS = 42,             // and its slowest instruction this many: up to 63
    parameter SLOWEST_MS = 1,              // the most that the slowest takes, rounded up

    // Tuning: any values give the right picture
    parameter BUSY_POLLS = 1,    // polls that must say "busy" to confirm a write: 1 to 4
    parameter GROUP_BITS = 1,    // log2 of the groups of items that the seek keeps a flag for
    parameter BY_WORDS = 0,      // 1: the seek skips whole words, and runs bridge short gaps
    parameter SHARE_BITS = 4,    // log2 of the program's transfers for each portion of upkeep
    parameter OWED_BITS = 5,     // log2 of the portions that upkeep may fall behind
    parameter TRICKLES = 0,      // 1: upkeep gets a portion in every 8 of a stream of updates
    parameter SLOW_RESTORE = 0,  // 1: LCDFB_JOB_RESTORE takes long, so it waits for a good moment
    parameter TIMED_RESTORE = 0, // 1: it also comes every 64 ms, however slow the lap
    parameter INTERVAL_MS = READBACK != 0 ? 1 : 3  // between two portions; blind, each takes longer
) (
    input wire clk,
    input wire rst,

    // The registers. The item source acknowledges every access, and passes register_value on.
    input  wire        wb_we_i,
    input  wire [14:2] wb_adr_i,
    input  wire [22:0] wb_dat_i,
    input  wire        wb_ack,
    input  wire [31:0] description,
    output wire [31:0] register_value,
    output wire        irq,

    // The item source holds the mirror, and turns it into items: the bytes or words that the
    // controller takes, numbered in the order in which it is quickest to send them.
    // - A store that changes an item marks it. One clock later `changed` pulses, with an item of
    //   the same group that is not after the first one changed.
    // - `fetch` is held until `fetched` pulses. The results then stay until the next fetch.
    // - With fetch_takes the mark is cleared, so early that a store during the fetch sets it
    //   again. If there was no mark, item_data may be anything, unless BY_WORDS.
    input  wire                 changed,
    input  wire [ITEM_BITS-1:0] changed_item,
    output wire                 fetch,
    output wire                 fetch_takes,
    output reg  [ITEM_BITS-1:0] item,  // steady from two clocks before its job to the job's end
    input  wire                 fetched,
    input  wire [8*ITEM_BYTES-1:0] item_data,
    input  wire                 item_marked,
    input  wire                 word_marked,  // an item of the same word may be marked

    // The sequencer knows the controller's instructions. It turns each job into ops, which
    // lcdfb_jobs.vh describes.
    // - A job stays until job_done pulses. Each must end after a bounded number of ops.
    // - An op is taken when op_valid && op_ready. The core waits for the chip, and compares reads.
    // - On `abort` it drops its job, and forgets what it knows of the controller's state.
    output wire                      abort,
    output wire [22:0]               settings,
    input  wire                      item_used,    // the controller has a place for `item`
    output wire                      job_valid,
    output wire [2:0]                job,
    output wire [8*ITEM_BYTES-1:0]   job_data,
    output wire                      job_follows,  // the item before it was the last one sent
    output wire                      job_yields,   // it may end early, between two instructions
    input  wire                      job_done,
    input  wire                      op_valid,
    output wire                      op_ready,
    input  wire [`LCDFB_OP_BITS-1:0] op,
    output wire [6:0]                portion,         // the 128th of the items that upkeep is in
    input  wire                      portion_hidden,  // a clock later: the glass shows none of it

    // The transport moves one byte at a time, and keeps the times of the pins.
    // - A byte is taken when bus_start && bus_ready; the other signals count only in that clock.
    // - bus_ready then falls, and is back within a bounded time, with a read's byte in bus_sample.
    // - It knows nothing of busy flags or instructions. Without READBACK it is never asked to read.
    // - One whose bytes are acknowledged may fail a byte, no later than bus_ready comes back.
    output wire       bus_start,
    input  wire       bus_ready,
    output wire       bus_read,
    output wire       bus_rs,      // data, not a command or the status
    output wire       bus_nibble,  // on a 4-bit bus, send the high half alone
    output wire [1:0] bus_chip,
    output wire [7:0] bus_data,
    input  wire [7:0] bus_sample,
    input  wire       bus_failed,  // pulse
    input  wire       bus_held,    // with it: a line was held low, so something is there

    // The panel
    output wire lcd_rst_n,
    output wire backlight,    // PWM
    output wire backlight_on  // for one that cannot be dimmed
);
    wire tick, odd_tick;
    wire [7:0] phase, brightness;
    wire [3:0] interval;
    wire [9:0] wait_us;
    wire hold, frame, restart, reset_panel, check_wanted, verify_wanted;
    wire raw_written, settings_written;
    wire halting, waking, probing, painting, running, retrying, retests, lost;
    wire held, halted, caught_up, resting, from_seek, from_probe, on_item, advance;
    wire link_idle, link_command, transfer, timeout, mismatch, unconfirmed;
    wire expired, stuck, answered;
    wire [1:0] link_chip;
    wire [3:0] left_out;
    wire [7:0] pattern;
    wire [ITEM_BITS-1:0] seek_item, sweep_item, probe_item;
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

    assign fetch_takes = from_seek;
    assign job_data = probing ? {ITEM_BYTES{pattern}} : item_data;
    assign backlight_on = brightness != 0;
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
        .T_WAIT_NS(T_WAIT_NS + T_READY_WAIT_NS), .INTERVAL_MS(INTERVAL_MS),
        .HAS_SETTINGS(HAS_SETTINGS), .SETTINGS_AT_RESET(SETTINGS_AT_RESET)
    ) controls (
        .clk(clk), .rst(rst),
        .selected(wb_adr_i[14:6] == 0), .address(wb_adr_i[5:2]),
        .writes(wb_ack && wb_we_i), .data(wb_dat_i),
        .description(description), .value(register_value), .irq(irq),
        .status(status), .fault(fault), .repainted(painting && sweep_lapped),
        .hold(hold), .frame(frame), .restart(restart), .reset_panel(reset_panel),
        .check(check_wanted), .verify(verify_wanted), .raw_written(raw_written),
        .settings(settings), .settings_written(settings_written),
        .interval(interval), .brightness(brightness), .wait_us(wait_us)
    );

    lcdfb_seek #(.ITEM_BITS(ITEM_BITS), .GROUP_BITS(GROUP_BITS)) seek (
        .clk(clk), .rst(rst), .changed(changed), .changed_item(changed_item),
        .pending(seek_pending), .walking(seek_walking), .item(seek_item), .jumped(seek_jumped),
        .advance(advance && from_seek), .by_word(seek_by_word)
    );

    lcdfb_sweep #(
        .ITEM_BITS(ITEM_BITS), .SHARE_BITS(SHARE_BITS), .COMMAND_WAITS(COMMAND_WAITS),
        .OWED_BITS(OWED_BITS), .TRICKLES(TRICKLES), .SLOW_RESTORE(SLOW_RESTORE),
        .TIMED_RESTORE(TIMED_RESTORE)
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

    lcdfb_probe #(.ITEM_BITS(ITEM_BITS), .CHIPS(CHIPS), .PLACE_SHIFT(PROBE_SHIFT)) probe (
        .clk(clk), .enable(probing || asking), .advance(advance && from_probe),
        .item(probe_item), .reads(probe_reads), .pattern(pattern),
        .visited(probe_visited), .finished(probe_finished)
    );

    lcdfb_check #(.READBACK(READBACK), .POLLS_LATE(T_POLL_AFTER_NS != 0)) check (
        .clk(clk), .rst(rst), .wanted(check_wanted || verify_wanted),
        .reread_wanted(verify_wanted || retests), .pending(check_pending), .unanswered(unanswered),
        .fault(fault), .waking(waking), .probing(probing), .answered(answered),
        .unconfirmed(unconfirmed),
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
        .FIXED_BITS(FIXED_BITS), .FIXED_LEVELS(FIXED_LEVELS), .BUSY_POLLS(BUSY_POLLS),
        .PACED(T_WAIT_NS != 0), .T_LEAD_NS(T_LEAD_NS), .SLOW_WAITS(SLOW_WAITS)
    ) link (
        .clk(clk), .rst(rst), .tick(tick), .wait_us(wait_us),
        .op_valid(held ? raw_written : op_valid), .op_ready(op_ready),
        .op(held ? {4'd0, wb_dat_i[15:0]} : op), .raw(held), .left_out(held ? 4'd0 : left_out),
        .idle(link_idle), .transfer(transfer), .command(link_command), .chip(link_chip),
        .timeout(timeout), .mismatch(mismatch), .unconfirmed(unconfirmed),
        .expired(expired), .stuck(stuck), .answered(answered),
        .bus_start(bus_start), .bus_ready(bus_ready), .bus_read(bus_read), .bus_rs(bus_rs),
        .bus_nibble(bus_nibble), .bus_chip(bus_chip), .bus_data(bus_data), .bus_sample(bus_sample),
        .bus_failed(bus_failed), .bus_held(bus_held)
    );
endmodule

`default_nettype wire
