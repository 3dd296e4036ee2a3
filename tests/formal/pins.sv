// The bus engine, inside its controller's top and asked for anything at any time, keeps every
// time of the datasheet and never fights the panel or the transceiver for the bus.
`default_nettype none

module pins (
    `include "inputs.svh"
);
    `include "subject.svh"

    // Each time gets one crossing of a pad and a level shifter on top, as the RTL claims.
    localparam MARGIN_NS = T_MARGIN_NS;

    function automatic integer by_chip(input integer ks0108, hd44780, t6963c, st7920);
        by_chip = KS0108 ? SLOWER * ks0108 : HD44780 ? hd44780 : T6963C ? t6963c : st7920;
    endfunction

    function automatic integer limit(input integer ks0108, hd44780, t6963c, st7920);
        limit = lasting(by_chip(ks0108, hd44780, t6963c, st7920) + MARGIN_NS);
    endfunction

    // Nanoseconds on a             KS0108, HD44780, T6963C, ST7920
    localparam ADDRESS_SETUP = limit(  140,     140,      0,     10);  // before the strobe starts
    localparam ADDRESS_VALID = limit(    0,       0,    100,      0);  // before it ends
    localparam ADDRESS_HOLD  = limit(   10,      20,     10,     20);
    localparam PULSE         = limit(  450,     500,     80,    320);
    localparam REST          = limit(  450,       0,      0,      0);
    localparam DATA_SETUP    = limit(  200,     195,     80,     40);
    localparam DATA_HOLD     = limit(   10,      10,     40,     20);
    localparam FLOAT         = limit(  200,     200,     50,    200);  // only Toshiba states one
    localparam TURN          = limit(    0,       0,      0,      0);

    // A cycle is measured on one pin, so it needs no margin. A read crosses twice: out and back.
    localparam CYCLE   = lasting(by_chip(1000, 1200, 0, 1800));
    localparam ACCESS  = lasting(by_chip(320, 360, 150, 260) + 2 * MARGIN_NS);
    localparam LONGEST = lasting(by_chip(1000, 1200, 470, 1800)) + 2;

    // The connector, as the panel sees it
    wire [4:0] address = KS0108 ? {lcd_ctl[6], lcd_ctl[4:3], lcd_ctl[1:0]} :
                         T6963C ? lcd_ctl[0] : lcd_ctl[1:0];
    wire [2:0] strobes = KS0108 ? lcd_ctl[2] : T6963C ? lcd_ctl[3:1] ^ 3'b111 : lcd_ctl[3:2];
    wire [10:0] data   = {lcd_db_oe, shifter_oe_n, shifter_dir, lcd_db_out};
    wire strobe        = strobes != 0;
    wire panel_drives  = T6963C ? !lcd_ctl[1] : strobe && lcd_ctl[1];
    wire open          = !shifter_oe_n;
    wire host_drives   = lcd_db_oe || (open && shifter_dir);
    wire shifter_back  = open && !shifter_dir;

    reg [4:0] was_address;
    reg [10:0] was_data;
    reg was_dir;
    reg [5:0] was_on;
    initial was_on = 0;
    reg wrote;  // the last strobe was a write
    initial wrote = 1'b0;
    wire was_strobe, was_panel, was_open, was_host, was_back, was_fpga;
    assign {was_strobe, was_panel, was_open, was_host, was_back, was_fpga} = was_on;

    always @(posedge clk) begin
        {was_address, was_data, was_dir} <= {address, data, shifter_dir};
        was_on <= {strobe, panel_drives, open, host_drives, shifter_back, lcd_db_oe};
        if (strobe)
            wrote <= !panel_drives;
    end

    wire starts        = strobe && !was_strobe;
    wire ends          = was_strobe && !strobe;
    wire address_moves = !first && address != was_address;
    wire data_moves    = !first && data != was_data;
    wire dir_moves     = !first && shifter_dir != was_dir;

    reg was_first;
    always @(posedge clk)
        was_first <= first;

    // A driver's stopwatch reads 0 while it drives, and in the clock in which it has let go.
    localparam BITS = $clog2(QUIET + 1);
    wire [BITS-1:0] since_start, since_end, since_address, since_data, since_dir, since_reset;
    wire [BITS-1:0] since_panel, since_host, since_open, since_back, since_fpga, since_closed;
    wire [BITS-1:0] cycle_took, address_stood, data_stood, open_for, unused [0:7];

    since #(QUIET) start_watch   (clk, starts,                     since_start,   cycle_took);
    since #(QUIET) address_watch (clk, address_moves,              since_address, address_stood);
    since #(QUIET) data_watch    (clk, data_moves,                 since_data,    data_stood);
    since #(QUIET) closed_watch  (clk, !open || !was_open,         since_closed,  open_for);
    since #(QUIET) end_watch     (clk, ends,                       since_end,     unused[0]);
    since #(QUIET) dir_watch     (clk, dir_moves,                  since_dir,     unused[1]);
    since #(QUIET) panel_watch   (clk, panel_drives || was_panel,  since_panel,   unused[2]);
    since #(QUIET) host_watch    (clk, host_drives || was_host,    since_host,    unused[3]);
    since #(QUIET) open_watch    (clk, open || was_open,           since_open,    unused[4]);
    since #(QUIET) back_watch    (clk, shifter_back || was_back,   since_back,    unused[5]);
    since #(QUIET) fpga_watch    (clk, lcd_db_oe || was_fpga,      since_fpga,    unused[6]);
    since #(QUIET) reset_watch   (clk, was_rst && !was_first,      since_reset,   unused[7]);

    always @*
        if (since_reset < QUIET)
            assume (!`PANEL.bus_start);

    // A reset cuts a strobe short and lets go of the data. It excuses nothing else.
    always @* begin
        if (starts) begin
            address_setup: assert (since_address >= ADDRESS_SETUP);
            rest_between_strobes: assert (since_end >= REST);
            cycle_time: assert (cycle_took >= CYCLE);
        end
        if (address_moves)
            address_hold: assert (!strobe && since_end >= ADDRESS_HOLD);
        if (ends && !was_rst) begin
            pulse_width: assert (since_start >= PULSE);
            address_valid: assert (address_stood >= ADDRESS_VALID);
            if (wrote)
                data_setup: assert (lcd_db_oe && open && shifter_dir && data_stood >= DATA_SETUP);
            if (!wrote)
                access_time: assert (since_start >= ACCESS && was_back && open_for >= TURN);
        end
        if (data_moves && wrote && !strobe && !was_rst)
            data_hold: assert (since_end >= DATA_HOLD);
    end

    // There are two stretches of bus: FPGA to transceiver, and transceiver to panel. With no
    // transceiver they are one, so the FPGA counts as a driver of both.
    always @* begin
        if (host_drives)
            host_waits_for_panel: assert (since_panel >= FLOAT);
        if (panel_drives)
            panel_waits_for_host: assert (since_host >= TURN);
        if (lcd_db_oe)
            fpga_waits_for_transceiver: assert (since_back >= TURN);
        if (shifter_back)
            transceiver_waits_for_fpga: assert (since_fpga >= TURN);
        if (dir_moves)
            transceiver_turns_while_off: assert (since_open >= TURN);
        if (open)
            transceiver_opens_after_turning: assert (since_dir >= TURN);
    end

    `include "pins_requests.svh"
    `include "pins_lemmas.svh"
endmodule

`default_nettype wire
