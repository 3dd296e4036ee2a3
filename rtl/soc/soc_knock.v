// Listens for the sixteen bytes F0 E1 D2 ... 1E 0F, with which the host loader asks for the boot
// ROM. Being hardware, it works whatever the program is doing.
`default_nettype none

module soc_knock (
    input  wire       clk,
    input  wire       rst,
    input  wire       valid,
    input  wire [7:0] data,
    output reg        knock  // for one clock
);
    reg [3:0] heard;
    wire expected = data == {~heard, heard};

    always @(posedge clk) begin
        knock <= valid && expected && heard == 15;
        if (valid) heard <= expected ? heard + 1'b1 : {3'd0, data == 8'hF0};
        if (rst) {heard, knock} <= 5'd0;
    end
endmodule

`default_nettype wire
