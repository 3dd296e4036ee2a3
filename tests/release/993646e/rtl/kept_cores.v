// The parameters that the release added to the cores. It prints PASS if each core's ID register
// can be read with them set. 30fe014 has the ports and the other parameters.
`default_nettype none
`include "lcdfb_registers.vh"

module kept_cores;
    reg clk = 1'b0, rst = 1'b1, read = 1'b0;
    always #1 clk <= !clk;

    wire [31:0] any_id, ks_id, hd_id;
    wire [2:0] ack;

    `define HOST(id, n) \
        .clk(clk), .rst(rst), .wb_cyc_i(read), .wb_stb_i(read), .wb_we_i(1'b0), .wb_adr_i(13'd0), \
        .wb_sel_i(4'hF), .wb_dat_i(32'd0), .wb_dat_o(id), .wb_ack_o(ack[n]), .lcd_db_in(8'd0)
    lcdfb #(
        .CONTROLLER(`LCDFB_T6963C), .WIDTH(160), .HEIGHT(80), .RAM_BYTES(4096),
        .T_POLL_AFTER_NS(0), .SUPPLY_MV(5000)
    ) any (`HOST(any_id, 0));
    lcdfb_ks0108 #(.WIDTH(160), .HEIGHT(32), .SUPPLY_MV(3300)) ks (`HOST(ks_id, 1));
    lcdfb_hd44780 #(.COLUMNS(24), .T_POLL_AFTER_NS(80_000)) hd (`HOST(hd_id, 2));
    `undef HOST

    reg [2:0] identified = 3'b0;
    always @(posedge clk) begin
        if (ack[0]) identified[0] <= any_id[3:0] === `LCDFB_T6963C;
        if (ack[1]) identified[1] <= ks_id[3:0] === `LCDFB_KS0108;
        if (ack[2]) identified[2] <= hd_id[3:0] === `LCDFB_HD44780;
    end

    initial begin
        #20 rst = 1'b0;
        #20 read = 1'b1;
        #400 $display("%s", identified === 3'b111 ? "PASS" : "FAIL");
        $finish;
    end
endmodule

`default_nettype wire
