// Someone else's SoC: a PicoRV32 with its memory and one display core, on AXI4-Lite.
`default_nettype none

`ifndef LCD_PARAMETERS
`define LCD_PARAMETERS .CONTROLLER(1)  // what `lcdfb panels --format verilog` prints
`endif

module system #(
    parameter CLK_HZ = 25_000_000,
    parameter [31:0] LCD_BASE = 32'h43C0_0000  // any multiple of 32 KiB
) (
    input wire clk,
    input wire rst,

    // The bench
    output wire       trapped,
    output wire       exited,
    output wire [7:0] exit_status,

    // The panel
    output wire [6:0] lcd_ctl,
    output wire [7:0] lcd_db_out,
    output wire       lcd_db_oe,
    input  wire [7:0] lcd_db_in,
    output wire       shifter_dir,
    output wire       shifter_oe_n,
    output wire       backlight
);
    wire awvalid, wvalid, bready, arvalid, rready;
    wire [31:0] awaddr, wdata, araddr;
    wire [3:0] wstrb;

    // Bit 1 is the display core's, and bit 0 the memory's. This CPU has one transfer under way and
    // holds its address to the end, so a decoder is all the interconnect that it needs.
    wire [1:0] awready, wready, bvalid, arready, rvalid;
    wire [31:0] lcd_rdata, memory_rdata;
    wire writes_lcd = awaddr[31:15] == LCD_BASE[31:15];
    wire reads_lcd = araddr[31:15] == LCD_BASE[31:15];

    wire cpu_trapped, wild;
    assign trapped = cpu_trapped || wild;

    /* verilator lint_off PINMISSING */ // the outputs for a coprocessor, interrupts and tracing
    picorv32_axi #(.ENABLE_MUL(1), .ENABLE_DIV(1), .BARREL_SHIFTER(1)) cpu (
        .clk(clk), .resetn(!rst), .trap(cpu_trapped),
        .mem_axi_awvalid(awvalid), .mem_axi_awready(|awready), .mem_axi_awaddr(awaddr),
        .mem_axi_wvalid(wvalid), .mem_axi_wready(|wready), .mem_axi_wdata(wdata),
        .mem_axi_wstrb(wstrb), .mem_axi_bvalid(|bvalid), .mem_axi_bready(bready),
        .mem_axi_arvalid(arvalid), .mem_axi_arready(|arready), .mem_axi_araddr(araddr),
        .mem_axi_rvalid(|rvalid), .mem_axi_rready(rready),
        .mem_axi_rdata(rvalid[1] ? lcd_rdata : memory_rdata),
        .pcpi_wr(1'b0), .pcpi_rd(32'd0), .pcpi_wait(1'b0), .pcpi_ready(1'b0), .irq(32'd0)
    );
    /* verilator lint_on PINMISSING */

    system_memory memory (
        .clk(clk), .rst(rst), .wild(wild), .exited(exited), .exit_status(exit_status),
        .awvalid(awvalid && !writes_lcd), .awready(awready[0]), .awaddr(awaddr),
        .wvalid(wvalid && !writes_lcd), .wready(wready[0]), .wdata(wdata), .wstrb(wstrb),
        .bvalid(bvalid[0]), .bready(bready),
        .arvalid(arvalid && !reads_lcd), .arready(arready[0]), .araddr(araddr),
        .rvalid(rvalid[0]), .rready(rready), .rdata(memory_rdata)
    );

    // The rest is all that lcdfb adds.
    wire wb_cyc, wb_stb, wb_we, wb_ack, unused_irq;
    wire [14:2] wb_adr;
    wire [3:0] wb_sel;
    wire [31:0] wb_dat_w, wb_dat_r;
    wire [1:0] unused_bresp, unused_rresp;

    lcdfb_axi adapter (
        .aclk(clk), .aresetn(!rst),
        .s_axi_awvalid(awvalid && writes_lcd), .s_axi_awready(awready[1]),
        .s_axi_awaddr(awaddr[14:0]),
        .s_axi_wvalid(wvalid && writes_lcd), .s_axi_wready(wready[1]),
        .s_axi_wdata(wdata), .s_axi_wstrb(wstrb),
        .s_axi_bvalid(bvalid[1]), .s_axi_bready(bready), .s_axi_bresp(unused_bresp),
        .s_axi_arvalid(arvalid && reads_lcd), .s_axi_arready(arready[1]),
        .s_axi_araddr(araddr[14:0]),
        .s_axi_rvalid(rvalid[1]), .s_axi_rready(rready), .s_axi_rdata(lcd_rdata),
        .s_axi_rresp(unused_rresp),
        .wb_cyc_o(wb_cyc), .wb_stb_o(wb_stb), .wb_we_o(wb_we), .wb_adr_o(wb_adr),
        .wb_sel_o(wb_sel), .wb_dat_o(wb_dat_w), .wb_dat_i(wb_dat_r), .wb_ack_i(wb_ack)
    );

    lcdfb #(.CLK_HZ(CLK_HZ), `LCD_PARAMETERS) lcd (
        .clk(clk), .rst(rst), .irq(unused_irq), .backlight(backlight),
        .wb_cyc_i(wb_cyc), .wb_stb_i(wb_stb), .wb_we_i(wb_we), .wb_adr_i(wb_adr),
        .wb_sel_i(wb_sel), .wb_dat_i(wb_dat_w), .wb_dat_o(wb_dat_r), .wb_ack_o(wb_ack),
        .lcd_ctl(lcd_ctl), .lcd_db_out(lcd_db_out), .lcd_db_oe(lcd_db_oe), .lcd_db_in(lcd_db_in),
        .shifter_dir(shifter_dir), .shifter_oe_n(shifter_oe_n)
    );
endmodule

`default_nettype wire
