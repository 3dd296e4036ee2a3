// A core has more ports than a small FPGA has pins. This puts a flip-flop straight on each, so
// that every path into, through and out of the core is timed, and none can be optimised away.
`default_nettype none

module fit_harness #(
    parameter CLK_HZ = 40_000_000,
    parameter CONTROLLER = 1,
    parameter WIDTH = 128,
    parameter HEIGHT = 64
) (
    input  wire clk,
    input  wire serial_in,
    output wire serial_out
);
    localparam INPUTS = 61, OUTPUTS = 53;

    reg  [INPUTS-1:0]  inputs;
    wire [OUTPUTS-1:0] outputs;
    reg  [OUTPUTS-1:0] captured, signature;

    always @(posedge clk) begin
        inputs <= {inputs[INPUTS-2:0], serial_in};
        captured <= outputs;
        signature <= {signature[OUTPUTS-2:0], 1'b0} ^ captured;
    end
    assign serial_out = signature[OUTPUTS-1];

    lcdfb #(.CLK_HZ(CLK_HZ), .CONTROLLER(CONTROLLER), .WIDTH(WIDTH), .HEIGHT(HEIGHT)) core (
        .clk(clk), .rst(inputs[60]),
        .wb_cyc_i(inputs[59]), .wb_stb_i(inputs[58]), .wb_we_i(inputs[57]),
        .wb_adr_i(inputs[56:44]), .wb_sel_i(inputs[43:40]), .wb_dat_i(inputs[39:8]),
        .lcd_db_in(inputs[7:0]),
        .wb_dat_o(outputs[52:21]), .wb_ack_o(outputs[20]), .irq(outputs[19]),
        .lcd_ctl(outputs[18:12]), .lcd_db_out(outputs[11:4]), .lcd_db_oe(outputs[3]),
        .shifter_dir(outputs[2]), .shifter_oe_n(outputs[1]), .backlight(outputs[0])
    );
endmodule

`default_nettype wire
