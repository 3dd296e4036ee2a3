// Part of stores.sv: what is true of the watched item at each step of its way.

wire probing = `CORE.marking || `CORE.checking;
wire scan_busy = `CORE.fetch || `CORE.job_valid || `SCAN.stepping;
wire seeking = scan_busy && !`SCAN.sweeping;

// The keeper and the scan-out agree on where they are.
always @*
    if (!first) begin
        assert ($onehot({`CORE.pausing, `CORE.waking, `CORE.marking, `CORE.checking,
                         `CORE.painting, `CORE.running}));
        assert (!(`CORE.mirror.reads && `CORE.mirror.commits));
        assert (sequencer_idle || `CORE.job_valid);
        assert (READBACK || !probing);
        if (`CORE.restart || `CORE.reset_panel)
            assert (!`SCAN.all_sent && (`CORE.held || `CORE.pausing));
        if (coming_up)
            assert (!`CORE.fetch && !`SCAN.stepping && !`SCAN.stepped && !seeking);
        if (`CORE.waking && `CORE.job_valid)
            assert (`CORE.job == `LCDFB_JOB_WAKE);
        if (probing)
            assert (`CORE.sweep_item == 0 && `CORE.item == 0 && `SCAN.sweeping);
        if (`CORE.painting && scan_busy)
            assert (`SCAN.sweeping && (`CORE.job == `LCDFB_JOB_WRITE ||
                                       (`CORE.job_valid && `CORE.job == `LCDFB_JOB_REST)));
        if (`CORE.fetch)
            assert (`CORE.job == `LCDFB_JOB_WRITE || `CORE.job == `LCDFB_JOB_VERIFY);
        if (has_read || (`CORE.fetch && `CORE.mirror.scanning))
            assert (`CORE.item == (`SCAN.sweeping ? `CORE.sweep_item : `CORE.seek_item));
        if (seeking)
            assert (`CORE.seek_walking && !`SEEK.entered && `CORE.job == `LCDFB_JOB_WRITE);
        if (seeking && `CORE.job_valid)
            assert (!`CORE.seek_by_word);
        if (`SCAN.all_sent)
            assert (`CORE.running && !`CORE.seek_pending);
    end

// What has been fetched is the item's value, unless a store has marked it since.
wire skipped = KS0108 && `CORE.fetch_takes && !`CORE.item_marked;
wire [7:0] low_rows = ~(8'hFF << rows_fetched);

always @*
    if (!first && at_watched && !coming_up) begin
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
wire flagged = `SEEK.flagged[group] && !(`SEEK.entered && in_group);
wire walked_to = `CORE.seek_walking && in_group && `CORE.seek_item <= watched && !passed;

always @*
    if (!first) begin
        if (`SEEK.entered || !`CORE.seek_walking)
            assert (`SEEK.place == 0 && `SEEK.entered == `CORE.seek_walking);
        if (marked)
            assert (flagged || walked_to || (`CORE.changed && `SEEK.changed_group == group));
        if (moves != 0)
            assert ((flagged || walked_to) && !passed &&
                    moves + 2 * ahead + !`CORE.seek_walking <= 2 * ITEMS);
    end
