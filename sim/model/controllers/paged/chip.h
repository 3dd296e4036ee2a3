/* The ST7565, SSD1306 and SH1106: RAM in pages of 8 rows, a byte a column, and never busy. Each has
 * a file with its figures and the commands that are its own. The rest is shared: commands.c
 * decodes, ram.c takes data, power.c resets, and glass.c shows the result. */
#ifndef LCDSIM_PAGE_H
#define LCDSIM_PAGE_H

#include "model/controllers/reset.h"

#define PAGE_COLUMNS  132
#define PAGE_COUNT    9 /* the ST7565's last is for icons, which no module here has */
#define PAGE_LINES    64
#define MOST_OPERANDS 6
#define ALL_SUPPLIES  7 /* of the ST7565: booster, regulator and follower */

enum page_register {
    NO_REGISTER,
    /* These show on the glass, or move what is written. */
    REG_ON,
    REG_START_LINE,
    REG_PAGE,
    REG_SEGMENT_REMAP,
    REG_COM_REVERSE,
    REG_INVERSE,
    REG_ALL_ON,
    REG_SUPPLY,
    REG_MULTIPLEX,
    REG_OFFSET,
    REG_COM_PINS,
    REG_ADDRESSING,
    REG_FADE,
    REG_ZOOM,
    /* These change only how bright or dark it is. */
    REG_CONTRAST,
    REG_BIAS,
    REG_RESISTOR_RATIO,
    REG_BOOSTER,
    REG_CLOCK,
    REG_PRECHARGE,
    REG_VCOM,
    REG_PUMP_VOLTAGE,
    PAGE_REGISTERS
};

enum { ADDRESSING_HORIZONTAL, ADDRESSING_VERTICAL, ADDRESSING_PAGE };
enum { COM_ALTERNATIVE = 1, COM_SWAPPED = 2 };
enum { FADE_ON = 0x20 };

/* What a fault may have changed, for is_suspect(). */
enum { SUSPECT_LOW = 1, SUSPECT_HIGH = 2, SUSPECT_SCROLL = 4, SUSPECT_MODIFY = 8 };

struct range {
    uint8_t first, last;
};

/* The SSD1306's. It moves the RAM itself, so a picture does not come back when it stops. */
struct scroll {
    bool active, left;
    struct range pages;
    lcdsim_time began, step;
};

struct page_chip {
    uint8_t ram[PAGE_COUNT][PAGE_COLUMNS]; /* by segment driver */
    uint8_t registers[PAGE_REGISTERS];
    bool supplied; /* the glass has its driving voltage */
    bool in_test_mode;

    uint8_t column, column_start;
    bool page_unknown, column_unknown; /* in a recording that starts late */
    struct range columns, pages;       /* the SSD1306's window */
    bool modifying;                    /* in read-modify-write, which began at `saved_column` */
    uint8_t saved_column, latch;
    struct scroll scroll;

    /* A command that is waiting for its operands. */
    const struct page_command *pending;
    uint8_t bytes[1 + MOST_OPERANDS];
    int byte_count;

    struct reset_state reset;
};

/* Most commands only set a register, to the bits of `mask` in their last byte. */
struct page_command {
    struct range codes;
    int operands;
    const char *name;
    enum page_register sets;
    uint8_t mask, at_reset;
    bool (*is_valid)(uint8_t last_byte);                      /* null if any is */
    void (*run)(struct lcdsim *model, const uint8_t bytes[]); /* before that; may be null */
};

struct page_variant {
    int columns;
    int first_column; /* of the glass */
    bool oled;
    struct reset_times reset;
    const struct page_command *commands; /* besides the common ones; ended by a row with no name */
};

static inline struct page_chip *page_chip(const struct lcdsim *model)
{
    return model->chips;
}

static inline const struct page_variant *page_variant(const struct lcdsim *model)
{
    return model->controller->variant;
}

/* Whether a fault can be why the host has broken a rule that rests on these settings. */
static inline bool page_excused(const struct lcdsim *model, uint8_t suspects)
{
    return is_out_of_sync(model, 0) || is_suspect(model, 0, suspects);
}

/* How the module is wired: the settings under which its picture is upright. */
struct page_wiring {
    int first_column;
    bool segment_remap, com_reverse;
    uint8_t com_pins;
};

struct page_wiring lcdsim_page_wiring(const struct lcdsim *model);

/* The chip's commands in turn: its own, and then the common ones. Null after the last. */
const struct page_command *lcdsim_page_command_at(const struct lcdsim *model, int index);

/* For the variants' tables. */
void lcdsim_page_begin_modify(struct lcdsim *model, const uint8_t bytes[]);
void lcdsim_page_end_modify(struct lcdsim *model, const uint8_t bytes[]);
void lcdsim_page_switch_pump(struct lcdsim *model, bool on);
bool lcdsim_page_is_precharge(uint8_t periods);

/* How many columns to the right a page has scrolled by now. */
int lcdsim_page_scrolled(const struct lcdsim *model, int page);

void lcdsim_page_command(struct lcdsim *model, uint8_t byte);
void lcdsim_page_data(struct lcdsim *model, const struct access *access);

/* The operations of struct controller. */
void lcdsim_page_power_up(struct lcdsim *model, enum power_up how);
void lcdsim_page_reset(struct lcdsim *model, int index);
void lcdsim_page_released(struct lcdsim *model, lcdsim_time fell);
void lcdsim_page_take(struct lcdsim *model, const struct access *access);
bool lcdsim_page_is_instruction(const struct lcdsim *model, uint8_t code);
int lcdsim_page_setting(const struct lcdsim *model, const char *name);
void lcdsim_page_corrupt(struct lcdsim *model, int index);
bool lcdsim_page_initialises(const struct lcdsim_panel *panel, const struct access *writes,
                             size_t count);
void lcdsim_page_draw(const struct lcdsim *model, struct lcdsim_glass *glass);

#define PAGE_OPERATIONS                                                                            \
    .glass = {lcdsim_page_draw}, .can_lose_sync = true, .state_size = sizeof(struct page_chip),    \
    .power_up = lcdsim_page_power_up, .reset = lcdsim_page_reset,                                  \
    .released = lcdsim_page_released, .take = lcdsim_page_take,                                    \
    .is_instruction = lcdsim_page_is_instruction, .setting = lcdsim_page_setting,                  \
    .corrupt = lcdsim_page_corrupt, .initialises = lcdsim_page_initialises

#endif
