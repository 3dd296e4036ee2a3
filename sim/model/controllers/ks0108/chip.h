/* Samsung KS0108B, and its clones the NT7108C and SBN0064G: 64 x 64 dots a chip. */
#ifndef LCDSIM_KS0108_H
#define LCDSIM_KS0108_H

#include "model/engine/report.h"

struct ks0108 {
    uint8_t ram[8][64];
    uint8_t page, y, start_line, latch;
    bool on;
    bool page_unknown, y_unknown; /* in a recording that starts late */
    bool needs_reset;
    lcdsim_time reset_ends;
    struct work work;
};

static inline struct ks0108 *ks0108_at(const struct lcdsim *model, int index)
{
    return (struct ks0108 *)model->chips + index;
}

/* `name` is a value of --cs. Returns false if it is none. */
bool lcdsim_ks0108_find_selects(const char *name, int chips, struct lcdsim_selects *selects);

/* From bits for cs1, cs2 and cs3 to a mask of ctl, where they are bits 3, 4 and 6. */
static inline uint8_t ks0108_select_pins(unsigned selects)
{
    return (uint8_t)((selects & 3) << 3 | (selects >> 2 & 1) << 6);
}

extern const struct controller lcdsim_ks0108;

/* The operations of struct controller, which controller.c gathers. */
bool lcdsim_ks0108_miswire(struct lcdsim *model, const char *text);
void lcdsim_ks0108_power_up(struct lcdsim *model, enum power_up how);
void lcdsim_ks0108_reset(struct lcdsim *model, int index);
void lcdsim_ks0108_released(struct lcdsim *model, lcdsim_time fell);
void lcdsim_ks0108_corrupt(struct lcdsim *model, int index);
uint8_t lcdsim_ks0108_answer(const struct lcdsim *model, const struct access *access,
                             lcdsim_time time, lcdsim_time *until);
bool lcdsim_ks0108_is_instruction(const struct lcdsim *model, uint8_t code);
void lcdsim_ks0108_take(struct lcdsim *model, const struct access *access);
void lcdsim_ks0108_draw(const struct lcdsim *model, struct lcdsim_glass *glass);

#endif
