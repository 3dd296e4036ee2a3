/* Power-on, reset, and what a `ram` fault changes. */
#include <string.h>

#include "model/controllers/st7920/chip.h"

/* The sheet does not say that a reset clears any RAM. */
void lcdsim_st7920_reset(struct lcdsim *model, int index)
{
    (void)index;
    struct st7920 *chip = st7920_of(model);
    struct st7920 fresh = {.increment = true,
                           .wide_bus = true,
                           .work = {LONG_AGO, LONG_AGO},
                           .nibbles = NO_NIBBLES,
                           .reset = chip->reset,
                           .powered = chip->powered,
                           .lost_power = chip->lost_power};
    memcpy(fresh.ddram, chip->ddram, sizeof fresh.ddram);
    memcpy(fresh.cgram, chip->cgram, sizeof fresh.cgram);
    memcpy(fresh.gdram, chip->gdram, sizeof fresh.gdram);
    *chip = fresh;
}

void lcdsim_st7920_released(struct lcdsim *model, lcdsim_time fell)
{
    static const struct reset_times times = {.pulse = 10 * LCDSIM_US};
    lcdsim_reset_released(model, &st7920_of(model)->reset, &times, fell);
}

static void corrupt_setting(struct random *random, struct st7920 *chip)
{
    bool *flags[] = {&chip->on,        &chip->cursor,   &chip->blink,   &chip->graphics,
                     &chip->increment, &chip->extended, &chip->reversed};
    int which = random_below(random, COUNT(flags) + 1);
    if (which < (int)COUNT(flags))
        *flags[which] = !*flags[which];
    else
        chip->scroll ^= 1 + random_below(random, ST7920_LINES - 1);
}

static void set_running(const struct lcdsim *model, struct st7920 *chip)
{
    memset(chip->ddram, ' ', sizeof chip->ddram);
    chip->on = chip->graphics = chip->extended = chip->address_unknown = true;
    chip->wide_bus = model->panel.bus == 8;
    lcdsim_nibbles_running(model, &chip->nibbles);
}

void lcdsim_st7920_power_up(struct lcdsim *model, enum power_up how)
{
    struct st7920 *chip = st7920_of(model);
    struct random *random = &model->random;
    chip->reset = lcdsim_reset_at_power_up(model, how);
    chip->powered = how == UP_LONG_AGO || how == UP_RUNNING ? LONG_AGO : model->now;
    chip->lost_power = how != UP_POWER_ON;
    lcdsim_st7920_reset(model, 0);
    if (how == UP_RUNNING) {
        set_running(model, chip);
        return;
    }
    random_fill(random, (uint8_t *)chip->ddram, sizeof chip->ddram);
    random_fill(random, (uint8_t *)chip->cgram, sizeof chip->cgram);
    random_fill(random, (uint8_t *)chip->gdram, sizeof chip->gdram);
    if (how == UP_SLOW_RAMP) {
        for (int i = 0; i < 8; i++)
            corrupt_setting(random, chip);
        chip->wide_bus = random_below(random, 2);
        chip->nibbles.waiting =
            model->panel.transport == LCDSIM_PARALLEL && !chip->wide_bus && random_below(random, 2);
    }
}

/* One byte of the text, and the rest in the half of GDRAM that is shown. */
void lcdsim_st7920_corrupt(struct lcdsim *model, int index)
{
    (void)index;
    struct st7920 *chip = st7920_of(model);
    struct random *random = &model->random;
    for (int i = 0; i < CORRUPTED_BYTES; i++) {
        uint8_t *word = i ? chip->gdram[random_below(random, COUNT(chip->gdram) / 2)]
                          : chip->ddram[random_below(random, COUNT(chip->ddram) / 2)];
        word[i % 2] ^= 1 + random_below(random, 31);
    }
    corrupt_setting(random, chip);
}
