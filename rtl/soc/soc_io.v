// The peripherals' registers. sw/soc/runtime/machine.h is the software's view of them.
`default_nettype none

module soc_io #(
    parameter CLK_HZ = 24_000_000,
    parameter BAUD = 1_000_000,
    parameter MEMORY_BYTES = 131072,
    parameter FLASH_OFFSET = 0
) (
    input wire clk,
    input wire rst,
    input wire restart,  // follows rst, and a knock

    // access is high for one clock; rdata answers in the next, and is 0 otherwise.
    input  wire        access,
    input  wire        we,
    input  wire [5:2]  adr,
    input  wire [31:0] wdata,
    output reg  [31:0] rdata,

    output reg        led,
    input  wire       uart_rx,
    output wire       uart_tx,
    output wire       sent,
    output wire [7:0] sent_byte,
    output wire       uart_rx_room,
    input  wire       heed_knock,
    output wire       knock,

    output reg  flash_cs_n = 1'b1,
    output wire flash_sck,
    output wire flash_mosi,
    input  wire flash_miso,

    output reg         timer_irq,
    input  wire        wild,
    input  wire [31:2] wild_adr,
    output reg         wild_irq,

    output reg        halted,
    output reg        trapped,
    output reg [31:0] exit_status,
    output reg [31:0] trap_cause,
    output reg [31:0] trap_pc,
    output reg [31:0] trap_value
);
    localparam [3:0] STATUS = 0, UART = 1, LED = 2, CYCLES = 3, ALARM = 4, FLASH = 5;
    localparam [3:0] FLASH_SELECT = 6, WILD = 7, CLOCK_HZ = 8, CLOCKS_PER_US = 9, MEMORY = 10;
    localparam [3:0] PROGRAM_OFFSET = 11, EXIT = 12, TRAP_PC = 13, TRAP_VALUE = 14, TRAP = 15;

    localparam BIT_CLOCKS = (CLK_HZ + BAUD / 2) / BAUD;
    // 16.16 fixed point, rounded up so that a delay is never short.
    localparam [63:0] US_CLOCKS = (64'd65536 * CLK_HZ + 64'd999_999) / 64'd1_000_000;

    wire write = access && we;
    wire read = access && !we;

    wire tx_ready, received, rx_ready, flash_ready;
    wire [7:0] received_byte, rx_byte, flash_byte;

    assign sent = write && adr == UART && tx_ready;
    assign sent_byte = wdata[7:0];

    soc_uart_tx #(.BIT_CLOCKS(BIT_CLOCKS)) transmitter (
        .clk(clk), .rst(rst), .start(sent), .data(sent_byte), .ready(tx_ready), .tx(uart_tx)
    );
    soc_uart_rx #(.BIT_CLOCKS(BIT_CLOCKS)) receiver (
        .clk(clk), .rst(rst), .rx(uart_rx), .valid(received), .data(received_byte)
    );
    soc_fifo input_queue (
        .clk(clk), .rst(restart), .push(received), .push_data(received_byte), .room(uart_rx_room),
        .ready(rx_ready), .head(rx_byte), .pop(read && adr == UART)
    );
    soc_knock door (
        .clk(clk), .rst(rst || !heed_knock), .valid(received), .data(received_byte), .knock(knock)
    );
    soc_spi spi (
        .clk(clk), .rst(restart), .start(write && adr == FLASH), .wdata(wdata[7:0]),
        .ready(flash_ready), .rdata(flash_byte),
        .sck(flash_sck), .mosi(flash_mosi), .miso(flash_miso)
    );

    reg [31:0] cycles, alarm;
    reg [31:2] first_wild;
    reg knocked, was_wild;

    always @(posedge clk) begin
        cycles <= cycles + 1;
        if (cycles == alarm) timer_irq <= 1'b1;

        // Only the first wild address is kept. Taking it a clock late, while it is still on the
        // bus, keeps the address decoder out of thirty clock enables.
        was_wild <= wild;
        if (was_wild) wild_irq <= 1'b1;
        if (!wild_irq) first_wild <= wild_adr;

        if (write)
            case (adr)
                LED:          led <= wdata[0];
                ALARM:        {alarm, timer_irq} <= {wdata, 1'b0};
                FLASH_SELECT: flash_cs_n <= !wdata[0];
                EXIT:         {exit_status, halted} <= {wdata, 1'b1};
                TRAP_PC:      trap_pc <= wdata;
                TRAP_VALUE:   trap_value <= wdata;
                TRAP:         {trap_cause, trapped, halted} <= {wdata, 2'b11};
                default:      ;
            endcase

        rdata <= 32'd0;
        if (read)
            case (adr)
                STATUS:         rdata <= {28'd0, knocked, flash_ready, rx_ready, tx_ready};
                UART:           rdata <= {24'd0, rx_byte};
                CYCLES:         rdata <= cycles;
                FLASH:          rdata <= {24'd0, flash_byte};
                WILD:           rdata <= {first_wild, 2'b00};
                CLOCK_HZ:       rdata <= CLK_HZ;
                CLOCKS_PER_US:  rdata <= US_CLOCKS[31:0];
                MEMORY:         rdata <= MEMORY_BYTES;
                PROGRAM_OFFSET: rdata <= FLASH_OFFSET;
                default:        ;
            endcase

        if (knock) knocked <= 1'b1;
        if (rst) {knocked, cycles} <= 33'd0;
        if (rst || restart) begin
            {led, timer_irq, was_wild, wild_irq, halted, trapped} <= 6'd0;
            flash_cs_n <= 1'b1;
        end
    end
endmodule

`default_nettype wire
