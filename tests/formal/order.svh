// Part of stores.sv and keeper.sv: the keeper, the check and the scan-out agree on where they are.

wire picking = `CORE.scan.state == `CORE.scan.S_PICK;
wire at_item = `CORE.on_item && `CORE.scan.item_job;
wire is_up = `CORE.running || `CORE.keeper.state == `CORE.keeper.S_HALT;
wire is_checking = `CORE.rereading || `CORE.asking;

always @*
    if (!first) begin
        assert (`CORE.keeper.state <= `CORE.keeper.S_HALT && `CORE.scan.state <= `CORE.scan.S_HELD);
        assert (READBACK || (`CORE.keeper.state != `CORE.keeper.S_PROBE && `CORE.check.state == 0));
        assert (!`CORE.check_rewinds || picking);
        assert (!(`MIRROR.reads && `MIRROR.commits));
        assert (sequencer_idle || `CORE.job_valid);
        assert (`CORE.job <= `LCDFB_JOB_RESTORE || !`CORE.job_valid);
        assert (!`CORE.retrying || `CORE.waking || `CORE.probing);
        assert (!is_checking || is_up || (`CORE.waking && (picking || `CORE.held)) ||
                (`CORE.keeper.pausing && (picking || `CORE.held)));
        if (`CORE.restart || `CORE.reset_panel)
            assert (`CORE.held || `CORE.keeper.pausing);
        if (`CORE.keeper.pausing)
            assert (picking || `CORE.held);
        if (`CORE.waking)
            assert (picking || `CORE.held || (`CORE.job_valid && !`CORE.scan.uses_panel));
        if (`CORE.on_item && `CORE.from_seek)
            assert (`CORE.job == `LCDFB_JOB_WRITE);
        if (`CORE.job_valid && `CORE.job == `LCDFB_JOB_WAKE)
            assert (`CORE.waking);
        if (`CORE.job_valid && `CORE.job_yields)
            assert (`CORE.job == `LCDFB_JOB_VERIFY && `CORE.from_sweep && !is_checking);
        if (`CORE.fetch || `CORE.advance)
            assert (`CORE.scan.item_job);
        if (at_item) begin
            assert (`CORE.from_probe == (`CORE.probing || `CORE.asking));
            assert (!`CORE.from_seek || (is_up && !is_checking));
            assert (!`CORE.painting || (`CORE.job == `LCDFB_JOB_WRITE && !`CORE.sweep_lapped));
            assert (!`CORE.from_sweep || (!`CORE.sweep.rewritten && !`CORE.sweep_lapped));
            assert (!`CORE.probing || !`CORE.probe_finished);
            assert (!`CORE.asking || (!`CORE.probe_visited && `CORE.job == `LCDFB_JOB_VERIFY));
        end
        if (`CORE.probing && !`CORE.retrying)
            assert (`CORE.sweep_item == 0 && !`CORE.sweep_lapped);
        if (`CORE.probing || `CORE.painting)
            assert (!`CORE.sweep.rewritten);
    end
