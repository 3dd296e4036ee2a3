/* Each controller shows what was stored, with no breach, at other clock rates: K6. */
#include "bench/cases.h"
#include "bench/race.h"
#include "check.h"

int main(int argc, char **argv)
{
    static const int clocks[] = {12 * MHZ, 25 * MHZ, 50 * MHZ, 100 * MHZ};
    for (int i = 0; i < READ_WIRINGS; i++)
        for (int j = 0; j < (int)COUNT(clocks); j++)
            add_race(wirings[i], j == 3 ? LCDSIM_FAST : (i + j) % 3, clocks[j]);
    return run_added("clocks", argc, argv);
}
