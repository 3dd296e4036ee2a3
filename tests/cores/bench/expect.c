#include "check.h"
#include "picture.h"

static bool canvas_dot(const struct bench *bench, int x, int y)
{
    return bench->window[bench->canvas_at + y * bench->canvas_stride + x / 8] << x % 8 & 0x80;
}

static int scroll_of(const struct bench *bench)
{
    return bench->window[LCDFB_REG_SETTINGS + 2];
}

static bool ks0108_dot(const struct bench *bench, int x, int y)
{
    return canvas_dot(bench, x, (y + scroll_of(bench)) % 64);
}

/* The byte of the plane that a DDRAM address stands for, as docs/cores.md gives it. */
static int hd44780_cell(const struct bench *bench, int chip, int line, int place)
{
    const struct lcdsim_panel *panel = &bench->panel;
    int offset = (2 * chip + line) * 64 + place;
    if (panel->module->split)
        offset = line ? 8 + place : place < 8 ? place : 64 + place;
    else if (panel->rows == 4 && panel->chips == 1 && place >= panel->columns)
        offset += 128 - panel->columns;
    return bench->window[bench->cells_at + offset];
}

static bool hd44780_dot(const struct bench *bench, int x, int y)
{
    const struct lcdsim_panel *panel = &bench->panel;
    int column = x / 5, row = y / panel->cell_height, dot_row = y % panel->cell_height;
    int chip = panel->chips > 1 && row >= 2, line = row % 2, length = 40;
    if (panel->module->split) {
        line = column / 8;
        column %= 8;
    } else if (panel->rows == 1) {
        length = 80;
    } else if (row >= 2 && !chip) {
        column += panel->columns;
    }
    int place = (column + scroll_of(bench)) % length;

    const uint8_t *settings = &bench->window[LCDFB_REG_SETTINGS];
    if ((settings[0] & LCDFB_REG_SETTINGS_UNDERLINE) && dot_row == panel->cell_height - 1 &&
        settings[1] == (chip << 7 | line << 6 | place))
        return true;
    int code = hd44780_cell(bench, chip, line, place);
    int glyph = 8 * (code & (panel->cell_height > 8 ? 6 : 7));
    return code != ' ' && bench->window[bench->glyphs_at + glyph + dot_row] << x % 5 & 0x10;
}

static int t6963c_home(const struct bench *bench, int setting)
{
    const uint8_t *home = &bench->window[t6963c_setting_at(bench, setting)];
    return (int)LCDFB_CORE_MIRROR_AT + (home[0] | home[1] << 8);
}

static bool t6963c_dot(const struct bench *bench, int x, int y)
{
    int width = bench->panel.cell_width, stride = bench->text_stride;
    int top = (t6963c_home(bench, LCDFB_CORE_T6963C_GRAPHIC_HOME) - bench->graphics_at) / stride;
    bool pixel = canvas_dot(bench, x, top + y), ink = false;

    int cell = t6963c_home(bench, LCDFB_CORE_T6963C_TEXT_HOME) + y / 8 * stride + x / width;
    uint8_t slot = (uint8_t)(bench->window[cell] - 0xA0);
    if (bench->window[cell] != ' ')
        ink = bench->window[bench->glyphs_at + 8 * slot + y % 8] >> (width - 1 - x % width) & 1;

    int blend = bench->window[t6963c_setting_at(bench, LCDFB_CORE_T6963C_MODE)];
    return blend == 0 ? pixel || ink : blend == 1 ? pixel != ink : pixel && ink;
}

static int chip_at(const struct bench *bench, int x, int y)
{
    if (bench->panel.controller == LCDSIM_KS0108)
        return x / 64;
    return y * bench->panel.chips / bench->panel.height;
}

enum { ANY_CHIP = -1 };

static bool expected_dot(const struct bench *bench, int x, int y)
{
    switch (bench->panel.controller) {
    case LCDSIM_KS0108:
        return ks0108_dot(bench, x, y);
    case LCDSIM_HD44780:
        return hd44780_dot(bench, x, y);
    case LCDSIM_T6963C:
        return t6963c_dot(bench, x, y);
    default:
        return canvas_dot(bench, x, y);
    }
}

/* The place of the first wrong dot, as y * width + x, or -1. */
static int first_wrong_dot(struct bench *bench, int chip)
{
    static struct lcdsim_glass glass;
    lcdsim_glass(bench->model, &glass);
    for (int y = 0; y < bench->panel.height; y++)
        for (int x = 0; x < bench->panel.width; x++)
            if (lcdsim_dot(&glass, x, y) != expected_dot(bench, x, y) &&
                (chip == ANY_CHIP || chip == chip_at(bench, x, y)))
                return y * bench->panel.width + x;
    return -1;
}

bool glass_is_right(struct bench *bench)
{
    return first_wrong_dot(bench, ANY_CHIP) < 0;
}

bool chip_is_right(struct bench *bench, int chip)
{
    return first_wrong_dot(bench, chip) < 0;
}

void assert_glass(struct bench *bench)
{
    int wrong = first_wrong_dot(bench, ANY_CHIP), width = bench->panel.width;
    if (wrong >= 0)
        fail_msg("%s: the dot at %d, %d is wrong at %s (LCDFB_LOG=1 shows the bus)",
                 lcdsim_panel_key(&bench->panel).text, wrong % width, wrong / width,
                 lcdsim_format_time(bench->now).text);
}

void await_glass(struct bench *bench, lcdsim_time limit)
{
    for (lcdsim_time end = bench->now + limit; bench->now < end && !glass_is_right(bench);)
        bench_run(bench, LCDSIM_MS / 2);
    assert_glass(bench);
}

void assert_shown(struct bench *bench)
{
    bench_sync(bench);
    assert_glass(bench);
}
