// What every proof is about: the `lcdfb` module as a user instantiates it, reset in the first
// clock. prove.sh gives the parameters, and defines ON_ and the controller's name.
//
// A labelled assertion is a promise. An unlabelled one is a lemma, which is proved as well but is
// there only to carry the induction. An assumption labelled trace_... narrows the search for a
// cover or a counterexample, and one labelled cover_... for a cover. Neither is part of a proof.
`ifdef ON_ks0108
`define PANEL subject.ks0108.panel
`define TRANSPORT `PANEL.transport
`elsif ON_hd44780
`define PANEL subject.hd44780.panel
`define TRANSPORT `PANEL.parallel.transport
`elsif ON_t6963c
`define PANEL subject.t6963c.panel
`define TRANSPORT `PANEL.transport
`elsif ON_st7920
`define PANEL subject.st7920.panel
`define TRANSPORT `PANEL.parallel.transport
`elsif ON_paged
`define PANEL subject.paged.panel
`endif
`define CORE `PANEL.core
`define MIRROR `PANEL.source.mirror

// A proof whose traces would be too long from a reset defines a second state to start in.
`ifndef OTHER_START
`define OTHER_START 1'b0
`endif

parameter CLK_HZ = 24_000_000;
parameter CONTROLLER = 1;
parameter WIDTH = 128;
parameter HEIGHT = 64;
parameter READBACK = 1;
parameter BUS = 8;
parameter FONT = 8;
parameter SELECTS = 'o0421;
parameter SUPPLY_MV = 5000;
parameter T_MARGIN_NS = CONTROLLER == 3 ? 80 : 20;
parameter T_POLL_AFTER_NS = 0;
parameter T_READY_WAIT_NS = 0;

localparam KS0108 = CONTROLLER == 1, HD44780 = CONTROLLER == 2, T6963C = CONTROLLER == 3;
localparam ST7920 = CONTROLLER == 4, SSD1306 = CONTROLLER == 6;
localparam CHIPS = KS0108 ? WIDTH / 64 : HD44780 && WIDTH * HEIGHT > 80 ? 2 : 1;
localparam SLOWER = KS0108 && SUPPLY_MV < 4500 ? 2 : 1;
localparam MIRROR_BYTES = KS0108 ? (CHIPS > 2 ? 2048 : 1024) :
                          HD44780 ? (HEIGHT > 2 ? 512 : 256) : 8192;

wire [31:0] wb_dat_o;
wire [7:0] lcd_db_out;
wire [6:0] lcd_ctl;
wire wb_ack_o, irq, lcd_db_oe, shifter_dir, shifter_oe_n, backlight;

lcdfb #(
    .CLK_HZ(CLK_HZ), .CONTROLLER(CONTROLLER), .WIDTH(WIDTH), .HEIGHT(HEIGHT),
    .READBACK(READBACK), .BUS(BUS), .FONT(FONT), .SELECTS(SELECTS), .SUPPLY_MV(SUPPLY_MV),
    .T_MARGIN_NS(T_MARGIN_NS),
    .T_POLL_AFTER_NS(T_POLL_AFTER_NS), .T_READY_WAIT_NS(T_READY_WAIT_NS)
) subject (.*);

reg first;
initial first = 1'b1;
reg was_rst;
initial was_rst = 1'b0;
always @(posedge clk)
    {first, was_rst} <= {1'b0, rst};

always @*
    if (first)
        assume (rst || `OTHER_START);

wire sequencer_idle = `PANEL.sequencer.state == `PANEL.sequencer.S_IDLE;

// The fewest clocks that last `ns`. It searches, so as to share no arithmetic with the RTL.
function automatic integer lasting(input integer ns);
    integer clocks;
    clocks = 0;
    for (integer step = 1 << 24; step > 0; step = step / 2)
        if (64'd1_000_000_000 * (clocks + step - 1) < 64'd1 * ns * CLK_HZ)
            clocks = clocks + step;
    lasting = clocks;
endfunction

// After a reset no transfer starts for this long: pins.sv assumes it, and ticks.sv proves it.
localparam QUIET = lasting(SLOWER * 2000);
