#include "sheet.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static uint64_t random_state;

void seed_random(uint64_t seed)
{
    random_state = seed;
}

static uint32_t random_word(void)
{
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)(random_state >> 32);
}

int random_between(int least, int most)
{
    return (int)(least + (int64_t)(random_word() % (uint64_t)((int64_t)most - least + 1)));
}

int random_coordinate(int size)
{
    switch (random_between(0, 15)) {
    case 0:
        return INT_MAX - random_between(0, 2);
    case 1:
        return INT_MIN + random_between(0, 2);
    case 2:
    case 3:
        return random_between(INT_MIN, INT_MAX) / (1 << random_between(0, 24));
    case 4:
    case 5:
    case 6:
        return random_between(-size, 2 * size);
    default:
        return random_between(-1, size);
    }
}

enum lcdfb_ink random_ink(void)
{
    return (enum lcdfb_ink)random_between(LCDFB_CLEAR, LCDFB_INVERT);
}

uint8_t *random_bytes(size_t count)
{
    uint8_t *bytes = malloc(count);
    assert_non_null(bytes);
    for (size_t i = 0; i < count; i++)
        bytes[i] = (uint8_t)random_word();
    return bytes;
}

static struct sheet new_sheet(int width, int height, int padding, size_t lead)
{
    int stride = (width + 7) / 8 + padding;
    struct sheet sheet = {.width = width, .height = height, .right = INT_MAX, .bottom = INT_MAX};
    sheet.lead = lead;
    sheet.size = lead + (size_t)(stride * height - padding);
    sheet.block = random_bytes(sheet.size);
    sheet.expected = memcpy(random_bytes(sheet.size), sheet.block, sheet.size);
    sheet.canvas = (struct lcdfb_canvas){
        .pixels = sheet.block + lead, .width = width, .height = height, .stride = stride};
    return sheet;
}

struct sheet blank_sheet(int width, int height)
{
    struct sheet sheet = new_sheet(width, height, 0, 0);
    memset(sheet.block, 0, sheet.size);
    memset(sheet.expected, 0, sheet.size);
    return sheet;
}

struct sheet random_sheet(void)
{
    /* A few are wider and taller than the library's line buffers and tiles. */
    bool large = random_between(0, 19) == 0;
    int width = random_between(1, large ? 600 : 80), height = random_between(1, large ? 70 : 32);
    if (random_between(0, 3) == 0)
        width = (width + 31) / 32 * 32;
    int padding = random_between(0, 1) ? 0 : random_between(1, 5);
    struct sheet sheet = new_sheet(width, height, padding, (size_t)random_between(0, 3));

    int turns = random_between(0, 1) ? 0 : random_between(1, 3);
    lcdfb_rotate(&sheet.canvas, (enum lcdfb_rotation)turns);
    if (turns % 2) {
        sheet.width = height;
        sheet.height = width;
    }
    if (random_between(0, 3) == 0) {
        int x = random_coordinate(sheet.width / 2), y = random_coordinate(sheet.height / 2);
        int across = random_coordinate(sheet.width), down = random_coordinate(sheet.height);
        lcdfb_clip(&sheet.canvas, x, y, across, down);
        sheet.left = x;
        sheet.top = y;
        sheet.right = (int64_t)x + across;
        sheet.bottom = (int64_t)y + down;
    }
    return sheet;
}

/* Each quarter turn clockwise takes the top left corner to the top right. */
static uint8_t *locate(const struct sheet *sheet, int x, int y, uint8_t *bit)
{
    int width = sheet->width, height = sheet->height;
    for (int turn = 0; turn < (int)sheet->canvas.rotation; turn++) {
        int old_x = x, old_width = width;
        x = height - 1 - y;
        y = old_x;
        width = height;
        height = old_width;
    }
    *bit = 0x80 >> x % 8;
    return sheet->expected + sheet->lead + y * sheet->canvas.stride + x / 8;
}

bool expected_pixel(const struct sheet *sheet, int x, int y)
{
    uint8_t bit;
    const uint8_t *byte = locate(sheet, x, y, &bit);
    return *byte & bit;
}

bool in_clip(const struct sheet *sheet, int64_t x, int64_t y)
{
    return x >= 0 && x < sheet->width && y >= 0 && y < sheet->height && x >= sheet->left &&
           x < sheet->right && y >= sheet->top && y < sheet->bottom;
}

void expect_ink(struct sheet *sheet, int64_t x, int64_t y, enum lcdfb_ink ink)
{
    if (!in_clip(sheet, x, y))
        return;
    uint8_t bit, *byte = locate(sheet, (int)x, (int)y, &bit);
    *byte = ink == LCDFB_SET ? *byte | bit : ink == LCDFB_CLEAR ? *byte & ~bit : *byte ^ bit;
}

static void print_difference(const struct sheet *sheet)
{
    const struct lcdfb_canvas *canvas = &sheet->canvas;
    fprintf(stderr, "\non %dx%d, turned %d times; + is on by mistake, - is missing\n",
            canvas->width, canvas->height, canvas->rotation);
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            size_t at = sheet->lead + (size_t)(y * canvas->stride + x / 8);
            int seen = sheet->block[at] >> (7 - x % 8) & 1;
            fputc(".+-#"[seen + 2 * (sheet->expected[at] >> (7 - x % 8) & 1)], stderr);
        }
        fputc('\n', stderr);
    }
}

void finish_sheet(struct sheet *sheet, const char *pattern, ...)
{
    bool same = memcmp(sheet->block, sheet->expected, sheet->size) == 0;
    if (!same) {
        va_list arguments;
        va_start(arguments, pattern);
        vfprintf(stderr, pattern, arguments);
        va_end(arguments);
        print_difference(sheet);
    }
    free(sheet->block);
    free(sheet->expected);
    assert_true(same);
}
