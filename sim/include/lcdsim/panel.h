/* The modules, and how one is wired to its host. */
#ifndef LCDSIM_PANEL_H
#define LCDSIM_PANEL_H

#include "base.h"
#include "version.h"

#ifdef __cplusplus
extern "C" {
#endif

/* LCDSIM_KS0108, which is 1, and so on down the rows. */
enum lcdsim_controller {
    LCDSIM_NO_CONTROLLER,
#define LCDSIM_CONTROLLER(title, name) LCDSIM_##title,
#include "controllers.def"
#undef LCDSIM_CONTROLLER
};

/* A serial one's number is the cores' BUS parameter. */
enum lcdsim_transport { LCDSIM_PARALLEL, LCDSIM_SPI, LCDSIM_I2C };
enum lcdsim_rom { LCDSIM_ROM_A00, LCDSIM_ROM_A02, LCDSIM_ROM_CYRILLIC, LCDSIM_ROM_T6963C };

#define LCDSIM_MAX_CHIPS       3
#define LCDSIM_MORE_OPTIONS    16
#define LCDSIM_OWN_PARAMETERS  12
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
    const char *more[LCDSIM_MORE_OPTIONS]; /* the others, which lcdsim_panel_option finds */
};

/* KS0108 selects. Bit 0 is cs1, bit 1 cs2, bit 2 cs3. */
struct lcdsim_selects {
    const char *name;
    uint8_t pins;                      /* those that the module has */
    uint8_t watched[LCDSIM_MAX_CHIPS]; /* those that each chip looks at, from the left */
    uint8_t levels[LCDSIM_MAX_CHIPS];  /* what picks that chip and no other */
    uint8_t idle;                      /* what picks none, where a code does */
};

struct lcdsim_parameter {
    const char *name;
    int value;
    int bits; /* that a core has of it in lcdfb_soc; 0 if that has no such parameter */
};

/* A module with its wiring, known to be possible. */
struct lcdsim_panel {
    const struct lcdsim_module *module;
    enum lcdsim_controller controller;
    int chips;
    int width, height;           /* of the glass, in dots */
    int columns, rows;           /* cells shown whole; 0 on a KS0108 */
    int cell_width, cell_height; /* 5x8, 5x11, 6x8 or 8x8; 0 on a KS0108 */
    int bus;                     /* the bits that the chip takes at a time: 8 or 4 */
    bool readback;
    enum lcdsim_rom rom;
    struct lcdsim_selects selects;
    int pages, ram_bytes; /* T6963C */
    int margin_ns;        /* that the host adds to every bus time */
    int poll_after_ns;    /* HD44780: from a write to the first status read */
    int ready_wait_ns;    /* HD44780: from the end of busy to the next transfer */
    enum lcdsim_transport transport;
    int bus_hz, address; /* 0 on a bus that has none */

    /* The core's parameters that only some controllers or buses have. */
    struct lcdsim_parameter own[LCDSIM_OWN_PARAMETERS];
    int own_count;

    const void *description; /* the library's own */
};

/* `options->panel` is a listed module, or CONTROLLER-WxH. Refuses an unknown module, a bad value or
 * an impossible combination, in plain words. panel->module lasts as long as the program. */
bool lcdsim_describe(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                     struct lcdsim_error *error);

/* The field for an option's name ("panel", "bus", ...), or null if it is not a panel option. */
const char **lcdsim_panel_option(struct lcdsim_panel_options *options, const char *name);

/* Such as "KS0108" */
const char *lcdsim_controller_name(enum lcdsim_controller controller);

/* The datasheet's name ("rs", "wr_n") for a bit of lcd_ctl, or null if the panel lacks it. */
const char *lcdsim_pin_name(const struct lcdsim_panel *panel, int bit);

#define LCDSIM_PARAMETERS 16

/* The parameters of the `lcdfb` Verilog module that every panel sets. */
void lcdsim_parameters(const struct lcdsim_panel *panel,
                       struct lcdsim_parameter parameters[LCDSIM_PARAMETERS]);

#define LCDSIM_MOST_PARAMETERS (LCDSIM_PARAMETERS + LCDSIM_OWN_PARAMETERS)

/* Those, and then the panel's own: all that describe it. Returns their number. */
int lcdsim_all_parameters(const struct lcdsim_panel *panel,
                          struct lcdsim_parameter parameters[LCDSIM_MOST_PARAMETERS]);

/* The value of one of them, or 0 if the panel has none of that name. */
int lcdsim_parameter_value(const struct lcdsim_panel *panel, const char *name);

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
