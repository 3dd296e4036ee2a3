// A KS0108 core with no CPU: the bench stores a chequerboard over Wishbone, and the model shows it.
#include <lcdfb/registers.h>

#include "Vlcdfb.h"
#include "rig.h"

static const lcdsim_time deadline = 300 * LCDSIM_MS;

static uint32_t cycle(Rig<Vlcdfb> &rig, bool write, int offset, uint32_t data = 0)
{
    Vlcdfb &core = rig.design;
    core.wb_cyc_i = core.wb_stb_i = 1;
    core.wb_we_i = write;
    core.wb_adr_i = offset / 4;
    core.wb_sel_i = 0xF;
    core.wb_dat_i = data;
    do
        rig.clock();
    while (!core.wb_ack_o && rig.now < deadline);
    data = core.wb_dat_o;
    rig.clock();
    core.wb_cyc_i = core.wb_stb_i = 0;
    return data;
}

int main(int argc, char **argv)
{
    Rig<Vlcdfb> rig(argc, argv);

    int canvas = cycle(rig, false, LCDFB_REG_PLANES) & LCDFB_REG_PLANES_CANVAS_AT;
    for (int y = 0; y < 64; y++)
        for (int x = 0; x < 128; x += 32)
            cycle(rig, true, canvas + y * 16 + x / 8, y & 8 ? 0xFF00FF00 : 0x00FF00FF);

    while (rig.now < deadline)
        if (cycle(rig, false, LCDFB_REG_STATUS) & LCDFB_REG_STATUS_SENT)
            return rig.finish();
    return rig.finish("the picture was never sent");
}
