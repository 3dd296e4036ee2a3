// Brings the panel up, and up again after a fault.
//
//   pause -> wake -> probe -> paint -> run
//
// A fault while running goes back to waking. A fault on the way up means that the panel is lost,
// and the chip that caused it is left out of the next try. When no chip is left, it all starts
// again from the pause. While some run, the others are woken and probed alone from time to time.
//
// A panel that comes up well but keeps failing is lost too, until all of it reads back right.
// Without READBACK only the transport finds faults, and a whole repaint with none will do.
`default_nettype none

module lcdfb_keeper #(
    parameter READBACK = 1,
    parameter CHIPS = 1,
    parameter T_POWER_UP_NS = 40_000_000
) (
    input wire clk,
    input wire rst,
    input wire tick,

    // The link and the program
    input  wire       fault,
    input  wire [1:0] faulty_chip,
    output wire [3:0] left_out,
    input  wire       restart,
    input  wire       reset_panel,

    // What the scan-out is to do
    output wire halting,
    output wire waking,
    output wire probing,
    output wire painting,
    output wire running,
    output reg  retrying,  // the waking and the probing are for the failed chips alone
    output wire retests,   // all of the panel is to be read back after this repaint

    // What it has done
    input wire halted,  // no job is under way, and the link is idle
    input wire woken,
    input wire probed,
    input wire lapped,

    output reg lost,
    output reg lcd_rst_n
);
    localparam [2:0] S_PAUSE = 0, S_WAKE = 1, S_PROBE = 2, S_PAINT = 3, S_RUN = 4, S_HALT = 5;
    localparam [3:0] ALL_CHIPS = (1 << CHIPS) - 1;
    localparam [1:0] MOST_FAULTS = 3;  // with no whole lap of upkeep between them

    // In ticks. The power-up wait gets one more, since the first may come at once, and has the
    // reset pin low but for its last nine. A reset stops the drive signals, which leaves DC on the
    // glass, so the pause before another try has just one tick of it in 64 or more.
    localparam ASKED = (T_POWER_UP_NS + 999_999) / 1_000_000 + 1;
    localparam POWER_UP = ASKED < 12 ? 12 : ASKED;
    localparam RESET_ENDS = POWER_UP - 9;
    localparam RESET_STARTS = RESET_ENDS - 1;
    localparam BITS = POWER_UP < 64 ? 6 : $clog2(POWER_UP + 1);

    reg [2:0] state;
    reg [BITS:0] ticks;
    reg [3:0] failed;  // by chip
    reg [1:0] faults;

    wire   pausing  = state == S_PAUSE;
    assign halting  = pausing || state == S_HALT;
    assign waking   = state == S_WAKE;
    assign probing  = READBACK != 0 && state == S_PROBE;
    assign painting = state == S_PAINT;
    assign running  = state == S_RUN;
    assign left_out = (retrying ? ~failed : failed) & ALL_CHIPS;

    wire suspect = faults == MOST_FAULTS;
    wire time_is_up = lost ? ticks[BITS] : ticks == POWER_UP[BITS:0];
    wire coming_up = waking || probing || painting;
    wire fails = fault && coming_up && !retrying;
    wire [3:0] now_failed = (failed | (4'd1 << faulty_chip)) & ALL_CHIPS;
    wire none_left = now_failed == ALL_CHIPS;
    wire probe_passes = probing && probed && halted;
    wire starts_afresh = rst || reset_panel || restart;
    wire retry_ends = starts_afresh || fault || probe_passes;
    wire is_well = running && failed == 0;

    assign retests = suspect && painting;

    always @(posedge clk) begin
        if (rst || reset_panel)
            state <= S_PAUSE;
        else if (restart && !pausing)
            state <= S_WAKE;
        else if (fault && !pausing)
            state <= retrying ? S_RUN : fails && none_left ? S_PAUSE : S_WAKE;
        else
            case (state)
                S_PAUSE:
                    if (time_is_up)
                        state <= S_WAKE;
                S_WAKE:
                    if (woken)
                        state <= READBACK != 0 ? S_PROBE : S_PAINT;
                S_PROBE:
                    if (probe_passes)
                        state <= retrying ? S_WAKE : S_PAINT;
                S_PAINT:
                    if (lapped)
                        state <= S_RUN;
                S_RUN:
                    if (failed != 0 && time_is_up)
                        state <= S_HALT;
                default:
                    if (halted)
                        state <= S_WAKE;
            endcase
    end

    always @(posedge clk) begin
        if (starts_afresh || CHIPS == 1 || (fails && none_left) || (retrying && probe_passes))
            failed <= 0;
        else if (fails)
            failed <= now_failed;

        retrying <= CHIPS > 1 && !retry_ends && (retrying || (state == S_HALT && halted));
        lost <= !rst && (fails || suspect || (lost && !is_well));

        if (rst || (lapped && (running || READBACK == 0)))
            faults <= 0;
        else if (fault && !coming_up && !suspect)
            faults <= faults + 1'b1;
    end

    initial
        lcd_rst_n = 1'b0;

    always @(posedge clk) begin
        if (rst || reset_panel || coming_up)
            ticks <= 0;
        else if (tick)
            ticks <= ticks + 1'b1;

        if (rst || reset_panel || (pausing && ticks == RESET_STARTS[BITS:0]))
            lcd_rst_n <= 1'b0;
        else if (ticks == RESET_ENDS[BITS:0])
            lcd_rst_n <= 1'b1;
    end
endmodule

`default_nettype wire
