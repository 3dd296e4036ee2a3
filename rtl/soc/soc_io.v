// Joins the peripherals to the bus. Each takes its own stores; the loads are answered here.
// registers/registers.def is the map.
`default_nettype none
`include "../soc/soc_registers.vh"

module soc_io #(
    parameter CLK_HZ = 24_000_000,
    parameter BAUD = 1_000_000,
    parameter MEMORY_BYTES = 131072,
    parameter FLASH_OFFSET = 0,
    parameter PINS = 16,
    parameter BUTTONS = 6,
    parameter USER = 0,
    parameter FAST_CPU = 0
) (
    input wire clk,
    input wire rst,
    input wire restart,  // follows rst, and a load request

    // access is high for one clock; rdata answers in the next, and is 0 otherwise.
    input  wire        access,
    input  wire        we,
    input  wire [31:2] address,
    input  wire [31:0] wdata,
    output reg  [31:0] rdata,
    input  wire        user_answered,  // lcdfb_user's answer shares that register
    input  wire [31:0] user_rdata,

    input  wire [2:0]  lcd_irq,
    input  wire        user_irq,
    output reg  [31:0] irq,

    output reg         led,
    input  wire        uart_rx,
    output wire        uart_tx,
    output wire        sent,
    output wire        uart_rx_room,
    output wire [15:0] uart_bit_clocks,
    input  wire        listen,  // for a load request
    output wire        load_request,

    output reg  flash_cs_n,
    output wire flash_sck,
    output wire flash_mosi,
    input  wire flash_miso,

    input  wire [7:0]  buttons,
    input  wire [31:0] pin_in,
    output wire [31:0] pin_levels,  // pin_in, synchronised
    output wire [31:0] pin_out,
    output wire [31:0] pin_oe,

    input  wire        wild,
    output wire        halted,
    output wire        trapped,
    output wire [31:0] exit_status,
    output wire [31:0] trap_cause,
    output wire [31:0] trap_pc,
    output wire [31:0] trap_value
);
    // 16.16 fixed point, rounded up so that a delay is never short.
    localparam [63:0] US_CLOCKS = (64'd65536 * CLK_HZ + 64'd999_999) / 64'd1_000_000;
    localparam [4:0] PIN_MASK = ~(5'h1F << $clog2(PINS));

    wire write = access && we;
    wire read = access && !we;
    wire [7:0] adr = {address[7:2], 2'b00};

    wire tick, timer_irq;
    wire [31:0] cycles;
    wire [63:0] micros;
    soc_time #(.CLK_HZ(CLK_HZ)) timer (
        .clk(clk), .rst(rst), .restart(restart), .write(write), .adr(adr), .wdata(wdata),
        .cycles(cycles), .micros(micros), .tick(tick), .irq(timer_irq)
    );

    wire can_send, has_received;
    wire [7:0] uart_byte;
    soc_uart #(.CLK_HZ(CLK_HZ), .BAUD(BAUD)) uart (
        .clk(clk), .rst(rst), .restart(restart), .write(write), .read(read), .adr(adr),
        .wdata(wdata), .can_send(can_send), .sent(sent), .has_received(has_received),
        .oldest(uart_byte), .room(uart_rx_room), .bit_clocks(uart_bit_clocks),
        .listen(listen), .load_request(load_request), .rx(uart_rx), .tx(uart_tx)
    );

    wire flash_ready;
    wire [7:0] flash_byte;
    soc_spi spi (
        .clk(clk), .rst(restart), .start(write && adr == `SOC_IO_FLASH), .wdata(wdata[7:0]),
        .ready(flash_ready), .rdata(flash_byte),
        .sck(flash_sck), .mosi(flash_mosi), .miso(flash_miso)
    );

    wire [7:0] buttons_down, presses;
    soc_buttons #(.BUTTONS(BUTTONS)) debouncer (
        .clk(clk), .rst(restart), .tick(tick), .read(read), .adr(adr),
        .contacts(buttons), .down(buttons_down), .oldest_presses(presses)
    );

    wire [31:0] pins_changed, pins_driven, i2c_pulled_low;
    soc_pins #(.PINS(PINS)) pins (
        .clk(clk), .rst(restart), .write(write), .read(read), .adr(adr), .wdata(wdata),
        .pads(pin_in), .levels(pin_levels), .changed(pins_changed), .high(pin_out),
        .driven(pins_driven)
    );
    assign pin_oe = pins_driven | i2c_pulled_low;

    wire [15:0] encoder_count;
    soc_encoder #(.PIN_MASK(PIN_MASK)) encoder (
        .clk(clk), .rst(restart), .write(write), .adr(adr), .wdata(wdata),
        .levels(pin_levels), .count(encoder_count)
    );

    wire i2c_busy;
    wire [8:0] i2c_bits;
    soc_i2c #(.CLK_HZ(CLK_HZ), .PIN_MASK(PIN_MASK)) i2c (
        .clk(clk), .rst(restart), .write(write), .adr(adr), .wdata(wdata),
        .busy(i2c_busy), .bits(i2c_bits), .levels(pin_levels), .pulled_low(i2c_pulled_low)
    );

    wire [63:0] product;
    soc_multiplier multiplier (
        .clk(clk), .write(write), .adr(adr), .wdata(wdata), .product(product)
    );

    wire wild_irq;
    wire [31:2] first_wild;
    soc_ending ending (
        .clk(clk), .rst(rst || restart), .write(write), .adr(adr), .wdata(wdata),
        .wild(wild), .wild_adr(address), .first_wild(first_wild), .wild_irq(wild_irq),
        .halted(halted), .trapped(trapped), .exit_status(exit_status),
        .trap_cause(trap_cause), .trap_pc(trap_pc), .trap_value(trap_value)
    );

    always @* begin
        irq = 32'd0;
        irq[`SOC_IRQ_LCD2:`SOC_IRQ_LCD0] = lcd_irq;
        irq[`SOC_IRQ_TIMER] = timer_irq;
        irq[`SOC_IRQ_WILD] = wild_irq;
        irq[`SOC_IRQ_PINS] = pins_changed != 0;
        irq[`SOC_IRQ_UART] = has_received;
        irq[`SOC_IRQ_USER] = user_irq;
    end

    reg load_requested;
    initial flash_cs_n = 1'b1;

    always @(posedge clk) begin
        if (write && adr == `SOC_IO_LED) led <= wdata[0];
        if (write && adr == `SOC_IO_FLASH_SELECT) flash_cs_n <= !wdata[0];
        if (rst || restart) {led, flash_cs_n} <= 2'b01;
        if (load_request) load_requested <= 1'b1;
        if (rst) load_requested <= 1'b0;
    end

    always @(posedge clk) begin
        rdata <= user_answered ? user_rdata : 32'd0;
        if (read)
            case (adr)
                `SOC_IO_STATUS: begin
                    rdata[`SOC_IO_STATUS_CAN_SEND] <= can_send;
                    rdata[`SOC_IO_STATUS_HAS_RECEIVED] <= has_received;
                    rdata[`SOC_IO_STATUS_FLASH_READY] <= flash_ready;
                    rdata[`SOC_IO_STATUS_LOAD_REQUESTED] <= load_requested;
                    rdata[`SOC_IO_STATUS_HAS_MULTIPLIER] <= 1'b1;
                end
                `SOC_IO_BUILD: begin
                    rdata[`SOC_IO_BUILD_PINS] <= PINS[5:0];
                    rdata[`SOC_IO_BUILD_BUTTONS] <= BUTTONS[3:0];
                    rdata[`SOC_IO_BUILD_USER] <= USER != 0;
                    rdata[`SOC_IO_BUILD_FAST_CPU] <= FAST_CPU != 0;
                end
                `SOC_IO_I2C: begin
                    rdata[`SOC_IO_I2C_BITS] <= i2c_bits;
                    rdata[`SOC_IO_I2C_BUSY] <= i2c_busy;
                end
                `SOC_IO_UART:           if (has_received) rdata <= {24'd0, uart_byte};
                `SOC_IO_CYCLES:         rdata <= cycles;
                `SOC_IO_FLASH:          rdata <= {24'd0, flash_byte};
                `SOC_IO_WILD:           if (wild_irq) rdata <= {first_wild, 2'b00};
                `SOC_IO_CLOCK_HZ:       rdata <= CLK_HZ;
                `SOC_IO_CLOCKS_PER_US:  rdata <= US_CLOCKS[31:0];
                `SOC_IO_MEMORY_BYTES:   rdata <= MEMORY_BYTES;
                `SOC_IO_PROGRAM_OFFSET: rdata <= FLASH_OFFSET;
                `SOC_IO_MICROS_LOW:     rdata <= micros[31:0];
                `SOC_IO_MICROS_HIGH:    rdata <= micros[63:32];
                `SOC_IO_BUTTONS:        rdata <= {24'd0, buttons_down};
                `SOC_IO_PRESSES:        rdata <= {24'd0, presses};
                `SOC_IO_PINS:           rdata <= pin_levels;
                `SOC_IO_PINS_CHANGED:   rdata <= pins_changed;
                `SOC_IO_ENCODER:        rdata <= {16'd0, encoder_count};
                `SOC_IO_PRODUCT_LOW:    rdata <= product[31:0];
                `SOC_IO_PRODUCT_HIGH:   rdata <= product[63:32];
                default:                ;
            endcase
    end
endmodule

`default_nettype wire
