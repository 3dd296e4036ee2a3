// The system that both the simulator and the boards run: a RISC-V CPU, its memories, a few
// peripherals and one to three display cores. docs/soc.md has the memory map.
//
// A bench starts a program without the boot ROM by filling ram.words (word 0 is at 0x4000_0000)
// and giving the entry point as start_address. lcdfb_soc.vlt opens that array to Verilator.
//
// The parameters of lcdfb that only some controllers have are not listed here. The macro
// SOC_OWN_PARAMETERS, if defined, gives them to core n, each with a comma after it:
//   `define SOC_OWN_PARAMETERS .BUS_HZ(n == 1 ? 400000 : 0),
`default_nettype none
`include "lcdfb_registers.vh"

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
    parameter [47:0] SPLIT = 0, FONT = 8, SELECTS = 'o0421, ICONS = 0, PAGES = 1, RAM_BYTES = 8192,
    // These have 32 bits a core.
    parameter [95:0] T_MARGIN_NS = {usual_margin(CONTROLLER[47:32]),
                                    usual_margin(CONTROLLER[31:16]),
                                    usual_margin(CONTROLLER[15:0])},
    parameter [95:0] T_POLL_AFTER_NS = {3{32'd80_000}},
    parameter [95:0] SUPPLY_MV = {3{32'd5000}},
    /* verilator lint_on WIDTH */

    parameter PINS = 16,               // general-purpose pins, 0 to 32
    parameter BUTTONS = 6,             // 0 to 8
    parameter USER = 0,                // 1 puts the user's module lcdfb_user on the bus
    parameter LOADER = BOOT_ROM != "", // 0 ignores the loader's request to restart
    parameter [95:0] T_READY_WAIT_NS = {3{32'd15_000}},  // 32 bits a core
    parameter FAST_CPU = 0             // 1 goes with VexRiscv.v in place of VexRiscv_Min.v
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

    // The inputs are asynchronous. Bits past BUTTONS and PINS are not used.
    input  wire [7:0]  buttons,  // high is down
    input  wire [31:0] pin_in,
    output wire [31:0] pin_out,
    output wire [31:0] pin_oe,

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
    output wire        sent,
    output wire [7:0]  sent_byte,
    output wire        uart_rx_room,     // a byte that starts on uart_rx now will not be dropped
    output wire [15:0] uart_bit_clocks,  // the rate that the program has set
    output wire        load_request,     // for one clock, as the loader restarts the SoC

    // The program has ended, by exit(exit_status) or, if trapped, by a trap. This rises before
    // the run-time prints its own report of a trap, so a bench that stops here is the only voice.
    output wire        halted,
    output wire        trapped,
    output wire [31:0] exit_status,
    output wire [31:0] trap_cause,  // mcause, with 1 for a jump to an address that holds no code
    output wire [31:0] trap_pc,     // mepc; for cause 1, the call's address, going by ra
    output wire [31:0] trap_value,  // mtval: the address, or the illegal instruction

    // High for one clock when a load or store reaches nothing. In that clock the instruction's
    // address is in cpu.access_pc. The stack grows down from near the start of RAM,
    // so an address a little below 0x4000_0000 is a stack overflow.
    output wire        wild,
    output wire        wild_is_store,
    output wire [31:0] wild_address,

    // Likewise as a load or store sets out for lcdfb_user. If no answer comes, `wild` follows.
    output wire user_access
);
    localparam RAM_BITS = $clog2(MEMORY_BYTES);

    // A load request restarts the SoC, with a reset of two clocks.
    reg just_requested, restart;
    always @(posedge clk) begin
        just_requested <= load_request;
        restart <= rst || load_request || just_requested;
    end

    wire fetch_stb, fetch_ack, data_stb, data_we, data_ack;
    wire [31:2] fetch_adr, data_adr;
    wire [31:0] fetch_rdata, data_rdata, data_wdata;
    wire [3:0] data_sel;
    wire [31:0] irq;
    wire [2:0] lcd_irq;

    soc_cpu cpu (
        .clk(clk), .rst(restart), .start_address(start_address), .irq(irq),
        .fetch_stb(fetch_stb), .fetch_adr(fetch_adr), .fetch_ack(fetch_ack),
        .fetch_rdata(fetch_rdata),
        .data_stb(data_stb), .data_we(data_we), .data_adr(data_adr), .data_sel(data_sel),
        .data_wdata(data_wdata), .data_ack(data_ack), .data_rdata(data_rdata)
    );

    wire [RAM_BITS-1:2] memory_adr;
    wire ram_write, io_access, in_boot_rom, user_answered, user_expired, user_irq;
    wire [31:0] ram_rdata, rom_rdata, io_rdata, user_rdata;
    wire [PANELS-1:0] lcd_stb, lcd_ack;
    wire [32*PANELS-1:0] lcd_rdata;

    soc_bus #(.MEMORY_BYTES(MEMORY_BYTES), .PANELS(PANELS), .USER(USER)) bus (
        .clk(clk), .rst(restart),
        .fetch_stb(fetch_stb), .fetch_adr(fetch_adr), .fetch_ack(fetch_ack),
        .fetch_rdata(fetch_rdata),
        .data_stb(data_stb), .data_we(data_we), .data_adr(data_adr), .data_ack(data_ack),
        .data_rdata(data_rdata),
        .memory_adr(memory_adr), .ram_write(ram_write), .ram_rdata(ram_rdata),
        .rom_rdata(rom_rdata), .in_boot_rom(in_boot_rom),
        .io_access(io_access), .io_rdata(io_rdata),
        .lcd_stb(lcd_stb), .lcd_ack(lcd_ack), .lcd_rdata(lcd_rdata),
        .user_access(user_access), .user_answered(user_answered), .user_expired(user_expired),
        .wild(wild)
    );
    assign wild_is_store = data_we;
    assign wild_address  = {data_adr, 2'b00};

    soc_ram #(.BYTES(MEMORY_BYTES)) ram (
        .clk(clk), .adr(memory_adr), .write(ram_write), .sel(data_sel), .wdata(data_wdata),
        .rdata(ram_rdata)
    );

    soc_rom #(.FILE(BOOT_ROM)) rom (.clk(clk), .adr(memory_adr[10:2]), .rdata(rom_rdata));

    /* verilator lint_off UNUSEDSIGNAL */  // lcdfb_user gets the first sixteen
    wire [31:0] pin_levels;
    /* verilator lint_on UNUSEDSIGNAL */
    wire [31:0] own_out, own_oe;
    wire [15:0] user_out, user_oe;

    soc_io #(
        .CLK_HZ(CLK_HZ), .BAUD(BAUD), .MEMORY_BYTES(MEMORY_BYTES), .FLASH_OFFSET(FLASH_OFFSET),
        .PINS(PINS), .BUTTONS(BUTTONS), .USER(USER), .FAST_CPU(FAST_CPU)
    ) io (
        .clk(clk), .rst(rst), .restart(restart),
        .access(io_access), .we(data_we), .address(data_adr), .wdata(data_wdata), .rdata(io_rdata),
        .user_answered(user_answered), .user_rdata(user_rdata),
        .lcd_irq(lcd_irq), .user_irq(user_irq), .irq(irq),
        .led(led), .uart_rx(uart_rx), .uart_tx(uart_tx), .sent(sent), .uart_rx_room(uart_rx_room),
        .uart_bit_clocks(uart_bit_clocks),
        .listen(LOADER != 0 && !in_boot_rom), .load_request(load_request),
        .flash_cs_n(flash_cs_n), .flash_sck(flash_sck), .flash_mosi(flash_mosi),
        .flash_miso(flash_miso),
        .buttons(buttons), .pin_in(pin_in), .pin_levels(pin_levels), .pin_out(own_out),
        .pin_oe(own_oe),
        .wild(wild), .halted(halted), .trapped(trapped), .exit_status(exit_status),
        .trap_cause(trap_cause), .trap_pc(trap_pc), .trap_value(trap_value)
    );
    assign sent_byte = data_wdata[7:0];

    soc_user #(.USER(USER)) user (
        .clk(clk), .rst(restart),
        .access(user_access), .we(data_we), .adr(data_adr[15:2]), .sel(data_sel),
        .wdata(data_wdata), .answered(user_answered), .expired(user_expired), .rdata(user_rdata),
        .irq(user_irq), .pin_in(pin_levels[15:0]), .pin_out(user_out), .pin_oe(user_oe)
    );
    assign pin_out = own_out & ~{16'd0, user_oe} | {16'd0, user_out & user_oe};
    assign pin_oe  = own_oe | {16'd0, user_oe};

    function integer field(input [47:0] fields, input integer index);
        field = {16'd0, fields[16*index+:16]};
    endfunction

    function [31:0] usual_margin(input [15:0] controller);
        usual_margin = controller == `LCDFB_T6963C ? 80 : 20;
    endfunction

    genvar n;
    generate
        for (n = 0; n < PANELS; n = n + 1) begin : panel
            lcdfb #(
`ifdef SOC_OWN_PARAMETERS
                `SOC_OWN_PARAMETERS
`endif
                .CLK_HZ(CLK_HZ), .CONTROLLER(field(CONTROLLER, n)),
                .WIDTH(field(WIDTH, n)), .HEIGHT(field(HEIGHT, n)),
                .READBACK(field(READBACK, n)), .BUS(field(BUS, n)), .ROM(field(ROM, n)),
                .SPLIT(field(SPLIT, n)), .FONT(field(FONT, n)), .SELECTS(field(SELECTS, n)),
                .ICONS(field(ICONS, n)), .PAGES(field(PAGES, n)), .RAM_BYTES(field(RAM_BYTES, n)),
                .T_MARGIN_NS(T_MARGIN_NS[32*n+:32]), .T_POLL_AFTER_NS(T_POLL_AFTER_NS[32*n+:32]),
                .T_READY_WAIT_NS(T_READY_WAIT_NS[32*n+:32]), .SUPPLY_MV(SUPPLY_MV[32*n+:32])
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
