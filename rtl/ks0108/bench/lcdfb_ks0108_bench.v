// lcdfb_ks0108 between lcdfb_bench_host and a stand-in for a panel: a RAM that is never busy.
// Timing is for the models in sim/ to judge.
`default_nettype none
`include "lcdfb_registers.vh"

module lcdfb_ks0108_bench #(
    parameter WIDTH = 128,
    parameter READBACK = 1
);
    localparam CLK_HZ = 500_000;  // slow, so that milliseconds are few clocks

    wire clk, rst, cyc, we, ack, irq, plugged;
    wire [14:2] adr;
    wire [3:0] sel;
    wire [31:0] dat_w, dat_r, shown;
    wire [7:0] db, db_in;
    wire db_oe, shifter_dir, shifter_oe_n, backlight;
    wire rs, rw, e, rst_n;
    wire [3:1] cs;

    lcdfb_bench_host #(
        .CLK_HZ(CLK_HZ), .CONTROLLER(`LCDFB_KS0108), .READBACK(READBACK), .PINS(19)
    ) host (
        .clk(clk), .rst(rst), .cyc(cyc), .we(we), .adr(adr), .sel(sel), .dat_w(dat_w),
        .dat_r(dat_r), .ack(ack), .irq(irq), .shown(shown), .plugged(plugged),
        .pins({rs, rw, e, cs, rst_n, db, db_oe, shifter_dir, shifter_oe_n, backlight})
    );

    lcdfb_ks0108 #(.CLK_HZ(CLK_HZ), .T_POWER_UP_NS(0), .WIDTH(WIDTH), .READBACK(READBACK)) core (
        .clk(clk), .rst(rst), .irq(irq), .backlight(backlight),
        .wb_cyc_i(cyc), .wb_stb_i(cyc), .wb_we_i(we), .wb_adr_i(adr), .wb_sel_i(sel),
        .wb_dat_i(dat_w), .wb_dat_o(dat_r), .wb_ack_o(ack),
        .lcd_db_out(db), .lcd_db_oe(db_oe), .lcd_db_in(db_in),
        .shifter_dir(shifter_dir), .shifter_oe_n(shifter_oe_n),
        .lcd_rs(rs), .lcd_rw(rw), .lcd_e(e), .lcd_cs(cs), .lcd_rst_n(rst_n)
    );

    reg [7:0] ram [0:3*512-1];
    reg [2:0] page [0:2];
    reg [5:0] column [0:2];
    reg [7:0] latch [0:2];
    wire [1:0] chip = cs[3:2];
    wire [10:0] at = {chip, page[chip], column[chip]};

    // A dummy read gives rubbish, which is not the core's doing, so it must not be unknown.
    integer i;
    initial
        for (i = 0; i < 3 * 512; i = i + 1)
            {ram[i], latch[i % 3]} = 16'hA5A5;

    assign db_in = !plugged ? 8'hFF : !(e && rw) ? 8'bx : rs ? latch[chip] : 8'h00;

    always @(negedge e)
        if (plugged && cs != 0) begin
            if (rs)
                column[chip] <= column[chip] + 1'b1;
            if (rs && rw)
                latch[chip] <= ram[at];
            if (rs && !rw)
                ram[at] <= db;
            if (!rs && !rw && db[7:6] == 2'b01)
                column[chip] <= db[5:0];
            if (!rs && !rw && db[7:3] == 5'b10111)
                page[chip] <= db[2:0];
        end

    genvar x;
    generate
        for (x = 0; x < 32; x = x + 1) begin : top_row
            assign shown[x ^ 7] = ram[x][0];
        end
    endgenerate
endmodule

`default_nettype wire
