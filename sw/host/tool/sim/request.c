#include "request.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/model_options.h"
#include "cosim/view/pty.h"

/* The UART's 1 Mbaud needs the lower bound, and soc_delay_us() the upper. */
enum { DEFAULT_CLK_HZ = 24000000, MIN_CLK_HZ = 8000000, MAX_CLK_HZ = 250000000 };
#define DEFAULT_TIME_LIMIT (5 * LCDSIM_S)

static const char usage[] =
    "Usage: lcdfb sim --panel NAME [OPTION...] FILE...\n"
    "Compiles a program, or takes a ready ELF, and runs it on the simulated SoC and panel.\n"
    "The SoC's UART is stdin and stdout. Times are simulated: 450ns, 8.5us, 80ms, 2s.\n";

static void take_clock(const struct option *option, const char *text)
{
    char *end;
    long hz = strtol(text, &end, 10);
    if (*end || hz < MIN_CLK_HZ || hz > MAX_CLK_HZ)
        die("the clock must be a whole number of hertz from %d to %d, not '%s'", MIN_CLK_HZ,
            MAX_CLK_HZ, text);
    *(uint32_t *)option->target = (uint32_t)hz;
}

static void read_pins(const struct option *option, const char *text, int *first, int *second)
{
    unsigned a, b;
    int length = 0;
    if (strcmp(text, "none") == 0) {
        *first = *second = SURROUNDINGS_ABSENT;
        return;
    }
    if (sscanf(text, "%2u,%2u%n", &a, &b, &length) != 2 || text[length] || a == b ||
        a >= SURROUNDINGS_PINS || b >= SURROUNDINGS_PINS)
        die("--%s takes two pins from 0 to %d, as in 4,5, or none; not '%s'", option->name,
            SURROUNDINGS_PINS - 1, text);
    *first = (int)a;
    *second = (int)b;
}

static void take_sensor(const struct option *option, const char *text)
{
    struct surroundings_wiring *wiring = option->target;
    read_pins(option, text, &wiring->sensor_scl, &wiring->sensor_sda);
}

static void take_encoder(const struct option *option, const char *text)
{
    struct surroundings_wiring *wiring = option->target;
    read_pins(option, text, &wiring->encoder_a, &wiring->encoder_b);
}

static void add_board_options(struct options *options, struct request *request)
{
    struct surroundings_wiring *wiring = &request->wiring;
    const struct option rows[] = {
        {"clk-hz", "N", "The SoC's clock (default 24000000)", .take = take_clock,
         .target = &request->clk_hz},
        {"rtl", "FILE.v", "Your Verilog, with a module lcdfb_user. Repeatable",
         .list = &request->rtl},
        {"loader", "1|0", "0 ignores the loader's byte sequence", .number = &request->loader,
         .most = 1},
        {"flash", "FILE", "The board's flash; created erased if missing", .text = &request->flash},
        {"sensor", "SCL,SDA", "The pins of the TMP102 (default 0,1), or none", .take = take_sensor,
         .target = wiring},
        {"sensor-stretch", "TIME", "The sensor holds SCL low for this long after each byte",
         .time = &wiring->stretch},
        {"encoder", "A,B", "The pins of the encoder (default 2,3), or none", .take = take_encoder,
         .target = wiring},
        {"record-pins", "FILE.vcd", "The general-purpose pins and the buttons",
         .text = &wiring->recording},
        {0},
    };
    options_add(options, rows);
}

static void add_run_options(struct options *options, struct request *request)
{
    struct run_options *run = &request->run;
    const struct option rows[] = {
        {"fast", NULL, "Run as fast as life, on a CPU that is not cycle-exact", .flag = &run->fast},
        {"script", "FILE", "Carry out these steps, and end with the last",
         .text = &request->script.path},
        {"update-shots", NULL, "Write anew each shot that the script expects and does not see",
         .flag = &request->script.update_shots},
        {"run-for", "TIME", "Stop then, with success: for a program that never returns",
         .time = &run->run_for},
        {"time-limit", "TIME",
         "Stop then, with failure (default 5s, or none with --run-for,\n"
         "--script, --live, --window, --pty or --gdb)",
         .time = &run->time_limit},
        {"live", NULL, "Show the panel in this terminal", .flag = &run->views.live},
        {"window", NULL,
         "Show the panel in a window. F1 to F6 are the buttons; Page Up,\n"
         "Page Down and the mouse's wheel turn the encoder",
         .flag = &request->window},
        {"pty", "LINK", "Make the UART a pseudo-terminal, with this link to it", .text = &run->pty},
        {"gdb", "PORT", "Wait for GDB on 127.0.0.1; 0 takes any free port",
         .number = &request->gdb_port, .most = UINT16_MAX},
        {"profile", "FILE", "Write the clocks by function; - is stderr", .text = &run->profile},
        {"record", "FILE.gif", "Record the panel as an animation", .text = &run->views.record},
        {"wave", "FILE", "Write every signal of the design, as .fst or .vcd",
         .text = &request->wave},
        {"progress", NULL, "Report progress even if stderr is not a terminal",
         .flag = &run->views.progress},
        {"overhead", NULL, "Report what the simulator adds to the bare SoC's run time",
         .flag = &request->overhead},
        {"prepare", NULL, "Only build the simulator for this panel", .flag = &request->prepare},
        {0},
    };
    options_add(options, rows);
}

