/* Data, and how the address moves on after it. */
#include "model/controllers/paged/chip.h"

/* True if it went round. */
static bool step_within(uint8_t *place, struct range range, int size)
{
    bool round = *place == range.last;
    *place = round ? range.first : (uint8_t)((*place + 1) % size);
    return round;
}

/* The chips with 132 columns stop at the last. */
static void step_address(struct page_chip *chip, int columns)
{
    uint8_t *page = &chip->registers[REG_PAGE];
    if (columns == PAGE_COLUMNS) {
        chip->column += chip->column < columns - 1;
    } else if (chip->registers[REG_ADDRESSING] == ADDRESSING_HORIZONTAL) {
        if (step_within(&chip->column, chip->columns, columns))
            step_within(page, chip->pages, 8);
    } else if (chip->registers[REG_ADDRESSING] == ADDRESSING_VERTICAL) {
        if (step_within(page, chip->pages, 8))
            step_within(&chip->column, chip->columns, columns);
    } else {
        step_within(&chip->column, (struct range){chip->column_start, 127}, columns);
    }
}

/* No host sends data in the middle of a command. So if the chip is in none either, they agree. */
static void check_no_operand_is_due(struct lcdsim *model, const struct access *access)
{
    const struct page_command *pending = page_chip(model)->pending;
    if (pending)
        lcdsim_breach(model, is_out_of_sync(model, 0), 0, "missing operand", "data follows %s",
                      pending->name);
    else if (!access->garbled)
        lcdsim_regain_sync(model, 0);
}

void lcdsim_page_data(struct lcdsim *model, const struct access *access)
{
    struct page_chip *chip = page_chip(model);
    int columns = page_variant(model)->columns, page = chip->registers[REG_PAGE];
    const char *verb = access->read ? "read" : "write";
    check_no_operand_is_due(model, access);
    if (chip->scroll.active)
        lcdsim_breach(model, page_excused(model, SUSPECT_SCROLL), 0, "write while scrolling",
                      "data, with no 0x2e since 0x2f");
    if (chip->page_unknown || chip->column_unknown) {
        TELL(model, 0, "%s 0x%02x at an unknown address", verb, access->value);
        return;
    }
    if (chip->column >= columns) {
        lcdsim_breach(model, page_excused(model, SUSPECT_LOW | SUSPECT_HIGH), 0,
                      "undefined address", "column %d, needs 0-%d", chip->column, columns - 1);
        return;
    }

    TELL(model, 0, "%s 0x%02x%s page %d, column %d", verb, access->value,
         access->read ? ", fetch" : " at", page, chip->column);
    int segment = chip->registers[REG_SEGMENT_REMAP] ? columns - 1 - chip->column : chip->column;
    if (access->read)
        chip->latch = chip->ram[page][segment];
    else
        store_byte(model, &chip->ram[page][segment], access->value);
    if (!access->read || !chip->modifying)
        step_address(chip, columns);
}
