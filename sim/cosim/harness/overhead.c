#include "overhead.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "configure.h"
#include "cosim/command/error.h"

enum { MAX_STRETCHES = 4096 };

struct overhead {
    const struct soc_shim *shim;
    struct soc *twin;
    struct soc_memories memories;
    struct soc_outputs outputs;
    struct stretch {
        struct soc_inputs inputs;
        uint64_t clocks;
    } stretches[MAX_STRETCHES];
    int count;
    uint64_t clocks;
    clock_t started, bare;
};

struct overhead *overhead_start(const struct soc_shim *shim, uint32_t clk_hz)
{
    struct overhead *overhead = allocated(calloc(1, sizeof *overhead));
    overhead->shim = shim;
    overhead->twin = shim->create(clk_hz, NULL, NULL);
    overhead->started = clock();
    return overhead;
}

static bool same(struct soc_inputs a, struct soc_inputs b)
{
    return a.db == b.db && a.rst == b.rst && a.uart_rx == b.uart_rx && a.pins == b.pins &&
           a.buttons == b.buttons && a.flash_miso == b.flash_miso &&
           a.start_address == b.start_address;
}

void overhead_note(struct overhead *overhead, struct soc_inputs inputs, uint64_t clocks)
{
    if (overhead->count == MAX_STRETCHES)
        overhead_catch_up(overhead);
    if (overhead->count == 0 || !same(overhead->stretches[overhead->count - 1].inputs, inputs))
        overhead->stretches[overhead->count++] = (struct stretch){.inputs = inputs};
    overhead->stretches[overhead->count - 1].clocks += clocks;
    overhead->clocks += clocks;
}

void overhead_catch_up(struct overhead *overhead)
{
    clock_t start = clock();
    for (int i = 0; i < overhead->count; i++)
        overhead->shim->run_bare(overhead->twin, overhead->stretches[i].inputs,
                                 overhead->stretches[i].clocks, &overhead->outputs);
    overhead->count = 0;
    overhead->bare += clock() - start;
}

void overhead_restart(struct overhead *overhead, const struct machine_parts *parts)
{
    overhead_catch_up(overhead);
    struct soc_inputs inputs;
    overhead->memories = configure_soc(parts, overhead->shim, overhead->twin, &inputs);
}

bool overhead_finish(struct overhead *overhead, const uint32_t *ram, uint32_t pc)
{
    overhead_catch_up(overhead);
    double bare = (double)overhead->bare / CLOCKS_PER_SEC;
    double whole = (double)(clock() - overhead->started) / CLOCKS_PER_SEC - bare;
    bool agree = pc == overhead->outputs.pc && memcmp(ram, overhead->memories.ram, RAM_BYTES) == 0;
    if (agree)
        report("overhead %.1f%%: %.3f s for the simulator, %.3f s for the bare SoC, %llu clocks",
               100 * (whole / bare - 1), whole, bare, (unsigned long long)overhead->clocks);
    else
        report("the bare SoC did not follow the real one, so there is no overhead to report");
    overhead->shim->destroy(overhead->twin);
    free(overhead);
    return agree;
}
