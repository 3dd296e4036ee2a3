/*
 * Usage: soak [WIRING CORNER FIRST_SEED SEEDS], with WIRING an index of `wirings` in
 * tests/cores/bench/cases.c, which `more` continues. It prints a row of the table in
 * docs/healing.md. With no arguments it runs a sample: one seed for each wiring that can read, at
 * each corner.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "episode.h"

static const char *const corners[] = {
    [LCDSIM_TYPICAL] = "typical", [LCDSIM_FAST] = "fast", [LCDSIM_SLOW] = "slow"};
static const struct setup more[] = {
    PANEL("hd44780-16x2", PLAIN),
    PANEL("hd44780-16x2", .bus = "4"),
    PANEL("hd44780-16x2", .bus = "4", .readback = "0"),
    PANEL("st7920-128x64", PLAIN),
    PANEL("st7920-128x64", .bus = "4"),
    PANEL("st7920-128x64", .bus = "spi", .readback = "0"),
    PANEL("st7565-128x64", .bus = "spi", .readback = "0"),
    PANEL("ssd1306-128x64", .bus = "spi", .readback = "0"),
    PANEL("ssd1306-128x64", .bus = "i2c", .readback = "0"),
    PANEL("sh1106-128x64", .bus = "spi", .readback = "0"),
    PANEL("sh1106-128x64", .bus = "i2c", .readback = "0"),
    PANEL("hd44780-16x2", .bus = "i2c", .readback = "0"),
};
enum { WIRINGS = COUNT(wirings) + COUNT(more) };
static int first_seed = -1, seeds = 1;

static void every_ok_is_true_and_the_glass_heals(void **state)
{
    struct setup setup = setup_of(state);
    struct findings found = {0};
    int first = first_seed >= 0 ? first_seed : (int)setup.config.seed * 4 / 3;
    for (int seed = first; seed < first + seeds; seed++)
        run_episodes(setup, seed, &found);

    printf("| `%s`%s%s | %s | %d | %d | %d | %d | %d |\n", setup.options.panel,
           setup.options.bus ? format(" `BUS=%s`", setup.options.bus) : "",
           setup.options.readback && rig.bench->panel.transport == LCDSIM_PARALLEL ? " `READBACK=0`"
                                                                                   : "",
           corners[setup.config.corner], found.faults, found.oks, found.too_late, found.no_sign,
           (int)((found.worst_healing + LCDSIM_MS - 1) / LCDSIM_MS));
    printf("# slowest to heal: %s\n", found.worst_story);
    assert_true(setup.options.readback || found.oks > 0);
}

static void add(size_t wiring, enum lcdsim_corner corner)
{
    struct setup setup = wiring < COUNT(wirings) ? wirings[wiring] : more[wiring - COUNT(wirings)];
    setup.clk_hz = HEALING_HZ;
    setup.config.corner = corner;
    ADD_TEST(every_ok_is_true_and_the_glass_heals, setup);
}

int main(int argc, char **argv)
{
    if (argc == 1) {
        for (int i = 0; i < READ_WIRINGS * (int)COUNT(corners); i++)
            add(i / (int)COUNT(corners), i % COUNT(corners));
        add(COUNT(wirings), LCDSIM_TYPICAL);
        add(COUNT(wirings) + 1, LCDSIM_FAST);
        for (size_t i = COUNT(wirings) + 3; i < WIRINGS; i++)
            add(i, LCDSIM_TYPICAL);
        return run_added("soak", 1, argv);
    }

    size_t corner = 0;
    while (argc == 5 && corner < COUNT(corners) && strcmp(argv[2], corners[corner]) != 0)
        corner++;
    if (argc != 5 || corner == COUNT(corners) || (size_t)atoi(argv[1]) >= WIRINGS ||
        (first_seed = atoi(argv[3])) < 0 || (seeds = atoi(argv[4])) < 1) {
        fprintf(stderr, "usage: soak [0-%d typical|fast|slow FIRST_SEED SEEDS]\n", WIRINGS - 1);
        return 2;
    }
    add(atoi(argv[1]), corner);
    return run_added("soak", 1, argv);
}
