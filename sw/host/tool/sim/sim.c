/* `lcdfb sim`: compiles a program and runs it on the simulated SoC and panel. */
#include "sim.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cache.h"
#include "commands.h"
#include "cosim/command/error.h"
#include "cosim/command/installed.h"
#include "cosim/harness/exact.h"
#include "cosim/harness/symbols.h"
#include "simulator.h"

/* Only the one for the mode in use is filled in. */
struct simulator {
    struct exact_options exact;
    struct fast_options fast;
};

static struct simulator obtain_simulator(const struct request *request,
                                         const struct lcdsim_panel *panel)
{
    struct simulator_recipe recipe = {
        .panel = panel,
        .clk_hz = request->clk_hz,
        .has_loader = request->loader,
        .has_fast_cpu = request->program.fast_cpu,
        .user = user_rtl_read(&request->rtl),
        .wave = !request->wave                     ? NO_WAVE
                : ends_with(request->wave, ".fst") ? WAVE_FST
                                                   : WAVE_VCD,
        .announce = request->run.views.progress || isatty(STDERR_FILENO),
    };
    if (request->run.fast)
        return (struct simulator){.fast = {.user = simulator_user(&recipe),
                                           .core = simulator_core(&recipe, FAST_CORE_HZ)}};
    return (struct simulator){
        .exact = {.shim = simulator_soc(&recipe),
                  .wave = request->wave,
                  .scratch_file = request->wave ? formatted("%s/state", cache_scratch()) : NULL,
                  .overhead = request->overhead}};
}

static void open_parts(struct machine_parts *parts, struct run *run, const struct request *request)
{
    struct lcdsim_error error;
    if (!(parts->flash = spi_flash_open(request->flash, parts->seed, &error)) ||
        !(parts->around = surroundings_open(&request->wiring, &error)) ||
        !(run->session = lcdsim_session_open(&request->model, &error)))
        die("%s", error.text);
    parts->model = lcdsim_session_model(run->session);
    parts->console = run_console(run);
    if (request->run.profile)
        parts->profile = allocated(calloc(RAM_WORDS + 1, sizeof *parts->profile));
}

int sim_run(struct request *request, fast_starter *start_fast)
{
    signal(SIGXFSZ, SIG_IGN); /* a file past the size limit is then an error like any other */
    struct lcdsim_error error;
    struct lcdsim_panel panel;
    if (!lcdsim_describe(&panel, &request->model.panel, &error))
        die("%s", error.text);
    if (request->window)
        request->run.views.window = simulator_window();
    if (request->prepare) {
        obtain_simulator(request, &panel);
        return EXIT_SUCCESS;
    }

    struct run run = {.options = &request->run};
    if (request->script.path)
        run.player = player_open(&request->script, &panel);
    struct image image = program_build(&request->program);
    program_check_cpu(&request->program, needs_fast_cpu(&image));
    struct simulator simulator = obtain_simulator(request, &panel);
    if (request->gdb_port != NO_GDB)
        run.gdb = gdb_listen(request->gdb_port);

    struct machine_parts parts = {.image = &image,
                                  .boot_rom = simulator_boot_rom(),
                                  .clk_hz = request->clk_hz,
                                  .seed = request->model.config.seed,
                                  .has_user = request->rtl.count > 0,
                                  .has_loader = request->loader,
                                  .has_fast_cpu = request->program.fast_cpu};
    open_parts(&parts, &run, request);
    return run_machine(&run, request->run.fast ? start_fast(&parts, &simulator.fast)
                                               : exact_power_on(&parts, &simulator.exact));
}

int command_sim(int argc, char **argv)
{
    (void)argc;
    static struct request request;
    request_read(&request, argv);
    if (!request.run.fast)
        return sim_run(&request, NULL);
    const char *program = installed_path(FAST_PROGRAM);
    execv(program, argv);
    die("cannot run %s: %s", program, strerror(errno));
}
