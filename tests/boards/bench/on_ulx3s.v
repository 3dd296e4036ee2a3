// A ULX3S's top, or its netlist, with the FPGA's side of three bus transceivers.
`default_nettype none
`define OSCILLATOR_HZ 25_000_000

module bench (
    `include "ports.vh"
);
    wire [7:0] pads0, pads2;
    wire [7:4] pads1;  // numbered as the port is, or Verilator drops what the bench drives

    ulx3s board (
        .clk_25mhz(oscillator), .button(pressed), .led(led), .wifi_gpio0(2'b11),
        .uart_rx(uart_rx), .uart_tx(uart_tx),
        .flash_cs_n(flash_cs_n), .flash_mosi(flash_mosi), .flash_miso(flash_miso),
        .flash_wp_n(), .flash_hold_n(flash_hold_n),
        .lcd_ctl(ctl[6:0]), .lcd_db(pads0), .lcd_dir(dir[0]), .lcd_oe_n(oe_n[0]),
        .backlight(backlight),
        .lcd1_ctl(ctl[10:8]), .lcd1_db(pads1), .lcd1_dir(dir[1]), .lcd1_oe_n(oe_n[1]),
        .lcd2_ctl(ctl[19:16]), .lcd2_rst_n(ctl[21]), .lcd2_db(pads2), .lcd2_dir(dir[2]),
        .lcd2_oe_n(oe_n[2])
    );

    wire [2:0] reading = ~oe_n & ~dir;
    assign pads0 = reading[0] ? db_in[7:0] : 8'bz;
    assign pads1 = reading[1] ? db_in[15:12] : 4'bz;
    assign pads2 = reading[2] ? db_in[23:16] : 8'bz;

    assign db = {pads2, pads1, 4'd0, pads0};
    assign db_oe = ~reading & {pads2 !== 8'bz, pads1 !== 4'bz, pads0 !== 8'bz};
    assign {ctl[23:22], ctl[20], ctl[15:11], ctl[7]} = 0;  // bit 20 is FS, strapped low
endmodule

`default_nettype wire
