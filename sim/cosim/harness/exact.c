#include "exact.h"

#include <stdlib.h>
#include <string.h>

#include "clocking.h"
#include "cosim/command/error.h"

enum { SLIP_CLOCKS = 50, MOST_CLOCKS_TO_RETIRE = 1000 };

static void run_unseen(struct exact *self, uint64_t clocks)
{
    self->shim->run_bare(self->soc, self->inputs, clocks, &self->outputs);
    if (self->overhead)
        overhead_note(self->overhead, self->inputs, clocks);
}

/* Gets the pc and the registers of one moment: for a wild address, that of its instruction. */
static void reach_last_stage(struct exact *self, bool of_access)
{
    const struct soc_outputs *out = &self->outputs;
    for (int i = 0; i < MOST_CLOCKS_TO_RETIRE; i++) {
        if (out->retiring && (!of_access || out->pc == self->access.pc))
            return;
        run_unseen(self, 1);
    }
}

static struct soc_ending ending_of(struct machine *machine)
{
    return ((struct exact *)machine)->ending;
}

static void inspect(struct machine *machine, struct cpu_state *state)
{
    struct exact *self = (struct exact *)machine;
    /* The fast CPU does not wait for a store, so it has run past the one that ended the program. */
    bool has_run_on = machine->parts.has_fast_cpu && self->stop == MACHINE_ENDED;
    if (self->stop != MACHINE_AT_EXCEPTION && !has_run_on)
        reach_last_stage(self, self->ending.wild);
    *state = (struct cpu_state){.ram = self->parking.memories.ram,
                                .exception_cause = self->outputs.exception_cause,
                                .ending = self->ending};
    memcpy(state->registers, self->parking.memories.registers, REGISTER_PC * sizeof(uint32_t));
    state->registers[REGISTER_PC] = self->ending.wild || has_run_on ? self->access.pc
                                    : self->parking.parked          ? self->parking.resume_at
                                                                    : self->outputs.pc;
    if (has_run_on) {
        state->registers[REGISTER_SP] = self->access.sp;
        state->registers[REGISTER_RA] = self->access.ra;
    }
}

static void slip(struct machine *machine)
{
    run_unseen((struct exact *)machine, SLIP_CLOCKS);
}

static int panel_status(struct machine *machine)
{
    struct exact *self = (struct exact *)machine;
    return self->in_reset ? -1 : self->shim->panel_status(self->soc);
}

static void set_breakpoints(struct machine *machine, const struct breakpoints *breakpoints)
{
    struct exact *self = (struct exact *)machine;
    self->debugged = true;
    parking_set(&self->parking, breakpoints);
}

static bool set_register(struct machine *machine, int number, uint32_t value)
{
    struct exact *self = (struct exact *)machine;
    if (number == REGISTER_PC)
        return parking_move(&self->parking, value);
    self->parking.memories.registers[number] = value;
    return true;
}

static void write_ram(struct machine *machine, uint32_t offset, const uint8_t *bytes, size_t size)
{
    struct exact *self = (struct exact *)machine;
    memcpy((uint8_t *)self->parking.memories.ram + offset, bytes, size);
    self->shim->empty_caches(self->soc);
}

static bool close_machine(struct machine *machine)
{
    struct exact *self = (struct exact *)machine;
    bool ok = !self->overhead ||
              overhead_finish(self->overhead, self->parking.memories.ram, self->outputs.pc);
    self->shim->destroy(self->soc);
    free(self->parking.patches);
    free(self);
    return ok;
}

struct machine *exact_power_on(const struct machine_parts *parts,
                               const struct exact_options *options)
{
    static const struct machine_kind kind = {
        clocking_run_until, ending_of,    inspect,   slip,         panel_status,
        set_breakpoints,    set_register, write_ram, close_machine};
    struct exact *self = allocated(calloc(1, sizeof *self));
    self->machine = (struct machine){.kind = &kind, .parts = *parts};
    self->shim = options->shim;
    self->soc = self->shim->create(parts->clk_hz, options->wave, options->scratch_file);
    self->parking = (struct parking){.shim = self->shim, .soc = self->soc};
    self->overhead = options->overhead ? overhead_start(self->shim, parts->clk_hz) : NULL;
    self->key.due = first_edge_from(FIRST_KEY_TIME, parts->clk_hz);
    clocking_configure(self);
    return &self->machine;
}
