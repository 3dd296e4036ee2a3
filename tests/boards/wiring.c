/* The wiring that the manual advises can work. tests/tables writes its tables. */
#include <lcdsim.h>
#include <string.h>

#include "check.h"
#include "process.h"
#include "pull_ups.h"

/* A header pin's comment starts with a capital. The generator would pass over a new kind of port.
 */
static void every_header_pin_is_in_a_table(void **state)
{
    (void)state;
    struct outcome ports = SHELL(10,
                                 "sed -En 's/^(set_io +|LOCATE COMP \")([^ \"]*).*# [A-Z].*/\\2/p' "
                                 "constraints/icebreaker.pcf constraints/ulx3s.lpf",
                                 NULL);
    assert_contains(ports.out, "lcd_db[0]\n");
    const char *page = read_file("docs/wiring.md", NULL);
    char *rest = (char *)ports.out;
    for (const char *port; (port = strtok_r(rest, "\n", &rest));)
        assert_contains(page, format("\n| `%s` |", port));
}

static void advised_pull_up_is_in_time_on_every_controller(void **state)
{
    (void)state;
    assert_true(sunk_ma(ADVISED_KILOHMS) <= MOST_SUNK_MA);
    for (size_t i = 0; i < COUNT(read_strobes); i++) {
        assert_true(rise_ns(ADVISED_KILOHMS) <= left_ns(&read_strobes[i]));
        assert_true(rise_ns(WEAK_KILOHMS) > left_ns(&read_strobes[i]));
    }
}

static void those_reads_are_the_default_ones(void **state)
{
    (void)state;
    for (const struct lcdsim_module *module = lcdsim_modules; module->name; module++) {
        struct lcdsim_panel panel;
        struct lcdsim_error error;
        assert_true(
            lcdsim_describe(&panel, &(struct lcdsim_panel_options){.panel = module->name}, &error));
        size_t index = module->controller - LCDSIM_KS0108;
        if (index < COUNT(read_strobes))
            assert_int_equal(panel.margin_ns, read_strobes[index].margin_ns);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_header_pin_is_in_a_table),
        cmocka_unit_test(advised_pull_up_is_in_time_on_every_controller),
        cmocka_unit_test(those_reads_are_the_default_ones),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
