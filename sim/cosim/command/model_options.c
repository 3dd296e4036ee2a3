#include "model_options.h"

#include "error.h"
#include "model/panel/options.h"

void options_add_panel(struct options *options, struct lcdsim_panel_options *panel)
{
    const struct option rows[] = {
#define PANEL_OPTION(name, value, help, harmless)                                                  \
    {name, value, formatted("%s%s", help, lcdsim_option_values(name, "\n  ").text),                \
     .text = lcdsim_panel_option(panel, name)},
#include "model/panel/options.def"
        {0},
    };
    options_add(options, rows);
}

static void take_run_option(const struct option *option, const char *value)
{
    struct lcdsim_error error;
    if (!lcdsim_set_option(option->target, option->name, value, &error))
        die("%s", error.text);
}

void options_add_session(struct options *options, struct lcdsim_options *session)
{
    const struct option rows[] = {
#define RUN_OPTION(name, value, help, function)                                                    \
    {name, value, help, .take = take_run_option, .target = session},
#include "model/session/options.def"
        {0},
    };
    options_add_panel(options, &session->panel);
    options_add(options, rows);
}
