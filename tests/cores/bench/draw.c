#include "picture.h"

struct region {
    int at, size;
    bool cells;
};

static int regions_of(const struct bench *bench, struct region regions[3])
{
    int count = 0;
    if (bench->canvas_at)
        regions[count++] = (struct region){
            bench->canvas_at, bench->canvas_stride * bench->panel.height * bench->panel.pages, 0};
    if (bench->cells_at)
        regions[count++] =
            (struct region){bench->cells_at,
                            bench->graphics_at ? bench->graphics_at - bench->cells_at
                                               : bench->text_stride * bench->panel.rows,
                            true};
    if (bench->glyph_count)
        regions[count++] = (struct region){bench->glyphs_at, bench->graphics_at ? 1024 : 64, 0};
    return count;
}

static uint8_t random_cell(struct bench *bench)
{
    if (!bench->glyph_count || bench_random(bench, 8) == 0)
        return ' ';
    if (bench->panel.controller == LCDSIM_HD44780)
        return (uint8_t)bench_random(bench, 16);
    return (uint8_t)(0xA0 + bench_random(bench, bench->glyph_count));
}

static void store_random(struct bench *bench, struct region region, int offset, int size)
{
    uint32_t value = 0;
    for (int i = 0; i < size; i++)
        value = value << 8 | (region.cells ? random_cell(bench) : bench_random(bench, 256));
    bench_store(bench, region.at + offset, value, size);
}

int t6963c_setting_at(const struct bench *bench, int setting)
{
    return (int)LCDFB_CORE_MIRROR_AT + bench->mirror_bytes - (int)LCDFB_CORE_T6963C_SETTINGS_BYTES +
           setting;
}

static void remember(struct bench *bench, int offset)
{
    uint32_t value = bench_load(bench, offset);
    for (int i = 0; i < 4; i++)
        bench->window[offset + i] = (uint8_t)(value >> 8 * i);
}

void draw_blank(struct bench *bench)
{
    bench->window[LCDFB_REG_SETTINGS] = LCDFB_REG_SETTINGS_ON;
    if (bench->panel.controller == LCDSIM_T6963C)
        for (int i = 0; i < (int)LCDFB_CORE_T6963C_SETTINGS_BYTES; i += 4)
            remember(bench, t6963c_setting_at(bench, i));

    struct region regions[3];
    for (int count = regions_of(bench, regions); count--;)
        for (int i = 0; regions[count].cells && i < regions[count].size; i += 4)
            bench_store(bench, regions[count].at + i, 0x20202020, 4);
}

void draw_everything(struct bench *bench)
{
    struct region regions[3];
    for (int count = regions_of(bench, regions); count--;)
        for (int i = 0; i < regions[count].size; i += 4)
            store_random(bench, regions[count], i, 4);
}

void draw_one_pixel(struct bench *bench)
{
    int at = bench->canvas_at + bench_random(bench, bench->canvas_stride * bench->panel.height);
    bench_store(bench, at, bench->window[at] ^ 1u << bench_random(bench, 8), 1);
}

void draw_something(struct bench *bench)
{
    struct region regions[3] = {0};
    struct region region = regions[bench_random(bench, regions_of(bench, regions))];
    int size = 1 << bench_random(bench, 3);
    store_random(bench, region, bench_random(bench, region.size / size) * size, size);
}

static void set_t6963c(struct bench *bench, int setting, int value)
{
    bench_store(bench, t6963c_setting_at(bench, setting), (uint32_t)value,
                setting < (int)LCDFB_CORE_T6963C_MODE ? 2 : 1);
}

static void draw_t6963c_settings(struct bench *bench)
{
    static const int blends[] = {0, 1, 1, 3};
    int text_at = bench->cells_at - (int)LCDFB_CORE_MIRROR_AT;
    int spare = bench->graphics_at - bench->cells_at - bench->text_stride * bench->panel.rows;
    int page = bench_random(bench, bench->panel.pages) * bench->panel.height * bench->text_stride;

    set_t6963c(bench, LCDFB_CORE_T6963C_TEXT_HOME, text_at + bench_random(bench, spare + 1));
    set_t6963c(bench, LCDFB_CORE_T6963C_GRAPHIC_HOME,
               bench->graphics_at - (int)LCDFB_CORE_MIRROR_AT + page);
    set_t6963c(bench, LCDFB_CORE_T6963C_MODE, blends[bench_random(bench, 4)]);
}

void draw_settings(struct bench *bench)
{
    const struct lcdsim_panel *panel = &bench->panel;
    if (panel->controller == LCDSIM_T6963C) {
        draw_t6963c_settings(bench);
        return;
    }

    uint32_t settings = LCDFB_REG_SETTINGS_ON;
    if (panel->controller == LCDSIM_HD44780) {
        bool one_line = panel->rows == 1 && !panel->module->split;
        int line = one_line ? 0 : bench_random(bench, 2);
        settings |= (uint32_t)(bench_random(bench, one_line ? 80 : 40) << 16 |
                               bench_random(bench, panel->chips) << 15 | line << 14 |
                               bench_random(bench, 40) << 8);
        settings |= bench_random(bench, 4) ? LCDFB_REG_SETTINGS_UNDERLINE : 0;
    } else if (panel->controller == LCDSIM_KS0108) {
        settings |= (uint32_t)bench_random(bench, 64) << 16;
    } else {
        settings |= (uint32_t)bench_random(bench, 256) << 8; /* the contrast */
    }
    bench_store(bench, LCDFB_REG_SETTINGS, settings, 4);
}

static void store_again(struct bench *bench, int at, int size)
{
    for (const uint8_t *word = &bench->window[at]; size > 0; size -= 4, at += 4, word += 4)
        bench_store(bench, at, word[0] | word[1] << 8 | word[2] << 16 | (uint32_t)word[3] << 24, 4);
}

void draw_planes_again(struct bench *bench)
{
    struct region regions[3];
    for (int count = regions_of(bench, regions); count--;)
        store_again(bench, regions[count].at, regions[count].size);
}

void draw_again(struct bench *bench)
{
    bench->wiped = false;
    store_again(bench, LCDFB_REG_SETTINGS, 4);
    if (bench->panel.controller == LCDSIM_T6963C)
        store_again(bench, t6963c_setting_at(bench, 0), LCDFB_CORE_T6963C_SETTINGS_BYTES);
    draw_planes_again(bench);
}
