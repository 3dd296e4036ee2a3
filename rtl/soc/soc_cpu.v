// The CPU, behind one set of ports. Both CPUs are a module VexRiscv, so a design lists the file of
// the one that it wants:
//
//   small   VexRiscv_Min.v   RV32I, with no caches
//   fast    VexRiscv.v       RV32IM, with 4 KiB caches for code and for data
//
// The data cache writes through, and leaves alone every address from 0x8000_0000 up: the
// peripherals, the planes and the user's Verilog.
`default_nettype none

module soc_cpu (
    input wire        clk,
    input wire        rst,
    input wire [31:0] start_address,
    input wire [31:0] irq,

    // Wishbone classic. STB may stay high from one access into the next.
    output wire        fetch_stb,
    output wire [31:2] fetch_adr,
    input  wire        fetch_ack,
    input  wire [31:0] fetch_rdata,

    output wire        data_stb,
    output wire        data_we,
    output wire [31:2] data_adr,
    output wire [3:0]  data_sel,
    output wire [31:0] data_wdata,
    input  wire        data_ack,
    input  wire [31:0] data_rdata
);
    /* verilator lint_off PINMISSING */  // CYC repeats STB, and a burst is taken word by word
    VexRiscv core (
        .clk(clk), .reset(rst), .externalResetVector(start_address),
        .timerInterrupt(1'b0), .softwareInterrupt(1'b0), .externalInterruptArray(irq),
        .iBusWishbone_STB(fetch_stb), .iBusWishbone_ADR(fetch_adr),
        .iBusWishbone_ACK(fetch_ack), .iBusWishbone_DAT_MISO(fetch_rdata), .iBusWishbone_ERR(1'b0),
        .dBusWishbone_STB(data_stb), .dBusWishbone_WE(data_we), .dBusWishbone_ADR(data_adr),
        .dBusWishbone_SEL(data_sel), .dBusWishbone_DAT_MOSI(data_wdata),
        .dBusWishbone_ACK(data_ack), .dBusWishbone_DAT_MISO(data_rdata), .dBusWishbone_ERR(1'b0)
    );
    /* verilator lint_on PINMISSING */

`ifdef VERILATOR
    // What a simulator may read after each rising edge. It means the same for either CPU.
    /* verilator lint_off UNUSEDSIGNAL */

    // An exception is shown once the stores before it have reached memory.
    reg trapping;
    always @(posedge clk) trapping <= !rst && (core.CsrPlugin_hadException || trapping && data_stb);
    wire exception = trapping && !data_stb;
    wire [3:0] exception_cause = core.CsrPlugin_mcause_exceptionCode;

    // The instruction in the last stage. The registers hold the work of all that went before it.
    wire retiring = core.writeBack_arbitration_isValid;
    wire [31:0] pc = exception ? core.CsrPlugin_mepc : core.memory_to_writeBack_PC;
    wire [31:0] instruction = core.memory_to_writeBack_INSTRUCTION;
    wire settled;  // so does the memory, and no cache is being filled

    // The load or store that is on the bus. The fast CPU does not wait for a store, so its stack
    // pointer and return address are kept from when the instruction was in the last stage.
    wire [31:0] access_pc, access_address, access_sp, access_ra;
    wire [31:0] execute_to_memory_PC = access_pc;  // its name in earlier releases

`ifdef LCDSIM_FAST_CPU  // not a parameter, since Verilator looks up the names in both branches
    reg [127:0] accesses[0:3];  // two at most are under way
    reg [1:0] issued, finished;

    always @(posedge clk) begin
        if (core.dataCache_1_io_mem_cmd_valid && core.dataCache_1_io_mem_cmd_ready) begin
            accesses[issued] <= {core.memory_to_writeBack_PC,
                                 core.dataCache_1_io_cpu_writeBack_address & ~32'd3,
                                 core.RegFilePlugin_regFile[2], core.RegFilePlugin_regFile[1]};
            issued <= issued + 1'b1;
        end
        if (core.dBus_cmd_valid && core.dBus_cmd_ready) finished <= finished + 1'b1;
        if (rst) {issued, finished} <= 4'd0;
    end

    assign {access_pc, access_address, access_sp, access_ra} = accesses[finished];
    assign settled = !data_stb && !core.IBusCachedPlugin_cache.lineLoader_valid;
`else
    assign {access_pc, access_address} = {core.execute_to_memory_PC, data_adr, 2'b00};
    assign {access_sp, access_ra} = 64'd0;  // the CPU's own are right
    assign settled = 1'b1;
`endif
    /* verilator lint_on UNUSEDSIGNAL */
`endif
endmodule

`default_nettype wire
