// No store is lost between the mirror and the sequencer, whatever the CPU, the panel and the
// passing of time do. The solver chooses one item to watch.
`default_nettype none
`include "lcdfb_jobs.vh"

// The first repaint lasts thousands of clocks, too many to search.
`define OTHER_START at_rest

module stores (
    input wire [12:0] choice,
    `include "inputs.svh"
);
    wire at_rest;
    `include "subject.svh"
    `include "master.svh"
    `define SCAN `CORE.scan
    `define SEEK `CORE.seek
    `define KEEPER `CORE.keeper

    localparam ITEMS = MIRROR_BYTES, ITEM_BITS = $clog2(ITEMS);

    reg [ITEM_BITS-1:0] chosen;
    wire [ITEM_BITS-1:0] watched = first ? choice : chosen;
    always @(posedge clk)
        chosen <= watched;

    wire [7:0] value;  // what the panel should hold there
    wire marked;
    wire [2:0] rows_fetched;

`ifdef ON_ks0108
    // The canvas is row after row, with the leftmost dot in bit 7. DB0 is a page's top dot.
    localparam SLOTS = ITEMS / 512, ROW_WORDS = 2 * SLOTS;
    wire [7:0] x = watched % SLOTS * 64 + watched / SLOTS % 64;
    wire [2:0] page = watched / SLOTS / 64;
    wire [4:0] dot = x % 32 ^ 7;

    for (genvar row = 0; row < 8; row++) begin : rows
        assign value[row] = `MIRROR.memory[(8 * page + row) * ROW_WORDS + x / 32][dot];
    end
    assign marked = `PANEL.source.marks[page * ROW_WORDS + x / 32][dot];
    assign rows_fetched = `PANEL.source.row;
