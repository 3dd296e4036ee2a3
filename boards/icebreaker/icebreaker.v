// The iCEBreaker (iCE40UP5K) with one panel. The build defines SOC_PARAMETERS.
`default_nettype none

module icebreaker (
    input  wire clk_12mhz,
    input  wire button_n,  // reset
    output wire led_n,

    input  wire uart_rx,
    output wire uart_tx,

    output wire flash_cs_n,
    output wire flash_sck,
    output wire flash_mosi,
    input  wire flash_miso,
    output wire flash_wp_n,
    output wire flash_hold_n,

    output wire [6:0] lcd_ctl,
    inout  wire [7:0] lcd_db,
    output wire       lcd_dir,
    output wire       lcd_oe_n,
    output wire       backlight
);
    localparam CLK_HZ = 24_000_000;

    wire clk, locked, rst, led, db_oe;
    wire [7:0] db_out, db_in;

    // 12 MHz x 64 / 32
    /* verilator lint_off PINMISSING */  // the cells' other pins are optional
    SB_PLL40_PAD #(
        .FEEDBACK_PATH("SIMPLE"), .DIVR(4'd0), .DIVF(7'd63), .DIVQ(3'd5), .FILTER_RANGE(3'd1)
    ) pll (
        .PACKAGEPIN(clk_12mhz), .RESETB(1'b1), .BYPASS(1'b0), .PLLOUTGLOBAL(clk), .LOCK(locked)
    );

    // Plain input, output with an enable. The pull-ups keep a released bus from floating.
    SB_IO #(.PIN_TYPE(6'b1010_01), .PULLUP(1'b1)) db_pad[7:0] (
        .PACKAGE_PIN(lcd_db), .OUTPUT_ENABLE(db_oe), .D_OUT_0(db_out), .D_IN_0(db_in)
    );
    /* verilator lint_on PINMISSING */

    board_reset #(.CLK_HZ(CLK_HZ)) reset (.clk(clk), .may_run(locked && button_n), .rst(rst));

    /* verilator lint_off PINMISSING */  // the rest are for a simulator
    lcdfb_soc #(.CLK_HZ(CLK_HZ), `SOC_PARAMETERS) soc (
        .clk(clk), .rst(rst), .start_address(32'h2000_0000),
        .led(led), .uart_rx(uart_rx), .uart_tx(uart_tx),
        .flash_cs_n(flash_cs_n), .flash_sck(flash_sck), .flash_mosi(flash_mosi),
        .flash_miso(flash_miso),
        .lcd_ctl(lcd_ctl), .lcd_db_out(db_out), .lcd_db_oe(db_oe), .lcd_db_in(db_in),
        .shifter_dir(lcd_dir), .shifter_oe_n(lcd_oe_n), .backlight(backlight)
    );
    /* verilator lint_on PINMISSING */

    assign led_n = !led;
    assign {flash_wp_n, flash_hold_n} = 2'b11;
endmodule

`default_nettype wire
