/* A 128x64 KS0108. The two chips are written in turn, so that one works while the other is fed. */
#include "port.h"

enum { RS = CTL(0), RW = CTL(1), E = CTL(2), CS1 = CTL(3), CS2 = CTL(4), RST_N = CTL(5) };
enum { WIDTH = 128, HEIGHT = 64, STRIDE = WIDTH / 8, HALF = WIDTH / 2, BUSY_OR_IN_RESET = 0x90 };
enum { DISPLAY_ON = 0x3F, SET_COLUMN = 0x40, SET_PAGE = 0xB8, START_LINE = 0xC0 };

union block {
    uint32_t halves[2];
    uint8_t columns[8];
};

struct chip {
    int page, column;
};

static union block shown[HEIGHT / 8][STRIDE];
static struct chip chips[2] = {{-1, -1}, {-1, -1}};

/* A row's 8 pixels, one in each column. The CPU shifts a bit a clock, so a table is quickest. */
static union block spread[256];

/* 140 ns of address setup, 450 of E high and low, 1000 a cycle and 320 to read. The status follows
 * the chip while E stays high. */
INLINE void write(uint32_t select, uint32_t pins)
{
    uint32_t reading = RST_N | select | RW, writing = RST_N | select | DRIVE | pins;
    PORT = reading;
    SPACE_NS(250);
    PORT = reading | E;
    SPACE_NS(320);
    while (PORT & BUSY_OR_IN_RESET)
        continue;
    PORT = reading;
    PORT = writing;
    SPACE_NS(250);
    PORT = writing | E;
    SPACE_NS(450);
    PORT = writing;
}

INLINE void command(uint32_t select, int code)
{
    write(select, (uint32_t)code);
}

static void open(void)
{
    lcd.canvas = (struct lcdfb_canvas){(uint8_t *)frame, WIDTH, HEIGHT, .stride = STRIDE};
    for (int row = 0; row < 256; row++)
        for (int x = 0; x < 8; x++)
            spread[row].columns[x] = (row << x & 0x80) != 0;
    soc_delay_us(1000);
    PORT = RST_N;
    for (uint32_t select = CS1; select <= CS2; select += CS1) {
        command(select, START_LINE);
        command(select, DISPLAY_ON);
    }
}

INLINE void transpose(union block *block, const uint8_t *rows)
{
    uint32_t left = 0, right = 0;
#pragma GCC unroll 8
    for (int row = 7; row >= 0; row--) {
        const union block *dots = &spread[rows[row * STRIDE]];
        left = 2 * left + dots->halves[0];
        right = 2 * right + dots->halves[1];
    }
    *block = (union block){{left, right}};
}

INLINE void put(struct chip *chip, uint32_t select, int page, int column, uint8_t dots)
{
    if (__builtin_expect(chip->page != page, 0))
        command(select, SET_PAGE | (chip->page = page));
    if (__builtin_expect(chip->column != column, 0))
        command(select, SET_COLUMN | column);
    write(select, RS | dots);
    chip->column = (column + 1) & (HALF - 1);
}

/* The same 8 columns of each chip, if they lie within the bytes from `first` to `last`. */
INLINE void update_blocks(int page, int byte, int first, int last)
{
    const uint8_t *rows = (const uint8_t *)frame + page * 8 * STRIDE + byte;
    union block *old_left = &shown[page][byte], *old_right = old_left + STRIDE / 2;
    union block left = *old_left, right = *old_right;
    if (byte >= first && byte <= last)
        transpose(&left, rows);
    if (byte + STRIDE / 2 >= first && byte + STRIDE / 2 <= last)
        transpose(&right, rows + STRIDE / 2);
    if (left.halves[0] == old_left->halves[0] && left.halves[1] == old_left->halves[1] &&
        right.halves[0] == old_right->halves[0] && right.halves[1] == old_right->halves[1])
        return;

    /* Copies, so that they stay in registers. */
    struct chip left_chip = chips[0], right_chip = chips[1];
    for (int x = 0, column = 8 * byte; x < 8; x++, column++) {
        if (left.columns[x] != old_left->columns[x])
            put(&left_chip, CS1, page, column, left.columns[x]);
        if (right.columns[x] != old_right->columns[x])
            put(&right_chip, CS2, page, column, right.columns[x]);
    }
    chips[0] = left_chip;
    chips[1] = right_chip;
    *old_left = left;
    *old_right = right;
}

static void update(int left, int top, int right, int bottom)
{
    int first = left >> 3, last = right >> 3;
    bool both = left < HALF && right >= HALF;
    int from = both ? 0 : first & 7, to = both ? 7 : last & 7;
    for (int page = top >> 3; page <= bottom >> 3; page++)
        for (int byte = from; byte <= to; byte++)
            update_blocks(page, byte, first, last);
}

const struct driver ks0108_driver = {open, update, shown, sizeof shown};
