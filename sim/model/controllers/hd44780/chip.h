/* Hitachi HD44780U and its clones: bus.c takes strobes, instructions.c whole bytes, and glass.c
 * shows the result. */
#ifndef LCDSIM_HD44780_H
#define LCDSIM_HD44780_H

#include "model/controllers/nibbles.h"

#define HD44780_CELLS 80

struct hd44780 {
    uint8_t ddram[HD44780_CELLS], cgram[64];
    uint8_t address, latch, shift;
    bool in_cgram;
    bool address_unknown; /* in a recording that starts late */
    bool increment, shift_on_write;
    bool on, cursor, blink;
    bool wide_bus, two_lines, tall;

    /* After a data access the status goes on showing the old address for a while. */
    uint8_t old_address;
    lcdsim_time address_settles;
    struct work work;
    bool moves_address; /* the work is a data access */
    bool end_unknown;   /* a recording has shown only that the work was over by then */
    lcdsim_time last_write;

    struct nibbles nibbles;

    lcdsim_time powered;
    bool lost_power;   /* and so its host does not know when it came on */
    int function_sets; /* 8-bit function sets in a row since power-on; -1 once past that */
    lcdsim_time last_function_set;
};

static inline struct hd44780 *hd44780_at(const struct lcdsim *model, int index)
{
    return (struct hd44780 *)model->chips + index;
}

/* Where an address lies in ddram[], or -1 if it is not valid in this mode. */
static inline int hd44780_cell(const struct hd44780 *chip, int address)
{
    if (!chip->two_lines)
        return address < HD44780_CELLS ? address : -1;
    return address % 64 < 40 ? address / 64 * 40 + address % 64 : -1;
}

/* Whether the glass needs the chip to run with two lines. */
static inline bool hd44780_has_two_lines(const struct lcdsim_panel *panel)
{
    return panel->rows > 1 || panel->module->split;
}

/* One period of the oscillator, which is 270 kHz when an instruction takes 38 us. */
static inline lcdsim_time hd44780_clock(const struct lcdsim *model)
{
    return model->busy / 1026 * 100 + 1;
}

/* Acts on a whole byte that found the chip ready. */
void lcdsim_hd44780_execute(struct lcdsim *model, const struct access *access);

extern const struct controller lcdsim_hd44780;

/* The operations of struct controller, which controller.c gathers. */
void lcdsim_hd44780_power_up(struct lcdsim *model, enum power_up how);
void lcdsim_hd44780_reset(struct lcdsim *model, int index);
void lcdsim_hd44780_corrupt(struct lcdsim *model, int index);
uint8_t lcdsim_hd44780_answer(const struct lcdsim *model, const struct access *access,
                              lcdsim_time time, lcdsim_time *until);
void lcdsim_hd44780_take(struct lcdsim *model, const struct access *strobe);
void lcdsim_hd44780_draw(const struct lcdsim *model, struct lcdsim_glass *glass);
int lcdsim_hd44780_read_row(const struct lcdsim *model, int row, uint32_t *characters);

#endif
