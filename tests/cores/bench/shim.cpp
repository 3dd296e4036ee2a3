// Offers the Verilated core to C.
#include "Vcore.h"
#include "core.h"

namespace
{
struct Design {
    VerilatedContext context;
    std::unique_ptr<Vcore> top;
};

void run_clock(void *design)
{
    Vcore &top = *static_cast<Design *>(design)->top;
    top.clk = 0;
    top.eval_step();
    top.clk = 1;
    top.eval_step();
}

void close_design(void *design)
{
    delete static_cast<Design *>(design);
}
} // namespace

extern "C" void core_open(struct core *core, int seed)
{
    auto *design = new Design;
    design->context.threads(1);
    design->context.randReset(2);
    design->context.randSeed(seed + 1);
    design->top = std::make_unique<Vcore>(&design->context);

    Vcore &top = *design->top;
    *core = {&top.rst,       &top.wb_cyc_i,   &top.wb_stb_i,  &top.wb_we_i,     &top.wb_sel_i,
             &top.lcd_db_in, &top.wb_adr_i,   &top.wb_dat_i,  &top.wb_ack_o,    &top.irq,
             &top.lcd_ctl,   &top.lcd_db_out, &top.lcd_db_oe, &top.shifter_dir, &top.shifter_oe_n,
             &top.backlight, &top.wb_dat_o,   design,         run_clock,        close_design};
}
