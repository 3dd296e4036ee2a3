// The ports of every proof: all the inputs of a core, which the solver drives.
input wire        clk,
input wire        rst,
input wire        wb_cyc_i,
input wire        wb_stb_i,
input wire        wb_we_i,
input wire [14:2] wb_adr_i,
input wire [3:0]  wb_sel_i,
input wire [31:0] wb_dat_i,
input wire [7:0]  lcd_db_in
