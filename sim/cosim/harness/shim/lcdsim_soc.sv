// The SoC as soc.cpp sees it. What has to be looked at after every clock is in two ports.
module lcdsim_soc (
    input wire        tick, rst, uart_rx, flash_miso,
    input wire [31:0] start_address, pin_in,
    input wire [7:0]  buttons, lcd_db_in,

    output wire [63:0] levels,
    output wire [3:0]  strobes,

    output wire [7:0]  sent_byte,
    output wire [15:0] uart_bit_clocks,
    output wire        uart_rx_room, trapped, wild_is_store,
    output wire [31:0] exit_status, trap_cause, trap_pc, trap_value
);
    /* verilator lint_off UNUSEDSIGNAL */  // half of the pins; and two that we learn otherwise
    wire [31:0] pin_out, pin_oe, wild_address;
    wire uart_tx, backlight;
    /* verilator lint_on UNUSEDSIGNAL */
    wire [7:0] lcd_db_out;
    wire [6:0] lcd_ctl;
    wire clk, lcd_db_oe, shifter_dir, shifter_oe_n, led, flash_cs_n, flash_sck, flash_mosi, halted;
    wire sent, wild, load_request, user_access;

    assign levels = {pin_oe[15:0], pin_out[15:0], 8'd0, halted, flash_mosi, flash_sck, flash_cs_n,
                     led, shifter_oe_n, shifter_dir, lcd_db_oe, lcd_db_out, 1'b0, lcd_ctl};
    assign strobes = {user_access, load_request, wild, sent};

    lcdsim_clock clock (.*);
    lcdfb_soc #(`LCDSIM_PARAMETERS) lcdfb_soc (.*);
endmodule
