// Part of keeper.sv: each count is behind a counter of the RTL's, or a state of the sequencer's.

wire [7:0] probe_step = `CORE.probe.step;
wire [2:0] turn_clock = 3 * `MIRROR.scanning + `MIRROR.reads + 2 * `MIRROR.commits;
wire [3:0] state = `SEQUENCER.state;

`ifdef ON_ks0108
wire [2:0] row = `PANEL.source.row;
wire [7:0] latest = state == `SEQUENCER.S_IDLE ? 0 :
                    state == `SEQUENCER.S_PAGE || state == `SEQUENCER.S_START_LINE ? 1 :
                    state == `SEQUENCER.S_COLUMN || state == `SEQUENCER.S_ON ? 2 :
                    state == `SEQUENCER.S_DUMMY ? 3 : state == `SEQUENCER.S_DATA ? 4 : 5;
`elsif ON_t6963c
wire [2:0] row = 0;

// The states from S_LOW on are numbered in the order in which a job goes through them.
wire [7:0] latest = state == `SEQUENCER.S_IDLE ? (`SEQUENCER.auto == 0 ? 2 : 0) :
                    state == `SEQUENCER.S_LEAVE_AUTO ? 1 : state == `SEQUENCER.S_WAKE ? 3 :
                    state == `SEQUENCER.S_DONE ? 9 : state - 1;
always @*
    if (!first)
        assert (state <= `SEQUENCER.S_STORE);
`else
wire [2:0] row = 0;
wire [6:0] shift = `SEQUENCER.shift, scroll = `SEQUENCER.scroll;
wire [7:0] shifts_left = shift > `SEQUENCER.SHIFT_MASK ? 128 :  // before the first Home
                         shift <= scroll ? scroll - shift :
                         !READBACK ? shift - scroll :
                         shift < `SEQUENCER.LINE ? `SEQUENCER.LINE - shift + scroll :
                         `SEQUENCER.SHIFT_MASK - shift + 1 + scroll;
reg [7:0] latest;
always @*
    case (state)
        `SEQUENCER.S_IDLE: latest = 0;
        `SEQUENCER.S_CURSOR: latest = 1;
        `SEQUENCER.S_WAKE_1: latest = 2;
        `SEQUENCER.S_WAKE_2: latest = 3;
        `SEQUENCER.S_WAKE_3: latest = 4;
        `SEQUENCER.S_NARROW: latest = 5;
        `SEQUENCER.S_FUNCTION: latest = 6;
        `SEQUENCER.S_ENTRY: latest = 7;
        `SEQUENCER.S_ADDRESS, `SEQUENCER.S_HOME: latest = 8;
        `SEQUENCER.S_DATA, `SEQUENCER.S_CONTROL: latest = 9;
        `SEQUENCER.S_CURSOR_STYLE: latest = 10;
        `SEQUENCER.S_SHIFT: latest = JOB_CLOCKS - 1 - shifts_left;
        default: latest = JOB_CLOCKS;
    endcase
always @*
    if (!first)
        assert (state <= `SEQUENCER.S_SHIFT);
`endif

always @*
    if (!first) begin
        assert (`KEEPER.failed < (1 << CHIPS) - 1);
        if (`KEEPER.pausing)
            assert (ticks <= `KEEPER.ticks &&
                    `KEEPER.ticks <= (`CORE.lost ? 64 : `KEEPER.POWER_UP));
        if (`CORE.waking)
            assert (turns <= (`CORE.job_valid && `CORE.job == `LCDFB_JOB_WAKE));
        if (`KEEPER.state == `KEEPER.S_HALT)
            assert (turns == 0);
        if (`CORE.asking || `CORE.probing)
            assert (probe_step <= (`CORE.asking ? CHIPS : PROBE_STEPS));
        if (`CORE.probing)
            assert (turns <= probe_step + at_item);
        if (`CORE.painting && !`CORE.sweep_lapped)
            assert (turns <= `CORE.sweep_item + at_item);
        if (!`CORE.fetched)
            assert (fetch_clocks <= (`CORE.fetch ? 6 * row + turn_clock : 0));
        assert (job_clocks <= (`CORE.job_valid ? latest : 0));
    end
