// A UART receiver: 8 data bits, no parity. A byte without its stop bit is dropped.
`default_nettype none

module soc_uart_rx #(
    parameter BIT_CLOCKS = 24
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       rx,     // asynchronous
    output reg        valid,  // for one clock
    output reg  [7:0] data
);
    localparam TIMER_BITS = $clog2(BIT_CLOCKS + 1);
    localparam [31:0] LAST_CLOCK = BIT_CLOCKS - 1, MIDDLE = LAST_CLOCK / 2;
    localparam [3:0] START_BIT = 10, STOP_BIT = 1, IDLE = 0;

    reg [TIMER_BITS-1:0] timer;
    reg [3:0] bits_left;
    reg unsettled, level;

    always @(posedge clk) begin
        {level, unsettled} <= {unsettled, rx};
        valid <= 1'b0;
        if (rst) begin
            {level, unsettled} <= 2'b11;
            bits_left <= IDLE;
        end else if (bits_left == IDLE) begin
            timer <= MIDDLE[TIMER_BITS-1:0];
            if (!level) bits_left <= START_BIT;
        end else if (timer != 0) begin
            timer <= timer - 1'b1;
        end else begin
            timer <= LAST_CLOCK[TIMER_BITS-1:0];
            bits_left <= bits_left == START_BIT && level ? IDLE : bits_left - 1'b1;
            if (bits_left == STOP_BIT) valid <= level;
            else data <= {level, data[7:1]};
        end
    end
endmodule

`default_nettype wire
