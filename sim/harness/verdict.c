#include "verdict.h"

#include <stdio.h>
#include <string.h>

#include "support/error.h"
#include "support/spawn.h"
#include "support/words.h"

enum { STACK_REACH = 1 << 20 }; /* how far below RAM a large stack frame can plausibly land */

/* The library's sources are compiled as if they lay here: see sw/tool/kit.mk. */
#define LIBRARY_FOLDER "/lcdfb-library/"

struct place {
    const char *function, *line; /* null if unknown */
};

static const char *addr2line(void)
{
    const char *compiler = tool_named("RISCV_CC", "riscv64-unknown-elf-gcc");
    if (!ends_with(compiler, "gcc"))
        return tool_named("RISCV_ADDR2LINE", "riscv64-unknown-elf-addr2line");
    int stem = (int)(strlen(compiler) - strlen("gcc"));
    return tool_named("RISCV_ADDR2LINE", formatted("%.*saddr2line", stem, compiler));
}

static struct place look_up(const char *elf, uint32_t address)
{
    const char *argv[] = {addr2line(), "-f", "-e", elf, formatted("%x", address), NULL};
    char *answer = NULL;
    if (spawn(&(struct spawn){.argv = argv, .seconds = 30, .output = &answer}) != 0)
        return (struct place){0};
    char *function = strtok(answer, "\n"), *line = strtok(NULL, "\n");
    char *remark = line ? strstr(line, " (discriminator") : NULL;
    if (remark)
        *remark = '\0';
    bool has_line = line && *line != '?' && !ends_with(line, ":?") && !ends_with(line, ":0");
    return (struct place){function && *function != '?' ? function : NULL, has_line ? line : NULL};
}

static bool is_users(struct place place)
{
    return place.line && strncmp(place.line, LIBRARY_FOLDER, strlen(LIBRARY_FOLDER)) != 0 &&
           !strstr(place.line, "/newlib/") && !strstr(place.line, "/libgcc/");
}

static const char *whereabouts(const struct image *image, uint32_t pc, uint32_t return_address)
{
    struct place here = look_up(image->path, pc);
    if (!here.function)
        return formatted("at pc 0x%08x", pc);
    if (is_users(here))
        return formatted("in %s at %s", here.function, here.line);

    /* A line of a library tells its user less than the line that called it. */
    struct place caller = look_up(image->path, return_address - 4);
    if (is_users(caller))
        return formatted("in %s, called at %s", here.function, caller.line);
    return formatted("in %s at pc 0x%08x", here.function, pc);
}

static const char *describe_trap(uint32_t cause, uint32_t value)
{
    switch (cause) {
    case 0:
        return formatted("jump to the misaligned address 0x%08x", value);
    case 1:
        return formatted("jump to the wild address 0x%08x", value);
    case 2:
        return formatted("illegal instruction 0x%08x", value);
    case 3:
        return "breakpoint (ebreak)";
    case 4:
        return formatted("load from the misaligned address 0x%08x", value);
    case 6:
        return formatted("store to the misaligned address 0x%08x", value);
    case 11:
        return "system call (ecall)";
    default:
        return formatted("cause %u", cause);
    }
}

static const char *describe_wild(const struct soc_state *state)
{
    bool below_stack = RAM_START - state->wild_address <= STACK_REACH;
    return formatted("%s%s the wild address 0x%08x", below_stack ? "stack overflow: " : "",
                     state->wild_is_store ? "store to" : "load from", state->wild_address);
}

bool verdict_on_end(const struct machine *machine, lcdsim_time now)
{
    struct soc_state state;
    machine->shim->inspect(machine->soc, &state);
    struct lcdsim_time_text when = lcdsim_format_time(now);
    if (machine->outputs.wild)
        report("%s %s, after %s", describe_wild(&state), verdict_whereabouts(machine), when.text);
    else if (state.trapped)
        report("CPU trap: %s %s, after %s", describe_trap(state.trap_cause, state.trap_value),
               whereabouts(machine->image, state.trap_pc, 0), when.text);
    else if (state.exit_status != 0)
        report("main returned %d, after %s", (int32_t)state.exit_status, when.text);
    else
        return true;
    return false;
}

const char *verdict_whereabouts(const struct machine *machine)
{
    struct soc_state state;
    machine->shim->inspect(machine->soc, &state);
    return whereabouts(machine->image, state.pc, state.return_address);
}
