#include "cases.h"

#include "check.h"
#include "process.h"

const struct setup wirings[] = {
    PANEL("fdcg12864b", PLAIN),
    PANEL("fdcc1602g", PLAIN),
    PANEL("fdcc1602g", .bus = "4"),
    PANEL("fecg240128a", PLAIN),
    PANEL("fdcg12864b", .readback = "0"),
    PANEL("fdcc1602g", .readback = "0"),
    PANEL("fdcc1602g", .bus = "4", .readback = "0"),
    PANEL("fecg240128a", .readback = "0"),
};

const struct setup newer_wirings[] = {
    PANEL("st7920-128x64", PLAIN),        PANEL("st7920-128x64", .bus = "4"),
    PANEL("st7920-128x64", .bus = "spi"), PANEL("st7565-128x64", PLAIN),
    PANEL("ssd1306-128x64", PLAIN),       PANEL("ssd1306-128x64", .bus = "i2c"),
    PANEL("sh1106-128x64", PLAIN),        PANEL("sh1106-128x64", .bus = "i2c"),
    PANEL("hd44780-16x2", .bus = "i2c"),
};

static struct setup setups[200];
static struct CMUnitTest tests[COUNT(setups)];
static size_t count;

void add_test(const char *name, void (*test)(void **state), struct setup setup)
{
    static const char *const corners[] = {"typical", "fast", "slow"};
    struct lcdsim_panel panel;
    struct lcdsim_error error;
    assert_true(count < COUNT(setups));
    assert_true(lcdsim_describe(&panel, &setup.options, &error));

    setup.config.seed = count;
    setups[count] = setup;
    tests[count] = (struct CMUnitTest){
        .name =
            format("%s: %s %s %s %dMHz", name, setup.options.panel, lcdsim_panel_key(&panel).text,
                   corners[setup.config.corner], setup.clk_hz ? setup.clk_hz / MHZ : 24),
        .test_func = test,
        .initial_state = &setups[count],
    };
    count++;
}

struct setup setup_of(void **state)
{
    return *(const struct setup *)*state;
}

int run_added(const char *suite, int argc, char **argv)
{
    if (argc > 1)
        cmocka_set_test_filter(argv[1]);
    return _cmocka_run_group_tests(suite, tests, count, NULL, NULL);
}
