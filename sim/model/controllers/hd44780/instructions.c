#include <stdio.h>

#include "model/controllers/hd44780/chip.h"

static void step_address(struct hd44780 *chip, bool up)
{
    int step = up ? 1 : -1, cell = hd44780_cell(chip, chip->address);
    if (chip->in_cgram) {
        chip->address = (chip->address + step) & 0x3f;
    } else if (cell < 0) {
        chip->address = (chip->address + step) & 0x7f;
    } else {
        cell = (cell + step + HD44780_CELLS) % HD44780_CELLS;
        chip->address = (uint8_t)(chip->two_lines ? cell / 40 * 64 + cell % 40 : cell);
    }
}

static void shift_display(struct hd44780 *chip, bool left)
{
    chip->shift = (uint8_t)((chip->shift + (left ? 1 : HD44780_CELLS - 1)) % HD44780_CELLS);
}

/* Null if the address is not known or not valid. */
static uint8_t *addressed_byte(struct hd44780 *chip)
{
    if (chip->address_unknown)
        return NULL;
    if (chip->in_cgram)
        return &chip->cgram[chip->address % 64];
    int cell = hd44780_cell(chip, chip->address);
    return cell < 0 ? NULL : &chip->ddram[cell];
}

/* A clone need not keep the three bits of a glyph row that are never shown. */
static void prefetch(struct lcdsim *model, struct hd44780 *chip)
{
    const uint8_t *byte = addressed_byte(chip);
    chip->latch = byte ? *byte : random_byte(&model->random);
    if (chip->in_cgram)
        chip->latch = (chip->latch & 0x1f) | (random_byte(&model->random) & 0xe0);
}

/* With no prefetch, the next read is not the addressed byte. */
static void spoil_latch(struct hd44780 *chip)
{
    const uint8_t *byte = addressed_byte(chip);
    if (byte)
        chip->latch = (uint8_t) ~*byte;
}

static void go_to(struct hd44780 *chip, bool in_cgram, uint8_t address)
{
    chip->in_cgram = in_cgram;
    chip->address = address;
    chip->address_unknown = false;
}

static void transfer(struct lcdsim *model, const struct access *access)
{
    struct hd44780 *chip = hd44780_at(model, access->chip);
    const char *verb = access->read ? "read" : "write";
    uint8_t value = access->value, *byte = addressed_byte(chip);
    if (chip->address_unknown)
        TELL(model, access->chip, "%s 0x%02x at an unknown address", verb, value);
    else if (!chip->in_cgram && value >= ' ' && value <= 'z')
        TELL(model, access->chip, "%s 0x%02x '%c' at DDRAM 0x%02x", verb, value, value,
             chip->address);
    else
        TELL(model, access->chip, "%s 0x%02x at %s 0x%02x", verb, value,
             chip->in_cgram ? "CGRAM" : "DDRAM", chip->address);

    if (!access->read && byte)
        store_byte(model, byte, value);
    if (!access->read && !chip->in_cgram && chip->shift_on_write)
        shift_display(chip, chip->increment);
    chip->old_address = chip->address;
    chip->address_settles = model->now + model->busy + hd44780_clock(model) * 3 / 2;
    step_address(chip, chip->increment);
    if (access->read)
        prefetch(model, chip);
    else
        spoil_latch(chip);
}

/* A real part takes 0x28 as 0x40, which is where its counter goes from 0x27. That the other lines
 * end likewise is inferred. */
static uint8_t past_end_of_line(const struct hd44780 *chip, uint8_t address)
{
    if (!chip->two_lines)
        return address == HD44780_CELLS ? 0 : address;
    return address == 0x28 ? 0x40 : address == 0x68 ? 0 : address;
}

static void report_address(struct lcdsim *model, int index, uint8_t address)
{
    const struct hd44780 *chip = hd44780_at(model, index);
    bool lines_changed =
        is_recovering(model, index) && chip->two_lines != hd44780_has_two_lines(&model->panel);
    char taken[32] = "";
    if (past_end_of_line(chip, address) != address)
        snprintf(taken, sizeof taken, "; taken as 0x%02x", past_end_of_line(chip, address));
    lcdsim_breach(model, lines_changed || is_out_of_sync(model, index), index, "undefined address",
                  "0x%02x, needs %s%s", address,
                  chip->two_lines ? "0x00-0x27 or 0x40-0x67" : "0x00-0x4f", taken);
}

static void set_address(struct lcdsim *model, int index, bool in_cgram, uint8_t address)
{
    struct hd44780 *chip = hd44780_at(model, index);
    TELL(model, index, "set %s address 0x%02x", in_cgram ? "CGRAM" : "DDRAM", address);
    if (!in_cgram && hd44780_cell(chip, address) < 0) {
        report_address(model, index, address);
        address = past_end_of_line(chip, address);
    }
    go_to(chip, in_cgram, address);
    prefetch(model, chip);
}

static void shift(struct lcdsim *model, int index, bool display, bool right)
{
    struct hd44780 *chip = hd44780_at(model, index);
    TELL(model, index, "shift %s %s", display ? "display" : "cursor", right ? "right" : "left");
    if (display) {
        shift_display(chip, !right);
    } else {
        step_address(chip, right);
        prefetch(model, chip);
    }
}

static void go_home(struct lcdsim *model, int index, bool clear)
{
    struct hd44780 *chip = hd44780_at(model, index);
    TELL(model, index, clear ? "clear" : "home");
    for (int cell = 0; clear && cell < HD44780_CELLS; cell++)
        store_byte(model, &chip->ddram[cell], ' ');
    chip->increment |= clear;
    chip->shift = 0;
    go_to(chip, false, 0);
    spoil_latch(chip);
    start_work(model, &chip->work, model->long_busy);
}

void lcdsim_hd44780_execute(struct lcdsim *model, const struct access *access)
{
    int index = access->chip;
    struct hd44780 *chip = hd44780_at(model, index);
    uint8_t code = access->value;
    start_work(model, &chip->work, model->busy);
    chip->address_settles = LONG_AGO;
    chip->moves_address = access->data;
    chip->end_unknown = false;
    if (access->data) {
        transfer(model, access);
    } else if (code & 0x80) {
        set_address(model, index, false, code & 0x7f);
    } else if (code & 0x40) {
        set_address(model, index, true, code & 0x3f);
    } else if (code & 0x20) {
        chip->wide_bus = code & 0x10;
        chip->two_lines = code & 8;
        chip->tall = code & 4 && !chip->two_lines;
        TELL(model, index, "function set: %d-bit bus, %s, 5x%d font", chip->wide_bus ? 8 : 4,
             chip->two_lines ? "2 lines" : "1 line", chip->tall ? 10 : 8);
    } else if (code & 0x10) {
        shift(model, index, code & 8, code & 4);
    } else if (code & 8) {
        chip->on = code & 4;
        chip->cursor = code & 2;
        chip->blink = code & 1;
        TELL(model, index, "display %s, cursor %s, blink %s", on_or_off(chip->on),
             on_or_off(chip->cursor), on_or_off(chip->blink));
    } else if (code & 4) {
        chip->increment = code & 2;
        chip->shift_on_write = code & 1;
        TELL(model, index, "entry mode: %s, shift %s", chip->increment ? "increment" : "decrement",
             on_or_off(chip->shift_on_write));
    } else if (code) {
        go_home(model, index, code == 1);
    } else {
        lcdsim_breach(model, is_out_of_sync(model, index), index, "undefined instruction", "0x00");
    }
}
