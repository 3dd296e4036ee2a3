/* Power-on, the internal reset, and what a `ram` fault changes. */
#include <string.h>

#include "model/controllers/hd44780/chip.h"

#define INTERNAL_RESET (10 * LCDSIM_MS)

static void corrupt_setting(struct random *random, struct hd44780 *chip)
{
    bool *flags[] = {&chip->on,        &chip->cursor,    &chip->blink,
                     &chip->increment, &chip->two_lines, &chip->shift_on_write};
    int which = random_below(random, 7);
    if (which < 6)
        *flags[which] = !*flags[which];
    else
        chip->shift = (uint8_t)((chip->shift + 1 + random_below(random, 39)) % HD44780_CELLS);
}

/* The internal reset. */
void lcdsim_hd44780_reset(struct lcdsim *model, int index)
{
    struct hd44780 *chip = hd44780_at(model, index);
    struct hd44780 fresh = {.increment = true,
                            .wide_bus = true,
                            .address_settles = LONG_AGO,
                            .last_write = LONG_AGO,
                            .nibbles = NO_NIBBLES,
                            .powered = LONG_AGO,
                            .function_sets = -1};
    memset(fresh.ddram, ' ', sizeof fresh.ddram);
    memcpy(fresh.cgram, chip->cgram, sizeof fresh.cgram);
    start_work(model, &fresh.work, INTERNAL_RESET);
    *chip = fresh;
}

static void set_running(const struct lcdsim *model, struct hd44780 *chip)
{
    chip->on = chip->address_unknown = true;
    chip->wide_bus = model->panel.bus == 8;
    chip->two_lines = hd44780_has_two_lines(&model->panel);
    chip->tall = model->panel.cell_height > 8;
    lcdsim_nibbles_running(model, &chip->nibbles);
}

void lcdsim_hd44780_power_up(struct lcdsim *model, enum power_up how)
{
    struct random *random = &model->random;
    for (int index = 0; index < model->panel.chips; index++) {
        struct hd44780 *chip = hd44780_at(model, index);
        random_fill(random, chip->cgram, sizeof chip->cgram);
        lcdsim_hd44780_reset(model, index);
        if (how == UP_RUNNING)
            set_running(model, chip);
        if (how == UP_RUNNING || how == UP_LONG_AGO) {
            chip->work = (struct work){LONG_AGO, LONG_AGO};
            continue;
        }
        /* A host cannot know how fast the supply rose, so it may not count on a clear display. */
        random_fill(random, chip->ddram, sizeof chip->ddram);
        chip->powered = model->now;
        chip->lost_power = how != UP_POWER_ON;
        chip->function_sets = 0;
        if (how == UP_SLOW_RAMP) {
            for (int i = 0; i < 8; i++)
                corrupt_setting(random, chip);
            chip->wide_bus = random_below(random, 2);
            chip->nibbles.waiting = !chip->wide_bus && random_below(random, 2);
            chip->nibbles.value = random_byte(random);
        }
    }
}

void lcdsim_hd44780_corrupt(struct lcdsim *model, int index)
{
    struct hd44780 *chip = hd44780_at(model, index);
    struct random *random = &model->random;
    for (int i = 0; i < CORRUPTED_BYTES; i++) {
        uint8_t *byte = i % 4 == 3 ? &chip->cgram[random_below(random, sizeof chip->cgram)]
                        : i == 0   ? &chip->ddram[random_below(random, 8)] /* on any glass */
                                   : &chip->ddram[random_below(random, HD44780_CELLS)];
        *byte ^= 1 + random_below(random, 31);
    }
    corrupt_setting(random, chip);
}
