// The SoC, with every port and parameter of the release. It has lcdfb_user.v on its bus,
// runs +program=FILE, and prints what that sends and how it ends.
`default_nettype none

module kept_soc;
    reg clk = 1'b0, rst = 1'b1;
    always #1 clk <= !clk;

    wire led, uart_tx, flash_cs_n, flash_sck, flash_mosi, lcd_db_oe, shifter_dir, shifter_oe_n,
        backlight, sent, uart_rx_room, halted, trapped, wild, wild_is_store;
    wire [6:0] lcd_ctl;
    wire [7:0] lcd_db_out, sent_byte;
    wire [31:0] exit_status, trap_cause, trap_pc, trap_value, wild_address, pin_out, pin_oe;
    wire [15:0] uart_bit_clocks;
    wire load_request, user_access;

    lcdfb_soc #(
        .CLK_HZ(24_000_000), .BAUD(1_000_000), .MEMORY_BYTES(131072), .BOOT_ROM(""),
        .FLASH_OFFSET('h20000), .PANELS(1), .CONTROLLER(1), .WIDTH(128), .HEIGHT(64), .READBACK(1),
        .BUS(8), .ROM(0), .SPLIT(0), .FONT(8), .SELECTS('o0421), .ICONS(0), .PAGES(1),
        .RAM_BYTES(8192), .T_MARGIN_NS({3{32'd20}}), .T_POLL_AFTER_NS(96'd0),
        .SUPPLY_MV({3{32'd5000}}), .PINS(16), .BUTTONS(6), .USER(1), .LOADER(0)
    ) soc (
        .clk(clk), .rst(rst), .start_address(32'h4000_4000), .led(led), .uart_rx(1'b1),
        .uart_tx(uart_tx), .flash_cs_n(flash_cs_n), .flash_sck(flash_sck), .flash_mosi(flash_mosi),
        .flash_miso(1'b0), .lcd_ctl(lcd_ctl), .lcd_db_out(lcd_db_out), .lcd_db_oe(lcd_db_oe),
        .lcd_db_in(8'd0), .shifter_dir(shifter_dir), .shifter_oe_n(shifter_oe_n),
        .backlight(backlight), .sent(sent), .sent_byte(sent_byte), .uart_rx_room(uart_rx_room),
        .halted(halted), .trapped(trapped), .exit_status(exit_status), .trap_cause(trap_cause),
        .trap_pc(trap_pc), .trap_value(trap_value), .wild(wild), .wild_is_store(wild_is_store),
        .wild_address(wild_address), .buttons(8'd0), .pin_in(pin_out | ~pin_oe), .pin_out(pin_out),
        .pin_oe(pin_oe), .uart_bit_clocks(uart_bit_clocks), .load_request(load_request),
        .user_access(user_access)
    );

    always @(negedge clk) begin
        if (sent) $write("%c", sent_byte);
        if (halted) begin
            $display("exit %0d, trapped %b, led %b, flash %b", exit_status, trapped, led, flash_cs_n);
            $finish;
        end
    end

    reg [8*1024-1:0] path;
    integer i;
    initial begin
        for (i = 0; i < 32768; i = i + 1) soc.ram.words[i] = 32'd0;
        if ($value$plusargs("program=%s", path)) $readmemh(path, soc.ram.words);
        #20 rst = 1'b0;
        #100_000 $display("the program did not end");
        $finish;
    end
endmodule

`default_nettype wire
