/* Asking a core what it is, and putting it into its starting state. */
#include "operations.h"
#include "sync.h"

/* The link may have made an entry null, so the compiler must not assume their values. */
#define OPERATIONS(name) [LCDFB_##name] = &lcdfb_##name##_operations_,
static const struct lcdfb_operations *const volatile drivers[] = {LCDFB_CONTROLLERS(OPERATIONS)};

/* A field of the registers that describe the core, which are read once. */
#define FIELD(name, field) FROM_FIELD(LCDFB_REG_##name##_##field, facts[LCDFB_REG_##name / 4])

static void describe_canvas(struct lcdfb *lcd, const uint32_t *facts)
{
    uint32_t at = FIELD(PLANES, CANVAS_AT);
    if (!at)
        return;
    lcd->canvas.pixels = window_at(lcd, at);
    lcd->canvas.width = FIELD(CANVAS, WIDTH);
    lcd->canvas.height = FIELD(CANVAS, HEIGHT);
    lcd->canvas.stride = FIELD(CANVAS, STRIDE);
}

static void describe_text(struct lcdfb *lcd, const uint32_t *facts)
{
    uint32_t at = FIELD(PLANES, CELLS_AT);
    if (!at)
        return;
    lcd->text.cells = window_at(lcd, at);
    lcd->text.columns = FIELD(TEXT, COLUMNS);
    lcd->text.rows = FIELD(TEXT, ROWS);
    lcd->text.stride = FIELD(TEXT, STRIDE);
    lcd->text.rom = (enum lcdfb_rom)(FIELD(BUILD, ROM) + 4 * FIELD(BUILD, ROM_BANK));
    lcd->text.glyph_count = FIELD(TEXT, GLYPHS);
    if (lcd->text.glyph_count)
        lcd->text.glyphs = window_at(lcd, FIELD(MEMORY, GLYPHS_AT));
}

static enum lcdfb_result describe(struct lcdfb *lcd, uintptr_t base)
{
    *lcd = (struct lcdfb){.driver.base = base};
    uint32_t id = read_register(lcd, LCDFB_REG_ID);
    int controller = FROM_FIELD(LCDFB_REG_ID_CONTROLLER, id);
    if (within(controller, sizeof drivers / sizeof *drivers))
        lcd->driver.operations = drivers[controller];
    if (FROM_FIELD(LCDFB_REG_ID_MAGIC, id) != LCDFB_CORE_MAGIC || !lcd->driver.operations)
        return LCDFB_NO_CORE;

    lcd->controller = (enum lcdfb_controller)controller;
    lcd->driver.first_version = FROM_FIELD(LCDFB_REG_ID_VERSION, id) == 1;
    uint32_t facts[LCDFB_REG_MEMORY / 4 + 1];
    for (uint32_t at = LCDFB_REG_BUILD; at <= LCDFB_REG_MEMORY; at += 4)
        facts[at / 4] = read_register(lcd, at);
    lcd->chips = FIELD(BUILD, CHIPS);
    lcd->pages = FIELD(BUILD, PAGES);
    lcd->readback = FIELD(BUILD, READBACK);
    lcd->has_icons = FIELD(BUILD, ICONS);
    describe_canvas(lcd, facts);
    describe_text(lcd, facts);
    return LCDFB_OK;
}

static void start(struct lcdfb *lcd)
{
    lcd->driver.operations->start(lcd);

    /* An earlier program may have stopped anywhere. RESTART acts only if it left HOLD set. */
    write_register(lcd, LCDFB_REG_CONTROL, LCDFB_REG_CONTROL_RESTART);
}

enum lcdfb_result lcdfb_open(struct lcdfb *lcd, uintptr_t base)
{
    TRY(describe(lcd, base));
    start(lcd);
    return LCDFB_OK;
}

/*
 * The core tests the wiring as it brings the panel up, which may have been long ago. A serial panel
 * may have been flipped since, and then has to be painted again.
 */
static bool needs_fresh_test(const struct lcdfb *lcd)
{
    uint32_t status = read_register(lcd, LCDFB_REG_STATUS);
    return (lcd->readback || READ_FIELD(lcd, BUILD, SERIAL)) && !(status & LCDFB_REG_STATUS_LOST) &&
           (status & (LCDFB_REG_STATUS_SENT | LCDFB_REG_STATUS_REPAINTS));
}

enum lcdfb_result lcdfb_init(struct lcdfb *lcd, uintptr_t base)
{
    TRY(describe(lcd, base));
    bool restarts = needs_fresh_test(lcd);
    start(lcd);
    if (restarts) {
        TRY(lcdfb_hold_(lcd));
        lcdfb_resume_(lcd, LCDFB_REG_CONTROL_RESTART);
    }
    return lcdfb_await_start_(lcd);
}
