#include <lcdsim/session.h>
#include <stdlib.h>
#include <string.h>

#include "model/common/choices.h"
#include "model/common/output.h"
#include "model/controllers/list.h"
#include "model/glass/shot.h"
#include "model/session/tally.h"
#include "model/session/writer.h"

struct lcdsim_session {
    struct lcdsim_options options;
    struct lcdsim *model;
    struct tally tally;
    struct lcdsim_output pins, log_file;
    struct trace_writer writer;
    FILE *log;
    char *difference_path;
};

static void on_event(void *context, lcdsim_time time, int chip, const char *text)
{
    const struct lcdsim_session *session = context;
    fprintf(session->log, "%.3f ms  ", (double)(time / LCDSIM_US) / 1000);
    if (chip && lcdsim_panel_of(session->model)->chips > 1)
        fprintf(session->log, "chip %d  ", chip);
    fprintf(session->log, "%s\n", text);
}

static void on_breach(void *context, const struct lcdsim_breach *breach)
{
    struct lcdsim_session *session = context;
    lcdsim_tally_add(&session->tally, breach);
    if (session->log) {
        char text[sizeof breach->text + 20];
        snprintf(text, sizeof text, "%s: %s", breach->excused ? "excused" : "BREACH", breach->text);
        on_event(session, breach->time, 0, text);
    }
}

static void on_connector(void *context, lcdsim_time time, uint8_t ctl, uint8_t db, bool led)
{
    struct lcdsim_session *session = context;
    lcdsim_writer_change(&session->writer, time, (struct connector){ctl, db, led});
}

static bool can_write(const char *path, struct lcdsim_error *error)
{
    struct lcdsim_output output;
    bool ok = lcdsim_output_open(&output, path, error);
    lcdsim_output_discard(&output);
    return ok;
}

static bool check_shots(const struct lcdsim_options *options, const struct lcdsim_panel *panel,
                        struct lcdsim_error *error)
{
    struct lcdsim_shot shot;
    for (int i = 0; i < options->shot_count; i++)
        if (!lcdsim_shot_format(panel, options->shots[i], &shot.format, error) ||
            !can_write(options->shots[i], error))
            return false;
    if (options->diff && !options->expect)
        return lcdsim_fail(error, "--diff needs --expect");
    return (!options->diff || can_write(options->diff, error)) &&
           (!options->expect || lcdsim_read_shot(panel, options->expect, &shot, error));
}

static bool has_extension(const char *path, const char *const extensions[])
{
    const char *dot = strrchr(path, '.');
    return dot && lcdsim_find_word(dot, extensions) >= 0;
}

/* An option whose value was forgotten takes the next word, which is often the user's source. */
static bool check_records(const struct lcdsim_options *options, struct lcdsim_error *error)
{
    static const char *const vcd[] = {".vcd", NULL};
    static const char *const precious[] = {".c",   ".h",   ".s",   ".o",   ".a",  ".elf",
                                           ".vcd", ".csv", ".pbm", ".png", ".sr", NULL};
    const char *pins = options->pins, *log = options->log;
    if (pins && !has_extension(pins, vcd) && strncmp(pins, "/dev/", 5) != 0)
        return lcdsim_fail(error, "--pins writes a .vcd, not %s", pins);
    if (log && has_extension(log, precious))
        return lcdsim_fail(error, "--log writes plain text, so it will not write %s", log);
    return true;
}

static bool name_difference(struct lcdsim_session *session, struct lcdsim_error *error)
{
    const char *expect = session->options.expect;
    if (!expect || session->options.diff)
        return true;
    size_t size = strlen(expect) + sizeof "-diff.png";
    session->difference_path = malloc(size);
    if (!session->difference_path)
        return lcdsim_fail(error, "out of memory");
    snprintf(session->difference_path, size, "%.*s-diff.png", (int)(strrchr(expect, '.') - expect),
             expect);
    session->options.diff = session->difference_path;
    return true;
}

