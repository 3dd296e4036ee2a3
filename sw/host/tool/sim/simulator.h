/* The parts of a simulator that are built for the occasion: from the cache, or built into it. Each
   call dies if that cannot be done. */
#ifndef SIM_SIMULATOR_H
#define SIM_SIMULATOR_H

#include <lcdsim.h>

#include "cosim/harness/shim/slave.h"
#include "cosim/harness/shim/soc.h"
#include "cosim/view/window/window.h"
#include "verilate.h"

struct simulator_recipe {
    const struct lcdsim_panel *panel;
    uint32_t clk_hz;
    bool has_loader, has_fast_cpu;
    struct user_rtl user;
    enum wave_format wave;
    bool announce; /* say so if there is a build to wait for */
};

const struct soc_shim *simulator_soc(const struct simulator_recipe *recipe);

/* For --fast. The second is null without the user's Verilog. */
const struct slave_shim *simulator_core(const struct simulator_recipe *recipe, uint32_t clk_hz);
const struct slave_shim *simulator_user(const struct simulator_recipe *recipe);

const struct window_module *simulator_window(void);

/* ROM_WORDS words. */
const uint32_t *simulator_boot_rom(void);

#endif
