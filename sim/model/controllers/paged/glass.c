/* From a row of the glass, by way of the chip's pad and its scan, to a line of RAM. */
#include <string.h>

#include "model/controllers/paged/chip.h"

#define HALF (PAGE_LINES / 2)

enum { MIRRORED_COLUMNS = 1, MIRRORED_ROWS = 2 };

static int own_parameter(const struct lcdsim_panel *panel, const char *name)
{
    for (int i = 0; i < panel->own_count; i++)
        if (strcmp(panel->own[i].name, name) == 0)
            return panel->own[i].value;
    return 0;
}

struct page_wiring lcdsim_page_wiring(const struct lcdsim *model)
{
    const struct lcdsim_panel *panel = &model->panel;
    if (page_variant(model)->oled)
        return (struct page_wiring){page_variant(model)->first_column, true, true,
                                    panel->height > HALF ? COM_ALTERNATIVE : 0};
    int direction = own_parameter(panel, "MIRRORED");
    return (struct page_wiring){own_parameter(panel, "COLUMN_OFFSET"), direction & MIRRORED_COLUMNS,
                                !(direction & MIRRORED_ROWS), 0};
}

/* The line of RAM that a row of the glass shows, or -1 if the scan leaves it out. */
static int line_of_row(const struct lcdsim *model, const struct page_wiring *wiring, int y)
{
    const uint8_t *registers = page_chip(model)->registers;
    int wired = wiring->com_reverse ? model->panel.height - 1 - y : y;
    int pad = wiring->com_pins & COM_ALTERNATIVE ? wired / 2 + wired % 2 * HALF : wired;
    if (registers[REG_COM_PINS] & COM_SWAPPED)
        pad ^= HALF;
    int com = registers[REG_COM_PINS] & COM_ALTERNATIVE ? pad % HALF * 2 + pad / HALF : pad;

    int last = registers[REG_MULTIPLEX];
    int row = ((registers[REG_COM_REVERSE] ? last - com : com) + registers[REG_OFFSET]) & 63;
    if (row > last)
        return -1;
    return (row / (registers[REG_ZOOM] ? 2 : 1) + registers[REG_START_LINE]) % PAGE_LINES;
}

int lcdsim_page_scrolled(const struct lcdsim *model, int page)
{
    const struct scroll *scroll = &page_chip(model)->scroll;
    if (!scroll->active || page < scroll->pages.first || page > scroll->pages.last)
        return 0;
    int steps = (int)((1 + (model->now - scroll->began) / scroll->step) % 128);
    return scroll->left ? 128 - steps : steps;
}

void lcdsim_page_draw(const struct lcdsim *model, struct lcdsim_glass *glass)
{
    const struct page_chip *chip = page_chip(model);
    const uint8_t *registers = chip->registers;
    if (!registers[REG_ON] || !chip->supplied || chip->in_test_mode ||
        registers[REG_FADE] & FADE_ON)
        return;
    struct page_wiring wiring = lcdsim_page_wiring(model);
    int columns = page_variant(model)->columns;
    for (int y = 0; y < glass->height; y++) {
        int line = line_of_row(model, &wiring, y);
        if (line < 0)
            continue;
        int scrolled = lcdsim_page_scrolled(model, line / 8);
        for (int x = 0; x < glass->width; x++) {
            int column = wiring.first_column + x;
            int segment = (wiring.segment_remap ? columns - 1 - column : column) - scrolled;
            bool set =
                chip->ram[line / 8][segment < 0 ? segment + columns : segment] >> line % 8 & 1;
            if (registers[REG_ALL_ON] || set != registers[REG_INVERSE])
                glass->bits[y * glass->stride + x / 8] |= 0x80 >> x % 8;
        }
    }
}
