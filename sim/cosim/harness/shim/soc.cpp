// The whole SoC: see soc.h.
#include "prelude.h"

#include "design.h"
#include "soc.h"
#if VM_TRACE
#include "waveform.h"
#endif

// What soc.vlt and lcdfb_soc.vlt make public.
#define INSIDE(top, name) (top).rootp->lcdsim_soc__DOT__lcdfb_soc__DOT__##name
#include "cpu.h"

enum { SENT = 1, WILD = 2, LOAD_REQUEST = 4, USER_ACCESS = 8 }; // of `strobes`

struct soc : instance {
    uint32_t clk_hz = 0;
#if VM_TRACE
    Waveform waveform;
    std::string configured; // the file that holds the state at power-on
#endif
};

static soc *create(uint32_t clk_hz, [[maybe_unused]] const char *wave,
                   [[maybe_unused]] const char *scratch_file)
{
    soc *self = new soc;
    self->clk_hz = clk_hz;
#if VM_TRACE
    VerilatedSave file;
    self->configured = scratch_file;
    file.open(scratch_file);
    file << *self->top;
    file.close();
    self->waveform.open(*self->top, wave);
#endif
    return self;
}

static void destroy(soc *self)
{
#if VM_TRACE
    self->waveform.close();
#endif
    delete self;
}

static soc_memories configure(soc *self)
{
#if VM_TRACE
    // The waveform belongs to this very model, so it cannot be replaced.
    VerilatedRestore file;
    file.open(self->configured);
    file >> *self->top;
#else
    self->renew();
#endif
    auto &ram = INSIDE(*self->top, ram__DOT__words);
    auto &rom = INSIDE(*self->top, rom__DOT__filled__DOT__words);
    return {&ram[0], &rom[0], cpu_registers(*self->top), sizeof ram / sizeof ram[0],
            sizeof rom / sizeof rom[0]};
}

static void apply(Vdesign &top, soc_inputs inputs)
{
    top.start_address = inputs.start_address;
    top.pin_in = inputs.pins;
    top.lcd_db_in = inputs.db;
    top.buttons = inputs.buttons;
    top.rst = inputs.rst;
    top.uart_rx = inputs.uart_rx;
    top.flash_miso = inputs.flash_miso;
}

static void read_outputs(const Vdesign &top, soc_outputs *outputs)
{
    const uint64_t levels = top.levels; // see lcdsim_soc.sv
    outputs->panel = levels & 0xFFFFF;
    outputs->flash_cs_n = levels >> 20 & 1;
    outputs->flash_sck = levels >> 21 & 1;
    outputs->flash_mosi = levels >> 22 & 1;
    outputs->halted = levels >> 23 & 1;
    outputs->pin_out = levels >> 32 & 0xFFFF;
    outputs->pin_oe = levels >> 48;
    outputs->sent = top.strobes & SENT;
    outputs->wild = top.strobes & WILD;
    outputs->load_request = top.strobes & LOAD_REQUEST;
    outputs->user_access = top.strobes & USER_ACCESS;
    outputs->uart_rx_room = top.uart_rx_room;
    outputs->sent_byte = top.sent_byte;
    outputs->uart_bit_clocks = top.uart_bit_clocks;
    cpu_read(top, outputs);
}

static void make_edge(soc *self, [[maybe_unused]] uint64_t edge)
{
    tick(*self->top);
#if VM_TRACE
    self->waveform.dump(edge_time(2 * edge, 2 * self->clk_hz));
    tick(*self->top);
    self->waveform.dump(edge_time(2 * edge + 1, 2 * self->clk_hz));
#endif
}

static uint64_t run(soc *self, soc_inputs inputs, uint64_t edge, uint64_t count,
                    soc_outputs *outputs)
{
    Vdesign &top = *self->top;
    const uint64_t before = top.levels;
    uint64_t made = 0;
    apply(top, inputs);
    do
        make_edge(self, edge + made);
    while (++made < count && top.levels == before && !top.strobes &&
           !(inputs.watch_cpu && CPU(top, retiring) | CPU(top, exception)));
    read_outputs(top, outputs);
    return made;
}

static void run_bare(soc *self, soc_inputs inputs, uint64_t count, soc_outputs *outputs)
{
    apply(*self->top, inputs);
    for (uint64_t ticks = VM_TRACE ? 2 * count : count; ticks > 0; ticks--)
        tick(*self->top);
    read_outputs(*self->top, outputs);
}

static void empty_caches(soc *self)
{
    cpu_empty_caches(*self->top);
}

static soc_ending ending(soc *self)
{
    const Vdesign &top = *self->top;
    return {top.exit_status,
            top.trap_cause,
            top.trap_pc,
            top.trap_value,
            CPU(top, access_address),
            top.trapped != 0,
            (top.strobes & WILD) != 0,
            top.wild_is_store != 0};
}

static int panel_status(soc *self)
{
    return self->panel_status();
}

EXPORTED const soc_shim lcdfb_shim = {create,   destroy,      configure, run,
                                      run_bare, empty_caches, ending,    panel_status};
