// The first three control lines of the first panel. On a parallel bus and on SPI they are outputs.
// On I2C two are open-drain, and the core gets their levels in place of the data bus.
`default_nettype none

module board_control_lines (
    /* verilator lint_off UNUSEDSIGNAL */  // each kind of bus uses only some
    input  wire [2:0] ctl,
    input  wire [2:0] ctl_in,
    input  wire [7:0] db_in,
    /* verilator lint_on UNUSEDSIGNAL */
    output wire [2:0] ctl_out,
    output wire [2:0] ctl_oe,
    output wire [7:0] core_db_in
);
`ifdef PANEL_ON_I2C
    assign {ctl_out, ctl_oe, core_db_in} = {3'b000, ~ctl, 5'd0, ctl_in};
`else
    assign {ctl_out, ctl_oe, core_db_in} = {ctl, 3'b111, db_in};
`endif
endmodule

`default_nettype wire
