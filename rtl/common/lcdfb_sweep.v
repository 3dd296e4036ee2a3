// Leads the scan-out over every item, lap after lap: at full speed for a repaint, and for upkeep
// a 128th of a lap at each interval.
//
// Upkeep that the program's own updates have put off is owed. It waits for a tick with nothing to
// send, since one update is often followed by another. Only when a quarter of a lap is owed does
// it go before them.
`default_nettype none

module lcdfb_sweep #(
    parameter ITEM_BITS = 10,
    parameter SHARE_BITS = 5  // on a busy bus, an interval is at least 2**SHARE_BITS transfers
) (
    input wire clk,
    input wire rst,

    input  wire                 tick,
    input  wire [3:0]           interval,  // ticks; 0 is off
    input  wire                 running,   // the panel is up, and upkeep is wanted
    input  wire                 sent,      // the program has nothing waiting
    input  wire                 bus_idle,
    input  wire                 transfer,

    input  wire                 rewind,
    input  wire                 advance,
    output reg  [ITEM_BITS-1:0] item,
    output reg                  lapped,    // pulse: the last item is done
    output wire                 due
);
    localparam PORTION_BITS = ITEM_BITS - 7;

    reg portion_done;
    always @(posedge clk) begin
        {lapped, item} <= {1'b0, item} + {{ITEM_BITS{1'b0}}, advance};
        portion_done <= advance && &item[PORTION_BITS-1:0];
        if (rewind)
            {item, lapped} <= 0;
    end

    // Counting transfers as well as time keeps upkeep's share of the bus, and the size of the
    // update that it waits for, alike on a slow panel and on a quick one. Its own transfers do
    // not count, or a slow panel would never catch up.
    wire counts = transfer && !due;
    wire quiet = !due && (sent || (bus_idle && tick));  // more than a gap between two items

    reg [SHARE_BITS-1:0] transfers;
    reg [3:0] ticks;
    reg [5:0] owed;
    reg had_share, interval_over, lull;

    wire falls_due = interval_over && had_share && !portion_done;
    wire owing = owed != 0, overdue = owed[5];
    assign due = overdue || (owing && lull);

    always @(posedge clk) begin
        lull <= sent && (lull || tick);
        if (counts)
            transfers <= transfers + 1'b1;
        if (SHARE_BITS < 2 || quiet || (counts && &transfers))
            had_share <= 1'b1;
        else if (falls_due)
            had_share <= 1'b0;

        if (tick)
            ticks <= ticks + 1'b1;
        if (ticks == interval)
            ticks <= 0;
        interval_over <= (ticks == interval && interval != 0) || (interval_over && !falls_due);

        if (portion_done ? owing : falls_due && !overdue)
            owed <= owed + {{5{portion_done}}, 1'b1};

        if (!running)
            {ticks, owed, interval_over} <= 0;
        if (rst)
            transfers <= 0;
    end
endmodule

`default_nettype wire
