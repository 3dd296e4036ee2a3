/* Power-on, reset, and what a `ram` fault changes. */
#include <string.h>

#include "model/controllers/paged/chip.h"

void lcdsim_page_reset(struct lcdsim *model, int index)
{
    (void)index;
    struct page_chip *chip = page_chip(model);
    struct page_chip fresh = {.registers[REG_MULTIPLEX] = PAGE_LINES - 1,
                              .columns = {0, 127},
                              .pages = {0, 7},
                              .scroll = {.pages = {0, 7}, .step = LCDSIM_S},
                              .reset = chip->reset};
    const struct page_command *command;
    for (int i = 0; (command = lcdsim_page_command_at(model, i)); i++)
        if (command->at_reset)
            fresh.registers[command->sets] = command->at_reset;
    memcpy(fresh.ram, chip->ram, sizeof fresh.ram);
    *chip = fresh;
}

void lcdsim_page_released(struct lcdsim *model, lcdsim_time fell)
{
    lcdsim_reset_released(model, &page_chip(model)->reset, &page_variant(model)->reset, fell);
}

/* Flips the lowest bit of one of the registers that this chip has. */
static void corrupt_setting(struct lcdsim *model)
{
    struct page_chip *chip = page_chip(model);
    int count = 0;
    while (lcdsim_page_command_at(model, count))
        count++;
    enum page_register which;
    do
        which = lcdsim_page_command_at(model, random_below(&model->random, count))->sets;
    while (!which || which == REG_PAGE);
    chip->registers[which] ^= 1;
    chip->supplied &= which != REG_SUPPLY;
}

static void set_running(struct lcdsim *model)
{
    struct page_chip *chip = page_chip(model);
    struct page_wiring wiring = lcdsim_page_wiring(model);
    chip->registers[REG_ON] = chip->supplied = chip->page_unknown = chip->column_unknown = true;
    chip->registers[REG_SUPPLY] = page_variant(model)->oled ? 1 : ALL_SUPPLIES;
    chip->registers[REG_SEGMENT_REMAP] = wiring.segment_remap;
    chip->registers[REG_COM_REVERSE] = wiring.com_reverse;
    chip->registers[REG_COM_PINS] = wiring.com_pins;
    chip->registers[REG_MULTIPLEX] = (uint8_t)(model->panel.height - 1);
    chip->registers[REG_ADDRESSING] = ADDRESSING_HORIZONTAL; /* which suits either way to address */
}

void lcdsim_page_power_up(struct lcdsim *model, enum power_up how)
{
    struct page_chip *chip = page_chip(model);
    chip->reset = lcdsim_reset_at_power_up(model, how);
    lcdsim_page_reset(model, 0);
    if (how == UP_RUNNING)
        set_running(model);
    else
        random_fill(&model->random, (uint8_t *)chip->ram, sizeof chip->ram);
    for (int i = 0; how == UP_SLOW_RAMP && i < PAGE_REGISTERS; i++)
        corrupt_setting(model);
}

void lcdsim_page_corrupt(struct lcdsim *model, int index)
{
    (void)index;
    struct random *random = &model->random;
    for (int i = 0; i < CORRUPTED_BYTES; i++) {
        int page = random_below(random, model->panel.height / 8);
        int segment = random_below(random, page_variant(model)->columns);
        page_chip(model)->ram[page][segment] ^= 1 + random_below(random, 255);
    }
    corrupt_setting(model);
}
