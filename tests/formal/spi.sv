// The SPI transport, inside its controller's top and asked for anything at any time, keeps every
// time of the datasheet and sends each word whole. A reset excuses all that it cuts short.
`default_nettype none

module spi (
    `include "inputs.svh"
);
    `include "subject.svh"
    `define SPI `PANEL.spi.transport

    function automatic integer limit(input integer st7920, ssd1306, others);
        limit = lasting((ST7920 ? st7920 : SSD1306 ? ssd1306 : others) + 20);
    endfunction

    // Nanoseconds on an       ST7920, SSD1306, ST7565 or SH1106
    localparam PHASE = limit(     300,      20,  100);  // also the data's setup and hold
    localparam SETUP = limit(      60,      20,  120);  // of the select and D/C
    localparam HOLD  = limit(      60,      15,  150);
    localparam PERIOD = lasting(ST7920 ? 600 : SSD1306 ? 100 : 250);
    localparam BITS = ST7920 ? 24 : 8, MOST = lasting(1000);

    wire sck = lcd_ctl[2], mosi = lcd_ctl[1];
    wire selected = ST7920 ? lcd_ctl[0] : !lcd_ctl[3], dc = !ST7920 && lcd_ctl[0];

    reg was_sck, was_mosi, was_selected, was_dc;
    always @(posedge clk)
        {was_sck, was_mosi, was_selected, was_dc} <= {sck, mosi, selected, dc};

    wire live = !first && !was_rst;
    wire rises = live && sck && !was_sck, falls = live && !sck && was_sck;
    wire data_moves = live && mosi != was_mosi;
    wire frame_moves = live && (selected != was_selected || dc != was_dc);

    // Clocks since each, not counting this clock's event. ticks.sv proves the quiet after a reset.
    reg [7:0] rise_age, fall_age, data_age, frame_age;
    function automatic [7:0] aged(input [7:0] age, input happens);
        aged = rst ? MOST : happens ? 1 : age < MOST ? age + 1 : MOST;
    endfunction
    always @(posedge clk)
        {rise_age, fall_age, data_age, frame_age} <= {aged(rise_age, rises), aged(fall_age, falls),
            aged(data_age, data_moves), aged(frame_age, frame_moves)};

    wire ready = `PANEL.bus_ready, taken = `PANEL.bus_start && ready && !rst;
    wire [7:0] data = `PANEL.bus_data;
    reg [BITS-1:0] asked;
    reg asked_rs;
    reg [4:0] clocked;  // bits of the word, before this clock
    reg [15:0] took;
    always @(posedge clk) begin
        {clocked, took} <= {clocked + rises, took + 1'b1};
        if (taken) begin
            asked <= ST7920 ? {6'b111110, `PANEL.bus_rs, 1'b0, data[7:4], 4'd0, data[3:0], 4'd0} :
                              data;
            {asked_rs, clocked, took} <= {`PANEL.bus_rs && !ST7920, 21'd0};
        end
    end

    always @*
        if (!first) begin
            if (rises) begin
                clock_low: assert (fall_age >= PHASE);
                clock_period: assert (rise_age >= PERIOD);
                data_setup: assert (!data_moves && data_age >= PHASE);
                select_setup: assert (selected && !frame_moves && frame_age >= SETUP);
                right_bit: assert (clocked < BITS && mosi == asked[BITS - 1 - clocked] &&
                                   dc == asked_rs);
            end
            if (falls)
                clock_high: assert (rise_age >= PHASE);
            if (data_moves)
                data_hold: assert (rise_age >= PHASE);
            if (frame_moves)
                select_hold: assert (rise_age >= HOLD);
            if (live && was_selected && !selected)
                word_is_whole: assert (clocked == BITS);
            if (ready)
                deselected_between_words: assert (!selected && !sck);
            if (!ready)
                request_ends: assert (took <= (BITS + 2) * MOST);
            a_word_is_sent: cover (live && was_selected && !selected && asked[4]);
            cover_at_once: assume (`PANEL.bus_start && !rst);
        end

    // Each stopwatch is at least as far on as the time spent in the transport's state implies.
    wire [2:0] state = `SPI.state;
    wire [4:0] sent = BITS - `SPI.bits_left;
    wire [7:0] length = state == `SPI.S_LOW ? (sent == 0 ? `SPI.FIRST_LOW : `SPI.LOW) :
                        state == `SPI.S_HIGH ? `SPI.HIGH :
                        state == `SPI.S_HOLD ? `SPI.HOLD : `SPI.REST;
    wire [7:0] spent = length - `SPI.clocks_left;
    wire [7:0] since_rise = rises ? 0 : rise_age, since_fall = falls ? 0 : fall_age;
    wire [7:0] since_data = data_moves ? 0 : data_age, since_frame = frame_moves ? 0 : frame_age;
    wire [7:0] tail = `SPI.HIGH + `SPI.HOLD;

    always @*
        if (!first) begin
            assert (state <= `SPI.S_REST && sck == (state == `SPI.S_HIGH));
            assert (rise_age <= MOST && fall_age <= MOST && data_age <= MOST && frame_age <= MOST);
            assert (selected == (!ready && state != `SPI.S_REST) && (ready || !was_rst));
            if (ready)
                assert (since_rise >= tail + `SPI.REST || since_rise == MOST);
            if (!ready) begin
                assert (`SPI.clocks_left >= 1 && `SPI.clocks_left <= length && sent <= BITS);
                assert (clocked + rises == sent && dc == asked_rs);
                assert (`SPI.shifter == BITS'(asked << (sent - sck)));
                assert (took <= spent + (sent + (state > `SPI.S_HIGH) - sck) * MOST +
                                (sck ? `SPI.FIRST_LOW : 0) +
                                (state == `SPI.S_REST ? `SPI.HOLD : 0));
            end
            if (state == `SPI.S_LOW) begin
                assert (sent < BITS && since_fall >= spent && since_data >= spent);
                assert (since_rise >= `SPI.HIGH + spent + (sent == 0 ? `SPI.HOLD : 0));
                assert (since_frame >= (sent == 0 ? spent : SETUP));
            end
            if (state == `SPI.S_HIGH)
                assert (sent > 0 && since_rise >= spent && since_frame >= SETUP);
            if (state == `SPI.S_HOLD || state == `SPI.S_REST)
                assert (sent == BITS && since_rise >= (selected ? `SPI.HIGH : tail) + spent);
        end
endmodule

`default_nettype wire
