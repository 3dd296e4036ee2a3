// The scan-out: chooses what the panel needs next, and hands it to the sequencer as a job.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_scan #(
    parameter ITEM_BITS = 10,
    parameter READBACK = 1,
    parameter INTERLEAVE = 1,  // item n + INTERLEAVE is at the controller's next address
    parameter BY_WORDS = 0     // skip unmarked words whole, and bridge gaps inside the others
) (
    input wire clk,
    input wire rst,

    // The registers
    input  wire hold,
    output reg  held,
    input  wire settings_written,
    output wire sent,
    output reg  resting,  // not even upkeep is under way

    // The keeper
    input wire pausing,
    input wire waking,
    input wire marking,
    input wire checking,
    input wire painting,
    input wire fault,
    input wire link_idle,

    // What changed (lcdfb_seek)
    input  wire                 changed,
    input  wire                 seek_pending,
    input  wire                 seek_walking,
    input  wire [ITEM_BITS-1:0] seek_item,
    input  wire                 seek_jumped,
    output wire                 seek_advance,
    output reg                  seek_by_word,

    // Everything in turn (lcdfb_sweep)
    input  wire                 sweep_due,
    input  wire [ITEM_BITS-1:0] sweep_item,
    input  wire                 sweep_lapped,
    output wire                 sweep_advance,

    // The mirror, which fetches `item`
    output reg        fetch,
    output wire       fetch_takes,
    input  wire       fetched,
    input  wire [7:0] item_data,
    input  wire       item_marked,
    input  wire       word_marked,

    // The sequencer. A job stays until job_done; `item` is steady for two clocks before it.
    output reg  [ITEM_BITS-1:0] item,
    input  wire                 item_used,    // the controller has a place for it
    output reg                  job_valid,
    (* fsm_encoding = "none" *)
    output reg  [2:0]           job,
    output wire [7:0]           job_data,
    output wire                 job_follows,  // the controller's address is already the item's
    input  wire                 job_done
);
    reg picking;     // else fetch, job_valid, stepping, stepped or held
    reg stepping, stepped;
    reg sweeping;    // `item` is the sweep's, not the seek's
    reg untidy;      // the controller has been used since the last rest
    reg restore_due, settings_due, all_sent;

    wire probing = marking || checking;
    wire item_job = job == `LCDFB_JOB_WRITE || job == `LCDFB_JOB_VERIFY;

    // What to do next, most pressing first. Settings and changes take turns.
    reg pick_job, pick_sweep, pick_seek, pick_hold, pick_nothing;
    reg [2:0] picked;
    always @* begin
        {pick_job, pick_sweep, pick_seek, pick_hold, pick_nothing} = 0;
        picked = `LCDFB_JOB_WRITE;
        if (waking)
            {pick_job, picked} = {1'b1, `LCDFB_JOB_WAKE};
        else if (hold)
            {pick_job, pick_hold, picked} = {untidy, !untidy && link_idle, `LCDFB_JOB_REST};
        else if (probing)
            {pick_job, picked} = {1'b1, checking ? `LCDFB_JOB_VERIFY : `LCDFB_JOB_WRITE};
        else if (painting)
            pick_sweep = 1'b1;
        else if (restore_due)
            {pick_job, picked} = {1'b1, `LCDFB_JOB_RESTORE};
        else if (sweep_due)
            {pick_sweep, picked} = {1'b1, READBACK != 0 ? `LCDFB_JOB_VERIFY : `LCDFB_JOB_WRITE};
        else if (settings_due && !(seek_walking && job == `LCDFB_JOB_SETTINGS))
            {pick_job, picked} = {1'b1, `LCDFB_JOB_SETTINGS};
        else if (seek_pending)
            pick_seek = seek_walking;
        else
            {pick_job, pick_nothing, picked} = {untidy, !untidy && link_idle, `LCDFB_JOB_REST};
    end
    wire picks = picking && !pausing;

    // One bit for each item lately passed, newest lowest: whether it went to the controller.
    reg [3:0] run;
    reg run_sweeps;
    assign job_follows = run[INTERLEAVE-1];

    // A run crosses unchanged items to reach a mark in the same word, and once it is two items
    // long it finishes its word, in case the next has a mark too. A marked item is not checked:
    // the panel is not expected to have it yet.
    wire bridges = BY_WORDS != 0 && run[0] && (word_marked || (run[1] && item[1:0] != 0));
    wire wanted = item_used && (!sweeping ? item_marked || bridges :
                                job == `LCDFB_JOB_WRITE || !item_marked);
    wire got = fetch && fetched;  // a fault may have dropped the fetch
    wire skips = got && !wanted;
    wire item_done = job_done && item_job && !probing;

    // The probe is any byte that is neither all ones nor all zeros, even in a glyph's five bits.
    assign job_data      = probing ? {item_data[7:2], 2'b01} : item_data;
    assign fetch_takes   = !sweeping;
    assign seek_advance  = stepping && !sweeping;
    assign sweep_advance = stepping && sweeping;
    assign sent          = all_sent && !changed;

    always @(posedge clk) begin
        item <= sweeping ? sweep_item : seek_item;

        if (picks) begin
            job <= picked;
            sweeping <= !pick_seek;
        end
        fetch     <= picks ? pick_sweep || pick_seek : fetch && !fetched;
        job_valid <= picks ? pick_job : (got && wanted) || (job_valid && !job_done);
        held      <= picks ? pick_hold : held && (hold || !link_idle);
        stepping  <= skips || item_done;
        stepped   <= stepping && sweeping;  // a clock for the sweep's flags to follow
        picking   <= picks ? !(pick_job || pick_sweep || pick_seek || pick_hold) :
                     picking || seek_advance || stepped || (job_done && !item_done) ||
                     (held && !hold && link_idle);

        if (got) begin
            seek_by_word <= BY_WORDS != 0 && !wanted && !word_marked;
            run_sweeps <= sweeping;
        end
        if (skips || item_done)
            run <= {run[2:0], item_done};
        if (seek_jumped && !run_sweeps || (fetch && run_sweeps != sweeping) ||
            (job_valid && !item_job))
            run <= 0;

        if (job_done)
            untidy <= job != `LCDFB_JOB_REST && job != `LCDFB_JOB_WAKE;
        if (held)
            untidy <= 1'b1;
        if (job_valid && job == `LCDFB_JOB_RESTORE)
            restore_due <= 1'b0;
        if (picks && pick_job && picked == `LCDFB_JOB_SETTINGS)
            settings_due <= 1'b0;
        resting <= picks && pick_nothing;
        if (picks && pick_nothing)
            all_sent <= 1'b1;

        if (sweep_lapped)
            restore_due <= 1'b1;
        if (settings_written)
            settings_due <= 1'b1;
        if (changed || settings_written || held || fault || rst)
            all_sent <= 1'b0;
        if (fault || rst)
            {picking, fetch, job_valid, held, stepping, stepped, untidy} <= 7'b1000000;
        if (rst)
            {restore_due, settings_due, run_sweeps} <= 0;
    end
endmodule

`default_nettype wire
