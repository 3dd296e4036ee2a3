// Part of stores.sv: what is true of the watched item at each step of its way.

wire seeking = `CORE.on_item && `CORE.from_seek && `SCAN.item_job;

`include "order.svh"

always @*
    if (!first) begin
        if (`CORE.restart || `CORE.reset_panel)
            assert (!`CORE.caught_up);
        if (has_read || (`CORE.fetch && `MIRROR.scanning) || writing || verifying)
            assert (`CORE.item == (`CORE.from_seek ? `CORE.seek_item :
                                   `CORE.from_probe ? `CORE.probe_item : `CORE.sweep_item));
        if (seeking)
            assert (`CORE.seek_walking && `CORE.job == `LCDFB_JOB_WRITE);
        if (seeking && `CORE.job_valid)
            assert (!`CORE.seek_by_word);
        if (`CORE.caught_up && !`CORE.check_pending && !`CORE.lost)
            assert (`CORE.running && !seeking);
        if (!`CORE.lost)
            assert (`KEEPER.failed == 0 && !`CORE.retrying && `KEEPER.state != `KEEPER.S_HALT);
        if (`KEEPER.state == `KEEPER.S_HALT || `CORE.retrying)
            assert (`KEEPER.failed != 0);
        if (framed)
            assert (!seeking && (marked || value == before_frame));
        if (framed && at_watched && `CORE.fetch && `CORE.fetched && !`CORE.item_marked)
            assert (`CORE.item_data == before_frame);
        if (at_watched && `CORE.fetch && `CORE.fetched && !`CORE.from_seek && `CORE.item_marked)
            assert (marked);
    end

// What has been fetched is the item's value, unless a store has marked it since.
wire skipped = KS0108 && `CORE.from_seek && !`CORE.item_marked;
wire [7:0] low_rows = ~(8'hFF << rows_fetched);

always @*
    if (!first && at_watched) begin
        if (!marked && (writing || (`CORE.fetch && `CORE.fetched && !skipped)))
            assert (`CORE.item_data == value);
        if (has_read && !`CORE.fetched) begin
            assert (!skipped);
            if (!marked)
                assert (`CORE.item_data >> (8 - rows_fetched) == (value & low_rows));
        end
    end

// A mark has a flag, or a walk that has yet to look at it, or a change that is about to flag it.
wire [ITEM_BITS-1:0] group = watched >> `SEEK.PLACE_BITS;
wire [ITEM_BITS-1:0] ahead = watched - `CORE.seek_item;
wire has_looked = seeking && (has_read || !`CORE.fetch);
wire leaves_word = `CORE.fetch ? `CORE.fetched && !`SCAN.wanted && !`CORE.word_marked :
                                 `CORE.seek_by_word;
wire passed = has_looked && (ahead == 0 || (leaves_word && `CORE.seek_item / 4 == watched / 4));
wire in_group = `SEEK.group == group;
wire flagged = `SEEK.flagged[group];
wire walked_to = `CORE.seek_walking && in_group && `CORE.seek_item <= watched && !passed;

always @*
    if (!first) begin
        if (!`CORE.seek_walking)
            assert (`SEEK.place == 0);
        if (`CORE.seek_walking || `SEEK.any_flagged)
            assert (`CORE.seek_pending);
        if (marked)
            assert (flagged || walked_to || (`CORE.changed && `SEEK.changed_group == group));
        if (moves != 0)
            assert ((flagged || walked_to) && !passed &&
                    moves + 2 * ahead + !`CORE.seek_walking <= 2 * ITEMS);
    end
