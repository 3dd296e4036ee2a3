// The CPU as rtl/soc/soc_cpu.v shows it. Verilog cannot give an array another name, so the
// registers and the caches' tags are named here, and in soc.vlt.
#define CPU(top, name)  INSIDE(top, cpu__DOT__##name)
#define CORE(top, name) CPU(top, core__DOT__##name)

static uint32_t *cpu_registers(Vdesign &top)
{
    return &CORE(top, RegFilePlugin_regFile)[0];
}

static void cpu_empty_caches([[maybe_unused]] Vdesign &top)
{
#ifdef LCDSIM_FAST_CPU
    for (auto &tag : CORE(top, IBusCachedPlugin_cache__DOT__ways_0_tags).m_storage)
        tag = 0;
    for (auto &tag : CORE(top, dataCache_1__DOT__ways_0_tags).m_storage)
        tag = 0;
#endif
}

static void cpu_read(const Vdesign &top, soc_outputs *outputs)
{
    outputs->access = {CPU(top, access_pc), CPU(top, access_sp), CPU(top, access_ra)};
    outputs->retiring = CPU(top, retiring);
    outputs->settled = CPU(top, settled);
    outputs->exception = CPU(top, exception);
    outputs->pc = CPU(top, pc);
    outputs->instruction = CPU(top, instruction);
    outputs->exception_cause = CPU(top, exception_cause);
}
