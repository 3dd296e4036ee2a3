#include "core.h"

#include <lcdfb/registers.h>

#include "cosim/command/error.h"

enum { RESET_CLOCKS = 8, MOST_CLOCKS_TO_ANSWER = 1000 };

static void schedule_model(struct core *core)
{
    core->model_due = machine_edge_for(lcdsim_next_event(core->machine->parts.model), core->hz);
}

static void drive_panel(struct core *core, lcdsim_time now)
{
    core->inputs.pins = machine_drive_panel(core->machine, now,
                                            core->outputs.pins | (uint32_t)core->led << PIN_LED);
    schedule_model(core);
}

/* The reset takes no time, but for one clock that gives the idle pins. */
void core_reset(struct core *core)
{
    core->inputs = (struct slave_inputs){.rst = true};
    for (int i = 0; i < RESET_CLOCKS; i++)
        core->shim->run(core->slave, &core->inputs, 1, &core->outputs);
    core->inputs.rst = core->led = false;
    drive_panel(core, edge_time(core->edge++, core->hz));
}

void core_configure(struct core *core)
{
    if (core->slave)
        core->shim->destroy(core->slave);
    core->slave = core->shim->create();
    core->unconfigured = false;
    core_reset(core);
}

static void wake_model(struct core *core)
{
    struct lcdsim *model = core->machine->parts.model;
    core->inputs.pins = lcdsim_advance(model, edge_time(core->edge, core->hz));
    /* The pins go idle now, or they would seem to change as the fault ends. */
    if (lcdsim_host_in_reset(model) && !core->unconfigured) {
        core->unconfigured = true;
        core_reset(core);
    }
    schedule_model(core);
}

static void run_edges(struct core *core, uint64_t end)
{
    core->outputs.answered = false;
    while (core->edge < end && !core->outputs.answered) {
        if (core->edge >= core->model_due) {
            wake_model(core);
            continue;
        }
        uint64_t count = earlier(end, core->model_due) - core->edge;
        uint32_t before = core->outputs.pins;
        core->edge += core->unconfigured
                          ? count
                          : core->shim->run(core->slave, &core->inputs, count, &core->outputs);
        if (core->outputs.pins != before)
            drive_panel(core, edge_time(core->edge - 1, core->hz));
    }
}

void core_run_until(struct core *core, lcdsim_time time)
{
    run_edges(core, first_edge_from(time, core->hz));
}

lcdsim_time core_access(struct core *core, struct access *access)
{
    access_begin(&core->inputs, access, LCDFB_CORE_WINDOW_BYTES);
    run_edges(core, core->edge + MOST_CLOCKS_TO_ANSWER);
    if (!core->outputs.answered && !core->unconfigured)
        die("the display core did not answer at 0x%08x", access->address);
    core->inputs.request = false;
    access->data = core->outputs.data;
    return edge_time(core->edge - 1, core->hz);
}

void core_set_led(struct core *core, lcdsim_time now, bool on)
{
    core->led = on;
    drive_panel(core, now);
}
