// A transport: the parallel bus of the Intel 8080, with C/D and strobes /RD and /WR. It can read.
// lcdfb_core has the contract of the bus_ ports, and lcdfb_strobe the meaning of the times.
`default_nettype none

module lcdfb_8080 #(
    parameter CLK_HZ = 24_000_000,
    parameter T_MARGIN_NS = 20,
    parameter T_CD_SETUP_NS = 0,  // before the strobe ends
    parameter T_CD_HOLD_NS = 0,
    parameter T_PULSE_NS = 0,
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
    input  wire [7:0] bus_data,
    output wire [7:0] bus_sample,

    // The panel
    output wire       lcd_cd,  // high for a command or the status
    output wire       lcd_rd_n,
    output wire       lcd_wr_n,
    output wire       lcd_ce_n,
    output wire [7:0] lcd_db_out,
    output wire       lcd_db_oe,
    input  wire [7:0] lcd_db_in,
    output wire       shifter_dir,
    output wire       shifter_oe_n
);
    lcdfb_strobe #(
        .CLK_HZ(CLK_HZ), .T_MARGIN_NS(T_MARGIN_NS),
        .T_ADDRESS_VALID_NS(T_CD_SETUP_NS), .T_ADDRESS_HOLD_NS(T_CD_HOLD_NS),
        .T_PULSE_NS(T_PULSE_NS), .T_DATA_SETUP_NS(T_DATA_SETUP_NS),
        .T_DATA_HOLD_NS(T_DATA_HOLD_NS), .T_ACCESS_NS(T_ACCESS_NS), .T_FLOAT_NS(T_FLOAT_NS),
        .ADDRESS_BITS(1), .ADDRESS_IDLE(1'b0), .STROBE_BITS(3), .STROBE_IDLE(3'b111)
    ) engine (
        .clk(clk), .rst(rst), .start(bus_start), .ready(bus_ready), .read(bus_read),
        .address(!bus_rs), .pulse({1'b1, !bus_read, bus_read}),
        .data(bus_data), .sample(bus_sample),
        .lcd_address(lcd_cd), .lcd_strobe({lcd_ce_n, lcd_wr_n, lcd_rd_n}),
        .lcd_db_out(lcd_db_out), .lcd_db_oe(lcd_db_oe), .lcd_db_in(lcd_db_in),
        .shifter_dir(shifter_dir), .shifter_oe_n(shifter_oe_n)
    );
endmodule

`default_nettype wire
