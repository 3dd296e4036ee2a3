#include "run.h"

#include <signal.h>
#include <stdlib.h>

#include "machine.h"
#include "support/error.h"
#include "verdict.h"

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

enum ending { PROGRAM_ENDED, RAN_FOR_ITS_TIME, TIME_LIMIT, WINDOW_CLOSED, INTERRUPTED };

static enum ending run_slices(const struct run_options *options, struct machine *machine,
                              struct views *views, lcdsim_time *now)
{
    lcdsim_time end =
        options->run_for <= options->time_limit ? options->run_for : options->time_limit;
    while (*now < end) {
        *now = *now + SLICE < end ? *now + SLICE : end;
        if (!machine_run_until(machine, *now)) {
            *now = edge_time(machine->edge - 1, machine->clk_hz);
            return PROGRAM_ENDED;
        }
        if (machine->overhead)
            overhead_catch_up(machine->overhead);
        if (!views_update(views, *now))
            return WINDOW_CLOSED;
        if (caught)
            return INTERRUPTED;
    }
    return end == options->run_for ? RAN_FOR_ITS_TIME : TIME_LIMIT;
}

static bool judge(enum ending ending, const struct machine *machine, const struct soc_state *state,
                  lcdsim_time now)
{
    switch (ending) {
    case PROGRAM_ENDED:
        return verdict_on_end(machine->image, state, now);
    case TIME_LIMIT:
        report("the program is still running at the time limit of %s, %s; use --run-for if it "
               "never returns, or a longer --time-limit",
               lcdsim_format_time(now).text, verdict_whereabouts(machine, *state));
        return false;
    case INTERRUPTED:
        report("interrupted after %s", lcdsim_format_time(now).text);
        return false;
    default:
        return true;
    }
}

int run_program(const struct run_options *options, const struct shim *shim,
                const struct image *image, struct lcdsim_session *session)
{
    struct lcdsim *model = lcdsim_session_model(session);
    catch_stop_signals();
    struct views *views = views_open(&options->views, model);
    struct machine machine = {
        .shim = shim,
        .soc = shim->create(options->wave, options->clk_hz),
        .image = image,
        .model = model,
        .clk_hz = options->clk_hz,
        .seed = options->seed,
        .console = {views, views_next_key, views_print},
        .overhead = options->overhead ? overhead_start(shim, options->clk_hz) : NULL,
    };
    machine_power_on(&machine);

    lcdsim_time now = 0;
    enum ending ending = run_slices(options, &machine, views, &now);
    lcdsim_advance(model, now);
    struct soc_state state;
    shim->finish(machine.soc, &state);
    bool ok = !machine.overhead || overhead_finish(machine.overhead, &state);
    ok &= views_close(views, now, ending == PROGRAM_ENDED);
    ok &= judge(ending, &machine, &state, now);
    ok &= lcdsim_session_close(session, now);
    shim->destroy(machine.soc);
    if (ending == INTERRUPTED)
        return 128 + caught;
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
