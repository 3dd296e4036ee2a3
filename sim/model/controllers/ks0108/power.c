/* Power-on, reset, and what a `ram` fault changes. */
#include "model/controllers/ks0108/chip.h"

#define RESET_PULSE LCDSIM_US

void lcdsim_ks0108_power_up(struct lcdsim *model, enum power_up how)
{
    for (int i = 0; i < model->panel.chips; i++) {
        struct ks0108 *chip = ks0108_at(model, i);
        *chip = (struct ks0108){.needs_reset = how == UP_POWER_ON,
                                .reset_ends = LONG_AGO,
                                .work = {LONG_AGO, LONG_AGO}};
        if (how == UP_RUNNING) {
            chip->on = chip->page_unknown = chip->y_unknown = true;
            continue;
        }
        random_fill(&model->random, (uint8_t *)chip->ram, sizeof chip->ram);
        chip->page = random_byte(&model->random) % 8;
        chip->y = random_byte(&model->random) % 64;
        chip->latch = random_byte(&model->random);
        if (how != UP_LONG_AGO)
            chip->start_line = random_byte(&model->random) % 64;
        if (how == UP_SLOW_RAMP)
            chip->on = random_below(&model->random, 2);
    }
}

void lcdsim_ks0108_reset(struct lcdsim *model, int index)
{
    struct ks0108 *chip = ks0108_at(model, index);
    chip->on = false;
    chip->start_line = 0;
    chip->page = random_byte(&model->random) % 8;
    chip->y = random_byte(&model->random) % 64;
    chip->reset_ends = model->now + model->busy;
}

void lcdsim_ks0108_released(struct lcdsim *model, lcdsim_time fell)
{
    check_least(model, was_cut_off(model, fell), WHOLE_MODULE, "reset pulse", model->now - fell,
                RESET_PULSE);
    for (int i = 0; i < model->panel.chips; i++) {
        ks0108_at(model, i)->needs_reset = false;
        ks0108_at(model, i)->reset_ends = model->now + model->busy;
    }
}

void lcdsim_ks0108_corrupt(struct lcdsim *model, int index)
{
    struct ks0108 *chip = ks0108_at(model, index);
    struct random *random = &model->random;
    for (int i = 0; i < CORRUPTED_BYTES; i++) {
        int place = random_below(random, sizeof chip->ram);
        chip->ram[place / 64][place % 64] ^= 1 + random_below(random, 255);
    }
    if (random_below(random, 2))
        chip->on = !chip->on;
    else
        chip->start_line ^= 1 + random_below(random, 63);
}
