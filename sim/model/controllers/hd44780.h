/* Hitachi HD44780U and its clones: hd44780_bus.c takes strobes, hd44780_instructions.c whole
 * bytes, and hd44780_glass.c shows the result. */
#ifndef LCDSIM_HD44780_H
#define LCDSIM_HD44780_H

#include "model/report.h"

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

    /* The first half of a byte on a 4-bit bus. */
    struct {
        bool waiting, lost;
        bool unseen; /* it came before a recording began */
        bool read, data;
        uint8_t value;
    } half;

    lcdsim_time powered;
    int wake_up_calls; /* 8-bit function sets in a row since power-on; -1 once past that */
    lcdsim_time last_call;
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

/* One period of the oscillator, which is 270 kHz when an instruction takes 38 us. */
static inline lcdsim_time hd44780_clock(const struct lcdsim *model)
{
    return model->busy / 1026 * 100 + 1;
}

/* Acts on a whole byte that found the chip ready. */
void lcdsim_hd44780_execute(struct lcdsim *model, const struct access *access);

void lcdsim_hd44780_draw(const struct lcdsim *model, struct lcdsim_glass *glass);
int lcdsim_hd44780_read_row(const struct lcdsim *model, int row, uint32_t *characters);

#endif
