/* Usage: soak WIRING SEEDS. Prints one row of the table: see docs/healing.md for the method. */
#include <stdio.h>
#include <stdlib.h>

#include "bench/cases.h"
#include "bench/trial.h"
#include "check.h"

enum { CONTROL_SEEDS = 6 };

static struct setup setup;
static int seeds;

static void every_fault_heals(void **state)
{
    (void)state;
    struct tally healed = {0}, left = {0};
    for (int seed = 0; seed < seeds; seed++)
        run_trials(setup, seed, true, &healed);
    for (int seed = 0; seed < seeds && seed < CONTROL_SEEDS; seed++)
        run_trials(setup, seed, false, &left);

    printf("| `%s`%s%s | %d | %d |", setup.options.panel, setup.options.bus ? " `BUS=4`" : "",
           setup.options.readback ? " `READBACK=0`" : "", total_of(healed.faults),
           total_of(healed.unhealed));
    for (int kind = 0; kind < FAULT_KINDS; kind++)
        printf(" %d |", (int)((healed.worst[kind] + LCDSIM_MS - 1) / LCDSIM_MS));
    printf(" %d of %d |\n", total_of(left.unhealed), total_of(left.faults));

    assert_int_equal(total_of(healed.unhealed), 0);
    assert_int_not_equal(total_of(left.unhealed), 0);
}

int main(int argc, char **argv)
{
    int wiring = argc == 3 ? atoi(argv[1]) : -1;
    if (wiring < 0 || wiring >= (int)COUNT(wirings) || (seeds = atoi(argv[2])) < 1) {
        fprintf(stderr, "usage: soak WIRING SEEDS, with WIRING below %zu\n", COUNT(wirings));
        return 2;
    }
    setup = wirings[wiring];
    setup.clk_hz = HEALING_HZ;
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_fault_heals)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
