// Exchanges one byte with the flash, in SPI mode 0 at half the system clock.
`default_nettype none

module soc_spi (
    input  wire       clk,
    input  wire       rst,
    input  wire       start,  // only while ready
    input  wire [7:0] wdata,
    output wire       ready,
    output reg  [7:0] rdata,

    output reg  sck,
    output wire mosi,
    input  wire miso
);
    reg [3:0] bits_left;

    assign ready = bits_left == 0;
    assign mosi  = rdata[7];

    always @(posedge clk)
        if (rst) begin
            {bits_left, sck} <= 5'd0;
        end else if (start) begin
            rdata <= wdata;
            bits_left <= 8;
        end else if (!ready) begin
            sck <= !sck;
            // Sampling as SCK falls gives the flash and the pads a whole period.
            if (sck) begin
                rdata <= {rdata[6:0], miso};
                bits_left <= bits_left - 1'b1;
            end
        end
endmodule

`default_nettype wire
