// The ULX3S (ECP5) with one panel of any kind, or with a KS0108, an HD44780 and a T6963C at once.
// sw/host/tool/board/design.h describes the macros.
`default_nettype none

module ulx3s (
    input  wire clk_25mhz,
    input  wire button,  // reset
    output wire led,

    input wire [4:0] buttons,

    // The ESP32's boot strap is on one or the other, by board revision. Both get a pull-up: the
    // default pull-down would stop it booting, and a driven pin might fight it.
    /* verilator lint_off UNUSEDSIGNAL */
    input wire [1:0] wifi_gpio0,
    /* verilator lint_on UNUSEDSIGNAL */

    input  wire uart_rx,
    output wire uart_tx,

    output wire flash_cs_n,
    output wire flash_mosi,
    input  wire flash_miso,
    output wire flash_wp_n,
    output wire flash_hold_n,

    inout  wire [6:0] lcd_ctl,
    inout  wire [7:0] lcd_db,
    output wire       lcd_dir,
    output wire       lcd_oe_n,
    output wire       backlight,  // the first core's, for all three

    // The HD44780 of three, on a 4-bit bus. With one panel, these and the next are pins.
    inout wire [2:0] lcd1_ctl,
    inout wire [7:4] lcd1_db,
    inout wire       lcd1_dir,
    inout wire       lcd1_oe_n,

    // The T6963C of three. No line is left for FS, which is strapped.
    inout wire [3:0] lcd2_ctl,
    inout wire       lcd2_rst_n,
    inout wire [7:0] lcd2_db,
    inout wire       lcd2_dir,
    inout wire       lcd2_oe_n
);
    localparam CLK_HZ = 50_000_000;
    localparam PANELS = `SOC_PANELS;
    localparam [23:0] OTHER_PANELS_LINES_FREE = PANELS == 1 ? ~24'd0 : 24'd0;
    localparam PINS = (PANELS == 1 ? 24 : 0) + `SPARE_LINE_COUNT;

    wire clk, locked, rst, flash_sck;
    wire [31:0] pin_in, pin_out, pin_oe, line_out, line_oe, line_in;

    /* verilator lint_off UNUSEDSIGNAL */  // not every signal of three cores has a pin
    wire [20:0] ctl;
    wire [23:0] db_out, db_in;
    wire [2:0] db_oe, dir, oe_n, light;
    /* verilator lint_on UNUSEDSIGNAL */

    // 25 MHz x 2, from a 600 MHz oscillator
    /* verilator lint_off PINMISSING */  // the cell's other pins are optional
    (* FREQUENCY_PIN_CLKI = "25", FREQUENCY_PIN_CLKOP = "50" *)
    (* ICP_CURRENT = "12", LPF_RESISTOR = "8", MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
    EHXPLLL #(
        .CLKI_DIV(1), .CLKFB_DIV(2), .CLKOP_DIV(12), .CLKOP_CPHASE(5), .CLKOP_ENABLE("ENABLED"),
        .FEEDBK_PATH("CLKOP")
    ) pll (
        .CLKI(clk_25mhz), .CLKFB(clk), .RST(1'b0), .STDBY(1'b0), .CLKOP(clk), .LOCK(locked)
    );
    /* verilator lint_on PINMISSING */

    // The flash's clock is a configuration pin, which only this cell reaches.
    USRMCLK flash_clock (.USRMCLKI(flash_sck), .USRMCLKTS(1'b0));

    board_pins #(.LINES(32), .FREE({`SPARE_LINES, OTHER_PANELS_LINES_FREE})) sharing (
        .panel_out({db_out[3:0], ctl[6:3],
                    oe_n[2], dir[2], ctl[19], ctl[17:14], db_out[23:16],
                    oe_n[1], dir[1], ctl[9:7], db_out[15:12]}),
        .panel_oe({{4{db_oe[0]}}, 4'hF, 7'h7F, {8{db_oe[2]}}, 5'h1F, {4{db_oe[1]}}}),
        .pin_out(pin_out), .pin_oe(pin_oe), .pin_in(pin_in),
        .line_out(line_out), .line_oe(line_oe), .line_in(line_in)
    );

    `define PADS(port, lines) (.B(port), .T(~line_oe[lines]), .I(line_out[lines]), .O(line_in[lines]))
    BB db1_pad[7:4]  `PADS(lcd1_db, 3:0);
    BB ctl1_pad[2:0] `PADS(lcd1_ctl, 6:4);
    BB dir1_pad      `PADS(lcd1_dir, 7);
    BB oe1_pad       `PADS(lcd1_oe_n, 8);
    BB db2_pad[7:0]  `PADS(lcd2_db, 16:9);
    BB ctl2_pad[3:0] `PADS(lcd2_ctl, 20:17);
    BB rst2_pad      `PADS(lcd2_rst_n, 21);
    BB dir2_pad      `PADS(lcd2_dir, 22);
    BB oe2_pad       `PADS(lcd2_oe_n, 23);
    `undef PADS

    wire [2:0] ctl_out, ctl_oe, ctl_in;
    wire [7:4] high_db_in;

    board_control_lines control_lines (
        .ctl(ctl[2:0]), .ctl_out(ctl_out), .ctl_oe(ctl_oe), .ctl_in(ctl_in),
        .db_in({high_db_in, line_in[31:28]}), .core_db_in(db_in[7:0])
    );

    BB ctl_pad[6:0] (
        .B(lcd_ctl), .T(~{line_oe[27:24], ctl_oe}), .I({line_out[27:24], ctl_out}),
        .O({line_in[27:24], ctl_in})
    );
    BB db_pad[7:0] (
        .B(lcd_db), .T(~{{4{db_oe[0]}}, line_oe[31:28]}), .I({db_out[7:4], line_out[31:28]}),
        .O({high_db_in, line_in[31:28]})
    );
    assign db_in[23:8] = {line_in[16:9], line_in[3:0], 4'hF};

    board_reset #(.CLK_HZ(CLK_HZ)) reset (.clk(clk), .may_run(locked && !button), .rst(rst));

    /* verilator lint_off PINMISSING */  // the rest are for a simulator
    lcdfb_soc #(.CLK_HZ(CLK_HZ), .PANELS(PANELS), .BUTTONS(5), .PINS(PINS), `SOC_PARAMETERS) soc (
        .clk(clk), .rst(rst), .start_address(32'h2000_0000),
        .led(led), .uart_rx(uart_rx), .uart_tx(uart_tx),
        .flash_cs_n(flash_cs_n), .flash_sck(flash_sck), .flash_mosi(flash_mosi),
        .flash_miso(flash_miso),
        .buttons({3'd0, buttons}), .pin_in(pin_in), .pin_out(pin_out), .pin_oe(pin_oe),
        .lcd_ctl(ctl[7*PANELS-1:0]), .lcd_db_out(db_out[8*PANELS-1:0]),
        .lcd_db_oe(db_oe[PANELS-1:0]), .lcd_db_in(db_in[8*PANELS-1:0]),
        .shifter_dir(dir[PANELS-1:0]), .shifter_oe_n(oe_n[PANELS-1:0]),
        .backlight(light[PANELS-1:0])
    );
    /* verilator lint_on PINMISSING */

    generate
        if (PANELS == 1) begin : no_other_cores
            assign {ctl[20:7], db_out[23:8], db_oe[2:1], dir[2:1], oe_n[2:1], light[2:1]} = 0;
        end
    endgenerate

    assign {lcd_dir, lcd_oe_n, backlight} = {dir[0], oe_n[0], light[0]};
    assign {flash_wp_n, flash_hold_n} = 2'b11;
endmodule

`default_nettype wire
