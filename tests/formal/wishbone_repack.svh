// Part of wishbone.sv: where a pixel is in the packed canvas, and the lemmas on the repacker.
`define REPACK `PANEL.six.repack

wire [15:0] graphics_at = `PANEL.GRAPHICS_AT;
wire [15:0] pixel = 6 * (watched / 8 - graphics_at) + 5 - watched % 8;

assign is_pixel = watched / 8 >= graphics_at && watched / 8 < graphics_at + WIDTH * HEIGHT / 6;
assign in_canvas = 8 * `LCDFB_PACKED_AT + (pixel ^ 7);

always @*
    assume (!is_pixel || watched % 8 < 6);

reg [2:0] core_waited;
always @(posedge clk)
    core_waited <= `PANEL.core_stb && !`PANEL.core_ack && !rst ? core_waited + 1 : 0;

wire [2:0] state = `REPACK.state;
wire second = `REPACK.second;
wire [10:0] third = `REPACK.third, number = was_offset[12:2];
wire [1:0] skew = `REPACK.skew;
wire [3:0] shifted = 10 - `REPACK.bits_left;
wire [10:0] quotient = third & ~(11'h7FF << shifted);
wire [12:0] first_word = (`LCDFB_MIRROR_AT + graphics_at) / 4 + number;
wire [12:0] low_word = first_word + third;

// The watched bit's place in the pair of words, and what a store should leave there
wire in_low = in_mirror / 32 == low_word, in_high = in_mirror / 32 == low_word + 1;
wire [4:0] in_word = (6 * watched[4:3] + 5 - watched[2:0]) ^ 7;
wire in_pair = `REPACK.pair[in_word + (in_high ? 24 : 0)];
wire hit = was_we && addressed(was_offset) && was_sel[place(was_offset) / 8];
wire wanted = hit ? was_dat[place(was_offset)] : content;

always @*
    if (!first) begin
        assert (core_waited < CORE_CLOCKS && waiting == (waited != 0));
        assert (waiting == (state != `REPACK.S_IDLE));
        if (waiting)
            assert ((state != `REPACK.S_PASS) == (was_offset >= `LCDFB_PACKED_AT &&
                    was_offset < `LCDFB_PACKED_AT + WIDTH * HEIGHT / 8));
        if (state > `REPACK.S_DIVIDE)
            assert (3 * third + skew == number && skew < 3);
        if (state == `REPACK.S_READ || state == `REPACK.S_WRITE)
            assert (`REPACK.word == low_word + second);
        if (state == `REPACK.S_MERGE || state == `REPACK.S_WRITE)
            assert (was_we);

        if (state == `REPACK.S_PASS)
            assert (waited == core_waited + 1);
        if (state == `REPACK.S_DIVIDE) begin
            assert (shifted <= 10 && waited == shifted + 1 && skew < 3 && !second);
            assert (3 * quotient + skew == number >> (11 - shifted));
            assert (third - quotient == 11'(number << shifted) && `REPACK.word == first_word);
        end
        if (state == `REPACK.S_ADD)
            assert (waited == 12 && `REPACK.word == first_word && !second);
        if (state == `REPACK.S_READ)
            assert (waited <= 13 + CORE_CLOCKS * second + core_waited);
        if (state == `REPACK.S_MERGE)
            assert (waited <= 13 + 2 * CORE_CLOCKS && `REPACK.word == low_word && !second);
        if (state == `REPACK.S_WRITE)
            assert (waited <= 14 + CORE_CLOCKS * (2 + second) + core_waited);

        if (state == `REPACK.S_READ && second && in_low)
            assert (`REPACK.pair[24 + in_word] == content);
        if (state == `REPACK.S_MERGE && (in_low || in_high))
            assert (in_pair == content);
        if (state > `REPACK.S_MERGE && (in_low || in_high))
            assert (in_pair == wanted);
        if ((state == `REPACK.S_WRITE && second && in_low) || state == `REPACK.S_ACK)
            assert (content == wanted);
    end
