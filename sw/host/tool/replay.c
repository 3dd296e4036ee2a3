/* `lcdfb replay`: a recorded pin trace, fed to a panel model. */
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "commands.h"
#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/model_options.h"
#include "cosim/command/words.h"
#include "model/common/choices.h"
#include "trace/replay.h"

static const char usage[] =
    "Usage: lcdfb replay --panel NAME [OPTION...] FILE\n"
    "Feeds a capture of a panel's pins to the panel's model, and fails if it breaks a rule of\n"
    "the datasheet. FILE is VCD or CSV, gzipped or not, or a sigrok session; - is stdin.\n";

struct request {
    struct replay replay;
    struct words maps;
    const char *path;
};

static lcdsim_time period_for(const char *text)
{
    static const char *const units[] = {"", "Hz", "k", "kHz", "M", "MHz", "G", "GHz"};
    const char *unit = text + strspn(text, "0123456789.e ");
    double rate = lcdsim_parse_rate(text);
    for (size_t i = 0; rate && i < sizeof units / sizeof units[0]; i++)
        if (strcasecmp(unit, units[i]) == 0)
            return llround((double)LCDSIM_S / rate);
    die("'%s' is not a sample rate: write it like 24MHz or 500kHz", text);
}

static int radix_named(const char *name)
{
    static const int radixes[] = {16, 10, 2, 8, 16, 10, 2, 16, 10, 2, 8};
    int index = lcdsim_find_word(name, WORDS("hex", "decimal", "binary", "octal", "hexadecimal",
                                             "dec", "bin", "16", "10", "2", "8"));
    if (index < 0)
        die("unknown radix '%s'; use hex, decimal, binary or octal", name);
    return radixes[index];
}

static double unit_for(const char *text)
{
    lcdsim_time time;
    struct lcdsim_error error;
    if (strcasecmp(text, "samples") == 0)
        return IN_SAMPLES;
    if (lcdsim_unit_named(text))
        return lcdsim_unit_named(text);
    if (!lcdsim_parse_time(text, &time, &error) || !time)
        die("'%s' is not a unit of time: write it like s, us, 10ns or samples", text);
    return (double)time;
}

static enum lcdsim_start start_named(const char *name)
{
    static const char *const names[] = {
        [LCDSIM_POWER_ON] = "power-on", [LCDSIM_POWERED] = "powered", [LCDSIM_RUNNING] = "running"};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++)
        if (strcasecmp(name, names[i]) == 0)
            return (enum lcdsim_start)i;
    die("unknown start '%s'; use power-on, powered or running", name);
}

/* Whoever names a speed is asking how the host would fare at that speed. */
static bool names_a_speed(const struct options *options)
{
    return options_given(options, "corner") || options_given(options, "busy");
}

static void parse(struct request *request, char **argv)
{
    struct replay *replay = &request->replay;
    const char *rate = NULL, *start = NULL, *radix = NULL, *unit = NULL;
    const struct option own[] = {
        {"map", "PIN=CHANNEL,...",
         "Channels with other names, as in rs=D0,e=tb.strobe,db=bus. A channel may\n"
         "be NAME[BIT], !NAME, high or low. Repeatable",
         .list = &request->maps},
        {"scope", "NAME", "The VCD scope to look in, if several hold a panel's pins",
         .text = &replay->map.scope},
        {"sample-rate", "HZ", "The analyser's, as in 24MHz, if the file does not give it",
         .text = &rate},
        {"radix", "NAME", "Of a bus in a CSV file: hex, decimal, binary or octal", .text = &radix},
        {"time-unit", "UNIT", "Of the file's times, as in us, 10ns or samples", .text = &unit},
        {"start", "STATE",
         "The panel at time 0: power-on, powered, or running (set up, on and\n"
         "blank). By default the last, unless the capture initialises it",
         .text = &start},
        {"run-for", "TIME", "Stop then", .time = &replay->run_for},
        {"time-limit", "TIME", "Fail if the capture goes on longer", .time = &replay->time_limit},
        {0},
    };
    struct options options = {usage, .operand = &request->path, .dash_is_operand = true};
    options_add_session(&options, &replay->options);
    options_add(&options, own);
    options_parse(&options, argv);

    replay->options.config.trust_status = !names_a_speed(&options);
    if (rate)
        replay->period = period_for(rate);
    if (radix)
        replay->map.radix = radix_named(radix);
    if (unit)
        replay->map.time_unit = unit_for(unit);
    if (start)
        replay->options.config.start = start_named(start);
    replay->start_given = start != NULL;
}

static void apply_maps(struct request *request)
{
    struct lcdsim_panel panel;
    struct lcdsim_error error;
    if (!lcdsim_describe(&panel, &request->replay.options.panel, &error))
        die("%s", error.text);
    for (size_t i = 0; i < request->maps.count; i++)
        if (!lcdsim_map_channels(&request->replay.map, &panel, request->maps.items[i], &error))
            die("%s", error.text);
}

int command_replay(int argc, char **argv)
{
    (void)argc;
    struct request request = {.replay = {.run_for = LCDSIM_NEVER, .time_limit = LCDSIM_NEVER}};
    parse(&request, argv);
    apply_maps(&request);
    if (!request.path)
        die("no trace given; name a VCD, CSV or .sr file, with TRACE= under make");
    file_protect(request.path, request.replay.options.pins);
    file_protect(request.path, request.replay.options.log);
    for (int i = 0; i < request.replay.options.shot_count; i++)
        file_protect(request.path, request.replay.options.shots[i]);

    bool piped = strcmp(request.path, "-") == 0;
    FILE *file = piped ? stdin : fopen(request.path, "rb");
    if (!file)
        die("cannot read %s: %s", request.path, strerror(errno));
    bool ok = lcdsim_replay(&request.replay, file, piped ? "stdin" : request.path);
    fclose(file);
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