static void fill_in(struct request *request)
{
    struct run_options *run = &request->run;
    bool attended = run->views.live || request->window || run->pty;
    if (run->time_limit == LCDSIM_NEVER && run->run_for == LCDSIM_NEVER && !attended &&
        !request->script.path && request->gdb_port == NO_GDB)
        run->time_limit = DEFAULT_TIME_LIMIT;
    run->views.keeps_pace = attended;
    run->views.ignores_stdin = run->pty != NULL;
    run->looks_at_glass = request->model.shot_count > 0 || request->model.expect;
    request->model.config.shifter = true;
    request->wiring.seed = request->model.config.seed;
    request->script.has_sensor = request->wiring.sensor_scl != SURROUNDINGS_ABSENT;
    request->script.has_encoder = request->wiring.encoder_a != SURROUNDINGS_ABSENT;
    run->views.has_encoder = request->script.has_encoder;
}

static void check_combination(const struct request *request)
{
    if (request->script.update_shots && !request->script.path)
        die("--update-shots needs --script");
    if (request->overhead && (request->wave || request->gdb_port != NO_GDB))
        die("--overhead cannot be measured while %s",
            request->wave ? "--wave writes a waveform" : "--gdb stops the program");
    if (request->run.fast && (request->wave || request->overhead))
        die("--%s needs the whole SoC as RTL, and --fast has only the display core; --pins works",
            request->wave ? "wave" : "overhead");
    if (request->run.views.live && !isatty(STDERR_FILENO))
        die("--live needs a terminal on stderr; --record and --shot write files");
}

/* An option whose value was forgotten takes the next word, which is often one of these. */
static void protect_inputs(const struct request *request, const char *option, const char *path)
{
    static const char *const sources[] = {".c", ".cpp", ".cc", ".h", ".s", ".v", ".sv", ".elf"};
    for (size_t i = 0; i < sizeof sources / sizeof sources[0]; i++)
        if (ends_with(path, sources[i]))
            die("%s looks like a source, so --%s will not write it", path, option);
    file_protect(request->program.elf, path);
    file_protect(request->script.path, path);
}

static void check_writable(const struct request *request, const char *option, const char *path)
{
    struct output output;
    if (!path || strcmp(path, "-") == 0)
        return;
    protect_inputs(request, option, path);
    file_protect(request->flash, path);
    if (!output_open(&output, path))
        exit(EXIT_FAILURE);
    output_discard(&output);
}

static void check_outputs(const struct request *request)
{
    const char *record = request->run.views.record, *pins = request->wiring.recording;
    if (record && !ends_with(record, ".gif"))
        die("--record writes a .gif, not %s", record);
    if (request->wave && !ends_with(request->wave, ".fst") && !ends_with(request->wave, ".vcd"))
        die("--wave writes a .fst or a .vcd, not %s", request->wave);
    if (pins && !ends_with(pins, ".vcd"))
        die("--record-pins writes a .vcd, not %s", pins);
    check_writable(request, "record", record);
    check_writable(request, "wave", request->wave);
    check_writable(request, "record-pins", pins);
    check_writable(request, "profile", request->run.profile);
    if (request->flash)
        protect_inputs(request, "flash", request->flash);
    if (request->run.pty)
        pty_check_link(request->run.pty);
    file_protect(request->program.elf, request->model.log);
    file_protect(request->script.path, request->model.log);
    file_protect(request->flash, request->model.log);
    for (int i = 0; i < request->model.shot_count; i++)
        file_protect(request->script.path, request->model.shots[i]);
}

void request_read(struct request *request, char **argv)
{
    *request = (struct request){.wiring = SURROUNDINGS_USUAL,
                                .run = {.run_for = LCDSIM_NEVER, .time_limit = LCDSIM_NEVER},
                                .clk_hz = DEFAULT_CLK_HZ,
                                .loader = 1,
                                .gdb_port = NO_GDB};
    struct options options = {.usage = usage};
    options_add_session(&options, &request->model);
    add_board_options(&options, request);
    add_run_options(&options, request);
    options_add_program(&options, &request->program);
    options_parse(&options, argv);
    request->program.panel = request->model.panel;
    fill_in(request);
    check_combination(request);
    check_outputs(request);
}
