// An iCEBreaker's top, or its netlist, with the FPGA's side of a bus transceiver.
`default_nettype none
`define OSCILLATOR_HZ 12_000_000

module bench (
    `include "ports.vh"
);
    wire led_n;
    wire [7:0] pads;
    wire [6:0] ctl_pads;
    wire [2:0] pins;

    icebreaker board (
        .clk_12mhz(oscillator), .button_n(!pressed), .led_n(led_n),
        .buttons(buttons[2:0]), .pins(pins),
        .uart_rx(uart_rx), .uart_tx(uart_tx),
        .flash_cs_n(flash_cs_n), .flash_sck(flash_sck), .flash_mosi(flash_mosi),
        .flash_miso(flash_miso), .flash_wp_n(), .flash_hold_n(flash_hold_n),
        .lcd_ctl(ctl_pads), .lcd_db(pads), .lcd_dir(dir[0]), .lcd_oe_n(oe_n[0]),
        .backlight(backlight)
    );

    wire reading = !oe_n[0] && !dir[0];
    assign pads = reading ? db_in[7:0] : 8'bz;

    genvar n;
    generate
        for (n = 0; n < 3; n = n + 1) begin : raise
            assign pins[n] = raised[n] ? 1'b1 : 1'bz;
        end
    endgenerate
    assign ctl_pads[6] = raised[6] ? 1'b1 : 1'bz;

    assign lines = {21'd0, pads[3:0], ctl_pads[6:3], pins};
`ifdef PANEL_ON_I2C
    // The model works out the wires' levels from what the FPGA pulls low.
    assign ctl_pads[1] = db_in[1] ? 1'b1 : 1'bz;
    assign ctl_pads[2] = db_in[2] ? 1'b1 : 1'bz;
    assign ctl[6:0] = {4'd0, ~board.ctl_oe | board.ctl_out};
`else
    assign ctl[6:0] = ctl_pads;
`endif
    assign led = !led_n;
    assign db = {16'd0, pads};
    assign db_oe = {2'd0, !reading && pads !== 8'bz};
    assign {ctl[23:7], dir[2:1], oe_n[2:1]} = 0;
endmodule

`default_nettype wire