`else
    assign value = `MIRROR.memory[watched / 4][8 * watched[1:0] +: 8];
    assign marked = `PANEL.source.marks[watched / 4][watched[1:0]];
    assign rows_fetched = 0;
`endif

    wire at_watched = `CORE.item == watched;
    wire writing = `CORE.job_valid && `CORE.job == `LCDFB_JOB_WRITE && !`CORE.probing;
    wire verifying = `CORE.job_valid && `CORE.job == `LCDFB_JOB_VERIFY && !`CORE.probing;
    wire seek_advances = `CORE.advance && `CORE.from_seek;

    // The watched item is one that the controller has a place for.
    always @*
        if (`CORE.fetched && at_watched)
            assume (`CORE.item_used);

    // What the sequencer last took. After a fault or a restart, the panel may hold anything.
    // A retry reaches only the chips that have failed, and the watched item is on another.
    reg [7:0] handed;
    reg known;
    always @(posedge clk) begin
        if (writing && at_watched && `CORE.job_done)
            {known, handed} <= {1'b1, `CORE.job_data};
        if (rst || `CORE.restart || `CORE.reset_panel ||
            ((`CORE.fault || `CORE.probing) && !`CORE.retrying))
            known <= 1'b0;
    end

    wire equal = known && handed == value;
    wire has_read = `CORE.fetch && (`CORE.fetched || rows_fetched != 0);
    wire in_flight = at_watched && (writing || (has_read && `CORE.from_seek && `CORE.item_marked));

    wire coming_up = `KEEPER.pausing || ((`CORE.waking || `CORE.probing) && !`CORE.retrying);
    wire repaint_due = coming_up || (`CORE.painting && !`CORE.sweep_lapped &&
                                     `CORE.sweep_item + `CORE.advance <= watched);

    // A frame that began with everything sent, and what the item was then
    reg was_framed;
    reg [7:0] before_frame;
    wire framed = `CORE.frame && was_framed;
    always @(posedge clk) begin
        was_framed <= !rst && `CORE.frame && (was_framed || `CORE.sent);
        if (!framed)
            before_frame <= value;
    end

    // The seek moves when the scan-out is done with an item, and by itself between two walks.
    // A change holds up the start of a walk, but only for a clock.
    wire walk_waits = `CORE.changed && `SEEK.flagged[`SEEK.group];
    wire seek_moves = `CORE.seek_walking ? seek_advances : !walk_waits;
    reg was_changed;
    reg [ITEM_BITS+1:0] moves_before;
    wire [ITEM_BITS+1:0] moves = marked ? moves_before : 0;
    always @(posedge clk) begin
        moves_before <= marked && !rst ? moves + seek_moves : 0;
        was_changed <= `CORE.changed && !first;
    end

    wire [ITEM_BITS+10:0] job = {`CORE.item, `CORE.job, `CORE.job_data};
    reg [ITEM_BITS+10:0] was_job;
    reg was_unfinished;
    initial was_unfinished = 1'b0;
    always @(posedge clk)
        {was_job, was_unfinished} <=
            {job, (writing || verifying) && !`CORE.job_done && !`CORE.abort};

    // An item's job that ends before the link has taken its op
    reg was_offered, was_cut_short;
    initial {was_offered, was_cut_short} = 0;
    wire cut_short = was_offered && `CORE.job_done;
    always @(posedge clk) begin
        was_offered <= (writing || verifying) && `CORE.op_valid && !`CORE.op_ready && !`CORE.abort;
        was_cut_short <= cut_short;
    end

    always @*
        if (!first) begin
            no_store_is_lost: assert (equal || marked || in_flight || repaint_due);
            if (`CORE.sent)
                sent_means_equal: assert (equal);
            if (marked) begin
                mark_is_sought: assert (`CORE.seek_pending || `CORE.changed);
                mark_is_reached_within_a_lap: assert (moves <= 2 * ITEMS);
            end
            changes_are_apart: assert (!(was_changed && `CORE.changed));
            if (verifying && at_watched)
                upkeep_expects_what_was_sent: assert (known && `CORE.job_data == handed);
            if (was_unfinished)
                job_is_steady: assert (`CORE.job_valid && job == was_job);
            if (cut_short)
                only_upkeep_yields: assert (verifying && `CORE.from_sweep && !`CORE.rereading);
            if (was_cut_short)
                yielded_item_is_not_passed: assert (!`CORE.advance && !`CORE.job_follows);
            if (`KEEPER.pausing)
                no_job_in_the_pause: assert (!`CORE.job_valid);
            if (framed && writing && at_watched)
                frame_is_not_shown: assert (`CORE.job_data == before_frame);
        end

    assign at_rest = equal && !marked && `CORE.sent && moves_before == 0 && !was_framed &&
        `CORE.running && !`CORE.retrying && `KEEPER.failed == 0 && !`CORE.sweep_lapped &&
        `SCAN.state == `SCAN.S_PICK && !`CORE.fetched && sequencer_idle && !`CORE.sweep.rewritten &&
        `CORE.check.state == `CORE.check.S_IDLE &&
        `SEEK.place == 0 && rows_fetched == 0 &&
        !`MIRROR.scanning && !`MIRROR.reads && !`MIRROR.commits &&
        !`CORE.restart && !`CORE.reset_panel;

    // The first item of the second group: the seek finds it at once, by a jump or by a walk.
    always @* begin
        trace_one_item: assume (watched == ITEMS >> `SEEK.GROUP_BITS && !rst);
        cover_one_word: assume (wb_we_i && offset == `LCDFB_MIRROR_AT + watched && wb_sel_i == 15);
        cover_two_stores: assume (request == (!marked && (`CORE.sent || writing)));
        cover_changes: assume (wb_dat_i == {32{!value[0]}});
        cover_willing_link: assume (`CORE.op_ready && !`CORE.tick && (in_flight || !`CORE.fault));
    end

    always @*
        if (first) begin
            trace_from_rest: assume (at_rest);
        end else begin
            store_is_handed_over: cover (writing && at_watched && `CORE.job_done &&
                                         `CORE.running && `CORE.job_data != handed);
            store_races_its_job: cover (writing && at_watched && marked && `CORE.from_seek);
            fault_drops_a_job: cover (in_flight && `CORE.fault);
        end

    `include "stores_lemmas.svh"
endmodule

`default_nettype wire
