// The UART, at BAUD until the program sets another rate.
`default_nettype none
`include "../soc/soc_registers.vh"

module soc_uart #(
    parameter CLK_HZ = 24_000_000,
    parameter BAUD = 1_000_000
) (
    input wire clk,
    input wire rst,
    input wire restart,  // spares a byte that is being sent

    input wire        write,
    input wire        read,
    input wire [7:0]  adr,
    /* verilator lint_off UNUSEDSIGNAL */  // the registers are narrower
    input wire [31:0] wdata,
    /* verilator lint_on UNUSEDSIGNAL */

    output wire        can_send,
    output wire        sent,
    output wire        has_received,
    output wire [7:0]  oldest,
    output wire        room,
    output wire [15:0] bit_clocks,

    input  wire listen,
    output wire load_request,

    input  wire rx,  // asynchronous
    output wire tx
);
    localparam SLOWEST_BAUD = BAUD < 9600 ? BAUD : 9600;
    localparam BIT_CLOCKS = (CLK_HZ + BAUD / 2) / BAUD;
    localparam TIMER_BITS = $clog2(CLK_HZ / SLOWEST_BAUD + 2);

    reg [TIMER_BITS-1:0] period;
    reg unsettled, level;

    always @(posedge clk) begin
        {level, unsettled} <= {unsettled, rx};
        if (write && adr == `SOC_IO_BIT_CLOCKS) period <= wdata[TIMER_BITS-1:0];
        if (restart) period <= BIT_CLOCKS[TIMER_BITS-1:0];
        if (rst) {level, unsettled} <= 2'b11;
    end

    /* verilator lint_off WIDTH */  // only a bench reads it
    assign bit_clocks = period;
    /* verilator lint_on WIDTH */

    wire received;
    wire [7:0] received_byte;

    assign sent = write && adr == `SOC_IO_UART && can_send;

    soc_uart_tx #(.TIMER_BITS(TIMER_BITS)) transmitter (
        .clk(clk), .rst(rst), .bit_clocks(period), .start(sent), .data(wdata[7:0]),
        .ready(can_send), .tx(tx)
    );
    soc_uart_rx #(.TIMER_BITS(TIMER_BITS)) receiver (
        .clk(clk), .rst(restart), .bit_clocks(period), .rx(level),
        .valid(received), .data(received_byte)
    );
    soc_fifo queue (
        .clk(clk), .rst(restart), .push(received), .push_data(received_byte), .room(room),
        .ready(has_received), .head(oldest), .pop(read && adr == `SOC_IO_UART)
    );
    soc_load_request #(.BIT_CLOCKS(BIT_CLOCKS)) loader (
        .clk(clk), .rst(rst), .listen(listen), .rx(level), .request(load_request)
    );
endmodule

`default_nettype wire
