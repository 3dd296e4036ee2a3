// The boot ROM: 2 KiB of block RAM that the bitstream fills.
`default_nettype none

module soc_rom #(
    parameter FILE = ""  // for $readmemh; without one the ROM reads 0
) (
    /* verilator lint_off UNUSEDSIGNAL */  // without a file
    input  wire        clk,
    input  wire [10:2] adr,
    /* verilator lint_on UNUSEDSIGNAL */
    output wire [31:0] rdata
);
    generate
        if (FILE != "") begin : filled
            reg [31:0] words[0:511];
            reg [31:0] word;
            initial $readmemh(FILE, words);
            always @(posedge clk) word <= words[adr];
            assign rdata = word;
        end else begin : empty
            assign rdata = 32'd0;
        end
    endgenerate
endmodule

`default_nettype wire
