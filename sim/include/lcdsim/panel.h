/* The modules, and how one is wired to its host. */
#ifndef LCDSIM_PANEL_H
#define LCDSIM_PANEL_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

enum lcdsim_controller { LCDSIM_KS0108 = 1, LCDSIM_HD44780, LCDSIM_T6963C };
enum lcdsim_rom { LCDSIM_ROM_A00, LCDSIM_ROM_A02, LCDSIM_ROM_CYRILLIC, LCDSIM_ROM_T6963C };

#define LCDSIM_MAX_CHIPS       3
#define LCDSIM_USUAL_MARGIN_NS 20

/* Colours are 0xRRGGBB. */
struct lcdsim_colours {
    uint32_t backlight, dot_off, dot_on;
};

/* Lengths in micrometres. */
struct lcdsim_dots {
    int width, height, gap;
    int cell_gap; /* between characters, on a glass that has them apart */
};

struct lcdsim_module {
    const char *name, *summary;
    enum lcdsim_controller controller;
    int width, height; /* dots, or cells on an HD44780 */
    int supply_mv;
    const struct lcdsim_colours *colours;
    const struct lcdsim_dots *dots;
    enum lcdsim_rom rom; /* HD44780: the one fitted unless an option says otherwise */
    bool split;          /* HD44780 16x1 whose right half is the second line */
    bool fast_bus;       /* HD44780: its sheet promises the 5 V bus timing */
    bool icons;          /* the last four dots of the bottom row are icons */
    bool sunplus;        /* HD44780: its sheet names the maker of its chip, an SPLC780D */
};

/* The table of modules, ended by an entry with no name. Other sizes need no entry. */
extern const struct lcdsim_module lcdsim_modules[];

/* As the user typed them. Null or empty takes the default; `panel` has none. */
struct lcdsim_panel_options {
    const char *panel, *bus, *readback, *cs, *rom, *font, *pages;
    const char *ram, *margin, *poll_after, *chip;
};

/* KS0108 selects. Bit 0 is cs1, bit 1 cs2, bit 2 cs3. */
struct lcdsim_selects {
    const char *name;
    uint8_t pins;                      /* those that the module has */
    uint8_t watched[LCDSIM_MAX_CHIPS]; /* those that each chip looks at, from the left */
    uint8_t levels[LCDSIM_MAX_CHIPS];  /* what picks that chip and no other */
    uint8_t idle;                      /* what picks none, where a code does */
};

/* A module with its wiring, known to be possible. */
struct lcdsim_panel {
    const struct lcdsim_module *module;
    enum lcdsim_controller controller;
    int chips;
    int width, height;           /* of the glass, in dots */
    int columns, rows;           /* cells shown whole; 0 on a KS0108 */
    int cell_width, cell_height; /* 5x8, 5x11, 6x8 or 8x8; 0 on a KS0108 */
    int bus;                     /* 8 or 4 */
    bool readback;
    enum lcdsim_rom rom;
    struct lcdsim_selects selects;
    int pages, ram_bytes; /* T6963C */
    int margin_ns;        /* that the host adds to every bus time */
    int poll_after_ns;    /* HD44780: from a write to the first status read */
    int ready_wait_ns;    /* HD44780: from the end of busy to the next transfer */
};

/* `options->panel` is a listed module, or CONTROLLER-WxH. Refuses an unknown module, a bad value or
 * an impossible combination, in plain words. panel->module lasts as long as the program. */
bool lcdsim_describe(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                     struct lcdsim_error *error);

/* The field for an option's name ("panel", "bus", ...), or null if it is not a panel option. */
const char **lcdsim_panel_option(struct lcdsim_panel_options *options, const char *name);

/* "KS0108", "HD44780" or "T6963C" */
const char *lcdsim_controller_name(enum lcdsim_controller controller);

/* The datasheet's name ("rs", "wr_n") for a bit of lcd_ctl, or null if the panel lacks it. */
const char *lcdsim_pin_name(const struct lcdsim_panel *panel, int bit);

struct lcdsim_parameter {
    const char *name;
    int value;
    int bits; /* that each core has of it in lcdfb_soc */
};

#define LCDSIM_PARAMETERS 16

/* The parameters of the `lcdfb` Verilog module that describe the panel. */
void lcdsim_parameters(const struct lcdsim_panel *panel,
                       struct lcdsim_parameter parameters[LCDSIM_PARAMETERS]);

struct lcdsim_key {
    char text[96];
};

/* A name such as "hd44780-16x2-cyrillic-bus4", safe in a path, that is equal for two panels
 * exactly when their parameters are. */
struct lcdsim_key lcdsim_panel_key(const struct lcdsim_panel *panel);

#ifdef __cplusplus
}
#endif

#endif
