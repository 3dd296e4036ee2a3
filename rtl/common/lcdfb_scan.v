// The scan-out: chooses what the panel needs next, and hands it to the sequencer as a job.
//
//   pick -> fetch -> job -> step -> pick    for an item; one that is not wanted gets no job
//   pick -> job -> pick                     for anything else
//
// Upkeep's job yields as soon as upkeep is no longer due, so that an update need not wait for all
// of its ops. No step follows then, and the item is read back another time.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_scan #(
    parameter READBACK = 1,
    parameter INTERLEAVE = 1,  // item n + INTERLEAVE is at the controller's next address
    parameter BY_WORDS = 0     // skip unmarked words whole, and bridge gaps inside the others
) (
    input wire clk,
    input wire rst,

    // The registers
    input  wire hold,
    output wire held,
    input  wire frame,             // the program is drawing: what it has changed has to wait
    input  wire settings_written,
    output reg  caught_up,         // nothing that may be sent is waiting
    output reg  resting,           // not even upkeep is under way

    // The keeper and the link
    input  wire halting,
    input  wire waking,
    input  wire probing,
    input  wire painting,
    input  wire restore,  // pulse: set again what cannot be read back
    input  wire fault,
    input  wire link_idle,
    output wire halted,

    // What leads to the next item: the seek, the probe, or else the sweep
    output reg        from_seek,
    output reg        from_probe,
    output wire       on_item,  // its item must stay as it is
    output wire       advance,
    input  wire       seek_pending,
    input  wire       seek_walking,
    input  wire       seek_jumped,
    output reg        seek_by_word,
    input  wire       sweep_due,
    input  wire       sweep_jumped,
    input  wire       probe_due,
    input  wire       probe_reads,
    input  wire       check_pending,
    output wire       check_starts,
    input  wire       rereading,
    input  wire       asking,

    // The mirror
    output wire       fetch,
    input  wire       fetched,
    input  wire [1:0] item_lane,  // its place in its word
    input  wire       item_marked,
    input  wire       word_marked,

    // The sequencer. A job stays until job_done, even if it yields.
    input  wire       item_used,    // the controller has a place for it
    output wire       job_valid,
    (* fsm_encoding = "none" *)
    output reg  [2:0] job,
    output wire       job_follows,  // the controller's address is already the item's
    output reg        job_yields,   // it is no longer wanted, and may end early
    input  wire       job_done
);
    localparam [2:0] S_PICK = 0, S_FETCH = 1, S_JOB = 2, S_STEP = 3, S_SETTLE = 4, S_HELD = 5;
    localparam [2:0] WRITE = `LCDFB_JOB_WRITE, VERIFY = `LCDFB_JOB_VERIFY;

    reg [2:0] state;
    reg rest_due;  // the controller has been used since the last LCDFB_JOB_REST
    reg restore_due, settings_due;

    wire item_job = job == WRITE || job == VERIFY;
    wire changes_due = seek_pending && !frame;

    assign held      = state == S_HELD;
    assign halted    = state == S_PICK && link_idle;
    assign fetch     = state == S_FETCH;
    assign job_valid = state == S_JOB;
    assign advance   = state == S_STEP;
    assign on_item   = fetch || job_valid || advance;

    // What to do next, most pressing first. Settings and changes take turns.
    reg [2:0] picked_job;
    reg picks_job, picks_item, picks_change, picks_hold, picks_check, picks_nothing;

    always @* begin
        {picks_job, picks_item, picks_change, picks_hold, picks_check, picks_nothing} = 0;
        picked_job = `LCDFB_JOB_REST;
        if (halting || waking)
            {picks_job, picked_job} = {waking, `LCDFB_JOB_WAKE};
        else if (hold)
            {picks_job, picks_hold} = {rest_due, !rest_due};
        else if (probing || asking)
            {picks_item, picked_job} = {probe_due, asking || probe_reads ? VERIFY : WRITE};
        else if (painting)
            {picks_item, picked_job} = {1'b1, WRITE};
        else if (restore_due)
            {picks_job, picked_job} = {1'b1, `LCDFB_JOB_RESTORE};
        else if (sweep_due || rereading)
            {picks_item, picked_job} = {1'b1, READBACK != 0 ? VERIFY : WRITE};
        else if (settings_due && !(changes_due && job == `LCDFB_JOB_SETTINGS))
            {picks_job, picked_job} = {1'b1, `LCDFB_JOB_SETTINGS};
        else if (changes_due)
            {picks_item, picks_change, picked_job} = {seek_walking, 1'b1, WRITE};
        else if (check_pending)
            picks_check = 1'b1;
        else
            {picks_job, picks_nothing} = {rest_due, !rest_due};
    end

    assign check_starts = halted && picks_check;

    // A run is a row of items that go to consecutive addresses, and so need no address sent.
    // Each of the last four items has a bit, newest lowest: whether it went to the controller.
    reg [3:0] run;
    reg run_seeks;  // the run is the seek's, not the sweep's
    reg had_job;
    assign job_follows = run[INTERLEAVE-1];

    // A new address costs more than a few bytes. So a run of changes also takes unchanged items: to
    // reach a mark in the same word, and, once it is two items long, to finish its word.
    wire reaches_a_mark = run[0] && word_marked;
    wire finishes_its_word = run[0] && run[1] && item_lane != 0;
    wire bridges = BY_WORDS != 0 && (reaches_a_mark || finishes_its_word);

    // The sweep passes over a marked item if it would read it, since the panel does not have it
    // yet, or if it would paint it in the midst of a frame. The probe brings its own data.
    wire seek_wants = item_marked || bridges;
    wire sweep_wants = !item_marked || (job == WRITE && !frame);
    wire wanted = item_used && (from_seek ? seek_wants : probing || sweep_wants);

    always @(posedge clk) begin
        if (rst || fault)
            state <= S_PICK;
        else
            case (state)
                S_PICK:
                    if (picks_job)
                        state <= S_JOB;
                    else if (picks_item)
                        state <= S_FETCH;
                    else if (picks_hold && link_idle)
                        state <= S_HELD;
                S_FETCH:
                    if (fetched)
                        state <= wanted ? S_JOB : S_STEP;
                S_JOB:
                    if (job_done)
                        state <= item_job && !job_yields ? S_STEP : S_PICK;
                S_STEP:
                    state <= from_seek ? S_PICK : S_SETTLE;
                S_SETTLE:  // a clock for the other sources' flags to follow
                    state <= S_PICK;
                default:
                    if (!hold && link_idle)
                        state <= S_PICK;
            endcase

        if (state == S_PICK)
            {job, from_seek, from_probe} <= {picked_job, picks_change, probing || asking};
    end

    wire upkeep_job = job == VERIFY && !from_probe && !rereading;

    always @(posedge clk)
        if (!job_valid)
            job_yields <= 1'b0;
        else if (upkeep_job && !sweep_due)
            job_yields <= 1'b1;

    wire jumped = run_seeks ? seek_jumped : sweep_jumped;
    wire leader_changes = from_probe || (fetch && from_seek != run_seeks);
    wire address_is_lost = (job_valid && !item_job) || job_yields;

    always @(posedge clk) begin
        if (fetch && fetched) begin
            seek_by_word <= BY_WORDS != 0 && !wanted && !word_marked;
            run_seeks <= from_seek;
        end

        had_job <= job_valid;
        if (jumped || leader_changes || address_is_lost)
            run <= 0;
        else if (advance)
            run <= {run[2:0], had_job};
    end

    wire restores = job_valid && job == `LCDFB_JOB_RESTORE;
    wire takes_settings = state == S_PICK && picked_job == `LCDFB_JOB_SETTINGS;
    wire uses_panel = job != `LCDFB_JOB_REST && job != `LCDFB_JOB_WAKE;
    wire rests = halted && picks_nothing;
    wire has_work = fault || held || changes_due || settings_written || check_pending;

    always @(posedge clk) begin
        // Waking comes first after a reset or a fault, so this needs no reset of its own.
        if (held)
            rest_due <= 1'b1;
        else if (job_valid)
            rest_due <= uses_panel;

        if (restore || restores)
            restore_due <= restore;
        if (settings_written || takes_settings)
            settings_due <= settings_written;
        if (rests || has_work)
            caught_up <= !has_work;
        resting <= rests;

        if (rst)
            {restore_due, settings_due, caught_up} <= 0;
    end
endmodule

`default_nettype wire
