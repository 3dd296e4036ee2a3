/* The basic and the extended instruction sets, and data. */
#include "model/controllers/st7920/chip.h"

enum { FUNCTION_DL = 0x10, FUNCTION_RE = 0x04, FUNCTION_G = 0x02 };

static const char *const space_names[] = {"DDRAM", "CGRAM", "GDRAM"};

/* A host that a fault has left in the wrong instruction set means something else by its bytes. */
static bool is_excused(const struct lcdsim *model)
{
    return is_out_of_sync(model, 0) || is_suspect(model, 0, SUSPECT_INSTRUCTION_SET);
}

static void go_to(struct st7920 *chip, int space, uint8_t address)
{
    chip->space = space;
    chip->address = address;
    chip->low_byte_is_next = chip->fetched = chip->address_unknown = false;
}

static void step_address(struct st7920 *chip, bool up)
{
    int words = chip->space == ST7920_GDRAM ? ST7920_WORDS : 64;
    chip->address = (uint8_t)((chip->address + (up ? 1 : words - 1)) % words);
    chip->low_byte_is_next = false;
}

static void shift_display(struct st7920 *chip, bool left)
{
    chip->shift = (uint8_t)((chip->shift + (left ? 1 : ST7920_WORDS - 1)) % ST7920_WORDS);
}

static void tell_transfer(const struct lcdsim *model, const struct access *access)
{
    const struct st7920 *chip = st7920_of(model);
    const char *verb = access->read ? "read" : "write";
    const char *half = chip->low_byte_is_next ? "low" : "high";
    if (chip->address_unknown)
        TELL(model, 0, "%s 0x%02x at an unknown address", verb, access->value);
    else if (chip->space == ST7920_GDRAM)
        TELL(model, 0, "%s 0x%02x at GDRAM line %d, word %d, %s", verb, access->value,
             chip->vertical, chip->address, half);
    else
        TELL(model, 0, "%s 0x%02x at %s 0x%02x, %s", verb, access->value, space_names[chip->space],
             chip->address, half);
}

static void transfer(struct lcdsim *model, const struct access *access)
{
    struct st7920 *chip = st7920_of(model);
    bool dummy = access->read && !chip->fetched;
    chip->fetched = access->read;
    if (dummy) {
        TELL(model, 0, "dummy read");
        return;
    }
    tell_transfer(model, access);
    if (!access->read && !chip->address_unknown)
        store_byte(model, st7920_addressed_byte(chip), access->value);
    chip->low_byte_is_next = !chip->low_byte_is_next;
    if (chip->low_byte_is_next)
        return;
    step_address(chip, chip->increment);
    if (!access->read && chip->space == ST7920_DDRAM && chip->shift_on_write)
        shift_display(chip, chip->increment);
}

/* One instruction changes one of DL, RE and G. G is there only within the extended set. */
static void set_function(struct lcdsim *model, uint8_t code)
{
    struct st7920 *chip = st7920_of(model);
    bool wide_bus = code & FUNCTION_DL, extended = code & FUNCTION_RE;
    bool graphics = chip->extended && extended ? code & FUNCTION_G : chip->graphics;
    bool low_bits_float = chip->wide_bus && model->panel.bus == 4;
    if (wide_bus == chip->wide_bus && extended != chip->extended) {
        chip->extended = extended;
    } else if (wide_bus == chip->wide_bus) {
        chip->graphics = graphics;
    } else if ((extended != chip->extended || graphics != chip->graphics) && !low_bits_float) {
        lcdsim_breach(model, is_excused(model), 0, "function set",
                      "0x%02x changes DL and %s at once", code,
                      extended != chip->extended ? "RE" : "G");
    }
    if (wide_bus == chip->wide_bus)
        trust_setting(model, 0, SUSPECT_INSTRUCTION_SET);
    chip->wide_bus = wide_bus;
    TELL(model, 0, "function set: %d-bit bus, %s set, graphics %s", wide_bus ? 8 : 4,
         chip->extended ? "extended" : "basic", on_or_off(chip->graphics));
}

/* Of an address that is too large, the low bits count. */
static uint8_t address_in(struct lcdsim *model, uint8_t code, int count)
{
    if ((code & 0x7f) >= count)
        lcdsim_breach(model, is_excused(model), 0, "undefined address", "0x%02x, needs 0x00-0x%02x",
                      code & 0x7f, count - 1);
    return (uint8_t)(code % count);
}

