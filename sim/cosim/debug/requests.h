/* Answers GDB's requests about a stopped machine. Each is checked whole before it has any effect.
 */
#ifndef DEBUG_REQUESTS_H
#define DEBUG_REQUESTS_H

#include "cosim/harness/machine.h"
#include "packet.h"

enum { MAX_BREAKPOINTS = 256 };

struct target {
    struct machine *machine;
    const char *elf_path; /* absolute */
    struct cpu_state cpu;
    int signal;                                /* why it stopped, in GDB's numbers */
    uint32_t breakpoints[MAX_BREAKPOINTS + 1]; /* the last is for a step */
    size_t breakpoint_count;
};

enum request_result {
    REQUEST_ANSWERED,
    REQUEST_CONTINUE, /* these two get their answer at the next stop */
    REQUEST_STEP,
    REQUEST_DETACH,
    REQUEST_KILL,
};

enum request_result request_answer(struct target *target, const char *request,
                                   char answer[PACKET_LIMIT + 1]);

/* Gives the machine its breakpoints, with one more after the next instruction for a step. */
void target_arm(struct target *target, bool step, bool anywhere);

#endif
