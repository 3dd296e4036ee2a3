/* The arithmetic of the pull-ups. */
#include <lcdsim.h>
#include <stdio.h>

#include "../boards/bench/pull_ups.h"
#include "model/common/choices.h"
#include "tables.h"

void print_rise_times(void)
{
    static const double kilohms[] = {WEAK_KILOHMS, ADVISED_KILOHMS};
    puts("| Pull-up, kΩ | Rise, ns | Current into a low, mA |\n|--:|--:|--:|");
    for (size_t i = 0; i < COUNT(kilohms); i++)
        printf("| %g | %.0f | %.2f |\n", kilohms[i], rise_ns(kilohms[i]), sunk_ma(kilohms[i]));
}

void print_read_times(void)
{
    puts("| Controller | `MARGIN`, ns | Shortest strobe, ns | Access, ns | Left, ns |\n"
         "|---|--:|--:|--:|--:|");
    for (size_t i = 0; i < COUNT(read_strobes); i++) {
        const struct read_strobe *strobe = &read_strobes[i];
        printf("| %s | %d | %d | %d | %d |\n", lcdsim_controller_name(LCDSIM_KS0108 + i),
               strobe->margin_ns, strobe->shortest_ns, strobe->access_ns, left_ns(strobe));
    }
}
