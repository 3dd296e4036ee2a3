// A transport: a 4-bit 6800 bus on the port of a PCF8574, as on the usual I2C backpack. It does not
// read. lcdfb_core has the contract of the bus_ ports.
//
//   P7 to P4: DB7 to DB4    P3: the backlight    P2: E    P1: R/W    P0: RS
//
// Each write to the port lasts far longer than any of the chip's times. RS must settle before E
// rises, so a change of it gets a write of its own.
`default_nettype none

module lcdfb_expander #(
    parameter CLK_HZ = 24_000_000,
    parameter BUS_HZ = 100_000,
    parameter ADDRESS = 'h27,
    parameter T_MARGIN_NS = 20
) (
    input wire clk,
    input wire rst,

    // The core
    input  wire       bus_start,
    output wire       bus_ready,
    input  wire       bus_rs,
    input  wire       bus_nibble,
    input  wire [7:0] bus_data,
    output wire       bus_failed,
    output wire       bus_held,
    input  wire       backlight_on,

    // The open-drain lines, as on lcdfb_i2c
    output wire scl_out,
    output wire sda_out,
    input  wire scl_in,
    input  wire sda_in
);
    // One state, one write to the port
    localparam [2:0] S_IDLE = 0, S_BACKLIGHT = 1, S_SETUP = 2, S_RISE = 3, S_FALL = 4, S_LAST = 5;

    reg [2:0] state;
    reg [7:0] data;  // the half to send is the high one
    reg rs, low_half_follows, lit;
    reg port_is_known;

    wire port_ready;
    wire writes = state != S_IDLE && state != S_LAST;

    initial
        {data, rs} = 0;

    assign bus_ready = state == S_IDLE;

    always @(posedge clk) begin
        if (port_ready)
            case (state)
                S_IDLE: begin
                    lit <= backlight_on;
                    if (bus_start) begin
                        {rs, data, low_half_follows} <= {bus_rs, bus_data, !bus_nibble};
                        state <= port_is_known && bus_rs == rs ? S_RISE : S_SETUP;
                    end else if (lit != backlight_on) begin
                        state <= S_BACKLIGHT;
                    end
                end
                S_BACKLIGHT:
                    state <= S_LAST;
                S_SETUP:
                    {state, port_is_known} <= {S_RISE, 1'b1};
                S_RISE:
                    state <= S_FALL;
                S_FALL: begin
                    {data, low_half_follows} <= {data << 4, 1'b0};
                    state <= low_half_follows ? S_RISE : S_LAST;
                end
                default:  // the last write has been acknowledged
                    state <= S_IDLE;
            endcase

        if (rst || bus_failed)
            {state, port_is_known} <= {S_IDLE, 1'b0};
        if (rst)
            lit <= 1'b1;  // as a PCF8574 starts
    end

    lcdfb_i2c #(
        .CLK_HZ(CLK_HZ), .BUS_HZ(BUS_HZ), .ADDRESS(ADDRESS), .CONTROL_BYTE(0),
        .T_MARGIN_NS(T_MARGIN_NS)
    ) i2c (
        .clk(clk), .rst(rst), .bus_start(writes), .bus_ready(port_ready), .bus_rs(1'b0),
        .bus_data({data[7:4], lit, state == S_RISE, 1'b0, rs}),
        .bus_failed(bus_failed), .bus_held(bus_held),
        .scl_out(scl_out), .sda_out(sda_out), .scl_in(scl_in), .sda_in(sda_in)
    );
endmodule

`default_nettype wire
