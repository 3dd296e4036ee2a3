/* The sizes of KS0108 modules, and the ways that their makers wire the selects. */
#include <string.h>
#include <strings.h>

#include "model/common/choices.h"
#include "model/controllers/ks0108/chip.h"

static const struct lcdsim_selects two_chips[] = {
    {"high", 3, {1, 2}, {1, 2, 0}, 0},
    {"low", 3, {1, 2}, {2, 1, 3}, 3},
    {"swapped", 3, {2, 1}, {2, 1, 0}, 0},
    {"coded", 1, {1, 1}, {0, 1, 0}, 0}, /* one pin, so one chip is always selected */
};

static const struct lcdsim_selects three_chips[] = {
    {"high", 7, {1, 2, 4}, {1, 2, 4}, 0},
    {"low", 7, {1, 2, 4}, {6, 5, 3}, 7},
    {"swapped", 7, {4, 2, 1}, {4, 2, 1}, 0},
    {"coded", 3, {3, 3, 3}, {0, 2, 1}, 3}, /* CSA is cs1 and CSB is cs2 */
};

static bool find_selects(const char *name, int chips, struct lcdsim_selects *selects)
{
    const struct lcdsim_selects *table = chips == 3 ? three_chips : two_chips;
    for (size_t i = 0; i < COUNT(two_chips); i++) {
        if (strcasecmp(name, table[i].name) == 0) {
            *selects = table[i];
            if (chips == 1)
                selects->pins = selects->watched[0];
            return true;
        }
    }
    return false;
}

static const char *trouble_with_size(int width, int height)
{
    if (height < 32 || height > 64)
        return "the size is in dots, and a KS0108 drives 32 to 64 rows";
    if (width > 64 * LCDSIM_MAX_CHIPS)
        return "a KS0108 drives 64 columns, and lcdfb has selects for three, which is 192";
    if (width % 8)
        return "a row of the canvas is whole bytes, so the width is a multiple of 8";
    return NULL;
}

bool lcdsim_ks0108_describe(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                            struct lcdsim_error *error)
{
    const char *trouble = trouble_with_size(panel->width, panel->height);
    if (trouble)
        return refuse_size(panel, trouble, error);
    panel->chips = (panel->width + 63) / 64;
    if (is_given(options->font))
        return lcdsim_fail(error, "FONT=%s is not possible on %s: the KS0108 has no font",
                           options->font, panel->module->name);
    if (!find_selects(is_given(options->cs) ? options->cs : "high", panel->chips, &panel->selects))
        return lcdsim_fail(error, "CS=%s is not possible: use high, low, swapped or coded",
                           options->cs);
    return true;
}

bool lcdsim_ks0108_miswire(struct lcdsim *model, const char *text)
{
    struct lcdsim_selects *selects = &model->fitted.selects;
    if (strncasecmp(text, "cs=", 3) != 0 || !find_selects(text + 3, model->panel.chips, selects))
        return false;
    model->miswiring.selects = strcmp(selects->name, model->panel.selects.name) != 0;
    return true;
}
