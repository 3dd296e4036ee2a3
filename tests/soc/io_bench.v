// Drives soc_io with no CPU, for what a simulated program cannot reach or would take too long to.
// +case=NAME chooses; it prints what was read, and tests/soc/io.c judges.
`default_nettype none
`include "../soc/soc_registers.vh"

/* verilator lint_off BLKSEQ */      // a bench
/* verilator lint_off PINMISSING */  // which has no use for the rest
module io_bench;
    localparam CLK_HZ = 1_920_000, FAST = 8, SLOW = CLK_HZ / 19200, MS = CLK_HZ / 1000;

    reg clk, rst, access, we, rx, listen;
    reg [7:2] adr;
    reg [7:0] buttons;
    reg [31:0] wdata, loaded;
    wire [31:0] rdata, pin_oe;
    wire [15:0] bit_clocks;
    wire load_request;

    always #1 clk = !clk;

    soc_io #(.CLK_HZ(CLK_HZ), .BAUD(CLK_HZ / FAST), .PINS(3), .BUTTONS(3)) io (
        .clk(clk), .rst(rst), .restart(rst || load_request),
        .access(access), .we(we), .address({24'd0, adr}), .wdata(wdata), .rdata(rdata),
        .user_answered(1'b0), .user_rdata(32'd0), .lcd_irq(3'd0), .user_irq(1'b0), .wild(1'b0),
        .uart_rx(rx), .uart_bit_clocks(bit_clocks), .listen(listen), .load_request(load_request),
        .flash_miso(1'b1), .buttons(buttons), .pin_in(~pin_oe), .pin_oe(pin_oe)
    );

    task pass(input integer clocks);
        repeat (clocks) @(negedge clk);
    endtask

    /* verilator lint_off UNUSEDSIGNAL */  // an offset's lowest bits
    task transfer(input write, input [7:0] offset, input [31:0] value);
        /* verilator lint_on UNUSEDSIGNAL */
        begin
            {access, we, adr, wdata} = {1'b1, write, offset[7:2], value};
            pass(1);
            {access, loaded} = {1'b0, rdata};
            pass(3);
        end
    endtask

    task show(input [7:0] offset);
        begin
            transfer(0, offset, 0);
            $write("%0h ", loaded);
        end
    endtask

    task send(input [7:0] data, input integer clocks);
        reg [9:0] frame;
        for (frame = {1'b1, data, 1'b0}; frame != 0; frame = frame >> 1) begin
            rx = frame[0];
            pass(clocks);
        end
    endtask

    task request_load(input integer count);
        integer i;
        begin
            for (i = 0; i < count; i = i + 1) send({~i[3:0], i[3:0]}, FAST);
            pass(FAST);
            transfer(0, `SOC_IO_STATUS, 0);
            $write("%0d/%0d ", loaded[`SOC_IO_STATUS_LOAD_REQUESTED], bit_clocks);
        end
    endtask

    task hold(input [7:0] down, input integer clocks);
        begin
            buttons = down;
            pass(clocks);
        end
    endtask

    reg [8*8-1:0] name;
    integer n;

    initial begin
        {clk, rst, access, rx, listen, buttons} = {5'b01011, 8'd0};
        pass(3);
        rst = 0;
        if (!$value$plusargs("case=%s", name)) name = 0;
        case (name)
            "loader": begin
                transfer(1, `SOC_IO_BIT_CLOCKS, SLOW);
                listen = 0;
                request_load(16);
                listen = 1;
                request_load(15);
                request_load(16);
                send(8'hC0, FAST);
                pass(FAST);
                show(`SOC_IO_UART);
            end
            "stream": begin  // with no gap, from a sender 3% fast and then 3% slow
                transfer(1, `SOC_IO_BIT_CLOCKS, SLOW);
                for (n = 0; n < 32; n = n + 1) send(n[7:0] * 8'd37, n < 16 ? SLOW - 3 : SLOW + 3);
                repeat (32) show(`SOC_IO_UART);
                show(`SOC_IO_STATUS);
            end
            "glitch": begin  // each way, at every phase of the sampling
                repeat (2) begin
                    repeat (4) begin
                        hold(~buttons, 4 * MS);
                        hold(~buttons, 9 * MS + MS / 2);
                    end
                    show(`SOC_IO_PRESSES);
                    hold(~buttons, 9 * MS);
                    show(`SOC_IO_BUTTONS);
                    show(`SOC_IO_PRESSES);
                end
            end
            "micros": begin
                io.timer.micros = 64'hFFFF_FFFF - 499;
                pass(MS);
                show(`SOC_IO_MICROS_LOW);
                show(`SOC_IO_MICROS_HIGH);
            end
            default: begin  // a small board
                show(`SOC_IO_BUILD);
                transfer(1, `SOC_IO_PINS_DRIVE, 32'hFFFF_FFFA);
                show(`SOC_IO_PINS);
                $write("%0h ", pin_oe);
                show(8'hEC);  // no register
            end
        endcase
        $finish(0);
    end
endmodule

`default_nettype wire
