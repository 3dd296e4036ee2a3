/* The chip drives 256x32 dots, which the module folds: its lower half is the right half of those.
 * Text and graphics are combined by exclusive or. */
#include "model/controllers/st7920/chip.h"
#include "model/rom/rom.h"

#define SHOWN_LINES 32
#define HALF_BLINK  (400 * LCDSIM_MS)

/* Where a word of the glass is in the chip. */
struct place {
    int line, word;
};

static struct place place_of(const struct st7920 *chip, int word, int y)
{
    return (struct place){(y % SHOWN_LINES + chip->scroll) % ST7920_LINES,
                          y / SHOWN_LINES * ST7920_WORDS / 2 + word};
}

static int text_address(const struct st7920 *chip, struct place place)
{
    return place.line / 16 * ST7920_WORDS + (place.word + chip->shift) % ST7920_WORDS;
}

static bool is_full_width(const uint8_t codes[2])
{
    return codes[0] & 0x80 || (codes[0] == 0 && codes[1] < 0x10);
}

static bool is_ascii(uint8_t code)
{
    return code >= ' ' && code <= '~';
}

/* ASCII has the 5x8 shapes at twice their height. Any other sign is a box. */
static unsigned half_width_row(uint8_t code, int row)
{
    if (is_ascii(code))
        return (unsigned)lcdsim_glyphs[LCDSIM_ROM_A02][code][row / 2] << 2;
    return row == 2 || row == 13 ? 0x7e : row > 2 && row < 13 ? 0x42 : 0;
}

static unsigned glyph_row(const struct st7920 *chip, const uint8_t codes[2], int row)
{
    if (!is_full_width(codes))
        return half_width_row(codes[0], row) << 8 | half_width_row(codes[1], row);
    if (codes[0])
        return row == 1 || row == 14 ? 0x7ffe : row > 1 && row < 14 ? 0x4002 : 0;
    const uint8_t *custom = chip->cgram[(codes[1] & 6) * 8 + row];
    return (unsigned)custom[0] << 8 | custom[1];
}

static unsigned text_dots(const struct lcdsim *model, struct place place)
{
    const struct st7920 *chip = st7920_of(model);
    int address = text_address(chip, place), row = place.line % 16;
    unsigned dots = glyph_row(chip, chip->ddram[address], row);
    bool at_cursor = chip->space == ST7920_DDRAM && chip->address == address;
    if (at_cursor && chip->cursor && row == 15)
        dots = 0xffff;
    if (at_cursor && chip->blink && model->now / HALF_BLINK % 2)
        dots ^= 0xffff;
    return chip->reversed && chip->reversed_row == place.line / 16 ? dots ^ 0xffff : dots;
}

void lcdsim_st7920_draw(const struct lcdsim *model, struct lcdsim_glass *glass)
{
    const struct st7920 *chip = st7920_of(model);
    for (int y = 0; chip->on && !chip->standby && y < glass->height; y++) {
        for (int word = 0; word < glass->width / 16; word++) {
            struct place place = place_of(chip, word, y);
            const uint8_t *graphics = chip->gdram[place.line * ST7920_WORDS + place.word];
            unsigned dots = text_dots(model, place);
            if (chip->graphics)
                dots ^= (unsigned)graphics[0] << 8 | graphics[1];
            put_dots(glass, word * 16, y, 8, dots >> 8);
            put_dots(glass, word * 16 + 8, y, 8, dots);
        }
    }
}

int lcdsim_st7920_read_row(const struct lcdsim *model, int row, uint32_t *characters)
{
    const struct st7920 *chip = st7920_of(model);
    for (int column = 0; column < model->panel.columns; column++) {
        const uint8_t *codes =
            chip->ddram[text_address(chip, place_of(chip, column / 2, row * 16))];
        uint8_t code = codes[column % 2];
        characters[column] = !chip->on || chip->standby                ? ' '
                             : is_ascii(code) && !is_full_width(codes) ? code
                                                                       : NO_CHARACTER;
    }
    return model->panel.columns;
}
