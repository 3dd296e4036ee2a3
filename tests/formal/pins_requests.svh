// Part of pins.sv: each request makes just the strobes that it asks for, and ends in time.

wire ready = `PANEL.bus_ready;
wire taken = `PANEL.bus_start && ready && !rst;
wire [7:0] sample = `PANEL.bus_sample;

`ifdef ON_hd44780
wire [1:0] bus_chip = `PANEL.bus_chip;
wire high_half_only = `PANEL.bus_nibble;
`elsif ON_st7920
wire [1:0] bus_chip = 0;
wire high_half_only = `PANEL.bus_nibble;
`elsif ON_ks0108
wire [1:0] bus_chip = `PANEL.bus_chip;
wire high_half_only = 1'b0;
`else
wire [1:0] bus_chip = 0;
wire high_half_only = 1'b0;
`endif

reg was_taken;
initial was_taken = 1'b0;
reg asked;  // since the last reset
initial asked = 1'b0;
reg asked_read, asked_rs, asked_twice;
reg [1:0] asked_chip, made;
reg [7:0] asked_data, heard, was_db_in;

wire [1:0] made_now = made + ends;
wire [7:0] heard_now = !ends ? heard : BUS == 4 ? {heard[3:0], was_db_in[7:4]} : was_db_in;

always @(posedge clk) begin
    {was_taken, was_db_in} <= {taken, lcd_db_in};
    {made, heard} <= {made_now, heard_now};
    if (taken) begin
        {asked_read, asked_rs} <= {`PANEL.bus_read, `PANEL.bus_rs};
        {asked_chip, asked_data} <= {bus_chip, `PANEL.bus_data};
        asked_twice <= BUS == 4 && !high_half_only;
        made <= 0;
    end
    asked <= (asked || taken) && !rst;
end

wire [$clog2(2 * QUIET + 1)-1:0] since_taken, unused_lap;
since #(2 * QUIET) request_watch (clk, was_taken, since_taken, unused_lap);

wire [2:0] select = SELECTS >> 3 * (asked_chip > 2 ? 2 : asked_chip);
wire [4:0] asked_address = T6963C ? {4'd0, !asked_rs} :
                           {KS0108 ? select : 3'd0, asked_read, asked_rs};
wire [2:0] asked_strobes = KS0108 || ST7920 ? 3'b001 : HD44780 ? 3'b001 << asked_chip[0] :
                           asked_read ? 3'b101 : 3'b110;

function automatic carries_data(input low_half);
    carries_data = BUS == 8 ? lcd_db_out == asked_data :
                   lcd_db_out[7:4] == (low_half ? asked_data[3:0] : asked_data[7:4]);
endfunction

always @*
    if (!first) begin
        if (strobe) begin
            strobe_was_asked_for: assert (asked && !ready && made <= asked_twice);
            right_address: assert (address == asked_address && strobes == asked_strobes);
            right_data: assert (asked_read || carries_data(made != 0));
        end
        if (!ready)
            request_ends: assert (asked && since_taken + 1 < (1 + asked_twice) * LONGEST);
        if (ready && asked) begin
            all_strobes_made: assert (made_now == 1 + asked_twice);
            if (asked_read && (BUS == 8 || asked_twice))
                sample_is_the_answer: assert (sample == heard_now);
        end

        trace_without_reset: assume (!rst || strobe);
        if (ready && asked)
            trace_without_pause: assume (taken);
    end

reg has_read;
initial has_read = 1'b0;
always @(posedge clk)
    if (ready && asked && asked_read && asked_twice == (BUS == 4) && sample == 8'hAA)
        has_read <= 1'b1;

// One script, which leaves the solver little to search: a read, and then a write or a reset.
always @*
    if (!first) begin
        cover_at_once: assume (`PANEL.bus_start == (since_reset == QUIET) && !high_half_only);
        cover_read_first: assume (`PANEL.bus_read == !asked && lcd_db_in == 8'hAA);
        cover_one_address: assume (`PANEL.bus_rs && bus_chip == 0 && `PANEL.bus_data == 8'h5A);
        cover_early_reset: assume (!rst || (starts && asked_read && made == 0));
    end

always @* begin
    read_then_write: cover (has_read && ends && wrote && !was_rst);
    reset_in_a_strobe: cover (ends && was_rst);
end
