// Every setting of an ST7565, an SSD1306 or an SH1106, as a list of command bytes. It suits a chip
// in any state, and changes nothing on one that has them all already.
//
// The list starts with NOPs, for a stray command that still waits for its arguments to take.
`default_nettype none
`include "lcdfb_registers.vh"

module lcdfb_paged_settings #(
    parameter CONTROLLER = `LCDFB_SSD1306,
    parameter HEIGHT = 64,
    parameter BIAS = 9,
    parameter RATIO = 5
) (
    input wire [7:0] contrast,
    input wire       columns_reversed,
    input wire       rows_reversed,
    input wire       on,
    input wire       keeps_on,  // leave the display on or off, as it is

    input  wire [5:0] step,  // from 0
    output wire [7:0] command,
    output wire       last
);
    localparam [7:0] NOP = 8'hE3, LEAVE_READ_MODIFY_WRITE = 8'hEE, START_LINE_0 = 8'h40,
                     NOT_INVERTED = 8'hA6, SHOW_RAM = 8'hA4, SHOW_ALL = 8'hA5, OFF = 8'hAE,
                     ON = 8'hAF, CONTRAST = 8'h81;

    // The OLEDs' drive. What is not named here has the value that a reset gives it.
    localparam [7:0] LAST_ROW = HEIGHT[7:0] - 1'b1, ROW_PINS = HEIGHT > 32 ? 8'h12 : 8'h02;
    localparam [63:0] OLED_ROWS = {8'hA8, LAST_ROW,  // multiplex ratio
                                   8'hD3, 8'h00,     // display offset
                                   8'hDA, ROW_PINS,  // COM pins: alternate, or in sequence
                                   8'hD9, 8'h22};    // pre-charge period

    localparam OWN_BYTES = CONTROLLER == `LCDFB_ST7565 ? 12 : CONTROLLER == `LCDFB_SH1106 ? 19 : 29;
    localparam LAST_STEP = OWN_BYTES + 5;
    wire [8*OWN_BYTES-1:0] own;

    generate
        if (CONTROLLER == `LCDFB_ST7565) begin : st7565
            assign own = {
                NOP,
                8'hF8, 8'h00, NOP,         // a booster of 2 to 4 times; the NOP ends what older chips
                                           // take for a test mode
                LEAVE_READ_MODIFY_WRITE,
                8'hAC, 8'h00,              // no static indicator
                7'b1010001, BIAS == 7,
                5'b00100, RATIO[2:0],      // the regulator's resistors
                CONTRAST, contrast >> 2,
                8'h2F                      // booster, regulator and follower on
            };
        end else if (CONTROLLER == `LCDFB_SH1106) begin : sh1106
            assign own = {
                NOP, LEAVE_READ_MODIFY_WRITE, OLED_ROWS,
                8'hD5, 8'h50,  // clock
                8'hDB, 8'h35,  // deselect level
                8'h32,         // pump voltage
                8'hAD, 8'h8B,  // DC-DC on
                CONTRAST, contrast
            };
        end else begin : ssd1306
            assign own = {
                {6{NOP}}, OLED_ROWS,
                8'h2E,         // no scrolling
                8'h23, 8'h00,  // no fading
                8'hD6, 8'h00,  // no zoom
                8'h20, 8'h02,  // page addressing
                8'hD5, 8'h80,  // clock
                8'hDB, 8'h20,  // deselect level
                8'h8D, 8'h14,  // charge pump on
                CONTRAST, contrast
            };
        end
    endgenerate

    // An OLED sleeps when it is off. An ST7565 does so if it is then told to show every dot.
    localparam [7:0] SLEEP = CONTROLLER == `LCDFB_ST7565 ? SHOW_ALL : NOP;
    wire [15:0] power = keeps_on ? {NOP, NOP} : on ? {SHOW_RAM, ON} : {OFF, SLEEP};

    wire [8*LAST_STEP+7:0] list = {
        own, START_LINE_0, NOT_INVERTED,
        7'b1010000, columns_reversed,
        4'b1100, rows_reversed, 3'b000,
        power
    };

    wire [5:0] steps_left = LAST_STEP[5:0] - step;
    assign command = list[8 * steps_left +: 8];
    assign last = steps_left == 0;
endmodule

`default_nettype wire
