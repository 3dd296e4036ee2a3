/* What the release added to the models' library. It runs on the PC, in a folder that it may write.
 */
#include <lcdsim.h>

#include "show.h"

_Static_assert(LCDSIM_MAX_HEIGHT >= 256 && LCDSIM_PARAMETERS >= 15, "a limit has shrunk");
_Static_assert(LCDSIM_USUAL_MARGIN_NS == 20, "the usual margin has changed");
_Static_assert(LCDSIM_PART_PLAIN == 0 && LCDSIM_PART_HD44780U == 1 && LCDSIM_PART_KS0066U == 2 &&
                   LCDSIM_PART_ST7066U == 3,
               "a make's number has changed");

static struct lcdsim_error error;

static void describe(struct lcdsim_panel *panel, struct lcdsim_panel_options options)
{
    SHOW(lcdsim_describe(panel, &options, &error));
    printf("%s %d %d %d\n", panel->module->name, panel->ram_bytes, panel->margin_ns,
           panel->poll_after_ns);
    struct lcdsim_parameter parameters[LCDSIM_PARAMETERS];
    lcdsim_parameters(panel, parameters);
    for (int i = 0; i < 15; i++)
        printf("%s=%d/%d%c", parameters[i].name, parameters[i].value, parameters[i].bits,
               i < 14 ? ' ' : '\n');
}

static void use_a_shot(struct lcdsim *model)
{
    SHOW(lcdsim_write_shot(model, "glass.pbm", &error));
    struct lcdsim_shot *shot = lcdsim_load_shot(lcdsim_panel_of(model), "glass.pbm", &error);
    SHOW(lcdsim_shows(model, shot));
    lcdsim_free_shot(shot);
    SHOW(lcdsim_load_shot(lcdsim_panel_of(model), "none.pbm", &error) != NULL);
}

int main(void)
{
    struct lcdsim_panel panel;
    describe(&panel, (struct lcdsim_panel_options){"t6963c-160x80", .ram = "4k", .margin = "90ns"});
    describe(&panel,
             (struct lcdsim_panel_options){"hd44780-24x2", .margin = "1us", .poll_after = "90us"});

    struct lcdsim_config config = {.part = LCDSIM_PART_ST7066U, .strobes_missed = false};
    struct lcdsim *model = lcdsim_create(&panel, &config);
    lcdsim_step(model, 0, lcdsim_idle_pins(&panel));
    lcdsim_advance(model, 100 * LCDSIM_MS);
    use_a_shot(model);
    SHOW(lcdsim_counters(model)->unjudged || lcdsim_counters(model)->unjudged_rule);

    struct lcdsim_fault fault;
    SHOW(lcdsim_parse_fault_at("power+2ms", 200 * LCDSIM_MS, &fault, &error));
    SHOW((fault.start + fault.duration) / LCDSIM_MS);
    lcdsim_destroy(model);
    return 0;
}
