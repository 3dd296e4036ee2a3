#include "run.h"

#include <signal.h>
#include <stdlib.h>

#include "cosim/command/error.h"
#include "cosim/debug/profile.h"
#include "cosim/harness/verdict.h"
#include "cosim/view/pty.h"

/* How often the world outside gets a look in. */
#define SLICE LCDSIM_MS

static const int stop_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
static volatile sig_atomic_t caught;

static void catch_signal(int number)
{
    caught = number;
}

static void catch_stop_signals(void)
{
    for (size_t i = 0; i < sizeof stop_signals / sizeof stop_signals[0]; i++)
        if (signal(stop_signals[i], SIG_IGN) != SIG_IGN)
            sigaction(stop_signals[i], &(struct sigaction){.sa_handler = catch_signal}, NULL);
}

/* What a script, stdin or the window sends waits for room, so that none of it is lost. */
static int next_key(void *context, bool room)
{
    struct run *run = context;
    int key = room && run->player ? player_next_key(run->player) : -1;
    if (key < 0 && run->pty && (key = pty_next_key(run->pty, room, run->machine->baud)) >= 0)
        return pty_rate(run->pty) == LOADER_BAUD ? key | KEY_AT_LOADER_RATE : key;
    return key < 0 && room ? views_next_key(run->views) : key;
}

static void show(void *context, uint8_t byte)
{
    struct run *run = context;
    if (run->player)
        player_hear(run->player, byte);
    if (run->pty)
        pty_show(run->pty, byte, run->machine->baud);
    else
        views_print(run->views, byte);
}

struct console run_console(struct run *run)
{
    return (struct console){run, next_key, show};
}

static bool attend_views(void *context)
{
    struct run *run = context;
    run->window_closed |= !views_update(run->views, run->machine->now);
    return !run->window_closed && !caught;
}

enum ending {
    NOT_YET,
    PROGRAM_ENDED,
    SCRIPT_FINISHED,
    SCRIPT_FAILED,
    RAN_FOR_ITS_TIME,
    TIME_LIMIT,
    CLOSED, /* by its window or its debugger */
    INTERRUPTED,
};

/* On a board the picture stays when main returns, so a script can go on. */
static bool outlives_program(struct run *run)
{
    return run->player && verdict_is_success(run->machine->kind->ending(run->machine));
}

static enum ending run_slice(struct run *run, lcdsim_time end)
{
    struct machine *machine = run->machine;
    lcdsim_time due = end;
    if (run->player) {
        enum player_state state = player_advance(run->player, machine, &due);
        if (state != PLAYER_PLAYING)
            return state == PLAYER_FINISHED ? SCRIPT_FINISHED : SCRIPT_FAILED;
    }
    if (machine->now >= end)
        return end == run->options->run_for ? RAN_FOR_ITS_TIME : TIME_LIMIT;

    due = earlier(earlier(due, end), machine->now - machine->now % SLICE + SLICE);
    enum machine_stop stop = machine->kind->run_until(machine, due);
    bool goes_on = !run->gdb || gdb_attend(run->gdb, stop);
    if (stop == MACHINE_ENDED && !outlives_program(run))
        return PROGRAM_ENDED;
    if (goes_on && attend_views(run))
        return NOT_YET;
    return caught ? INTERRUPTED : CLOSED;
}

static bool judge(struct run *run, enum ending ending)
{
    struct lcdsim_time_text when = lcdsim_format_time(run->machine->now);
    bool ok = ending == SCRIPT_FINISHED || ending == RAN_FOR_ITS_TIME || ending == CLOSED;
    if (ending == PROGRAM_ENDED)
        ok = verdict_on_end(run->machine);
    if (ending == TIME_LIMIT)
        report("the program is still running at the time limit of %s, %s; use --run-for if it "
               "never returns, or a longer --time-limit",
               when.text, verdict_whereabouts(run->machine));
    if (ending == INTERRUPTED)
        report("interrupted after %s", when.text);
    if (run->player && ending != SCRIPT_FINISHED && ending != SCRIPT_FAILED) {
        player_report_cut(run->player);
        return false;
    }
    return ok;
}

static bool reported(bool ok, const struct lcdsim_error *error)
{
    if (!ok)
        report("%s", error->text);
    return ok;
}

static bool close_machine(struct run *run)
{
    struct machine_parts parts = run->machine->parts;
    lcdsim_time now = run->machine->now;
    struct lcdsim_error error;
    bool ok = run->machine->kind->close(run->machine);
    ok &= reported(spi_flash_close(parts.flash, now, &error), &error);
    ok &= reported(surroundings_close(parts.around, now, &error), &error);
    if (parts.profile)
        ok &= profile_write(run->options->profile, parts.image, parts.profile, run->options->fast);
    return lcdsim_session_close(run->session, now) && ok;
}

int run_machine(struct run *run, struct machine *machine)
{
    const struct run_options *options = run->options;
    run->machine = machine;
    catch_stop_signals();
    run->pty = options->pty ? pty_open(options->pty) : NULL;
    run->views = views_open(&options->views, machine->parts.model, machine->parts.around);
    if (run->gdb)
        gdb_take_charge(run->gdb, machine, attend_views, run);

    enum ending ending = NOT_YET;
    while (ending == NOT_YET)
        ending = run_slice(run, earlier(options->run_for, options->time_limit));

    lcdsim_advance(machine->parts.model, machine->now);
    int panel_status = machine->kind->panel_status(machine);
    bool ok = views_close(run->views, machine->now, ending == PROGRAM_ENDED);
    if (judge(run, ending)) {
        if (options->looks_at_glass)
            verdict_on_glass(panel_status);
    } else {
        ok = false;
    }
    if (run->pty)
        pty_close(run->pty);
    ok &= close_machine(run);
    int status = ending == INTERRUPTED ? 128 + caught : ok ? EXIT_SUCCESS : EXIT_FAILURE;
    if (run->gdb)
        gdb_close(run->gdb, status);
    return status;
}
