/* Each controller shows what was stored, with no breach, at every corner. */
#include "bench/cases.h"
#include "bench/race.h"
#include "check.h"

int main(int argc, char **argv)
{
    for (int i = 0; i < READ_WIRINGS; i++)
        for (int corner = 0; corner < 3; corner++)
            add_race(wirings[i], corner, 24 * MHZ);
    return run_added("pictures", argc, argv);
}
