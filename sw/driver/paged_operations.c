/* The ST7565, the SSD1306 and the SH1106, which share a core and are never read. */
#include <string.h>

#include "echo.h"
#include "operations.h"

enum { NOP = 0xE3, FIRST_CONTRAST = 128 };

static void start(struct lcdfb *lcd)
{
    change_settings(lcd, UINT32_MAX,
                    LCDFB_REG_SETTINGS_ON | TO_FIELD(LCDFB_REG_SETTINGS_CONTRAST, FIRST_CONTRAST));
    memset(lcd->canvas.pixels, 0, READ_FIELD(lcd, MEMORY, MIRROR_BYTES));
}

#define PAGED_CONTROLLER(name)                                                                     \
    const struct lcdfb_operations lcdfb_##name##_operations_ = {                                   \
        .start = start,                                                                            \
        .set_display = set_display_bit,                                                            \
        .has_contrast_and_flip = true,                                                             \
        .harmless_command = NOP,                                                                   \
    };                                                                                             \
    const struct lcdfb_tests lcdfb_##name##_tests_ = {0};

PAGED_CONTROLLER(ST7565)
PAGED_CONTROLLER(SSD1306)
PAGED_CONTROLLER(SH1106)
