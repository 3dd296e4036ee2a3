// Debounces the buttons, and queues their presses.
//
// A button changes when two samples in a row agree. With a tick of 4 ms, that is at most 8 ms after
// it stops bouncing, and only a bounce of 12 ms could count twice.
`default_nettype none
`include "../soc/soc_registers.vh"

module soc_buttons #(
    parameter BUTTONS = 6
) (
    input wire clk,
    input wire rst,
    input wire tick,

    input wire       read,
    input wire [7:0] adr,

    input  wire [7:0] contacts,  // asynchronous; high is down
    output reg  [7:0] down,
    output wire [7:0] oldest_presses
);
    localparam [7:0] PRESENT = ~(8'hFF << BUTTONS);

    reg [7:0] unsettled, now, earlier;

    always @(posedge clk) begin
        unsettled <= contacts & PRESENT;
        now <= unsettled;
        if (tick) begin
            earlier <= now;
            down <= now & earlier | down & (now | earlier);
        end
        if (rst) {earlier, down} <= 16'd0;
    end

    wire [7:0] presses = now & earlier & ~down;
    wire [7:0] head;
    wire any;

    /* verilator lint_off PINMISSING */  // nobody can be asked to wait for room
    soc_fifo queue (
        .clk(clk), .rst(rst), .push(tick && presses != 0), .push_data(presses),
        .ready(any), .head(head), .pop(read && adr == `SOC_IO_PRESSES)
    );
    /* verilator lint_on PINMISSING */
    assign oldest_presses = any ? head & PRESENT : 8'd0;
endmodule

`default_nettype wire
