// The iCEBreaker (iCE40UP5K) with one panel. sw/host/tool/board/design.h describes the macros.
`default_nettype none

module icebreaker (
    input  wire clk_12mhz,
    input  wire button_n,  // reset
    output wire led_n,

    input wire [2:0] buttons,
    inout wire [2:0] pins,

    input  wire uart_rx,
    output wire uart_tx,

    output wire flash_cs_n,
    output wire flash_sck,
    output wire flash_mosi,
    input  wire flash_miso,
    output wire flash_wp_n,
    output wire flash_hold_n,

    inout  wire [6:0] lcd_ctl,
    inout  wire [7:0] lcd_db,
    output wire       lcd_dir,
    output wire       lcd_oe_n,
    output wire       backlight
);
    localparam CLK_HZ = 24_000_000;

    wire clk, locked, rst, led, db_oe;
    wire [6:0] ctl;
    wire [7:0] db_out;
    wire [7:4] db_in;
    wire [31:0] pin_in, pin_out, pin_oe;

    // The lines that can be general-purpose pins: lcd_db[3:0], lcd_ctl[6:3] and pins.
    wire [10:0] line_out, line_oe, line_in;

    board_pins #(.LINES(11), .FREE({`SPARE_LINES, 3'b111})) sharing (
        .panel_out({db_out[3:0], ctl[6:3], 3'b000}), .panel_oe({{4{db_oe}}, 4'b1111, 3'b000}),
        .pin_out(pin_out), .pin_oe(pin_oe), .pin_in(pin_in),
        .line_out(line_out), .line_oe(line_oe), .line_in(line_in)
    );

    wire [2:0] ctl_out, ctl_oe, ctl_in;
    wire [7:0] core_db_in;

    board_control_lines control_lines (
        .ctl(ctl[2:0]), .ctl_out(ctl_out), .ctl_oe(ctl_oe), .ctl_in(ctl_in),
        .db_in({db_in, line_in[10:7]}), .core_db_in(core_db_in)
    );

    // 12 MHz x 64 / 32
    /* verilator lint_off PINMISSING */  // the cells' other pins are optional
    SB_PLL40_PAD #(
        .FEEDBACK_PATH("SIMPLE"), .DIVR(4'd0), .DIVF(7'd63), .DIVQ(3'd5), .FILTER_RANGE(3'd1)
    ) pll (
        .PACKAGEPIN(clk_12mhz), .RESETB(1'b1), .BYPASS(1'b0), .PLLOUTGLOBAL(clk), .LOCK(locked)
    );

    // Plain input, output with an enable. The pull-ups keep a released line from floating.
    localparam [5:0] TRISTATE = 6'b1010_01;

    SB_IO #(.PIN_TYPE(TRISTATE), .PULLUP(1'b1)) pin_pad[2:0] (
        .PACKAGE_PIN(pins), .OUTPUT_ENABLE(line_oe[2:0]), .D_OUT_0(line_out[2:0]),
        .D_IN_0(line_in[2:0])
    );
    SB_IO #(.PIN_TYPE(TRISTATE), .PULLUP(1'b1)) ctl_pad[6:3] (
        .PACKAGE_PIN(lcd_ctl[6:3]), .OUTPUT_ENABLE(line_oe[6:3]), .D_OUT_0(line_out[6:3]),
        .D_IN_0(line_in[6:3])
    );
    SB_IO #(.PIN_TYPE(TRISTATE), .PULLUP(1'b1)) db_pad[7:0] (
        .PACKAGE_PIN(lcd_db), .OUTPUT_ENABLE({{4{db_oe}}, line_oe[10:7]}),
        .D_OUT_0({db_out[7:4], line_out[10:7]}), .D_IN_0({db_in, line_in[10:7]})
    );
    SB_IO #(.PIN_TYPE(TRISTATE)) first_ctl_pad[2:0] (
        .PACKAGE_PIN(lcd_ctl[2:0]), .OUTPUT_ENABLE(ctl_oe), .D_OUT_0(ctl_out), .D_IN_0(ctl_in)
    );
    /* verilator lint_on PINMISSING */

    board_reset #(.CLK_HZ(CLK_HZ)) reset (.clk(clk), .may_run(locked && button_n), .rst(rst));

    /* verilator lint_off PINMISSING */  // the rest are for a simulator
    lcdfb_soc #(.CLK_HZ(CLK_HZ), .BUTTONS(3), .PINS(3 + `SPARE_LINE_COUNT), `SOC_PARAMETERS) soc (
        .clk(clk), .rst(rst), .start_address(32'h2000_0000),
        .led(led), .uart_rx(uart_rx), .uart_tx(uart_tx),
        .flash_cs_n(flash_cs_n), .flash_sck(flash_sck), .flash_mosi(flash_mosi),
        .flash_miso(flash_miso),
        .buttons({5'd0, buttons}), .pin_in(pin_in), .pin_out(pin_out), .pin_oe(pin_oe),
        .lcd_ctl(ctl), .lcd_db_out(db_out), .lcd_db_oe(db_oe), .lcd_db_in(core_db_in),
        .shifter_dir(lcd_dir), .shifter_oe_n(lcd_oe_n), .backlight(backlight)
    );
    /* verilator lint_on PINMISSING */

    assign led_n = !led;
    assign {flash_wp_n, flash_hold_n} = 2'b11;
endmodule

`default_nettype wire
