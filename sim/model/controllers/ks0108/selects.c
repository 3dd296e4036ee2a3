/* The ways that the makers of KS0108 modules wire the selects. */
#include <string.h>
#include <strings.h>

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

bool lcdsim_ks0108_find_selects(const char *name, int chips, struct lcdsim_selects *selects)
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

bool lcdsim_ks0108_miswire(struct lcdsim *model, const char *text)
{
    struct lcdsim_selects *selects = &model->fitted.selects;
    if (strncasecmp(text, "cs=", 3) != 0 ||
        !lcdsim_ks0108_find_selects(text + 3, model->panel.chips, selects))
        return false;
    model->miswiring.selects = strcmp(selects->name, model->panel.selects.name) != 0;
    return true;
}
