// The ULX3S (ECP5) with one panel of any kind, or with a KS0108, an HD44780 and a T6963C at once.
// The build defines SOC_PANELS, as 1 or 3, and SOC_PARAMETERS.
`default_nettype none

module ulx3s (
    input  wire clk_25mhz,
    input  wire button,  // reset
    output wire led,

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

    output wire [6:0] lcd_ctl,
    inout  wire [7:0] lcd_db,
    output wire       lcd_dir,
    output wire       lcd_oe_n,
    output wire       backlight,  // the first core's, for all three

    // The HD44780 of three, on a 4-bit bus
    output wire [2:0] lcd1_ctl,
    inout  wire [7:4] lcd1_db,
    output wire       lcd1_dir,
    output wire       lcd1_oe_n,

    // The T6963C of three. No pin is left for FS, which is strapped.
    output wire [3:0] lcd2_ctl,
    output wire       lcd2_rst_n,
    inout  wire [7:0] lcd2_db,
    output wire       lcd2_dir,
    output wire       lcd2_oe_n
);
    localparam CLK_HZ = 50_000_000;
    localparam PANELS = `SOC_PANELS;

    wire clk, locked, rst, flash_sck;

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

    BB db_pad[7:0] (.B(lcd_db), .T(!db_oe[0]), .I(db_out[7:0]), .O(db_in[7:0]));
    BB db1_pad[7:4] (.B(lcd1_db), .T(!db_oe[1]), .I(db_out[15:12]), .O(db_in[15:12]));
    BB db2_pad[7:0] (.B(lcd2_db), .T(!db_oe[2]), .I(db_out[23:16]), .O(db_in[23:16]));
    assign db_in[11:8] = 4'hF;

    board_reset #(.CLK_HZ(CLK_HZ)) reset (.clk(clk), .may_run(locked && !button), .rst(rst));

    /* verilator lint_off PINMISSING */  // the rest are for a simulator
    lcdfb_soc #(.CLK_HZ(CLK_HZ), .PANELS(PANELS), `SOC_PARAMETERS) soc (
        .clk(clk), .rst(rst), .start_address(32'h2000_0000),
        .led(led), .uart_rx(uart_rx), .uart_tx(uart_tx),
        .flash_cs_n(flash_cs_n), .flash_sck(flash_sck), .flash_mosi(flash_mosi),
        .flash_miso(flash_miso),
        .lcd_ctl(ctl[7*PANELS-1:0]), .lcd_db_out(db_out[8*PANELS-1:0]),
        .lcd_db_oe(db_oe[PANELS-1:0]), .lcd_db_in(db_in[8*PANELS-1:0]),
        .shifter_dir(dir[PANELS-1:0]), .shifter_oe_n(oe_n[PANELS-1:0]),
        .backlight(light[PANELS-1:0])
    );
    /* verilator lint_on PINMISSING */

    generate
        if (PANELS == 1) begin : others_idle  // in case they are still wired
            assign ctl[20:7] = {7'b010_1110, 7'b000_0000};
            assign db_out[23:8] = 16'd0;
            assign {db_oe[2:1], dir[2:1], oe_n[2:1], light[2:1]} = 8'b00_11_11_00;
        end
    endgenerate

    assign {lcd2_rst_n, lcd2_ctl, lcd1_ctl, lcd_ctl} = {ctl[19], ctl[17:14], ctl[9:0]};
    assign {lcd2_dir, lcd1_dir, lcd_dir} = dir;
    assign {lcd2_oe_n, lcd1_oe_n, lcd_oe_n} = oe_n;
    assign backlight = light[0];
    assign {flash_wp_n, flash_hold_n} = 2'b11;
endmodule

`default_nettype wire
