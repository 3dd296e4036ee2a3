// Decodes the CPU's fetch and data ports, and acknowledges every address.
//
// Each port uses the memories for one clock and is acknowledged in the next, so the two
// interleave on single-port RAM and rarely wait for each other.
`default_nettype none

module soc_bus #(
    parameter MEMORY_BYTES = 131072,
    parameter PANELS = 1,
    parameter USER = 0
) (
    input wire clk,
    input wire rst,

    // Wishbone classic. A fetch from nowhere reads 0, an illegal instruction: the CPU fetches
    // ahead, and only it knows whether the word is ever executed.
    input  wire        fetch_stb,
    input  wire [31:2] fetch_adr,
    output reg         fetch_ack,
    output wire [31:0] fetch_rdata,

    input  wire        data_stb,
    input  wire        data_we,
    input  wire [31:2] data_adr,
    output wire        data_ack,
    output reg  [31:0] data_rdata,

    // The memories and the peripherals answer in the clock after the address.
    output wire [$clog2(MEMORY_BYTES)-1:2] memory_adr,
    output wire                            ram_write,
    input  wire [31:0]                     ram_rdata,
    input  wire [31:0]                     rom_rdata,
    output reg                             in_boot_rom,  // the latest fetch was from it
    output wire                            io_access,
    input  wire [31:0]                     io_rdata,     // 0 unless it was addressed

    output wire [   PANELS-1:0] lcd_stb,
    input  wire [   PANELS-1:0] lcd_ack,
    input  wire [32*PANELS-1:0] lcd_rdata,

    output wire user_access,
    input  wire user_answered,  // the data come as io_rdata, in the next clock
    input  wire user_expired,

    output wire wild  // a load or store reaches nothing; it is acknowledged in the next clock
);
    localparam [31:0] ROM = 32'h2000_0000, RAM = 32'h4000_0000;
    localparam [31:0] IO = 32'h8000_0000, LCD = 32'h9000_0000, USERS = 32'hA000_0000;
    localparam RAM_BITS = $clog2(MEMORY_BYTES);
    localparam [31:0] RAM_END = MEMORY_BYTES;

    function is_ram(input [31:12] adr);
        is_ram = adr[31:RAM_BITS] == RAM[31:RAM_BITS]
              && {1'b0, adr[RAM_BITS-1:12]} < RAM_END[RAM_BITS:12];
    endfunction

    // Nothing is fetched while lcdfb_user is asked, so that the memories add nothing to its answer.
    reg  data_begun, asking_user;
    wire data_turn = data_stb && !data_begun;
    wire fetch_turn = fetch_stb && !fetch_ack && !data_turn && !asking_user;

    wire fetch_is_rom = fetch_adr[31:11] == ROM[31:11];
    wire to_ram = is_ram(data_adr[31:12]);
    wire to_rom = data_adr[31:11] == ROM[31:11] && !data_we;
    wire to_io = data_adr[31:8] == IO[31:8];
    wire to_user = USER != 0 && data_adr[31:16] == USERS[31:16];
    // Cores are 64 KiB apart. A slot with no core reads 0, so that a program can look for one.
    wire to_slot = data_adr[31:18] == LCD[31:18] && !data_adr[15];
    wire [PANELS-1:0] to_lcd;
    reg own_ack;

    // A core's ACK follows its STB without a register, on the way to the CPU's slowest path. So
    // STB goes by three address bits, and is withdrawn in the next clock, before any core would
    // answer, if the others turn out wrong.
    genvar slot;
    generate
        for (slot = 0; slot < PANELS; slot = slot + 1) begin : decode
            assign to_lcd[slot] = to_slot && data_adr[17:16] == slot;
            assign lcd_stb[slot] = data_stb && !own_ack && data_adr[28] && data_adr[17:16] == slot;
        end
    endgenerate

    assign memory_adr = data_turn ? data_adr[RAM_BITS-1:2] : fetch_adr[RAM_BITS-1:2];
    assign ram_write = data_turn && data_we && to_ram;
    assign io_access = data_turn && to_io;
    assign user_access = data_turn && to_user;
    wire mapped = to_ram || to_rom || to_io || to_user || |to_lcd || to_slot && !data_we;
    assign wild = data_turn && !mapped || user_expired;

    reg from_ram, from_rom;  // for whichever port had the last turn
    reg [PANELS-1:0] from_lcd;

    always @(posedge clk) begin
        fetch_ack <= fetch_turn;
        if (fetch_turn) in_boot_rom <= fetch_is_rom;
        data_begun <= data_stb && !data_ack;
        own_ack <= data_turn && to_lcd == 0 && !to_user || user_answered || user_expired;
        asking_user <= USER != 0 && (user_access || asking_user && !data_ack);
        from_ram <= data_turn && to_ram || fetch_turn && is_ram(fetch_adr[31:12]);
        from_rom <= data_turn && to_rom || fetch_turn && fetch_is_rom;
        from_lcd <= to_lcd;
        if (rst) {fetch_ack, data_begun, own_ack, asking_user} <= 4'b0000;
    end

    wire [31:0] memory_rdata = {32{from_ram}} & ram_rdata | {32{from_rom}} & rom_rdata;
    assign fetch_rdata = memory_rdata;
    assign data_ack = own_ack || |lcd_ack;

    integer n;
    always @* begin
        data_rdata = memory_rdata | io_rdata;
        for (n = 0; n < PANELS; n = n + 1)
            if (from_lcd[n]) data_rdata = lcd_rdata[32*n+:32];
    end
endmodule

`default_nettype wire
