// A queue of up to 255 bytes in one block RAM, so that input survives while a program draws.
`default_nettype none

module soc_fifo (
    input wire clk,
    input wire rst,

    input  wire       push,  // dropped when the queue is full
    input  wire [7:0] push_data,
    output wire       room,  // for this byte and one that is still on its way

    // ready and head lag a pop by two clocks, less than the CPU needs between two accesses.
    output reg       ready,
    output reg [7:0] head,
    input  wire      pop
);
    (* no_rw_check *) reg [7:0] bytes[0:255];
    reg [7:0] back, front;
    wire [7:0] used = back - front;

    assign room = used < 254;

    always @(posedge clk) begin
        if (push && used != 255) begin
            bytes[back] <= push_data;
            back <= back + 1'b1;
        end
        if (pop && ready) front <= front + 1'b1;
        head  <= bytes[front];
        ready <= used != 0;
        if (rst) {back, front, ready} <= 17'd0;
    end
endmodule

`default_nettype wire
