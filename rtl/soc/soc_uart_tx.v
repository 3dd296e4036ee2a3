// A UART transmitter: 8 data bits, no parity, one stop bit.
`default_nettype none

module soc_uart_tx #(
    parameter BIT_CLOCKS = 24
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       start,  // only while ready
    input  wire [7:0] data,
    output wire       ready,
    output reg        tx = 1'b1
);
    localparam TIMER_BITS = $clog2(BIT_CLOCKS + 1);
    localparam [31:0] LAST_CLOCK = BIT_CLOCKS - 1;

    reg [TIMER_BITS-1:0] timer;
    reg [3:0] bits_left;
    reg [7:0] waiting;

    assign ready = bits_left == 0;

    always @(posedge clk)
        if (rst) begin
            tx <= 1'b1;
            bits_left <= 0;
        end else if (start) begin
            {waiting, tx} <= {data, 1'b0};
            bits_left <= 10;
            timer <= LAST_CLOCK[TIMER_BITS-1:0];
        end else if (!ready) begin
            timer <= timer - 1'b1;
            if (timer == 0) begin
                {waiting, tx} <= {1'b1, waiting};
                bits_left <= bits_left - 1'b1;
                timer <= LAST_CLOCK[TIMER_BITS-1:0];
            end
        end
endmodule

`default_nettype wire
