/* The T6963C's description. */
#include "model/controllers/description.h"
#include "model/controllers/t6963c/chip.h"

enum { MOST_COLUMNS = 80, SETTINGS_BYTES = 32 };

static const char *trouble_with_size(int width, int height, int cell_width)
{
    if (width < 16 || height < 16)
        return "the size is in dots, and a T6963C drives at least 16 each way";
    if (height % 8)
        return "a T6963C drives whole lines of text, so the height is a multiple of 8";
    if (height > LCDSIM_MAX_HEIGHT)
        return "a T6963C drives 256 rows at most";
    if (width > MOST_COLUMNS * cell_width)
        return "a T6963C drives 80 columns at most, which is 640 dots, or 480 with FONT=6x8";
    return NULL;
}

/* As lcdfb lays it out: with the narrow font a row is whole words, and so is a screen of text. The
 * last bytes are left for the settings. */
static int bytes_needed(const struct lcdsim_panel *panel)
{
    int row = panel->cell_width == 8 ? (panel->width + 7) / 8 : (panel->width + 23) / 24 * 4;
    return row * panel->pages * panel->height + (row * panel->rows + 3) / 4 * 4 + SETTINGS_BYTES;
}

static bool describe(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                     struct lcdsim_error *error)
{
    int narrow = lcdsim_option_word(panel, options, "font", error);
    int extra_pages = lcdsim_option_word(panel, options, "pages", error);
    int small = lcdsim_option_word(panel, options, "ram", error);
    if (narrow < 0 || extra_pages < 0 || small < 0)
        return false;

    panel->rom = LCDSIM_ROM_T6963C;
    panel->cell_width = narrow ? 6 : 8;
    panel->cell_height = 8;
    panel->columns = panel->width / panel->cell_width;
    panel->rows = panel->height / 8;
    panel->pages = 1 + extra_pages;
    panel->ram_bytes = small ? 4096 : 8192;

    const char *trouble = trouble_with_size(panel->width, panel->height, panel->cell_width);
    if (trouble)
        return refuse_size(panel, trouble, error);
    if (bytes_needed(panel) > panel->ram_bytes)
        return lcdsim_fail(error,
                           "PAGES=%d with FONT=%dx8 is not possible on %s: graphics and text would "
                           "take %d bytes, and RAM=%dk has %d",
                           panel->pages, panel->cell_width, panel->module->name,
                           bytes_needed(panel), panel->ram_bytes / 1024, panel->ram_bytes);
    return true;
}

static const struct pin pins[CONTROL_PINS] = {
    {"cd", {"rs", "a0"}, PIN_NEEDED},    {"rd_n", {"rd", "nrd"}, PIN_IDLE},
    {"wr_n", {"wr", "nwr"}, PIN_NEEDED}, {"ce_n", {"ce", "nce", "cs", "csn"}, PIN_LOW},
    {"fs", {"fs1"}, PIN_IDLE},           {"rst_n", {RESET_ALIASES}, PIN_IDLE},
};

const struct description lcdsim_t6963c_description = {
    .name = "t6963c",
    .title = "T6963C",
    .sizes = "Up to 80 cells across, by 16 to 256 dots in steps of 8, if that fits `--ram`",
    .core = "t6963c",
    .margin_ns = 80,
    .buses = {{.name = "8", .width = 8, .pins = pins}},
    .options = {{"font", .words = WORDS("8x8", "6x8")},
                {"pages", .words = WORDS("1", "2")},
                {"ram", .words = WORDS("8k", "4k"),
                 .advice = "use 4k, or 8k for a module that has that much or more"}},
    .describe = describe,
    .model = &lcdsim_t6963c,
};
