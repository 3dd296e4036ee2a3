/* A board with its panels: all that decides what the FPGA holds. */
#ifndef BOARD_DESIGN_H
#define BOARD_DESIGN_H

#include <lcdsim.h>

#include "board.h"
#include "rtl/user_rtl.h"

enum { MOST_PANELS = 3 };

struct design {
    struct board board;
    struct lcdsim_panel panels[MOST_PANELS];
    int panel_count;
    uint32_t memory_bytes;
    bool has_loader; /* a load request restarts a running program */
    bool has_fast_cpu;
    struct user_rtl rtl;
    const char *name; /* BOARD-PANEL */
};

/* `options->panel` is one name, or three joined by +. Dies if the board cannot have them. */
struct design design_of(struct board board, const struct lcdsim_panel_options *options);

/* Dies unless the board can have it. Its caches may leave less program RAM. */
void design_use_fast_cpu(struct design *design);

/* Takes the size of the program RAM as the user typed it, or dies. */
void design_set_memory(struct design *design, const char *kib);

/* The macros that a board's top expects, as Verilog:
 *   SOC_PANELS        1 or 3
 *   SOC_PARAMETERS    those of lcdfb_soc but CLK_HZ, PANELS, BUTTONS and PINS
 *   SOC_OWN_PARAMETERS  as lcdfb_soc.v takes it
 *   SPARE_LINES       which of {lcd_db[3:0], lcd_ctl[6:3]} the first panel leaves free, in 8 bits
 *   SPARE_LINE_COUNT  how many of them it leaves */
const char *design_macros(const struct design *design);

/* Says what must stand between each 5 V module and the FPGA. */
void design_warn(const struct design *design);

#endif
