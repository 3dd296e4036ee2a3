// Tells the simulator the core's STATUS when a run ends, at no cost until then.
module lcdsim_probe (
    input wire [15:0] status
);
    import "DPI-C" function void lcdfb_probe_status(input int status);
    final lcdfb_probe_status({16'd0, status});
endmodule

bind lcdfb_controls lcdsim_probe probe (.status(status[15:0]));
