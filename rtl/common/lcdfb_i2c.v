// A transport: writes to one I2C target, as the only controller on its bus. It cannot read, but
// each byte is acknowledged. lcdfb_core has the contract of the bus_ ports.
//
// Bytes that follow each other closely share a transfer. It stops after a byte's time with nothing
// to send. With CONTROL_BYTE, as OLED controllers want it, a transfer's first byte says whether the
// rest are commands or data, so a change of bus_rs starts a new one.
//
// A target that holds SDA low gets up to nine clocks to let go, each ending in an attempt to stop.
`default_nettype none

module lcdfb_i2c #(
    parameter CLK_HZ = 24_000_000,
    parameter BUS_HZ = 100_000,  // at most; above 100 kHz the times are those of fast mode
    parameter ADDRESS = 'h3C,
    parameter CONTROL_BYTE = 1,
    parameter T_MARGIN_NS = 20,
    parameter T_STRETCH_NS = 1_000_000  // for which SCL may be held low
) (
    input wire clk,
    input wire rst,

    // The core
    input  wire       bus_start,
    output wire       bus_ready,
    input  wire       bus_rs,
    input  wire [7:0] bus_data,
    output reg        bus_failed,
    output reg        bus_held,

    // The open-drain lines: 0 pulls one low, and 1 lets it go
    output reg  scl_out,
    output reg  sda_out,
    input  wire scl_in,
    input  wire sda_in
);
    `include "lcdfb_time.vh"

    // In clocks. HIGH is also the hold of a start and the setup of a stop, and LOW the time for
    // which the bus is then free. An SSD1306 wants SDA held for 300 ns after SCL falls.
    localparam FAST    = BUS_HZ > 100_000;
    localparam PERIOD  = (CLK_HZ + BUS_HZ - 1) / BUS_HZ;
    localparam SYNC    = 2;  // a line has changed at least this long before it is seen to
    localparam HIGH    = max(SYNC + 1, clocks((FAST ? 600 : 4000) + T_MARGIN_NS));
    localparam HOLD    = clocks(300 + T_MARGIN_NS);
    localparam LOW     = max(max(PERIOD - HIGH, clocks((FAST ? 1300 : 4700) + T_MARGIN_NS)),
                             max(SYNC + 1, HOLD + clocks(250 + T_MARGIN_NS)));
    localparam SETUP   = LOW - HOLD;
    localparam SEEN    = HIGH - SYNC;
    localparam LINGER  = 9 * (HIGH + LOW);
    localparam STRETCH = max(SYNC + 1, clocks(T_STRETCH_NS));
    localparam TIME_BITS = $clog2(max(LINGER, STRETCH) + 1);

    // A clock pulse goes from S_HOLD to S_HIGH. `sending` says what it is a part of.
    localparam [2:0] S_FREE = 0, S_START = 1, S_HOLD = 2, S_OPEN = 3, S_SETUP = 4, S_RISE = 5,
                     S_HIGH = 6, S_REST = 7;
    localparam [2:0] THE_ADDRESS = 0, THE_CONTROL = 1, THE_DATA = 2, A_STOP = 3, NOTHING = 4;
    localparam [3:0] ACKNOWLEDGE = 8, MOST_STOPS = 9;

    reg [2:0] state, sending;
    reg [TIME_BITS-1:0] clocks_left;  // in this state, counting the present one
    reg [3:0] pulse;                  // of the byte; for stops, the attempts so far
    reg pending, rs, transfer_rs;
    reg [7:0] data;

    reg scl, sda;
    reg [1:0] unsettled;
    always @(posedge clk)
        {scl, sda, unsettled} <= {unsettled, scl_in, sda_in};

    wire [7:0] byte_out = sending == THE_ADDRESS ? {ADDRESS[6:0], 1'b0} :
                          sending == THE_CONTROL ? {1'b0, transfer_rs, 6'd0} : data;
    wire bit_out = sending != A_STOP && (pulse == ACKNOWLEDGE || byte_out[~pulse[2:0]]);
    wire bit_arrived = pulse == ACKNOWLEDGE ? !sda : sda == sda_out;
    wire needs_control = CONTROL_BYTE != 0 && (sending == THE_ADDRESS || rs != transfer_rs);
    wire time_is_up = clocks_left == 1;

    initial
        {scl_out, sda_out} = 2'b11;

    assign bus_ready = !pending;

    always @(posedge clk) begin
        clocks_left <= clocks_left - 1'b1;
        bus_failed <= 1'b0;

        case (state)
            S_FREE:
                if (pending && !bus_failed) begin
                    if (scl && sda) begin
                        sda_out <= 1'b0;
                        {sending, pulse, transfer_rs} <= {THE_ADDRESS, 4'd0, rs};
                        {state, clocks_left} <= {S_START, HIGH[TIME_BITS-1:0]};
                    end else if (pulse == MOST_STOPS) begin
                        {bus_failed, bus_held, pulse} <= {2'b11, 4'd0};
                    end else begin
                        scl_out <= 1'b0;
                        {sending, pulse} <= {A_STOP, pulse + 1'b1};
                        {state, clocks_left} <= {S_HOLD, HOLD[TIME_BITS-1:0]};
                    end
                end
            S_START:
                if (time_is_up) begin
                    scl_out <= 1'b0;
                    {state, clocks_left} <= {S_HOLD, HOLD[TIME_BITS-1:0]};
                end
            S_HOLD:
                if (time_is_up && sending == NOTHING) begin
                    {state, clocks_left} <= {S_OPEN, LINGER[TIME_BITS-1:0]};
                end else if (time_is_up) begin
                    sda_out <= bit_out;
                    {state, clocks_left} <= {S_SETUP, SETUP[TIME_BITS-1:0]};
                end
            S_OPEN:  // between two bytes, with SCL low
                if (pending || time_is_up) begin
                    sending <= pending && !needs_control ? THE_DATA : A_STOP;
                    {state, clocks_left} <= {S_HOLD, {TIME_BITS - 1{1'b0}}, 1'b1};
                end
            S_SETUP:
                if (time_is_up) begin
                    scl_out <= 1'b1;
                    {state, clocks_left} <= {S_RISE, STRETCH[TIME_BITS-1:0]};
                end
            S_RISE:
                if (scl) begin
                    {state, clocks_left} <= {S_HIGH, SEEN[TIME_BITS-1:0]};
                end else if (time_is_up) begin
                    {bus_failed, bus_held, sda_out, pulse} <= {3'b111, 4'd0};
                    {state, clocks_left} <= {S_REST, LOW[TIME_BITS-1:0]};
                end
            S_HIGH:
                if (time_is_up && sending == A_STOP) begin
                    sda_out <= 1'b1;
                    {state, clocks_left} <= {S_REST, LOW[TIME_BITS-1:0]};
                end else if (time_is_up) begin
                    scl_out <= 1'b0;
                    {state, clocks_left} <= {S_HOLD, HOLD[TIME_BITS-1:0]};
                    pulse <= pulse == ACKNOWLEDGE || !bit_arrived ? 4'd0 : pulse + 1'b1;
                    if (!bit_arrived)
                        {bus_failed, bus_held, sending} <= {1'b1, !sda, A_STOP};
                    else if (pulse == ACKNOWLEDGE && sending == THE_DATA)
                        {sending, pending} <= {NOTHING, 1'b0};
                    else if (pulse == ACKNOWLEDGE)
                        sending <= needs_control ? THE_CONTROL : THE_DATA;
                end
            default:
                if (time_is_up)
                    state <= S_FREE;
        endcase

        if (bus_start && bus_ready)
            {pending, rs, data} <= {1'b1, bus_rs, bus_data};
        if (bus_failed)
            pending <= 1'b0;
        if (rst)
            {state, pulse, pending, bus_failed, scl_out, sda_out} <= {S_FREE, 4'd0, 4'b0011};
    end
endmodule

`default_nettype wire
