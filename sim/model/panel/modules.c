/* The one table of modules. A new one is a new entry, and nothing else. The first entry that is
 * named CONTROLLER-WxH gives its looks to the sizes that have none. */
#include <lcdsim/panel.h>

static const struct lcdsim_colours yellow_green = {0xa9c73c, 0x9dbb38, 0x1d2e1c};
static const struct lcdsim_colours grey_fstn = {0xc6d0c8, 0xbcc6bf, 0x1c2230};
static const struct lcdsim_colours white_fstn = {0xedf2f5, 0xe0e6eb, 0x14161c};
static const struct lcdsim_colours blue_negative = {0x1636c8, 0x2044d6, 0xe9f1ff};
static const struct lcdsim_colours white_oled = {0x050608, 0x0c0e12, 0xf0f6ff};
static const struct lcdsim_colours blue_oled = {0x050608, 0x0a0e14, 0x58c8ff};

static const struct lcdsim_dots large_dots = {480, 480, 40, 0};
static const struct lcdsim_dots medium_dots = {400, 400, 50, 0};
static const struct lcdsim_dots small_dots = {280, 280, 40, 0};
static const struct lcdsim_dots oled_dots = {150, 150, 20, 0};
static const struct lcdsim_dots character_dots = {560, 610, 50, 510};

#define KS0108(width, height)  LCDSIM_KS0108, width, height, 5000, &yellow_green, &large_dots
#define HD44780(columns, rows) LCDSIM_HD44780, columns, rows, 5000, &yellow_green, &character_dots
#define T6963C(width, height)  LCDSIM_T6963C, width, height, 5000, &blue_negative, &medium_dots
#define PLAIN                  .rom = LCDSIM_ROM_A00

const struct lcdsim_module lcdsim_modules[] = {
    {"fdcg12864b", "NT7108C, dark on yellow-green", KS0108(128, 64), PLAIN},
    {"fb12864gl", "SBN0064G, FSTN", LCDSIM_KS0108, 128, 64, 3300, &grey_fstn, &large_dots, PLAIN},
    {"lg12864b", "NT7108C, black on white, four icons", LCDSIM_KS0108, 128, 64, 5000, &white_fstn,
     &small_dots, .icons = true},
    {"fdcc1602g", "Sunplus, English-Russian ROM, dark on yellow-green", HD44780(16, 2),
     .rom = LCDSIM_ROM_CYRILLIC, .fast_bus = true, .sunplus = true},
    {"fecg240128a", "text layer, white on blue", T6963C(240, 128), PLAIN},

    {"ks0108-128x64", "any with two chips", KS0108(128, 64), PLAIN},
    {"ks0108-192x64", "any with three chips", KS0108(192, 64), PLAIN},

    {"hd44780-8x1", "any", HD44780(8, 1), PLAIN},
    {"hd44780-8x2", "any", HD44780(8, 2), PLAIN},
    {"hd44780-16x1", "any that is one line of 16", HD44780(16, 1), PLAIN},
    {"hd44780-16x1-split", "any with its right half at 0x40", HD44780(16, 1), .split = true},
    {"hd44780-16x2", "any", HD44780(16, 2), PLAIN},
    {"hd44780-16x4", "any", HD44780(16, 4), PLAIN},
    {"hd44780-20x1", "any", HD44780(20, 1), PLAIN},
    {"hd44780-20x2", "any", HD44780(20, 2), PLAIN},
    {"hd44780-20x4", "any", HD44780(20, 4), PLAIN},
    {"hd44780-40x1", "any", HD44780(40, 1), PLAIN},
    {"hd44780-40x2", "any", HD44780(40, 2), PLAIN},
    {"hd44780-40x4", "any with two enables", HD44780(40, 4), PLAIN},

    {"t6963c-128x64", "any", T6963C(128, 64), PLAIN},
    {"t6963c-128x128", "any", T6963C(128, 128), PLAIN},
    {"t6963c-160x128", "any", T6963C(160, 128), PLAIN},
    {"t6963c-240x64", "any", T6963C(240, 64), PLAIN},
    {"t6963c-240x128", "any", T6963C(240, 128), PLAIN},

    {"st7920-128x64", "any 12864B, white on blue", LCDSIM_ST7920, 128, 64, 5000, &blue_negative,
     &large_dots, PLAIN},
    {"st7565-128x64", "any, black on white", LCDSIM_ST7565, 128, 64, 3300, &white_fstn, &small_dots,
     PLAIN},
    {"ssd1306-128x64", "any OLED, white", LCDSIM_SSD1306, 128, 64, 3300, &white_oled, &oled_dots,
     PLAIN},
    {"ssd1306-128x32", "any OLED, white", LCDSIM_SSD1306, 128, 32, 3300, &white_oled, &oled_dots,
     PLAIN},
    {"sh1106-128x64", "any OLED, blue", LCDSIM_SH1106, 128, 64, 3300, &blue_oled, &oled_dots,
     PLAIN},
    {0},
};