static bool open_outputs(struct lcdsim_session *session, const struct lcdsim_panel *panel,
                         struct lcdsim_error *error)
{
    const struct lcdsim_options *options = &session->options;
    if (options->pins) {
        if (!lcdsim_output_open(&session->pins, options->pins, error))
            return false;
        lcdsim_writer_start(&session->writer, session->pins.stream, panel);
    }
    if (options->log) {
        bool to_file = strcmp(options->log, "-") != 0;
        if (to_file && !lcdsim_output_open(&session->log_file, options->log, error))
            return false;
        session->log = to_file ? session->log_file.stream : stderr;
    }
    return true;
}

static bool create_model(struct lcdsim_session *session, const struct lcdsim_panel *panel,
                         struct lcdsim_error *error)
{
    struct lcdsim_options *options = &session->options;
    if (options->config.part && !lcdsim_controller_of(panel)->has_parts)
        return lcdsim_fail(error, "--part is not possible on %s: the model knows one kind of %s",
                           panel->module->name, lcdsim_controller_name(panel->controller));
    if (options->config.busy && !lcdsim_controller_of(panel)->busy[LCDSIM_TYPICAL])
        return lcdsim_fail(error, "--busy is not possible on %s, which is never busy",
                           panel->module->name);
    options->config.observer = (struct lcdsim_observer){
        session, on_breach, options->log ? on_event : NULL, options->pins ? on_connector : NULL};
    session->model = lcdsim_create(panel, &options->config);
    if (!session->model)
        return lcdsim_fail(error, "out of memory");
    for (int i = 0; i < options->fault_count; i++)
        if (!lcdsim_inject(session->model, &options->faults[i], error))
            return false;
    for (int i = 0; i < options->miswiring_count; i++)
        if (!lcdsim_miswire(session->model, options->miswirings[i], error))
            return false;
    return true;
}

static void destroy(struct lcdsim_session *session)
{
    lcdsim_output_discard(&session->pins);
    lcdsim_output_discard(&session->log_file);
    lcdsim_destroy(session->model);
    free(session->difference_path);
    free(session);
}

struct lcdsim_session *lcdsim_session_open(const struct lcdsim_options *options,
                                           struct lcdsim_error *error)
{
    struct lcdsim_panel panel;
    if (!lcdsim_describe(&panel, &options->panel, error) || !check_shots(options, &panel, error) ||
        !check_records(options, error))
        return NULL;
    struct lcdsim_session *session = calloc(1, sizeof *session);
    if (!session) {
        lcdsim_fail(error, "out of memory");
        return NULL;
    }
    session->options = *options;
    if (name_difference(session, error) && create_model(session, &panel, error) &&
        open_outputs(session, &panel, error))
        return session;
    destroy(session);
    return NULL;
}

struct lcdsim *lcdsim_session_model(struct lcdsim_session *session)
{
    return session->model;
}

static bool reported(bool ok, const struct lcdsim_error *error)
{
    if (!ok)
        fprintf(stderr, "lcdfb: %s\n", error->text);
    return ok;
}

static void note_missed_faults(const struct lcdsim_options *options, lcdsim_time end)
{
    for (int i = 0; i < options->fault_count; i++)
        if (options->faults[i].start > end)
            fprintf(stderr, "lcdfb: the run ended at %s, so the fault at %s was never injected\n",
                    lcdsim_format_time(end).text,
                    lcdsim_format_time(options->faults[i].start).text);
}

bool lcdsim_session_close(struct lcdsim_session *session, lcdsim_time now)
{
    const struct lcdsim_options *options = &session->options;
    struct lcdsim *model = session->model;
    struct lcdsim_error error;
    lcdsim_advance(model, now);
    note_missed_faults(options, now);
    lcdsim_tally_sum_up(&session->tally, lcdsim_counters(model));
    bool ok = lcdsim_counters(model)->breaches == 0;

    if (session->pins.stream) {
        lcdsim_writer_finish(&session->writer, now);
        ok &= reported(lcdsim_output_commit(&session->pins, &error), &error);
    }
    if (session->log_file.stream)
        ok &= reported(lcdsim_output_commit(&session->log_file, &error), &error);
    /* First, since a shot may replace the very file that is expected. */
    if (options->expect)
        ok &= reported(lcdsim_expect(model, options->expect, options->diff, &error), &error);
    for (int i = 0; i < options->shot_count; i++)
        ok &= reported(lcdsim_write_shot(model, options->shots[i], &error), &error);
    destroy(session);
    return ok;
}
