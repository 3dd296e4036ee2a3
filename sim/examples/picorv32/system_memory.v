// The example's memory, for simulation only: 256 KiB from address 0, loaded from +program=FILE,
// and the two ports of libc_hooks.c.
`default_nettype none

module system_memory (
    input wire clk,
    input wire rst,

    // The bench
    output reg       wild,  // there was nothing at an address
    output reg       exited,
    output reg [7:0] exit_status,

    // The CPU: AXI4-Lite
    input  wire        awvalid,
    output wire        awready,
    input  wire [31:0] awaddr,
    input  wire        wvalid,
    output wire        wready,
    input  wire [31:0] wdata,
    input  wire [3:0]  wstrb,
    output reg         bvalid,
    input  wire        bready,
    input  wire        arvalid,
    output wire        arready,
    input  wire [31:0] araddr,
    output reg         rvalid,
    input  wire        rready,
    output reg  [31:0] rdata
);
    localparam BYTES = 256 * 1024;
    localparam CONSOLE = 32'h1000_0000, EXIT = 32'h1000_0004;

    reg [7:0] bytes [0:BYTES-1];
    reg [8*256-1:0] path;
    initial
        if ($value$plusargs("program=%s", path))
            $readmemh(path, bytes);

    assign awready = awvalid && wvalid && !bvalid;
    assign wready = awready;
    assign arready = arvalid && !rvalid;

    integer i;
    always @(posedge clk) begin
        bvalid <= awready || (bvalid && !bready);
        rvalid <= arready || (rvalid && !rready);

        for (i = 0; i < 4; i = i + 1) begin
            if (arready)
                rdata[8 * i +: 8] <= bytes[{araddr[17:2], i[1:0]}];
            if (awready && awaddr < BYTES && wstrb[i])
                bytes[{awaddr[17:2], i[1:0]}] <= wdata[8 * i +: 8];
        end

        if (awready && awaddr == CONSOLE)
            $write("%c", wdata[7:0]);
        else if (awready && awaddr == EXIT)
            {exited, exit_status} <= {1'b1, wdata[7:0]};
        else if ((awready && awaddr >= BYTES) || (arready && araddr >= BYTES))
            wild <= 1'b1;

        if (rst)
            {bvalid, rvalid, wild, exited} <= 0;
    end
endmodule

`default_nettype wire
