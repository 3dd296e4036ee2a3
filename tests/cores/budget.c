/* Each core, with its default parameters, keeps to its share of an iCE40. */
#include <stdio.h>

#include "check.h"
#include "process.h"

static void each_core_keeps_to_its_luts(void **state)
{
    (void)state;
    static const struct {
        const char *core;
        int most;
    } budgets[] = {{"hd44780", 680}, {"ks0108", 820}, {"t6963c", 870}};
    for (size_t i = 0; i < COUNT(budgets); i++) {
        /* Yosys's versions put the count before the cell's name, or after it. */
        struct outcome found =
            SHELL(10, "sed -n 's/SB_LUT4//p' \"$1\"",
                  build_path(format("benchmark/fit/%s.default.size", budgets[i].core)));
        int luts = 0;
        assert_int_equal(sscanf(found.out, "%d", &luts), 1);
        printf("# %s: %d LUT4\n", budgets[i].core, luts);
        assert_in_range(luts, 1, budgets[i].most);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_core_keeps_to_its_luts)};
    return cmocka_run_group_tests_name("budget", tests, NULL, NULL);
}
