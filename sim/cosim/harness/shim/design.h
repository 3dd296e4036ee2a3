// What every shim starts with. All that Verilator generates is compiled with the shim as one
// unit, so that the design's evaluation can be inlined into the clock loop.
//
// In any one clock, most of a design's conditions are false. Told so, the compiler keeps the usual
// path short enough for the host's instruction caches. A Verilator that we have not tried gets no
// hint, since it might declare a variable in a condition.
#if VERILATOR_VERSION_INTEGER <= 5052000
// clang-format off
#define if(...) if (__builtin_expect(!!(__VA_ARGS__), 0))
// clang-format on
#endif
#include "generated.h"
#undef if

static int probed_status;

extern "C" void lcdfb_probe_status(int status)
{
    probed_status = status;
}

// A design in a context of its own, so that there can be several.
struct instance {
    VerilatedContext context;
    std::unique_ptr<Vdesign> top;

    instance()
    {
        context.threads(1);
        context.traceEverOn(VM_TRACE);
        renew();
    }

    ~instance()
    {
        Verilated::threadContextp(&context);
    }

    void renew()
    {
        Verilated::threadContextp(&context);
        top.reset();
        top = std::make_unique<Vdesign>(&context);
        top->eval();
    }

    // Runs the `final` blocks: see lcdsim_probe.sv.
    int panel_status()
    {
        probed_status = -1;
        top->final();
        return probed_status;
    }
};

// See lcdsim_clock.sv.
[[gnu::noinline]] static void tick(Vdesign &top)
{
    top.tick = !top.tick;
    top.eval();
}

#define EXPORTED extern "C" __attribute__((visibility("default")))
