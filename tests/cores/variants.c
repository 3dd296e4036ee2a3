/* Every geometry and wiring shows what was stored: K8, K9, K10 and K11. */
#include "bench/cases.h"
#include "bench/race.h"
#include "check.h"

static const struct setup variants[] = {
    PANEL("hd44780-8x2", PLAIN),
    PANEL("hd44780-16x1", PLAIN),
    PANEL("hd44780-16x1", .font = "5x10", .bus = "4"),
    PANEL("hd44780-16x1-split", PLAIN),
    PANEL("hd44780-16x4", PLAIN),
    PANEL("hd44780-20x2", PLAIN),
    PANEL("hd44780-20x4", .bus = "4"),
    PANEL("hd44780-27x4", PLAIN),
    PANEL("hd44780-80x1", PLAIN),
    PANEL("fdcc1602g", .poll_after = "80us"),
    PANEL("hd44780-40x2", PLAIN),
    PANEL("hd44780-40x4", PLAIN),
    PANEL("hd44780-40x4", .bus = "4", .readback = "0"),
    PANEL("fdcc1602g", .readback = "0"),
    PANEL("fdcc1602g", .bus = "4", .readback = "0"),
    PANEL("ks0108-128x64", .cs = "low"),
    PANEL("ks0108-128x64", .cs = "swapped"),
    PANEL("ks0108-128x64", .cs = "coded"),
    PANEL("ks0108-64x64", PLAIN),
    PANEL("fb12864gl", .margin = "300ns"),
    PANEL("ks0108-192x64", PLAIN),
    PANEL("ks0108-192x64", .cs = "low", .readback = "0"),
    PANEL("ks0108-192x64", .cs = "swapped"),
    PANEL("ks0108-192x64", .cs = "coded"),
    PANEL("fdcg12864b", .readback = "0"),
    PANEL("t6963c-128x64", .font = "6x8", .pages = "2"),
    PANEL("t6963c-128x64", PLAIN),
    PANEL("t6963c-128x128", .pages = "2"),
    PANEL("t6963c-160x80", .ram = "4k"),
    PANEL("t6963c-128x160", PLAIN),
    PANEL("t6963c-160x128", PLAIN),
    PANEL("t6963c-160x128", .font = "6x8"),
    PANEL("t6963c-240x64", PLAIN),
    PANEL("fecg240128a", .font = "6x8"),
    PANEL("fecg240128a", .pages = "2"),
    PANEL("fecg240128a", .readback = "0"),
};

int main(int argc, char **argv)
{
    for (size_t i = 0; i < COUNT(variants); i++)
        add_race(variants[i], variants[i].options.readback ? LCDSIM_SLOW : i % 2, HEALING_HZ);
    return run_added("variants", argc, argv);
}
