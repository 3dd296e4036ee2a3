// What the other proofs take for granted about time: a tick is a millisecond or at most 1% more,
// and the bus stays quiet after a reset.
`default_nettype none

// A millisecond is too many clocks to search.
`define OTHER_START about_to_tick

module ticks (
    `include "inputs.svh"
);
    wire about_to_tick;
    `include "subject.svh"
    `define TIMEBASE `CORE.timebase

    localparam SHORTEST = lasting(1_000_000), LONGEST = lasting(1_010_000);

    wire tick = `CORE.tick;
    reg [23:0] since_tick;  // or since the reset
    reg has_ticked;
    always @(posedge clk) begin
        since_tick <= rst ? 0 : tick ? 1 : since_tick + 1;
        has_ticked <= !rst && (has_ticked || tick);
    end

    wire quiet = !has_ticked && since_tick < QUIET;

    always @*
        if (!first) begin
            tick_is_not_early: assert (!tick || since_tick >= SHORTEST);
            tick_is_not_late: assert (since_tick <= LONGEST);
            quiet_after_reset: assert (!quiet || !`PANEL.bus_start);
            a_tick_comes: cover (tick);
            a_reset_makes_quiet: cover (quiet);
        end

    // A tick comes one clock after the steps wrap.
    wire [23:0] step = `TIMEBASE.RELOAD + 2;
    wire [23:0] left = `TIMEBASE.countdown[`TIMEBASE.BITS] ? 0 : `TIMEBASE.countdown + 1;
    wire [23:0] passed = `TIMEBASE.phase * step + step - 1 - left;
    wire wrapped = `TIMEBASE.odd != `TIMEBASE.was_odd;

    assign about_to_tick = has_ticked && !tick && !wrapped && `TIMEBASE.phase == 255 &&
                           `TIMEBASE.countdown == 0 && since_tick + 1 == passed;

    always @*
        if (!first) begin
            assert (left < step && (left != 0 || &`TIMEBASE.countdown));
            if (wrapped || tick) begin
                assert (wrapped != tick && passed == tick);
                assert (since_tick + has_ticked == 256 * step + tick);
            end else begin
                assert (since_tick + has_ticked == passed && (!has_ticked || passed > 1));
            end
            if (quiet) begin
                assert (`CORE.keeper.pausing && `CORE.keeper.ticks == 0 && !`CORE.lost);
                assert (`CORE.scan.state == `CORE.scan.S_PICK && sequencer_idle && !`CORE.fetched);
                assert (`CORE.op_ready && !`CORE.link.ack_waits && !`CORE.mismatch);
                assert (`CORE.keeper.faults == 0);
            end
        end
endmodule

`default_nettype wire
