// The general-purpose pins. A store changes only the pins that it names, so a handler and the
// program that it interrupts can each have their own.
`default_nettype none
`include "../soc/soc_registers.vh"

module soc_pins #(
    parameter PINS = 16
) (
    input wire clk,
    input wire rst,

    input wire        write,
    input wire        read,
    input wire [7:0]  adr,
    input wire [31:0] wdata,

    input  wire [31:0] pads,  // asynchronous
    output reg  [31:0] levels,
    output reg  [31:0] changed,
    output reg  [31:0] high,
    output reg  [31:0] driven
);
    localparam [31:0] PRESENT = ~(32'hFFFF_FFFF << PINS);

    reg [31:0] unsettled, earlier, watched;
    wire [31:0] named = wdata & PRESENT;
    wire taken = read && adr == `SOC_IO_PINS_CHANGED;

    always @(posedge clk) begin
        unsettled <= pads & PRESENT;
        levels <= unsettled;
        earlier <= levels;
        changed <= ((taken ? 32'd0 : changed) | levels ^ earlier) & watched;

        if (write)
            case (adr)
                `SOC_IO_PINS_HIGH:    high <= high | named;
                `SOC_IO_PINS_LOW:     high <= high & ~named;
                `SOC_IO_PINS_DRIVE:   driven <= driven | named;
                `SOC_IO_PINS_RELEASE: driven <= driven & ~named;
                `SOC_IO_PINS_WATCHED: watched <= named;
                default:              ;
            endcase
        if (rst) begin
            high <= 0;
            driven <= 0;
            watched <= 0;
        end
    end
endmodule

`default_nettype wire
