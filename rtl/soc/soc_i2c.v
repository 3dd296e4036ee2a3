// Makes one step of an I2C transfer on any two pins: a start, a stop, or a byte and its
// acknowledgement. It waits for as long as a device holds SCL low, so the program keeps the
// deadline. Between the steps of a transfer it holds SCL low itself.
`default_nettype none
`include "../soc/soc_registers.vh"

module soc_i2c #(
    parameter CLK_HZ = 24_000_000,
    parameter [4:0] PIN_MASK = 31  // the bits that a pin's number needs
) (
    input wire clk,
    input wire rst,

    input wire        write,
    input wire [7:0]  adr,
    input wire [31:0] wdata,

    output wire      busy,
    output reg [8:0] bits,  // sent from the top, as those on the wire come in below

    input  wire [31:0] levels,
    output wire [31:0] pulled_low
);
    localparam TIMER_BITS = $clog2(CLK_HZ / 20_000 + 1);  // 50 us

    localparam [2:0] S_IDLE = 0;
    localparam [2:0] S_HOLD = 1;       // SCL is low, and SDA has yet to change
    localparam [2:0] S_SETUP = 2;      // SCL is low, and SDA has changed
    localparam [2:0] S_HIGH = 3;       // SCL is let go
    localparam [2:0] S_CONDITION = 4;  // SDA has changed with SCL high: a start or a stop

    reg [2:0] state;
    reg [4:0] scl_pin, sda_pin;
    reg [TIMER_BITS-1:0] half_low, high, timer;
    reg [3:0] bits_left;
    reg start, stop, scl_low, sda_low;

    /* verilator lint_off UNUSEDSIGNAL */  // the timer is narrower than the fields
    wire [15:0] new_half_low = wdata[`SOC_IO_I2C_TIMING_HALF_LOW];
    wire [15:0] new_high = wdata[`SOC_IO_I2C_TIMING_HIGH];
    /* verilator lint_on UNUSEDSIGNAL */

    assign busy = state != S_IDLE;
    assign pulled_low = {31'd0, scl_low} << scl_pin | {31'd0, sda_low} << sda_pin;

    wire scl, sda;
    soc_spike_filter #(.CLK_HZ(CLK_HZ)) scl_filter (
        .clk(clk), .level(levels[scl_pin]), .filtered(scl)
    );
    soc_spike_filter #(.CLK_HZ(CLK_HZ)) sda_filter (
        .clk(clk), .level(levels[sda_pin]), .filtered(sda)
    );

    // The high time counts from the rise itself, not from when the filter passes it. A spike cannot
    // end it early: the count starts again when the spike is over.
    wire scl_is_held = !levels[scl_pin] && !scl;

    // A device lets SCL go between two clock edges, so up to a clock of the high time is gone when
    // the rise is seen. One more clock makes that up: after any late rise, and in a command's first
    // bit, where devices stretch and the rise may be late by too little to see.
    reg [1:0] scl_was_low;  // scl_low, as late as `levels`
    reg extra_clock;

    always @(posedge clk) begin
        scl_was_low <= {scl_was_low[0], scl_low};

        if (!busy) begin
            timer <= half_low;
            extra_clock <= 1'b1;
        end else if (state == S_HIGH && scl_is_held) begin
            timer <= high;
            if (!scl_was_low[1]) extra_clock <= 1'b1;
        end else if (state == S_HIGH && extra_clock) begin
            extra_clock <= 1'b0;
        end else if (timer != 0) begin
            timer <= timer - 1'b1;
        end else begin
            case (state)
                S_HOLD: begin
                    sda_low <= stop || !start && !bits[8];
                    timer <= half_low;
                    state <= S_SETUP;
                end
                S_SETUP: begin
                    scl_low <= 1'b0;
                    timer <= high;
                    state <= S_HIGH;
                end
                S_HIGH:
                if (start || stop) begin
                    sda_low <= start;
                    timer <= high;
                    state <= S_CONDITION;
                end else begin
                    bits <= {bits[7:0], sda};
                    bits_left <= bits_left - 1'b1;
                    scl_low <= 1'b1;
                    timer <= half_low;
                    state <= bits_left == 1 ? S_IDLE : S_HOLD;
                end
                default: begin
                    scl_low <= start;
                    state <= S_IDLE;
                end
            endcase
        end

        if (write)
            case (adr)
                `SOC_IO_I2C: begin
                    bits <= wdata[`SOC_IO_I2C_BITS];
                    bits_left <= 9;
                    start <= wdata[`SOC_IO_I2C_START];
                    stop <= wdata[`SOC_IO_I2C_STOP];
                    // A stop on an idle bus is thus a clock pulse too, which frees a stuck device.
                    if (!wdata[`SOC_IO_I2C_START]) scl_low <= 1'b1;
                    state <= S_HOLD;
                end
                `SOC_IO_I2C_TIMING: begin
                    half_low <= new_half_low[TIMER_BITS-1:0];
                    high <= new_high[TIMER_BITS-1:0];
                end
                `SOC_IO_I2C_PINS: begin
                    scl_pin <= wdata[`SOC_IO_I2C_PINS_SCL] & PIN_MASK;
                    sda_pin <= wdata[`SOC_IO_I2C_PINS_SDA] & PIN_MASK;
                    {state, scl_low, sda_low} <= {S_IDLE, 2'b00};
                end
                default: ;
            endcase
        if (rst) {state, scl_low, sda_low, scl_pin, sda_pin} <= {S_IDLE, 2'b00, 10'd0};
    end
endmodule

`default_nettype wire
