// Runs system.v, with a panel model on its pins, until the program ends.
#include "Vsystem.h"
#include "rig.h"

int main(int argc, char **argv)
{
    Verilated::commandArgs(argc, argv);
    Rig<Vsystem> rig(argc, argv);
    const Vsystem &system = rig.design;

    while (!system.exited) {
        if (system.trapped)
            return rig.finish("the CPU trapped, or used an address with nothing at it");
        if (rig.now > 2 * LCDSIM_S)
            return rig.finish("the program has not ended");
        rig.clock();
    }
    return rig.finish(system.exit_status ? "the program failed" : nullptr);
}
