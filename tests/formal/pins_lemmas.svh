// Part of pins.sv: how far each stopwatch has run at each point of the engine's cycle.
`define ENGINE `TRANSPORT.engine

wire busy = !`ENGINE.ready;
wire writing = `ENGINE.writing;

reg began;
initial began = 1'b0;
always @(posedge clk)
    began <= `ENGINE.start && !busy && !rst;

wire [BITS-1:0] now, unused_now;
since #(QUIET) cycle_watch (clk, began, now, unused_now);

wire [BITS-1:0] open_at = `ENGINE.OPEN, rise_at = `ENGINE.RISE,
                fall_at = writing ? `ENGINE.WRITE_FALL : `ENGINE.READ_FALL,
                close_at = writing ? `ENGINE.WRITE_CLOSE : `ENGINE.READ_FALL,
                end_at = writing ? `ENGINE.WRITE_END : `ENGINE.READ_END;

// The stopwatch has run undisturbed since `at`.
function automatic runs_from(input [BITS:0] watch, at);
    runs_from = now < at || watch + at >= now;
endfunction

// It will have reached `least` by `at`.
function automatic reaches(input [BITS:0] watch, least, at);
    reaches = now >= at || watch + at >= least + now;
endfunction

`ifndef ON_t6963c
reg half;
always @(posedge clk)
    if (!busy)
        half <= !ready || (half && !taken);

wire second_half = BUS == 4 && half;
wire half_follows = `TRANSPORT.nibbles.low_is_next;

always @*
    if (asked) begin
        assert (half_follows == (asked_twice && !second_half) && (asked_twice || !second_half));
        if (half_follows) begin
            assert (`TRANSPORT.nibbles.low_control == {asked_chip, asked_read, asked_rs});
            assert (`TRANSPORT.nibbles.low_data == asked_data[3:0] && now < end_at);
        end
        if (second_half && asked_read)
            assert (sample[7:4] == (now < fall_at ? heard_now[3:0] : heard_now[7:4]));
    end
`else
wire second_half = 1'b0;
`endif

always @*
    if (first) begin
        assert (!asked);
    end else if (!asked) begin
        assert (ready && !strobe && !open && !lcd_db_oe && !began && !was_taken);
        assert (since_start >= since_reset && since_end >= since_reset);
        assert (since_panel >= since_reset && since_open >= since_reset);
    end else begin
        assert (busy == (now + 1 < end_at) && since_reset == QUIET);
        assert (!busy || `ENGINE.time_now == now + 1);
        assert (ready || since_taken == now + (second_half ? end_at : 0));
        assert (writing == !asked_read && shifter_dir == writing && (BUS == 4 || !asked_twice));
        assert (address == asked_address && carries_data(second_half));
        assert (!busy || `ENGINE.pulsed == asked_strobes);
        assert (strobe == (now >= rise_at && now < fall_at));
        assert (open == (now >= open_at && now < close_at) && lcd_db_oe == (open && writing));
        assert (made_now == second_half + (now >= fall_at));
        assert (now <= rise_at || wrote == writing);
        if (asked_read && now >= fall_at)
            assert (BUS == 4 ? sample[3:0] == heard_now[3:0] : sample == heard_now);

        assert (runs_from(since_address, 0) && runs_from(since_dir, 0));
        assert (runs_from(since_start, rise_at) && reaches(since_start, CYCLE, rise_at));
        assert (runs_from(since_end, fall_at) && reaches(since_end, REST, rise_at));
        assert (now >= rise_at || !wrote || since_end >= DATA_HOLD);
        assert (!open || (runs_from(since_data, open_at) && runs_from(since_closed, open_at)));
        assert (runs_from(since_open, close_at) && (now >= open_at || since_open >= TURN));
        if (writing) begin
            assert (now >= open_at ? since_panel >= FLOAT : reaches(since_panel, FLOAT, open_at));
            assert (since_back >= TURN);
        end else begin
            assert (runs_from(since_panel, fall_at) && since_host >= TURN);
        end
    end

always @*
    assert (since_host >= since_open && since_back >= since_open && since_fpga >= since_host);
