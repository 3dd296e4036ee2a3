/* Sitronix ST7920 on a 128x64 module: bus.c takes accesses, instructions.c whole bytes, and glass.c
 * shows the text and the graphics. All of its RAM is words of 16 bits, the high byte first. */
#ifndef LCDSIM_ST7920_H
#define LCDSIM_ST7920_H

#include "model/controllers/nibbles.h"
#include "model/controllers/reset.h"

#define ST7920_LINES 64 /* of GDRAM, and of the four rows of text; 32 are shown */
#define ST7920_WORDS 16 /* in a line */

/* What a fault may have changed, for is_suspect(). */
enum { SUSPECT_INSTRUCTION_SET = 1 };

struct st7920 {
    uint8_t ddram[4 * ST7920_WORDS][2], cgram[64][2], gdram[ST7920_LINES * ST7920_WORDS][2];

    enum { ST7920_DDRAM, ST7920_CGRAM, ST7920_GDRAM } space;
    uint8_t address;  /* in GDRAM, the horizontal one */
    uint8_t vertical; /* of GDRAM */
    bool low_byte_is_next, horizontal_is_next;
    bool fetched;         /* the dummy read has been made */
    bool address_unknown; /* in a recording that starts late */

    bool increment, shift_on_write;
    bool on, cursor, blink, graphics, standby;
    bool wide_bus, extended, scroll_selected;
    uint8_t shift, scroll;
    bool reversed;
    uint8_t reversed_row;

    struct work work;
    struct nibbles nibbles;
    struct reset_state reset;
    lcdsim_time powered;
    bool lost_power; /* and so its host does not know when it came on */
};

static inline struct st7920 *st7920_of(const struct lcdsim *model)
{
    return model->chips;
}

static inline uint8_t *st7920_addressed_byte(struct st7920 *chip)
{
    uint8_t *word = chip->space == ST7920_DDRAM ? chip->ddram[chip->address]
                    : chip->space == ST7920_CGRAM
                        ? chip->cgram[chip->address]
                        : chip->gdram[chip->vertical * ST7920_WORDS + chip->address];
    return &word[chip->low_byte_is_next];
}

/* Acts on a whole byte that found the chip ready. */
void lcdsim_st7920_execute(struct lcdsim *model, const struct access *access);

/* The operations of struct controller, which controller.c gathers. */
void lcdsim_st7920_power_up(struct lcdsim *model, enum power_up how);
void lcdsim_st7920_reset(struct lcdsim *model, int index);
void lcdsim_st7920_released(struct lcdsim *model, lcdsim_time fell);
void lcdsim_st7920_corrupt(struct lcdsim *model, int index);
uint8_t lcdsim_st7920_answer(const struct lcdsim *model, const struct access *access,
                             lcdsim_time time, lcdsim_time *until);
void lcdsim_st7920_take(struct lcdsim *model, const struct access *access);
bool lcdsim_st7920_is_instruction(const struct lcdsim *model, uint8_t code);
void lcdsim_st7920_draw(const struct lcdsim *model, struct lcdsim_glass *glass);
int lcdsim_st7920_read_row(const struct lcdsim *model, int row, uint32_t *characters);

#endif
