// Leads the scan-out over every item, lap after lap: at full speed for a repaint, and for upkeep
// a portion, a 128th of a lap, at each interval.
//
// Upkeep that the program's own updates have put off is owed. It waits for a tick with nothing to
// send, since one update is often followed by another. Only when 2**OWED_BITS portions are owed
// does it go before them. Two things spare a busy bus: an item that has just been rewritten counts
// as checked, and while upkeep is behind it passes over what the glass does not show.
`default_nettype none

module lcdfb_sweep #(
    parameter ITEM_BITS = 10,
    parameter SHARE_BITS = 5,     // see lcdfb_intervals, for these two
    parameter COMMAND_WAITS = 1,
    parameter OWED_BITS = 5,
    parameter TRICKLES = 0,       // a stream of updates gives up a portion in every 8 intervals
    parameter SLOW_RESTORE = 0,   // the restore after each lap would hold up an update
    parameter TIMED_RESTORE = 0   // there is also one every 64 ms
) (
    input wire clk,
    input wire rst,

    input wire       tick,
    input wire [3:0] interval,   // ticks; 0 is off
    input wire       running,    // the panel is up, and upkeep is wanted
    input wire       caught_up,  // the program has nothing waiting
    input wire       bus_idle,
    input wire       transfer,
    input wire       command,    // the transfer is one

    input  wire                 rewind,
    output wire                 due,
    output reg  [ITEM_BITS-1:0] item,
    input  wire                 in_use,   // the scan-out is on `item`
    input  wire                 advance,
    input  wire                 hidden,   // the glass shows none of its portion; a clock late
    output reg                  jumped,   // pulse: `item` does not follow the one before
    output reg                  lapped,   // pulse: the last item is done
    output wire                 restore,  // pulse: time to send the settings again

    input wire                 rewrote,
    input wire [ITEM_BITS-1:0] rewritten_item
);
    localparam PORTION_BITS = ITEM_BITS - 7;

    reg [OWED_BITS:0] owed;  // portions
    reg behind;              // by two portions or more
    reg portion_done;
    reg rewritten;           // an update has just written the very item that upkeep is at

    // Such an item needs no check, so upkeep moves on. A stream of whole frames then takes upkeep
    // round a lap with each frame, and each lap ends with a restore. That is too often for a slow
    // restore, so there the item is checked all the same.
    wire counts_as_checked = SLOW_RESTORE == 0 && running && rewrote && rewritten_item == item;

    wire put_off = hidden && behind;
    wire skips = put_off && running && !portion_done && !in_use;
    wire moves = advance || rewritten || skips;

    always @(posedge clk) begin
        behind <= owed[OWED_BITS:1] != 0;
        jumped <= skips || rewind;
        rewritten <= counts_as_checked && !skips;
        portion_done <= moves && &item[PORTION_BITS-1:0];
        lapped <= moves && &item && !rewind;
        if (rewind)
            item <= 0;
        else if (moves)
            item <= item + 1'b1;
    end

    // What the program is doing. It is idle from the first tick that finds all of its updates sent,
    // and streaming until it has been idle from one tick to the next.
    reg idle, streaming;
    reg [3:0] intervals_waited;  // since the last portion
    wire falls_due;

    wire owing = owed != 0, overdue = owed[OWED_BITS];
    wire long_update = owed[4];  // it has held upkeep up for 16 intervals
    wire stream_starts = !idle && (caught_up || long_update);
    wire stream_ends = idle && tick;
    wire trickles = TRICKLES != 0 && streaming && intervals_waited[3];
    wire signed [OWED_BITS:0] owed_change = portion_done ? -1 : 1;

    assign due = (overdue || trickles || (owing && idle)) && !put_off;

    lcdfb_intervals #(
        .SHARE_BITS(SHARE_BITS), .COMMAND_WAITS(COMMAND_WAITS), .STRETCHES(TRICKLES)
    ) intervals (
        .clk(clk), .rst(rst), .running(running), .tick(tick), .interval(interval),
        .transfer(transfer), .command(command), .urgent(overdue),
        .quiet(!due && (caught_up || (bus_idle && tick))),  // more than a gap between two items
        .ready(!portion_done), .over(falls_due)
    );

    always @(posedge clk) begin
        if (!caught_up)
            idle <= 1'b0;
        else if (tick)
            idle <= 1'b1;

        if (!running || stream_ends)
            streaming <= 1'b0;
        else if (stream_starts)
            streaming <= 1'b1;

        if (!running)
            owed <= 0;
        else if (portion_done ? owing : falls_due && !overdue)
            owed <= owed + owed_change;

        if (!running || portion_done)
            intervals_waited <= 0;
        else if (falls_due && !intervals_waited[3])
            intervals_waited <= intervals_waited + 1'b1;
    end

    // A restore follows each lap. A slow one would hold up an update, so it waits until just after
    // one, when the next is furthest off, or else for half a lap. That of a repaint does not wait.
    reg restore_waits;
    wire just_updated = caught_up && tick && !idle;
    wire half_a_lap_on = item[ITEM_BITS-1];
    wire good_moment = just_updated || half_a_lap_on;
    wire can_wait = SLOW_RESTORE != 0 && running;

    // A core that cannot read may paint in vain until the next restore, and a busy bus stretches
    // the lap. So it can have restores by the clock as well.
    reg [5:0] ticks;
    wire time_to_restore = TIMED_RESTORE != 0 && tick && &ticks;

    always @(posedge clk)
        if (!running || interval == 0)
            ticks <= 0;
        else if (tick)
            ticks <= ticks + 1'b1;

    assign restore = (lapped && !can_wait) || (restore_waits && good_moment) || time_to_restore;

    always @(posedge clk)
        if (!can_wait || interval == 0)
            restore_waits <= 1'b0;
        else if (lapped)
            restore_waits <= 1'b1;
        else if (good_moment)
            restore_waits <= 1'b0;
endmodule

`default_nettype wire
