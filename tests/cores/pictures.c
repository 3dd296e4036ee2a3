/* Each controller shows what was stored, with no breach, at every clock and corner. */
#include "bench/cases.h"
#include "bench/race.h"
#include "check.h"

int main(int argc, char **argv)
{
    static const int clocks[] = {12 * MHZ, 25 * MHZ, 50 * MHZ, 100 * MHZ};
    for (int i = 0; i < READ_WIRINGS; i++) {
        for (int corner = 0; corner < 3; corner++)
            add_race(wirings[i], corner, 24 * MHZ);
        for (int j = 0; j < (int)COUNT(clocks); j++)
            add_race(wirings[i], j == 3 ? LCDSIM_FAST : (i + j) % 3, clocks[j]);
    }
    return run_added("pictures", argc, argv);
}
