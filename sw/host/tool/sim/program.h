/* The user's program as the command line gives it: sources and compiler flags, or a ready ELF. */
#ifndef SIM_PROGRAM_H
#define SIM_PROGRAM_H

#include <lcdsim/panel.h>

#include "cosim/command/options.h"
#include "cosim/command/words.h"
#include "cosim/harness/image.h"

struct program {
    struct words arguments; /* for the compiler, in the user's order */
    struct words sources;
    struct words flags; /* the arguments that are not sources */
    const char *elf, *app;
    bool fast_cpu; /* --cpu fast */

    /* If this names a panel, or several joined by +, the link leaves out what only others need. */
    struct lcdsim_panel_options panel;
};

/* Lets a command line name the program: its files and flags for the compiler, or --app; and --cpu.
 */
void options_add_program(struct options *options, struct program *program);

/* Takes the whole of a command line that is a program, `-o FILE` and perhaps a panel, and returns
 * that file. Exits after --help, and dies on any trouble. */
const char *program_take_all(struct program *program, char **argv, const char *usage);

/* For sources: links them for this much RAM, in place of the SoC's largest. */
void program_set_memory(struct program *program, uint32_t bytes);

/* Compiles it, unless it is ready, and reads the result. Dies on any trouble. */
struct image program_build(const struct program *program);

/* Dies if the program needs the fast CPU, and the command line did not choose that. */
void program_check_cpu(const struct program *program, bool needs_fast_cpu);

/* The user's name for the program, for messages. */
const char *program_name(const struct program *program);

#endif
