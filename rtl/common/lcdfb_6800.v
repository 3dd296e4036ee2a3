// A transport: the parallel bus of the Motorola 6800, with RS, R/W and a strobe E. It can read.
// lcdfb_core has the contract of the bus_ ports, and lcdfb_strobe the meaning of the times.
`default_nettype none

module lcdfb_6800 #(
    parameter CLK_HZ = 24_000_000,
    parameter BUS = 8,         // data lines: 8, or 4 on bits 7 to 4
    parameter SELECTS = 0,     // lcd_cs, an octal digit each: no chip, third, second, first
    parameter E_PER_CHIP = 0,  // the second chip has an E of its own, in place of a select
    parameter T_MARGIN_NS = 20,
    parameter T_ADDRESS_SETUP_NS = 0,
    parameter T_ADDRESS_HOLD_NS = 0,
    parameter T_E_HIGH_NS = 0,
    parameter T_E_LOW_NS = 0,
    parameter T_CYCLE_NS = 0,
    parameter T_DATA_SETUP_NS = 0,
    parameter T_DATA_HOLD_NS = 0,
    parameter T_ACCESS_NS = 0,
    parameter T_FLOAT_NS = 0
) (
    input wire clk,
    input wire rst,

    // The core
    input  wire       bus_start,
    output wire       bus_ready,
    input  wire       bus_read,
    input  wire       bus_rs,
    input  wire       bus_nibble,
    input  wire [1:0] bus_chip,
    input  wire [7:0] bus_data,
    output wire [7:0] bus_sample,

    // The panel
    output wire       lcd_rs,
    output wire       lcd_rw,
    output wire [2:1] lcd_e,
    output wire [3:1] lcd_cs,
    output wire [7:0] lcd_db_out,
    output wire       lcd_db_oe,
    input  wire [7:0] lcd_db_in,
    output wire       shifter_dir,
    output wire       shifter_oe_n
);
    wire start, ready, read, rs;
    wire [1:0] chip;
    wire [7:0] data, sample;

    lcdfb_nibbles #(.BUS(BUS)) nibbles (
        .clk(clk), .rst(rst), .start(bus_start), .ready(bus_ready), .high_only(bus_nibble),
        .control({bus_chip, bus_read, bus_rs}), .data(bus_data), .sample(bus_sample),
        .cycle_start(start), .cycle_ready(ready), .cycle_control({chip, read, rs}),
        .cycle_data(data), .cycle_sample(sample)
    );

    wire [2:0] select = chip[1] ? SELECTS[8:6] : chip[0] ? SELECTS[5:3] : SELECTS[2:0];
    wire second_e = E_PER_CHIP != 0 && chip[0];

    lcdfb_strobe #(
        .CLK_HZ(CLK_HZ), .T_MARGIN_NS(T_MARGIN_NS),
        .T_ADDRESS_SETUP_NS(T_ADDRESS_SETUP_NS), .T_ADDRESS_HOLD_NS(T_ADDRESS_HOLD_NS),
        .T_PULSE_NS(T_E_HIGH_NS), .T_REST_NS(T_E_LOW_NS), .T_CYCLE_NS(T_CYCLE_NS),
        .T_DATA_SETUP_NS(T_DATA_SETUP_NS), .T_DATA_HOLD_NS(T_DATA_HOLD_NS),
        .T_ACCESS_NS(T_ACCESS_NS), .T_FLOAT_NS(T_FLOAT_NS),
        .ADDRESS_BITS(5), .ADDRESS_IDLE({SELECTS[11:9], 2'b00}),
        .STROBE_BITS(2), .STROBE_IDLE(2'b00)
    ) engine (
        .clk(clk), .rst(rst), .start(start), .ready(ready), .read(read),
        .address({select, read, rs}), .pulse({second_e, !second_e}), .data(data), .sample(sample),
        .lcd_address({lcd_cs, lcd_rw, lcd_rs}), .lcd_strobe(lcd_e),
        .lcd_db_out(lcd_db_out), .lcd_db_oe(lcd_db_oe), .lcd_db_in(lcd_db_in),
        .shifter_dir(shifter_dir), .shifter_oe_n(shifter_oe_n)
    );
endmodule

`default_nettype wire
