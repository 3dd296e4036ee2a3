/* `lcdfb new`: a project folder, from the files in sw/host/template. */
#include <errno.h>
#include <lcdsim.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "board/board.h"
#include "commands.h"
#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/installed.h"
#include "cosim/command/model_options.h"
#include "cosim/command/spawn.h"
#include "sim/cpu.h"

enum { TEMPLATE_LIMIT = 1 << 20, FIRST_RUN_SECONDS = 1800 };

#define SCRIPT "test.script"
static const char *const golden_shots[] = {"expected.pbm", "pressed.pbm", NULL};

static const char usage[] =
    "Usage: lcdfb new [OPTION...] FOLDER\n"
    "Starts a project: a program, a Makefile, a test script and a CI workflow. The panel\n"
    "is fdcg12864b unless told otherwise. No existing file is overwritten.\n";

static const struct {
    const char *template, *name;
} files[] = {
    {"main.c", "main.c"},
    {"project.mk", "Makefile"},
    {SCRIPT, SCRIPT},
    {"gitignore", ".gitignore"},
    {"workflow.yml", ".github/workflows/test.yml"},
};
enum { FILE_COUNT = sizeof files / sizeof files[0] };

struct project {
    const char *folder, *board;
    bool fast_cpu;
    struct lcdsim_panel_options options;
    struct lcdsim_panel panel;
    struct words wiring; /* --bus 4 ... */
};

static void parse(struct project *project, char **argv)
{
    const struct option own[] = {
        {"board", "NAME",
         formatted("One of %s; the default is %s", board_names(), board_default(false)),
         .text = &project->board},
        {0},
    };
    struct options options = {usage, .operand = &project->folder};
    options_add_panel(&options, &project->options);
    options_add(&options, own);
    options_add_cpu(&options, &project->fast_cpu);
    options_parse(&options, argv);
    if (!project->folder || !*project->folder)
        die("name the project's folder: lcdfb new FOLDER");
}

/* The values go into a Makefile. They are plain words, since the panel's description took them. */
static void describe_panel(struct project *project)
{
    struct lcdsim_error error;
    if (!lcdsim_describe(&project->panel, &project->options, &error))
        die("%s", error.text);
    for (const char *const *name = lcdsim_option_names; *name; name++) {
        const char **value = lcdsim_panel_option(&project->options, *name);
        if (value && value != &project->options.panel && *value && **value)
            WORDS_ADD(&project->wiring, formatted("--%s", *name), *value);
    }
}

static void check_absent(const struct project *project, const char *name)
{
    struct stat about;
    const char *path = formatted("%s/%s", project->folder, name);
    if (lstat(path, &about) == 0)
        die("%s exists already, so nothing was written", path);
    if (errno != ENOENT)
        die("cannot write %s: %s", path, strerror(errno));
}

static const char *fill_in(const char *text, const char *mark, const char *value)
{
    const char *at = strstr(text, mark);
    return at ? formatted("%.*s%s%s", (int)(at - text), text, value, at + strlen(mark)) : text;
}

static bool write_from_template(const struct project *project, const char *template,
                                const char *name)
{
    const char *text =
        file_read(installed_path(formatted("share/lcdfb/sw/host/template/%s", template)),
                  TEMPLATE_LIMIT, NULL);
    if (!text)
        return false;
    const char *wiring = "";
    for (size_t i = 0; i < project->wiring.count; i++)
        wiring = formatted("%s %s", wiring, project->wiring.items[i]);
    text = fill_in(text, "@PANEL@", project->panel.module->name);
    text = fill_in(text, "@WIRING@", wiring);
    text = fill_in(text, "@BOARD@", project->board);
    text = fill_in(text, "@CPU@", project->fast_cpu ? " fast" : "");

    const char *path = formatted("%s/%s", project->folder, name);
    return folder_make(dirname(formatted("%s", path))) && file_write(path, text, strlen(text));
}

/* The golden shots depend on the panel, so they come from a first run. */
static void record_golden(const struct project *project)
{
    struct words argv = {0};
    WORDS_ADD(&argv, installed_path("bin/lcdfb"), "sim", "--panel", project->panel.module->name,
              "main.c", "--fast", "--script", SCRIPT, "--update-shots");
    words_add_all(&argv, project->wiring.items);
    char *printed;
    if (spawn(&(struct spawn){argv.items, FIRST_RUN_SECONDS, project->folder, &printed}) == 0)
        return;
    for (const char *const *shot = golden_shots; *shot; shot++)
        unlink(formatted("%s/%s", project->folder, *shot));
    die("%s is written but for its golden shots: put that right, then run `make accept` there",
        project->folder);
}

int command_new(int argc, char **argv)
{
    (void)argc;
    struct project project = {.options.panel = "fdcg12864b"};
    parse(&project, argv);
    describe_panel(&project);
    struct board board =
        board_named(project.board ? project.board : board_default(project.fast_cpu), NULL);
    if (project.fast_cpu)
        board_check_fast_cpu(&board);
    project.board = board.name;
    for (const char *const *shot = golden_shots; *shot; shot++)
        check_absent(&project, *shot);
    for (int i = 0; i < FILE_COUNT; i++)
        check_absent(&project, files[i].name);

    for (int i = 0; i < FILE_COUNT; i++)
        if (!write_from_template(&project, files[i].template, files[i].name))
            return EXIT_FAILURE;
    record_golden(&project);
    printf("Started %s. In it, `make sim` runs main.c and `make help` lists the rest.\n",
           project.folder);
    return EXIT_SUCCESS;
}
