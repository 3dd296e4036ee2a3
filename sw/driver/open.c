/* Asking a core what it is, and putting it into its starting state. */
#include "operations.h"
#include "sync.h"
#include "transfer.h"

/* The link may have made an entry null, so the compiler must not assume their values. */
#define OPERATIONS(name) [LCDFB_##name] = &lcdfb_##name##_operations_,
static const struct lcdfb_operations *const volatile drivers[] = {LCDFB_CONTROLLERS(OPERATIONS)};

static void describe_canvas(struct lcdfb *lcd)
{
    uint32_t at = READ_FIELD(lcd, PLANES, CANVAS_AT);
    if (!at)
        return;
    lcd->canvas.pixels = window_at(lcd, at);
    lcd->canvas.width = READ_FIELD(lcd, CANVAS, WIDTH);
    lcd->canvas.height = READ_FIELD(lcd, CANVAS, HEIGHT);
    lcd->canvas.stride = READ_FIELD(lcd, CANVAS, STRIDE);
}

static void describe_text(struct lcdfb *lcd)
{
    uint32_t at = READ_FIELD(lcd, PLANES, CELLS_AT);
    if (!at)
        return;
    lcd->text.cells = window_at(lcd, at);
    lcd->text.columns = READ_FIELD(lcd, TEXT, COLUMNS);
    lcd->text.rows = READ_FIELD(lcd, TEXT, ROWS);
    lcd->text.stride = READ_FIELD(lcd, TEXT, STRIDE);
    lcd->text.rom =
        (enum lcdfb_rom)(READ_FIELD(lcd, BUILD, ROM) + 4 * READ_FIELD(lcd, BUILD, ROM_BANK));
    lcd->text.glyph_count = READ_FIELD(lcd, TEXT, GLYPHS);
    if (lcd->text.glyph_count)
        lcd->text.glyphs = window_at(lcd, READ_FIELD(lcd, MEMORY, GLYPHS_AT));
}

static enum lcdfb_result describe(struct lcdfb *lcd, uintptr_t base)
{
    *lcd = (struct lcdfb){.driver.base = base};
    int controller = READ_FIELD(lcd, ID, CONTROLLER);
    if (within(controller, sizeof drivers / sizeof *drivers))
        lcd->driver.operations = drivers[controller];
    if (READ_FIELD(lcd, ID, MAGIC) != LCDFB_CORE_MAGIC || !lcd->driver.operations)
        return LCDFB_NO_CORE;

    lcd->controller = (enum lcdfb_controller)controller;
    lcd->driver.first_version = READ_FIELD(lcd, ID, VERSION) == 1;
    lcd->chips = READ_FIELD(lcd, BUILD, CHIPS);
    lcd->pages = READ_FIELD(lcd, BUILD, PAGES);
    lcd->readback = READ_FIELD(lcd, BUILD, READBACK);
    lcd->has_icons = READ_FIELD(lcd, BUILD, ICONS);
    describe_canvas(lcd);
    describe_text(lcd);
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
        release(lcd, LCDFB_REG_CONTROL_RESTART);
    }
    return lcdfb_await_start_(lcd);
}
