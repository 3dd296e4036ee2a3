// The link, given any op and any answer from the panel, never goes ahead while the chip is busy,
// and never waits past its deadline. Time is counted in ticks, which may come at any rate.
`default_nettype none
`include "lcdfb_jobs.vh"

module link (
    `include "inputs.svh"
);
    `include "subject.svh"
    `define LINK `CORE.link

    // ticks.sv puts a millisecond or more between two ticks, so 11 of them span at least 10 ms.
    localparam DEADLINE_MS = 10, DEADLINE_TICKS = DEADLINE_MS + 1;
    localparam POLL_AFTER = lasting(T_POLL_AFTER_NS), READY_WAIT = lasting(T_READY_WAIT_NS);
    localparam MOST_TURNS = 4;  // of an op for every chip, since it may name any to start from

    // With READBACK=0 there is no deadline, but a fixed wait: at most 42 of the longest WAIT.
    localparam MICROSECOND = lasting(1000);
    localparam LONGEST_WAIT = 1024 * MICROSECOND;
    localparam LONGEST_STALL = READBACK ? 2 * MOST_TURNS + POLL_AFTER + READY_WAIT + 1 :
                                          42 * LONGEST_WAIT + 4;

    wire bus_ready = `LINK.bus_ready;
    wire starts = `LINK.bus_start && bus_ready;
    wire pending = !`LINK.op_ready;

    reg [`LCDFB_OP_BITS-1:0] op;
    wire polls = starts && `LINK.bus_read && !`LINK.bus_rs;
    wire is_status_read = op[`LCDFB_RAW_READ] && !op[`LCDFB_RAW_RS] && READBACK;
    wire transfers = starts && (!polls || (pending && is_status_read));
    wire polls_for_ack = starts && `LINK.ack_cycle;
    wire skips = READBACK && `LINK.state == `LINK.S_WAIT && `LINK.left_out[`LINK.chip];
    wire timed = op[`LCDFB_RAW_TIMED];

    // What the datasheets call ready
    wire [7:0] status = `LINK.bus_sample;
    wire [1:0] flag = op[`LCDFB_RAW_POLL];
    wire says_ready = KS0108 ? !status[7] && !status[4] :
                      HD44780 ? !status[7] :
                      flag == 0 ? status[1:0] == 2'b11 :
                      flag == `LCDFB_POLL_AUTO_READ ? status[2] : status[3];

    reg [3:0] ticks;     // since the op was taken
    reg late;            // the deadline has passed
    reg polled;          // the last bus cycle read the status of polled_chip, for this op
    reg [1:0] polled_chip;
    reg [2:0] done;
    reg [3:0] late_cycles;
    reg [23:0] stall;    // clocks in a row, past the deadline, in which the engine was left idle
    reg was_taken, was_pending, was_fault, met_busy;

    always @(posedge clk) begin
        {was_pending, was_fault} <= {pending && !rst, `LINK.timeout || `LINK.mismatch};
        was_taken <= `LINK.op_valid && !pending && !rst;
        if (`LINK.tick && ticks < DEADLINE_TICKS)
            ticks <= ticks + 1;
        late <= late || ticks == DEADLINE_TICKS;
        if (starts)
            {polled, polled_chip} <= {!transfers, `LINK.bus_chip};
        late_cycles <= late_cycles + (starts && late && !polls_for_ack);
        done <= done + (transfers || skips);
        stall <= pending && late && bus_ready && !starts ? stall + 1 : 0;
        if (polled && bus_ready && !says_ready)
            met_busy <= 1'b1;

        if (!pending && `LINK.op_valid)
            op <= `LINK.op;
        if (!pending) begin
            {ticks, polled, late_cycles, done, met_busy} <= 0;
            late <= !READBACK;
        end
    end

    // The chips that are left, when an op goes to each in turn.
    localparam [1:0] CHIP_MASK = CHIPS > 2 ? 3 : CHIPS - 1;
    function automatic [2:0] turns_from(input [1:0] chip);
        turns_from = op[`LCDFB_OP_ALL_BIT] ? ((CHIPS - 1 - chip) & CHIP_MASK) + 1 : 1;
    endfunction
    wire [2:0] turns = turns_from(op[`LCDFB_RAW_CHIP]);

    always @*
        if (!first) begin
            if (starts)
                cycle_was_asked_for: assert (READBACK ? pending || polls :
                                                        pending && !`LINK.bus_read);
            if (transfers) begin
                right_chip: assert (`LINK.bus_chip == ((op[`LCDFB_RAW_CHIP] + done) & CHIP_MASK));
                right_byte: assert (`LINK.bus_data == op[`LCDFB_RAW_DATA] && done < turns &&
                                    `LINK.bus_rs == op[`LCDFB_RAW_RS] &&
                                    `LINK.bus_read == (READBACK && op[`LCDFB_RAW_READ]));
            end
            if (READBACK && transfers && !timed && !is_status_read)
                chip_was_ready: assert (polled && polled_chip == `LINK.bus_chip && says_ready);
            if (READBACK && starts && pending && timed)
                fixed_wait: assert (ticks >= (op[`LCDFB_RAW_LONG] ? DEADLINE_TICKS : 2));
            if (`LINK.timeout)
                patient_until_deadline: assert (pending && ticks == DEADLINE_TICKS);
            if (was_taken)
                full_after_an_op: assert (pending);
            if (was_pending && !pending)
                op_is_done_or_reported: assert (done == turns || was_fault);

            // Together these bound an op, since pins.sv bounds each bus cycle.
            if (pending) begin
                few_cycles_past_deadline: assert (late_cycles <= 2 * turns);
                no_stall_past_deadline: assert (stall <= LONGEST_STALL);
            end

            trace_without_reset: assume (!rst && `LINK.left_out == 0 && `LINK.wait_us < 2);
        end

    if (READBACK) begin : polling
        always @*
            if (!first) begin
                if (BUS == 4)  // three cycles of two nibbles leave too much to search
                    cover_one_op: assume (`LINK.op_valid && `LINK.op == 0 && `LINK.left_out == 0);
                busy_then_ready: cover (transfers && met_busy);
                gives_up: cover (`LINK.timeout);
            end

        `define TIMER `LINK.polled.timer

        // Clocks in which the bus has been free since the last transfer that made a chip busy
        reg [23:0] rested;
        always @(posedge clk)
            if (rst)
                rested <= POLL_AFTER;
            else if (transfers && !is_status_read)
                rested <= 0;
            else if (bus_ready && rested != POLL_AFTER)
                rested <= rested + 1;

        // ... and since the last cycle of any kind
        reg [23:0] free;
        always @(posedge clk)
            free <= starts || !bus_ready ? 0 : free + (free <= READY_WAIT);

        always @*
            if (!first) begin
                if (polls)
                    pause_before_a_poll: assert (rested == POLL_AFTER);
                if (transfers && !timed && !is_status_read)
                    wait_after_ready: assert (free + 1 > READY_WAIT);
            end

        always @*
            if (!first) begin
                if (found_ready)
                    assert (READY_WAIT != 0 && rested == POLL_AFTER && bus_ready && says_ready &&
                            free + `TIMER.pause_left == READY_WAIT + 1 && free != 0 &&
                            free <= READY_WAIT + 1);
                if (!found_ready)
                    assert (rested <= POLL_AFTER && rested + `TIMER.pause_left == POLL_AFTER);
                assert (`LINK.state != `LINK.S_POLL || rested == POLL_AFTER);
                if (pending) begin
                    assert (late == `LINK.overdue && ticks <= DEADLINE_TICKS);
                    assert (late ? ticks == DEADLINE_TICKS : ticks == `TIMER.ticks);
                    assert (`TIMER.short_wait_over ? ticks >= 2 : ticks <= 2);
                    assert (stall <= 2 * done + rested + `LINK.timeout - `LINK.transfer +
                                     (found_ready ? free : 0));
                end
            end

        `include "link_write_ack.svh"
    end else begin : blind
        `define PACE `LINK.blind.pace

        always @*
            if (!first)
                waits_then_writes: cover (transfers && stall > MICROSECOND);

        // Clocks that the pace has certainly counted, if every wait were of the longest.
        wire [23:0] paced = `PACE.waits * LONGEST_WAIT + `PACE.microseconds * MICROSECOND +
                            `PACE.clock;

        always @*
            if (!first) begin
                assert (`PACE.clock < MICROSECOND && (!pending || late));
                assert (!pending || waiting || `LINK.transfer);
                assert (`PACE.microseconds < 1023 || `PACE.clock <= `PACE.one_wait);
                assert (`PACE.all_waits || `PACE.waits <= 42);
                assert (`PACE.busy == 0 || `PACE.waits <= 2 - (!`PACE.after_command || !T6963C) ||
                        just_started);
                if (pending)
                    assert (stall <= (waiting ? paced + 1 : 0));
            end

        reg just_started;
        always @(posedge clk)
            just_started <= starts;
    end

    wire waiting = `LINK.state == `LINK.S_WAIT, polling_chip = `LINK.state == `LINK.S_POLL;
    wire found_ready = `LINK.state == `LINK.S_READY;
    wire has_polled = polling_chip || found_ready || `LINK.timeout;
    wire moved = `LINK.state == `LINK.S_READ || `LINK.transfer;

    always @*
        if (!first) begin
            assert (`LINK.state <= `LINK.S_GIVE_UP && (`LINK.transfer || !`LINK.mismatch));
            if (pending || `LINK.ack_waits)
                assert ({`LINK.taken[19:12], `LINK.taken[9:0]} == {op[19:12], op[9:0]});
            if (pending) begin
                assert (`LINK.chip == ((op[`LCDFB_RAW_CHIP] + done - moved) & CHIP_MASK));
                assert (done >= moved && done - moved < turns);
                assert (late_cycles <= (late ? 2 * done + has_polled : 0));
                if (has_polled)
                    assert (polled && polled_chip == `LINK.chip && `LINK.must_poll);
                assert (!`LINK.timeout || late);
            end
        end
endmodule

`default_nettype wire
