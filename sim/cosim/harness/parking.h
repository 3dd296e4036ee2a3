/* Breakpoints for a pipelined CPU that has none. The instruction is replaced by a jump to itself,
   so when that reaches the last stage, all before it is done and nothing after it has begun: the
   CPU is parked. */
#ifndef HARNESS_PARKING_H
#define HARNESS_PARKING_H

#include "machine.h"

/* Starts zeroed, but for the first three. */
struct parking {
    const struct soc_shim *shim;
    struct soc *soc;
    struct soc_memories memories;
    bool anywhere, parked;
    uint32_t parked_at, resume_at;
    struct patch {
        uint32_t address, original;
    } * patches, detour;
    size_t count, room;
};

/* Replaces those that are set. Null leaves none. */
void parking_set(struct parking *parking, const struct breakpoints *breakpoints);

/* To be told of each instruction in the last stage. True if the CPU has parked; the memory is then
   as the program has it. */
bool parking_watch(struct parking *parking, const struct soc_outputs *cpu);

/* Makes a parked CPU go on from elsewhere in the RAM. */
bool parking_move(struct parking *parking, uint32_t address);

/* To be called before the CPU goes on. */
void parking_leave(struct parking *parking);

/* The memories have been filled afresh. */
void parking_restart(struct parking *parking, struct soc_memories memories);

#endif
