// The I2C transport, asked for anything at any time and whatever the lines do, keeps the times of
// the I2C specification on what it drives. A reset, or giving up on a held SCL, excuses what it
// cuts short. The lines are open-drain: low while the core pulls them, and else as they like.
`default_nettype none

module i2c (
    `include "inputs.svh"
);
    `include "subject.svh"
`ifdef ON_hd44780
    `define I2C `PANEL.i2c.transport.i2c
`else
    `define I2C `PANEL.i2c.transport
`endif

    function automatic integer limit(input integer standard, fast);
        limit = lasting((HD44780 ? standard : fast) + 20);
    endfunction

    // Nanoseconds in          standard, fast mode
    localparam LOW        = limit( 4700, 1300);  // also the bus's free time
    localparam HIGH       = limit( 4000,  600);  // also a start's hold and a stop's setup
    localparam DATA_SETUP = limit(  250,  100);
    localparam DATA_HOLD  = limit(  300,  300);  // the SSD1306's
    localparam PERIOD = lasting(HD44780 ? 10_000 : 2500), MOST = 2 * PERIOD;

    wire scl = lcd_ctl[2], sda = lcd_ctl[1], scl_wire = lcd_db_in[2];
    always @*
        assume ((lcd_db_in[2:1] & ~lcd_ctl[2:1]) == 0);

    reg was_scl, was_sda, has_risen_before;
    wire has_risen = scl && (scl_wire || has_risen_before);  // a target may stretch the clock
    always @(posedge clk)
        {was_scl, was_sda, has_risen_before} <= {scl, sda, has_risen || rst};

    wire [2:0] state = `I2C.state;
    wire gives_up = `I2C.bus_failed && state == `I2C.S_REST;
    wire live = !first && !was_rst && !gives_up;
    wire lets_go = live && scl && !was_scl, falls = live && !scl && was_scl;
    wire data_moves = live && sda != was_sda;
    wire rises = live && has_risen && !has_risen_before;

    // Clocks since each, not counting this clock's event. The power-up wait follows a reset.
    reg [15:0] rise_age, fall_age, data_age;
    reg excused;  // the clock was given up, and has not fallen since
    function automatic [15:0] aged(input [15:0] age, input happens);
        aged = rst ? MOST : happens ? 1 : age < MOST ? age + 1 : MOST;
    endfunction
    always @(posedge clk) begin
        {rise_age, fall_age, data_age} <=
            {aged(rise_age, rises), aged(fall_age, falls), aged(data_age, data_moves)};
        excused <= !rst && (gives_up || (excused && scl));
    end

    wire [15:0] since_rise = rises ? 0 : rise_age, since_fall = falls ? 0 : fall_age;
    wire [15:0] since_data = data_moves ? 0 : data_age;
    wire starts = data_moves && scl && !sda, stops = data_moves && scl && sda;

    always @*
        if (!first) begin
            if (lets_go) begin
                clock_low: assert (fall_age >= LOW);
                data_setup: assert (since_data >= DATA_SETUP);
            end
            if (falls && !excused) begin
                clock_high: assert (has_risen_before && rise_age >= HIGH);
                clock_period: assert (fall_age >= PERIOD);
            end
            if (falls)
                start_hold: assert (since_data >= HIGH);
            if (data_moves && !scl)
                data_hold: assert (since_fall >= DATA_HOLD);
            if (stops)
                stop_setup: assert (has_risen && since_rise >= HIGH);
            if (starts)
                bus_free: assert (data_age >= LOW);

            a_start_and_a_clock: cover (lets_go && !sda);
            cover_sound_bus: assume (!rst && `PANEL.bus_start && lcd_db_in[2:1] == lcd_ctl[2:1]);
        end

    // Each stopwatch is at least as far on as the time spent in the transport's state implies.
    wire [23:0] left = `I2C.clocks_left;
    wire [1:0] seen_high = {`I2C.scl, `I2C.unsettled[1]};  // two clocks ago, and one

    always @*
        if (!first) begin
            assert (rise_age <= MOST && fall_age <= MOST && data_age <= MOST);
            assert (scl == (state != `I2C.S_HOLD && state != `I2C.S_OPEN && state != `I2C.S_SETUP));
            assert (state == `I2C.S_FREE || (left >= 1 && !was_rst));
            case (state)
                `I2C.S_HOLD:
                    assert (left <= `I2C.HOLD && since_fall + left >= `I2C.HOLD);
                `I2C.S_OPEN:
                    assert (since_fall >= `I2C.HOLD && !excused);
                `I2C.S_SETUP: begin
                    assert (left <= `I2C.SETUP && since_fall + left >= `I2C.LOW && !excused);
                    assert (since_data + left >= `I2C.SETUP);
                end
                `I2C.S_RISE: begin
                    assert (!excused && since_fall >= `I2C.LOW + seen_high[0]);
                    assert (since_data >= seen_high[0]);
                    assert (!seen_high[0] || (has_risen && since_rise >= 1));
                    assert (!seen_high[1] || (has_risen && since_rise >= 2 && since_data >= 2 &&
                                              since_fall >= `I2C.LOW + 2));
                end
                `I2C.S_HIGH: begin
                    assert (left <= `I2C.SEEN && has_risen && !excused);
                    assert (since_rise + left >= HIGH && since_data + left >= HIGH);
                    assert (since_fall + left >= `I2C.LOW + HIGH);
                end
                default: begin  // between a stop and the first clock after a start
                    assert (sda == (state != `I2C.S_START));
                    assert (excused || gives_up ||
                            (has_risen && since_rise >= HIGH && since_fall >= PERIOD));
                    assert (state == `I2C.S_FREE ? since_data >= LOW :
                            state == `I2C.S_START ? since_data + left >= HIGH :
                            since_data + left >= LOW);
                    assert (state == `I2C.S_FREE || left <= (sda ? `I2C.LOW : `I2C.HIGH));
                end
            endcase
        end
endmodule

`default_nettype wire
