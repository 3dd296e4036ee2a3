// The only C++ in the simulator: see shim.h. All that Verilator generates is compiled with it as
// one unit, so that the design's evaluation is inlined into the clock loop.
#include "prelude.h"

#include "generated.h"
#include "shim.h"

struct soc {
    VerilatedContext context;
    std::unique_ptr<Vsoc> top;
    Vsoc___024root *root = nullptr;
    std::vector<char> configured;
    uint32_t clk_hz = 0;
#if VM_TRACE
    Waveform waveform;
#endif
};

static soc *create([[maybe_unused]] const char *wave, uint32_t clk_hz)
{
    soc *self = new soc;
    self->context.threads(1);
    self->context.traceEverOn(VM_TRACE);
    self->top = std::make_unique<Vsoc>(&self->context);
    self->root = self->top->rootp;
    self->clk_hz = clk_hz;
    self->top->eval();
#if VM_TRACE
    self->top->trace(&self->waveform, 99);
    self->waveform.spTrace()->set_time_resolution("1ps");
    self->waveform.open(wave);
#endif
    // The symbol table holds the whole design's state by value.
    const char *state = reinterpret_cast<const char *>(self->root->vlSymsp);
    self->configured.assign(state, state + sizeof *self->root->vlSymsp);
    return self;
}

static void destroy(soc *self)
{
#if VM_TRACE
    self->waveform.close();
#endif
    // The model's destructor uses the thread's context, which may be that of another SoC.
    Verilated::threadContextp(&self->context);
    delete self;
}

static uint32_t *ram(soc *self, size_t *count)
{
    auto &words = self->root->lcdfb_soc__DOT__ram__DOT__words;
    *count = sizeof words / sizeof words[0];
    return &words[0];
}

static uint32_t *configure(soc *self, size_t *ram_words)
{
    std::copy(self->configured.begin(), self->configured.end(),
              reinterpret_cast<char *>(self->root->vlSymsp));
    return ram(self, ram_words);
}

static void apply(Vsoc___024root *root, soc_inputs inputs)
{
    root->start_address = inputs.start_address;
    root->lcd_db_in = inputs.db;
    root->rst = inputs.rst;
    root->uart_rx = inputs.uart_rx;
}

// Vsoc::eval() adds bookkeeping for threads, which costs as much as a falling edge does.
[[gnu::flatten, gnu::noinline]] static void set_clock(Vsoc___024root *root, bool level)
{
    root->clk = level;
    Vsoc___024root___eval(root);
}

static void dump([[maybe_unused]] soc *self, [[maybe_unused]] uint64_t half_periods)
{
#if VM_TRACE
    self->root->vlSymsp->__Vm_activity = true;
    self->waveform.dump(static_cast<uint64_t>(edge_time(half_periods, 2 * self->clk_hz)));
#endif
}

[[gnu::always_inline]] static inline uint32_t pins(const Vsoc___024root *root)
{
    return root->lcd_ctl | root->lcd_db_out << 8 | root->lcd_db_oe << 16 | root->shifter_dir << 17 |
           root->shifter_oe_n << 18 | root->led << 19;
}

static uint64_t run(soc *self, soc_inputs inputs, uint64_t edge, uint64_t count,
                    soc_outputs *outputs)
{
    Vsoc___024root *root = self->root;
    const uint32_t before = pins(root);
    uint64_t made = 0;
    apply(root, inputs);
    do {
        set_clock(root, true);
        dump(self, 2 * (edge + made));
        set_clock(root, false);
        dump(self, 2 * (edge + made) + 1);
    } while (++made < count && pins(root) == before && !(root->sent | root->halted | root->wild));

    outputs->ctl = root->lcd_ctl;
    outputs->db = root->lcd_db_out;
    outputs->db_oe = root->lcd_db_oe;
    outputs->shifter_dir = root->shifter_dir;
    outputs->shifter_oe_n = root->shifter_oe_n;
    outputs->led = root->led;
    outputs->pins_changed = pins(root) != before;
    outputs->sent = root->sent;
    outputs->uart_rx_room = root->uart_rx_room;
    outputs->halted = root->halted;
    outputs->wild = root->wild;
    outputs->sent_byte = root->sent_byte;
    return made;
}

static void run_bare(soc *self, soc_inputs inputs, uint64_t count)
{
    Vsoc___024root *root = self->root;
    apply(root, inputs);
    while (count--) {
        set_clock(root, true);
        set_clock(root, false);
    }
}

#define CPU(signal) root->lcdfb_soc__DOT__cpu__DOT__##signal

// With an instruction in the last stage, the register file holds the work of all before it.
static void reach_last_stage(Vsoc___024root *root)
{
    const bool wild = root->wild;
    const uint32_t culprit = CPU(execute_to_memory_PC);
    for (int i = 0; i < 1000; i++) {
        if (CPU(writeBack_arbitration_isValid) && (!wild || CPU(memory_to_writeBack_PC) == culprit))
            return;
        set_clock(root, true);
        set_clock(root, false);
    }
}

static void finish(soc *self, soc_state *state)
{
    Vsoc___024root *root = self->root;
    state->exit_status = root->exit_status;
    state->trapped = root->trapped;
    state->trap_cause = root->trap_cause;
    state->trap_pc = root->trap_pc;
    state->trap_value = root->trap_value;
    state->wild = root->wild;
    state->wild_address = root->wild_address;
    state->wild_is_store = root->wild_is_store;
    reach_last_stage(root);
    state->pc = CPU(memory_to_writeBack_PC);
    state->ra = CPU(RegFilePlugin_regFile)[1];
    state->sp = CPU(RegFilePlugin_regFile)[2];
    state->ram = ram(self, &state->ram_words);
}

extern "C" __attribute__((visibility("default")))
const shim lcdfb_shim = {create, destroy, configure, run, run_bare, finish};
