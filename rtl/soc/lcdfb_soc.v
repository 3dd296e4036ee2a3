// The system that both the simulator and the boards run: a VexRiscv, its memories, a few
// peripherals and one to three display cores. docs/soc.md has the memory map.
//
// A bench starts a program without the boot ROM by filling ram.words (word 0 is at 0x4000_0000)
// and giving the entry point as start_address. lcdfb_soc.vlt opens that array to Verilator.
`default_nettype none

module lcdfb_soc #(
    parameter CLK_HZ = 24_000_000,
    parameter BAUD = 1_000_000,        // 8N1; a bit lasts CLK_HZ / BAUD clocks, rounded to nearest
    parameter MEMORY_BYTES = 131072,   // program RAM
    parameter BOOT_ROM = "",           // a $readmemh file of 512 words; without one, no loader
    parameter FLASH_OFFSET = 'h20000,  // where the boot ROM looks for a program
    parameter PANELS = 1,

    // The parameters of lcdfb, 16 bits a core with core 0 lowest: for one panel, plain integers.
    /* verilator lint_off WIDTH */  // a plain integer is narrower than three fields
    parameter [47:0] CONTROLLER = 1, WIDTH = 128, HEIGHT = 64, READBACK = 1, BUS = 8, ROM = 0,
    parameter [47:0] SPLIT = 0, FONT = 8, SELECTS = 'o0421, ICONS = 0, PAGES = 1, RAM_BYTES = 8192
    /* verilator lint_on WIDTH */
) (
    input  wire        clk,
    input  wire        rst,            // synchronous; hold it for at least two clocks
    input  wire [31:0] start_address,  // a board gives the boot ROM's, 0x2000_0000

    output wire led,
    input  wire uart_rx,
    output wire uart_tx,

    output wire flash_cs_n,
    output wire flash_sck,
    output wire flash_mosi,
    input  wire flash_miso,

    // The panel ports of lcdfb, side by side with core 0 lowest.
    output wire [7*PANELS-1:0] lcd_ctl,
    output wire [8*PANELS-1:0] lcd_db_out,
    output wire [  PANELS-1:0] lcd_db_oe,
    input  wire [8*PANELS-1:0] lcd_db_in,
    output wire [  PANELS-1:0] shifter_dir,
    output wire [  PANELS-1:0] shifter_oe_n,
    output wire [  PANELS-1:0] backlight,

    // The rest is for a bench to sample after each rising edge. A board leaves it open.

    // High for one clock as a byte starts on uart_tx. The program still waits for the real
    // transmitter, 10 us a byte, so printing takes the time that it takes on a board.
    output wire       sent,
    output wire [7:0] sent_byte,
    output wire       uart_rx_room,  // a byte that starts on uart_rx now will not be dropped

    // The program has ended, by exit(exit_status) or, if trapped, by a trap. This rises before
    // the run-time prints its own report of a trap, so a bench that stops here is the only voice.
    output wire        halted,
    output wire        trapped,
    output wire [31:0] exit_status,
    output wire [31:0] trap_cause,  // mcause, with 1 for a jump to an address that holds no code
    output wire [31:0] trap_pc,     // mepc; for cause 1, the call's address, going by ra
    output wire [31:0] trap_value,  // mtval: the address, or the illegal instruction

    // High for one clock when a load or store reaches nothing. In that clock the instruction's
    // address is in cpu.execute_to_memory_PC. The stack grows down from near the start of RAM,
    // so an address a little below 0x4000_0000 is a stack overflow.
    output wire        wild,
    output wire        wild_is_store,
    output wire [31:0] wild_address
);
    localparam RAM_BITS = $clog2(MEMORY_BYTES);

    // A knock from the host loader restarts everything but the UART, with a reset of two clocks.
    wire knock;
    reg knock_echo, restart;
    always @(posedge clk) {knock_echo, restart} <= {knock, rst || knock || knock_echo};

    wire fetch_stb, fetch_ack, data_stb, data_we, data_ack;
    wire [31:2] fetch_adr, data_adr;
    wire [31:0] fetch_rdata, data_rdata, data_wdata;
    wire [3:0] data_sel;
    wire timer_irq, wild_irq;
    wire [2:0] lcd_irq;

    /* verilator lint_off PINMISSING */  // CYC repeats STB; bursts and fetch writes never happen
    VexRiscv cpu (
        .clk(clk), .reset(restart), .externalResetVector(start_address),
        .timerInterrupt(1'b0), .softwareInterrupt(1'b0),
        .externalInterruptArray({27'd0, wild_irq, timer_irq, lcd_irq}),
        .iBusWishbone_STB(fetch_stb), .iBusWishbone_ADR(fetch_adr),
        .iBusWishbone_ACK(fetch_ack), .iBusWishbone_DAT_MISO(fetch_rdata), .iBusWishbone_ERR(1'b0),
        .dBusWishbone_STB(data_stb), .dBusWishbone_WE(data_we), .dBusWishbone_ADR(data_adr),
        .dBusWishbone_SEL(data_sel), .dBusWishbone_DAT_MOSI(data_wdata),
        .dBusWishbone_ACK(data_ack), .dBusWishbone_DAT_MISO(data_rdata), .dBusWishbone_ERR(1'b0)
    );
    /* verilator lint_on PINMISSING */

    wire [RAM_BITS-1:2] memory_adr;
    wire ram_write, io_access, in_boot_rom;
    wire [31:0] ram_rdata, rom_rdata, io_rdata;
    wire [PANELS-1:0] lcd_stb, lcd_ack;
    wire [32*PANELS-1:0] lcd_rdata;

    soc_bus #(.MEMORY_BYTES(MEMORY_BYTES), .PANELS(PANELS)) bus (
        .clk(clk), .rst(restart),
        .fetch_stb(fetch_stb), .fetch_adr(fetch_adr), .fetch_ack(fetch_ack),
        .fetch_rdata(fetch_rdata),
        .data_stb(data_stb), .data_we(data_we), .data_adr(data_adr), .data_ack(data_ack),
        .data_rdata(data_rdata),
        .memory_adr(memory_adr), .ram_write(ram_write), .ram_rdata(ram_rdata),
        .rom_rdata(rom_rdata), .in_boot_rom(in_boot_rom),
        .io_access(io_access), .io_rdata(io_rdata),
        .lcd_stb(lcd_stb), .lcd_ack(lcd_ack), .lcd_rdata(lcd_rdata),
        .wild(wild)
    );
    assign wild_is_store = data_we;
    assign wild_address  = {data_adr, 2'b00};

    soc_ram #(.BYTES(MEMORY_BYTES)) ram (
        .clk(clk), .adr(memory_adr), .write(ram_write), .sel(data_sel), .wdata(data_wdata),
        .rdata(ram_rdata)
    );

    soc_rom #(.FILE(BOOT_ROM)) rom (.clk(clk), .adr(memory_adr[10:2]), .rdata(rom_rdata));

    soc_io #(
        .CLK_HZ(CLK_HZ), .BAUD(BAUD), .MEMORY_BYTES(MEMORY_BYTES), .FLASH_OFFSET(FLASH_OFFSET)
    ) io (
        .clk(clk), .rst(rst), .restart(restart),
        .access(io_access), .we(data_we), .adr(data_adr[5:2]), .wdata(data_wdata), .rdata(io_rdata),
        .led(led), .uart_rx(uart_rx), .uart_tx(uart_tx),
        .sent(sent), .sent_byte(sent_byte), .uart_rx_room(uart_rx_room),
        .heed_knock(BOOT_ROM != "" && !in_boot_rom), .knock(knock),
        .flash_cs_n(flash_cs_n), .flash_sck(flash_sck), .flash_mosi(flash_mosi),
        .flash_miso(flash_miso),
        .timer_irq(timer_irq), .wild(wild), .wild_adr(data_adr), .wild_irq(wild_irq),
        .halted(halted), .trapped(trapped), .exit_status(exit_status),
        .trap_cause(trap_cause), .trap_pc(trap_pc), .trap_value(trap_value)
    );

    function integer field(input [47:0] fields, input integer index);
        field = {16'd0, fields[16*index+:16]};
    endfunction

    genvar n;
    generate
        for (n = 0; n < PANELS; n = n + 1) begin : panel
            lcdfb #(
                .CLK_HZ(CLK_HZ), .CONTROLLER(field(CONTROLLER, n)),
                .WIDTH(field(WIDTH, n)), .HEIGHT(field(HEIGHT, n)),
                .READBACK(field(READBACK, n)), .BUS(field(BUS, n)), .ROM(field(ROM, n)),
                .SPLIT(field(SPLIT, n)), .FONT(field(FONT, n)), .SELECTS(field(SELECTS, n)),
                .ICONS(field(ICONS, n)), .PAGES(field(PAGES, n)), .RAM_BYTES(field(RAM_BYTES, n))
            ) core (
                .clk(clk), .rst(rst || restart),
                .wb_cyc_i(lcd_stb[n]), .wb_stb_i(lcd_stb[n]), .wb_we_i(data_we),
                .wb_adr_i(data_adr[14:2]), .wb_sel_i(data_sel), .wb_dat_i(data_wdata),
                .wb_dat_o(lcd_rdata[32*n+:32]), .wb_ack_o(lcd_ack[n]), .irq(lcd_irq[n]),
                .lcd_ctl(lcd_ctl[7*n+:7]), .lcd_db_out(lcd_db_out[8*n+:8]),
                .lcd_db_oe(lcd_db_oe[n]), .lcd_db_in(lcd_db_in[8*n+:8]),
                .shifter_dir(shifter_dir[n]), .shifter_oe_n(shifter_oe_n[n]),
                .backlight(backlight[n])
            );
        end
        for (n = PANELS; n < 3; n = n + 1) begin : no_panel
            assign lcd_irq[n] = 1'b0;
        end
    endgenerate
endmodule

`default_nettype wire
