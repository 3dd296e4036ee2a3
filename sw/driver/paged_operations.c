/* The ST7565, the SSD1306 and the SH1106, which share a core and are never read. */
#include "echo.h"
#include "operations.h"

enum { NOP = 0xE3 };

#define PAGED_CONTROLLER(name)                                                                     \
    const struct lcdfb_operations lcdfb_##name##_operations_ = {                                   \
        .start = start_canvas,                                                                     \
        .has_contrast_and_flip = true,                                                             \
        .harmless_command = NOP,                                                                   \
    };                                                                                             \
    const struct lcdfb_tests lcdfb_##name##_tests_ = {0};

PAGED_CONTROLLER(ST7565)
PAGED_CONTROLLER(SSD1306)
PAGED_CONTROLLER(SH1106)
