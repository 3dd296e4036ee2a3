#include "parking.h"

#include <stdlib.h>

#include "cosim/command/error.h"
#include "rv32.h"

static uint32_t *word_at(const struct parking *parking, uint32_t address)
{
    if (address - RAM_START < RAM_BYTES)
        return &parking->memories.ram[(address - RAM_START) / 4];
    return address - ROM_START < ROM_BYTES ? &parking->memories.rom[(address - ROM_START) / 4]
                                           : NULL;
}

static void store(const struct parking *parking, uint32_t address, uint32_t word)
{
    *word_at(parking, address) = word;
    parking->shim->empty_caches(parking->soc);
}

static bool is_patched(const struct parking *parking, uint32_t address)
{
    for (size_t i = 0; i < parking->count; i++)
        if (parking->patches[i].address == address)
            return true;
    return false;
}

static void patch(struct parking *parking, uint32_t address)
{
    const uint32_t *word = word_at(parking, address);
    if (!word)
        return;
    if (parking->count == parking->room) {
        parking->room = 2 * parking->room + 16;
        parking->patches =
            allocated(realloc(parking->patches, parking->room * sizeof *parking->patches));
    }
    parking->patches[parking->count++] = (struct patch){address, *word};
    store(parking, address, rv32_jump(0));
}

/* Last first, since an address can have been patched twice. What the program has stored stays. */
static void unpatch(struct parking *parking)
{
    while (parking->count) {
        struct patch last = parking->patches[--parking->count];
        if (*word_at(parking, last.address) == rv32_jump(0))
            store(parking, last.address, last.original);
    }
}

void parking_set(struct parking *parking, const struct breakpoints *breakpoints)
{
    unpatch(parking);
    parking->anywhere = breakpoints && breakpoints->anywhere;
    for (size_t i = 0; breakpoints && i < breakpoints->count; i++)
        patch(parking, breakpoints->addresses[i]);
}

bool parking_watch(struct parking *parking, const struct soc_outputs *cpu)
{
    uint32_t pc = cpu->pc, instruction = cpu->instruction;
    if (parking->detour.address) {
        if (pc == parking->detour.address && instruction == *word_at(parking, pc)) {
            store(parking, pc, parking->detour.original);
            parking->detour.address = 0;
        }
        return false;
    }
    if (instruction == rv32_jump(0) && is_patched(parking, pc)) {
        if (!cpu->settled)
            return false; /* it comes round again */
        unpatch(parking);
        parking->parked = true;
        parking->parked_at = parking->resume_at = pc;
        return true;
    }
    /* Every program soon comes back to where it has been. */
    if (parking->anywhere)
        patch(parking, pc);
    return false;
}

bool parking_move(struct parking *parking, uint32_t address)
{
    if (!parking->parked || address % 4 || address - RAM_START >= RAM_BYTES ||
        parking->parked_at - RAM_START >= RAM_BYTES)
        return false;
    parking->resume_at = address;
    return true;
}

void parking_leave(struct parking *parking)
{
    if (parking->parked && parking->resume_at != parking->parked_at) {
        uint32_t from = parking->parked_at;
        parking->detour = (struct patch){from, *word_at(parking, from)};
        store(parking, from, rv32_jump((int32_t)(parking->resume_at - from)));
    }
    parking->parked = false;
}

void parking_restart(struct parking *parking, struct soc_memories memories)
{
    size_t count = parking->count;
    parking->memories = memories;
    parking->detour.address = 0;
    parking->count = 0;
    for (size_t i = 0; i < count; i++)
        patch(parking, parking->patches[i].address);
}
