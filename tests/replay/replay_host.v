// Writes two rows to an HD44780 on a 4-bit bus and dumps the whole design, as a user's bench would.
`default_nettype none
`timescale 1ns / 1ps

module replay_host;
    // Unknown until the first write, and beside signals whose names could mislead.
    reg lcd_rs, lcd_rw, lcd_e;
    reg [3:0] lcd_data;
    reg en;
    reg [8*256-1:0] dump;
    wire unused = &{lcd_rs, lcd_rw, lcd_e, lcd_data, en};

    task nibble(input [3:0] data);
        begin
            lcd_data = data;
            #200 lcd_e = 1;
            #500 lcd_e = 0;
            #50_000 en = !en;
        end
    endtask

    task send(input rs, input [7:0] data);
        begin
            lcd_rs = rs;
            nibble(data[7:4]);
            nibble(data[3:0]);
        end
    endtask

    task row(input [7:0] address, input [8*16-1:0] text);
        integer i;
        begin
            send(0, 8'h80 | address);
            for (i = 15; i >= 0; i = i - 1) send(1, text[8*i+:8]);
        end
    endtask

    initial begin
        if ($value$plusargs("dump=%s", dump)) $dumpfile(dump);
        $dumpvars;
        #1000 {lcd_rs, lcd_rw, lcd_e, en} = 0;
        send(0, 8'h33);
        send(0, 8'h32);
        send(0, 8'h28);
        send(0, 8'h0c);
        row(8'h00, "Sixteen letters!");
        row(8'h40, "   and a row    ");
        $finish;
    end
endmodule
