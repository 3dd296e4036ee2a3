// A user's module, with every port of the release. A store raises irq and drives pin 7 low. A load
// lowers irq, and gives the stored word plus the load's word address.
`default_nettype none

module lcdfb_user (
    input  wire        clk, rst,
    input  wire        wb_cyc_i, wb_stb_i, wb_we_i,
    input  wire [15:2] wb_adr_i,
    input  wire [3:0]  wb_sel_i,
    input  wire [31:0] wb_dat_i,
    output wire [31:0] wb_dat_o,
    output wire        wb_ack_o, irq,
    input  wire [15:0] pin_in,
    output wire [15:0] pin_out, pin_oe
);
    reg [31:0] word;
    reg stored;

    always @(posedge clk) begin
        if (wb_ack_o) stored <= wb_we_i;
        if (wb_ack_o && wb_we_i && &wb_sel_i) word <= wb_dat_i;
        if (rst) {stored, word} <= 33'd0;
    end

    assign wb_ack_o = wb_cyc_i && wb_stb_i;
    assign wb_dat_o = word + {18'd0, wb_adr_i};
    assign irq = stored && !pin_in[7];
    assign {pin_out, pin_oe} = {16'd0, 8'd0, stored, 7'd0};

    wire unused = &pin_in;
endmodule

`default_nettype wire
