/* Toshiba T6963C: bus.c takes strobes, commands.c commands, and glass.c shows the result. */
#ifndef LCDSIM_T6963C_H
#define LCDSIM_T6963C_H

#include "model/engine/report.h"

#define T6963C_FS 16 /* as a mask of ctl */

enum t6963c_flow { T6963C_SINGLE, T6963C_AUTO_WRITE, T6963C_AUTO_READ };
enum {
    T6963C_OR = 0,
    T6963C_XOR = 1,
    T6963C_AND = 3,
    T6963C_ATTRIBUTES = 4,
    T6963C_ALL_CG_RAM = 8
};
enum { T6963C_BLINK = 1, T6963C_CURSOR = 2, T6963C_TEXT = 4, T6963C_GRAPHICS = 8 };

struct t6963c {
    uint8_t ram[1 << 16];
    uint16_t pointer, text_home, graphic_home;
    uint8_t text_area, graphic_area, offset;
    uint8_t mode, display;
    uint8_t cursor_x, cursor_y, cursor_lines;

    uint8_t operands[2]; /* the latest is the second */
    int operand_count;
    uint8_t fetched;
    bool has_fetched, error;
    enum t6963c_flow flow;
    uint8_t loose_status; /* what the bits that mean nothing in this flow happen to show */
    struct work work;
    bool needs_reset;
    bool flow_unknown, pointer_unknown; /* in a recording that starts late */
};

static inline struct t6963c *t6963c_of(const struct lcdsim *model)
{
    return model->chips;
}

/* The module decodes only as many address lines as its RAM has. */
static inline uint8_t *t6963c_byte(const struct lcdsim *model, int address)
{
    return &t6963c_of(model)->ram[address & (model->fitted.ram_bytes - 1)];
}

static inline int t6963c_cell_width(const struct lcdsim *model)
{
    return model->ctl & T6963C_FS ? 6 : 8;
}

static inline lcdsim_time t6963c_half_blink(const struct lcdsim *model)
{
    return model->config.blink ? model->config.blink : 500 * LCDSIM_MS;
}

static inline bool t6963c_blinked_off(const struct lcdsim *model, lcdsim_time time)
{
    return time / t6963c_half_blink(model) % 2;
}

void lcdsim_t6963c_set_flow(struct lcdsim *model, enum t6963c_flow flow);
bool lcdsim_t6963c_is_command(const struct lcdsim *model, uint8_t code);

/* Each acts on an access that found the chip ready. */
void lcdsim_t6963c_command(struct lcdsim *model, const struct access *access);
void lcdsim_t6963c_data(struct lcdsim *model, const struct access *access);

/* Text and graphics combined, with no cursor, for one cell's width of one row of dots. */
uint8_t lcdsim_t6963c_shown(const struct lcdsim *model, int column, int y);

extern const struct controller lcdsim_t6963c;

/* The operations of struct controller, which controller.c gathers. */
void lcdsim_t6963c_power_up(struct lcdsim *model, enum power_up how);
void lcdsim_t6963c_reset(struct lcdsim *model, int index);
void lcdsim_t6963c_released(struct lcdsim *model, lcdsim_time fell);
void lcdsim_t6963c_corrupt(struct lcdsim *model, int index);
uint8_t lcdsim_t6963c_answer(const struct lcdsim *model, const struct access *access,
                             lcdsim_time time, lcdsim_time *until);
void lcdsim_t6963c_take(struct lcdsim *model, const struct access *access);
void lcdsim_t6963c_draw(const struct lcdsim *model, struct lcdsim_glass *glass);
int lcdsim_t6963c_read_row(const struct lcdsim *model, int row, uint32_t *characters);

#endif
