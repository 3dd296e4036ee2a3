// Program RAM. It has one port and does not read while it writes, so that Yosys can map it to
// the UP5K's SPRAM as well as to block RAM. It powers up with unknown contents.
`default_nettype none

module soc_ram #(
    parameter BYTES = 131072  // a multiple of 4 KiB
) (
    input  wire                     clk,
    input  wire [$clog2(BYTES)-1:2] adr,
    input  wire                     write,
    input  wire [3:0]               sel,
    input  wire [31:0]              wdata,
    output reg  [31:0]              rdata
);
    reg [31:0] words[0:BYTES/4-1];

    always @(posedge clk) begin
        if (write && sel[0]) words[adr][7:0] <= wdata[7:0];
        if (write && sel[1]) words[adr][15:8] <= wdata[15:8];
        if (write && sel[2]) words[adr][23:16] <= wdata[23:16];
        if (write && sel[3]) words[adr][31:24] <= wdata[31:24];
        if (!write) rdata <= words[adr];
    end
endmodule

`default_nettype wire
