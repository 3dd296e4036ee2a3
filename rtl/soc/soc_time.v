// Counts clocks and microseconds, and rings the alarm. The clock is 1 MHz or faster.
`default_nettype none
`include "../soc/soc_registers.vh"

module soc_time #(
    parameter CLK_HZ = 24_000_000
) (
    input wire clk,
    input wire rst,
    input wire restart,  // time runs on through it

    input wire        write,
    input wire [7:0]  adr,
    input wire [31:0] wdata,

    output reg [31:0] cycles,
    output reg [63:0] micros,
    output reg        tick,  // for one clock in every 4,096 us
    output reg        irq
);
    function integer gcd(input integer first, input integer second);
        integer rest, next;
        begin
            gcd  = first;
            next = second;
            while (next != 0) begin
                rest = gcd % next;
                gcd  = next;
                next = rest;
            end
        end
    endfunction

    // A clock lasts STEP / WHOLE microseconds exactly, so that no rate drifts.
    localparam COMMON = gcd(CLK_HZ, 1_000_000);
    localparam STEP = 1_000_000 / COMMON, WHOLE = CLK_HZ / COMMON, LAST = WHOLE - STEP;
    localparam BITS = $clog2(WHOLE + 1);

    reg [BITS-1:0] fraction;
    reg [31:0] alarm;

    always @(posedge clk) begin
        cycles <= cycles + 1;
        tick   <= 1'b0;
        if (fraction < LAST[BITS-1:0]) begin
            fraction <= fraction + STEP[BITS-1:0];
        end else begin
            fraction <= fraction - LAST[BITS-1:0];
            micros <= micros + 1;
            tick <= &micros[11:0];
        end
        if (rst) begin
            cycles   <= 0;
            fraction <= 0;
            micros   <= 0;
        end

        if (cycles == alarm) irq <= 1'b1;
        if (write && adr == `SOC_IO_ALARM) {alarm, irq} <= {wdata, 1'b0};
        if (restart) irq <= 1'b0;
    end
endmodule

`default_nettype wire
