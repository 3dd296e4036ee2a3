// Part of link.sv: no write is taken for granted, and finding out costs only a few polls.
`define WRITE_ACK `LINK.polled.write_ack

localparam EXTRA_POLLS = CHIPS + (HD44780 ? 3 : 0);

wire [3:0] addressed = (1 << `LINK.bus_chip) % (1 << CHIPS);
wire writes = transfers && !`LINK.bus_read;

reg [3:0] awaited;  // by chip: it was written, and neither seen busy nor reported
reg [3:0] heard_from;   // by chip: the last bus cycle polled it
reg [3:0] extra_polls;  // since the last write
wire [3:0] settled = bus_ready && (!says_ready || `LINK.unconfirmed) ? heard_from : 0;

always @(posedge clk) begin
    if (bus_ready)
        heard_from <= polls && !transfers ? addressed : 0;
    awaited <= awaited & ~settled | (writes ? addressed : 0);
    extra_polls <= writes ? 0 : extra_polls + polls_for_ack;

    // No poll may follow a timed write or a raw one.
    if (rst || (writes && (timed || `LINK.raw)))
        awaited <= 0;
    if (rst)
        {heard_from, extra_polls} <= 0;
end

always @*
    if (!first) begin
        if (`LINK.idle)
            every_write_is_seen_or_unconfirmed: assert (awaited == 0);
        if (writes && !timed)
            one_write_at_a_time: assert ((awaited & ~settled & addressed) == 0);
        few_extra_polls: assert (extra_polls <= EXTRA_POLLS);

        assert (heard_from == `WRITE_ACK.polled && $onehot0(heard_from) && heard_from < 1 << CHIPS);
        assert ((awaited & ~`WRITE_ACK.unseen) == 0 && `WRITE_ACK.unseen < 1 << CHIPS);
        assert (HD44780 || `WRITE_ACK.busy_polls == 0);
        assert (extra_polls + $countones(`WRITE_ACK.to_poll) <= CHIPS + `WRITE_ACK.busy_polls);
        if (polling_chip)
            assert (heard_from == (1 << `LINK.chip) % (1 << CHIPS));
        if (found_ready)
            assert (heard_from == 0 && (awaited & addressed) == 0);
    end

// The other controllers' bus cycles make this too long to search.
if (T6963C) begin : quick_bus
    always @*
        if (!first)
            a_lost_write_is_unconfirmed: cover (`LINK.unconfirmed && awaited != 0 && says_ready);
end
