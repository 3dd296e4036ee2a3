/* Gives one input to every parser that the models and `lcdfb replay` have. What a capture asks of
 * a panel reaches the models too. */
#include "parsers.h"

#include <stdlib.h>
#include <string.h>

#include "glass/shot.h"
#include "trace/replay.h"

static const char *const panels[3] = {"ks0108-128x64", "hd44780-20x4", "t6963c-128x64"};

static void as_words(const char *text, const char *panel_name, struct channel_map *map)
{
    struct lcdsim_panel panel;
    struct lcdsim_fault fault;
    struct lcdsim_error error;
    lcdsim_time time;
    if (lcdsim_parse_time(text, &time, &error) && (time < 0 || time > LCDSIM_NEVER))
        abort();
    lcdsim_describe(&panel, &(struct lcdsim_panel_options){.panel = panel_name}, &error);
    if (!lcdsim_map_channels(map, &panel, text, &error))
        *map = (struct channel_map){0};

    bool is_fault = lcdsim_parse_fault(text, &fault, &error);
    if (!is_fault && !strchr(text, '='))
        return;
    struct lcdsim *model = lcdsim_create(&panel, &(struct lcdsim_config){0});
    lcdsim_miswire(model, text, &error);
    if (is_fault && lcdsim_inject(model, &fault, &error))
        lcdsim_advance(model, fault.start + fault.duration);
    lcdsim_destroy(model);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = calloc(1, size + 1);
    memcpy(text, data, size);
    FILE *file = fmemopen(text, size, "rb");
    char *first_line = strndup(text, strcspn(text, "\n"));
    struct lcdsim_glass glass;
    lcdsim_read_pbm(file, &glass);

    const char *panel = panels[size % 3];
    struct replay replay = {.options = {.panel.panel = panel, .config.trust_status = true},
                            .run_for = LCDSIM_NEVER,
                            .time_limit = LCDSIM_NEVER};
    as_words(first_line, panel, &replay.map);
    rewind(file);
    lcdsim_replay(&replay, file, "input");
    fclose(file);
    free(first_line);
    free(text);
    return 0;
}
