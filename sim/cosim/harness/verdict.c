#include "verdict.h"

#include <lcdfb/registers.h>
#include <string.h>

#include "cosim/command/error.h"
#include "cosim/command/words.h"
#include "rv32.h"
#include "symbols.h"
#include "unwind.h"

enum { STACK_REACH = 1 << 20 }; /* how far below RAM a large stack frame can plausibly land */
enum { MAX_DEPTH = 16, MAX_TRIES = 8 };

/* The library's sources are compiled as if they lay here: see sw/host/tool/stage.mk. */
#define LIBRARY_FOLDER "/lcdfb-library/"

static bool is_users(const char *line)
{
    return line && strncmp(line, LIBRARY_FOLDER, strlen(LIBRARY_FOLDER)) != 0 &&
           !strstr(line, "/newlib/") && !strstr(line, "/libgcc/");
}

/* The run-time's trap handler takes a new stack, and leaves ra alone until it has halted. */
static struct frame last_frame(const struct cpu_state *state)
{
    if (state->ending.trapped)
        return (struct frame){.pc = state->ending.trap_pc, .ra = state->registers[REGISTER_RA]};
    return (struct frame){.pc = state->registers[REGISTER_PC],
                          .sp = state->registers[REGISTER_SP],
                          .ra = state->registers[REGISTER_RA]};
}

/* A line of a library tells its user less than the line of their own that led there. */
static const char *place_for_user(const struct image *image, const struct cpu_state *state)
{
    struct frame frame = last_frame(state);
    const char *callee = NULL;
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
        const char *name = demangled(function_at(image, frame.pc).name);
        const char *line = source_line_at(image, frame.pc);
        if (is_users(line) && callee)
            return formatted("in %s, called at %s", callee, line);
        if (is_users(line))
            return name ? formatted("in %s at %s", name, line) : formatted("at %s", line);
        if (!unwind(image, state, &frame))
            break;
        callee = name;
    }
    return NULL;
}

static const char *whereabouts(const struct image *image, const struct cpu_state *state)
{
    struct frame frame = last_frame(state);
    const char *place = place_for_user(image, state);
    if (place)
        return place;
    const char *name = demangled(function_at(image, frame.pc).name),
               *line = source_line_at(image, frame.pc);
    const char *spot = line ? line : formatted("pc 0x%08x", frame.pc);
    if (strncmp(spot, LIBRARY_FOLDER, strlen(LIBRARY_FOLDER)) == 0)
        spot += strlen(LIBRARY_FOLDER);
    return name ? formatted("in %s at %s", name, spot) : formatted("at %s", spot);
}

/* To either CPU, ebreak is one more instruction that it lacks. */
static const char *describe_illegal(uint32_t instruction)
{
    const char *hint = "";
    if (instruction == RV32_EBREAK)
        hint = " (ebreak: __builtin_trap, or a null pointer that the compiler foresaw)";
    else if (rv32_multiplies_or_divides(instruction))
        hint = " (the small CPU cannot multiply or divide: use -march=rv32i, or --cpu fast)";
    return formatted("illegal instruction 0x%08x%s", instruction, hint);
}

static const char *describe_trap(uint32_t cause, uint32_t value)
{
    switch (cause) {
    case RV32_MISALIGNED_JUMP:
        return formatted("jump to the misaligned address 0x%08x", value);
    case RV32_WILD_JUMP:
        return formatted("jump to the wild address 0x%08x", value);
    case RV32_ILLEGAL:
        return describe_illegal(value);
    case RV32_MISALIGNED_LOAD:
        return formatted("load from the misaligned address 0x%08x", value);
    case RV32_MISALIGNED_STORE:
        return formatted("store to the misaligned address 0x%08x", value);
    case RV32_SYSTEM_CALL:
        return "system call (ecall)";
    default:
        return formatted("cause %u", cause);
    }
}

static const char *describe_wild(const struct soc_ending *ending, bool has_user)
{
    const char *access = ending->wild_is_store ? "store to" : "load from";
    uint32_t address = ending->wild_address;
    if (address - USER_START < USER_BYTES)
        return formatted("%s %s 0x%08x",
                         has_user ? "lcdfb_user did not answer a"
                                  : "there is no lcdfb_user without --rtl: a",
                         access, address);
    return formatted("%s%s the wild address 0x%08x",
                     RAM_START - address <= STACK_REACH ? "stack overflow: " : "", access, address);
}

static bool is_in_abort(const struct image *image, struct frame frame)
{
    const char *name = function_at(image, frame.pc).name;
    return name && strcmp(name, "abort") == 0;
}

/* abort calls _exit, or in an older program has a copy of it. */
static const char *describe_exit(const struct image *image, const struct cpu_state *state)
{
    struct frame frame = last_frame(state);
    if (is_in_abort(image, frame) || (unwind(image, state, &frame) && is_in_abort(image, frame)))
        return formatted("the program aborted %s", whereabouts(image, state));
    const char *place = place_for_user(image, state);
    if (place)
        return formatted("the program ended with status %d %s", (int32_t)state->ending.exit_status,
                         place);
    return formatted("main returned %d", (int32_t)state->ending.exit_status);
}

static const struct image *running_image(const struct machine *machine)
{
    static const struct image unknown;
    return machine->reloaded ? &unknown : machine->parts.image;
}

bool verdict_is_success(struct soc_ending ending)
{
    return !ending.wild && !ending.trapped && ending.exit_status == 0;
}

bool verdict_on_end(struct machine *machine)
{
    struct cpu_state inspected, *state = &inspected;
    machine->kind->inspect(machine, state);
    const struct image *image = running_image(machine);
    const struct soc_ending *ending = &state->ending;
    struct lcdsim_time_text when = lcdsim_format_time(machine->now);
    if (ending->wild)
        report("%s %s, after %s", describe_wild(ending, machine->parts.has_user),
               whereabouts(image, state), when.text);
    else if (ending->trapped)
        report("CPU trap: %s %s, after %s", describe_trap(ending->trap_cause, ending->trap_value),
               whereabouts(image, state), when.text);
    else if (ending->exit_status != 0)
        report("%s, after %s", describe_exit(image, state), when.text);
    return verdict_is_success(*ending);
}

const char *verdict_whereabouts(struct machine *machine)
{
    const struct image *image = running_image(machine);
    struct cpu_state state;
    /* There are a few instructions from which the callers cannot be found, so move past them. */
    for (int i = 0; i < MAX_TRIES; i++) {
        machine->kind->inspect(machine, &state);
        const char *place = place_for_user(image, &state);
        if (place)
            return place;
        machine->kind->slip(machine);
    }
    machine->kind->inspect(machine, &state);
    return whereabouts(image, &state);
}

void verdict_on_glass(int status)
{
    if (status < 0 || status & LCDFB_REG_STATUS_SENT)
        return;
    if (status & LCDFB_REG_STATUS_LOST)
        report("note: the panel was not up when the run ended, so the glass lacks what was drawn");
    else
        report("note: stores were still pending when the run ended, or the panel was not up yet; "
               "call lcdfb_sync before main returns, or run for longer");
}
