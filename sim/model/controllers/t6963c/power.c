/* Power-on, reset, and what a `ram` fault changes. */
#include <string.h>

#include "model/controllers/t6963c/chip.h"

#define CLOCKS_A_BYTE  16
#define RESET_CLOCKS   5
#define POWER_ON_RESET LCDSIM_MS

void lcdsim_t6963c_reset(struct lcdsim *model, int index)
{
    struct t6963c *chip = t6963c_of(model);
    (void)index;
    chip->display = 0;
    chip->operand_count = 0;
    chip->has_fetched = chip->error = chip->flow_unknown = false;
    lcdsim_t6963c_set_flow(model, T6963C_SINGLE);
}

void lcdsim_t6963c_released(struct lcdsim *model, lcdsim_time fell)
{
    struct t6963c *chip = t6963c_of(model);
    if (chip->needs_reset)
        check_least(model, was_cut_off(model, fell), 0, "power-on reset", model->now - fell,
                    POWER_ON_RESET);
    else
        check_least(model, was_cut_off(model, fell), 0, "reset pulse", model->now - fell,
                    model->busy / CLOCKS_A_BYTE * RESET_CLOCKS);
    chip->needs_reset = false;
    lcdsim_regain_sync(model, 0);
    start_work(model, &chip->work, model->long_busy);
}

static void corrupt_setting(struct random *random, struct t6963c *chip, int which)
{
    static const uint8_t modes[] = {T6963C_OR, T6963C_XOR, T6963C_AND, T6963C_ATTRIBUTES};
    uint8_t *bytes[] = {&chip->display,  &chip->offset,    &chip->cursor_x,
                        &chip->cursor_y, &chip->text_area, &chip->graphic_area};
    uint8_t mode = chip->mode;
    if (which < 6)
        *bytes[which] ^= 1 + random_below(random, 15);
    else if (which < 8)
        *(which == 6 ? &chip->text_home : &chip->graphic_home) ^= 1 + random_below(random, 0x1fff);
    else if (which == 8)
        chip->cursor_lines = (uint8_t)((chip->cursor_lines + random_below(random, 7)) % 8 + 1);
    while (which == 9 && chip->mode == mode)
        chip->mode = modes[random_below(random, 4)] | (random_byte(random) & T6963C_ALL_CG_RAM);
}
enum { SETTINGS = 10 };

void lcdsim_t6963c_power_up(struct lcdsim *model, enum power_up how)
{
    struct t6963c *chip = t6963c_of(model);
    const struct lcdsim_panel *panel = &model->panel;
    memset(chip, 0, sizeof *chip);
    chip->work = (struct work){LONG_AGO, LONG_AGO};
    chip->cursor_lines = 1;
    chip->needs_reset = how == UP_POWER_ON;
    if (how == UP_RUNNING) {
        chip->graphic_area = (uint8_t)((panel->width + panel->cell_width - 1) / panel->cell_width);
        chip->text_area = chip->graphic_area;
        chip->display = T6963C_GRAPHICS;
        chip->flow_unknown = chip->pointer_unknown = true;
        return;
    }
    random_fill(&model->random, chip->ram, (size_t)panel->ram_bytes);
    chip->pointer = (uint16_t)random_next(&model->random);
    for (int which = 0; which < SETTINGS; which++)
        corrupt_setting(&model->random, chip, which);
    if (how != UP_SLOW_RAMP)
        lcdsim_t6963c_reset(model, 0);
}

/* Half in each layer, and within what the glass shows. */
void lcdsim_t6963c_corrupt(struct lcdsim *model, int index)
{
    struct t6963c *chip = t6963c_of(model);
    struct random *random = &model->random;
    (void)index;
    for (int i = 0; i < CORRUPTED_BYTES; i++) {
        int column = random_below(random, model->panel.columns);
        int y = random_below(random, model->panel.height);
        int address = i % 2 ? chip->text_home + y / 8 * chip->text_area + column
                            : chip->graphic_home + y * chip->graphic_area + column;
        *t6963c_byte(model, address) ^= 1 + random_below(random, 63);
    }
    corrupt_setting(random, chip, random_below(random, SETTINGS));
}