static void set_scroll(struct lcdsim *model, uint8_t code)
{
    st7920_of(model)->scroll = code & 0x3f;
    TELL(model, 0, "scroll to line %d", code & 0x3f);
}

static void go_home(struct lcdsim *model, bool clear)
{
    struct st7920 *chip = st7920_of(model);
    TELL(model, 0, clear ? "clear" : "home");
    for (size_t i = 0; clear && i < sizeof chip->ddram; i++)
        store_byte(model, &chip->ddram[i / 2][i % 2], ' ');
    chip->increment |= clear;
    chip->shift = 0;
    go_to(chip, ST7920_DDRAM, 0);
    if (clear)
        start_work(model, &chip->work, model->long_busy);
}

static void execute_basic(struct lcdsim *model, uint8_t code)
{
    struct st7920 *chip = st7920_of(model);
    if (code & 0x40 && !(code & 0x80) && chip->scroll_selected) {
        set_scroll(model, code);
    } else if (code & 0xc0) {
        go_to(chip, code & 0x80 ? ST7920_DDRAM : ST7920_CGRAM,
              code & 0x80 ? address_in(model, code, 64) : code & 0x3f);
        TELL(model, 0, "set %s address 0x%02x", space_names[chip->space], chip->address);
    } else if (code & 0x10) {
        TELL(model, 0, "shift %s %s", code & 8 ? "display" : "cursor", code & 4 ? "right" : "left");
        if (code & 8)
            shift_display(chip, !(code & 4));
        else
            step_address(chip, code & 4);
    } else if (code & 8) {
        chip->on = code & 4;
        chip->cursor = code & 2;
        chip->blink = code & 1;
        TELL(model, 0, "display %s, cursor %s, blink %s", on_or_off(chip->on),
             on_or_off(chip->cursor), on_or_off(chip->blink));
    } else if (code & 4) {
        chip->increment = code & 2;
        chip->shift_on_write = code & 1;
        TELL(model, 0, "entry mode: %s, shift %s", chip->increment ? "increment" : "decrement",
             on_or_off(chip->shift_on_write));
    } else {
        go_home(model, code == 1);
    }
}

static void execute_extended(struct lcdsim *model, uint8_t code, bool horizontal_is_next)
{
    struct st7920 *chip = st7920_of(model);
    if (code & 0x80 && horizontal_is_next) {
        go_to(chip, ST7920_GDRAM, address_in(model, code, ST7920_WORDS));
        TELL(model, 0, "set GDRAM word %d", chip->address);
    } else if (code & 0x80) {
        chip->vertical = address_in(model, code, ST7920_LINES);
        chip->horizontal_is_next = true;
        TELL(model, 0, "set GDRAM line %d", chip->vertical);
    } else if (code & 0x40) {
        set_scroll(model, code);
    } else if (code & 4) {
        chip->reversed = !chip->reversed;
        chip->reversed_row = code & 3;
        TELL(model, 0, "reverse %s, row %d", on_or_off(chip->reversed), chip->reversed_row);
    } else if (code & 2) {
        chip->scroll_selected = code & 1;
        TELL(model, 0, "select %s address", chip->scroll_selected ? "scroll" : "CGRAM");
    } else {
        chip->standby = true;
        TELL(model, 0, "standby");
    }
}

bool lcdsim_st7920_is_instruction(const struct lcdsim *model, uint8_t code)
{
    const struct st7920 *chip = st7920_of(model);
    bool lacks_extended =
        (code >= 0x08 && code < 0x20) || (code >> 6 == 1 && !chip->scroll_selected);
    return code && !(chip->extended && lacks_extended);
}

void lcdsim_st7920_execute(struct lcdsim *model, const struct access *access)
{
    struct st7920 *chip = st7920_of(model);
    uint8_t code = access->value;
    bool horizontal_is_next = chip->horizontal_is_next;
    if (horizontal_is_next && (access->data || !(code & 0x80)))
        lcdsim_breach(model, is_excused(model), 0, "missing operand",
                      "no horizontal address follows the vertical one");
    chip->horizontal_is_next = false;
    chip->standby &= access->data;
    start_work(model, &chip->work, model->busy);
    if (access->data)
        transfer(model, access);
    else if (!lcdsim_st7920_is_instruction(model, code))
        lcdsim_breach(model, is_excused(model), 0, "undefined instruction", "0x%02x in the %s set",
                      code, chip->extended ? "extended" : "basic");
    else if (code >> 5 == 1)
        set_function(model, code);
    else if (chip->extended)
        execute_extended(model, code, horizontal_is_next);
    else
        execute_basic(model, code);
}
