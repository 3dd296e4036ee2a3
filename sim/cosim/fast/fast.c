/* The CPU leads. The devices catch up with it at each access, and otherwise every few microseconds.
 */
#include "fast.h"

#include <lcdfb/registers.h>
#include <stdlib.h>

#include "cosim/command/error.h"
#include "cpu.h"
#include "io.h"

#define IO_START  UINT32_C(0x80000000)
#define LCD_START UINT32_C(0x90000000)
enum { IO_BYTES = 0x100, LCD_SPACING = 0x10000, LCD_SLOTS = 4 };
enum { SLIP_CLOCKS = 50, USER_ACCESS_CLOCKS = 2 };

/* How late an interrupt from the core or the user's module can be. */
#define LONGEST_LEAD (20 * LCDSIM_US)

struct fast {
    struct machine machine;
    struct cpu cpu;
    struct io io;
    uint64_t end, longest_lead;
    bool load_request, was_halted;
    bool slipping; /* the devices are out of the CPU's reach */
};

static lcdsim_time cpu_time(const struct fast *self)
{
    return edge_time(self->cpu.clock, self->machine.parts.clk_hz);
}

static void run_peripherals(struct fast *self)
{
    bool in_rom = self->cpu.last_pc - ROM_START < ROM_BYTES;
    if (!self->load_request)
        self->load_request = uart_run_until(&self->io.uart, self->cpu.clock,
                                            self->machine.parts.has_loader && !in_rom);
    pins_run_until(&self->io.pins, self->cpu.clock);
}

static bool has_ended(const struct fast *self)
{
    return (self->io.halted && !self->was_halted) || self->io.ending.wild;
}

static bool catch_up(void *context)
{
    struct fast *self = context;
    struct cpu *cpu = &self->cpu;
    if (self->slipping)
        return false;
    run_peripherals(self);
    core_run_until(&self->io.core, cpu_time(self));
    cpu->csrs.irq_lines = io_irq_lines(&self->io, cpu->clock);
    cpu->horizon = earlier(earlier(self->end, cpu->clock + self->longest_lead),
                           io_next_irq(&self->io, cpu->clock, cpu->csrs.irq_mask));
    return cpu->clock < self->end && !self->load_request && !self->io.core.unconfigured &&
           !has_ended(self);
}

/* As rtl/soc/soc_bus.v. A slot with no core can be read. */
static bool reaches(void *context, uint32_t address, bool write)
{
    const struct fast *self = context;
    uint32_t slot = (address - LCD_START) / LCD_SPACING;
    if (slot < LCD_SLOTS)
        return address % LCD_SPACING < LCDFB_CORE_WINDOW_BYTES && (slot == 0 || !write);
    return address - IO_START < IO_BYTES ||
           (address - USER_START < USER_BYTES && self->machine.parts.has_user);
}

static void access_device(void *context, struct access *access)
{
    struct fast *self = context;
    struct cpu *cpu = &self->cpu;
    struct io *io = &self->io;
    if (self->slipping)
        return;
    if (access->address - LCD_START < LCDFB_CORE_WINDOW_BYTES) {
        core_run_until(&io->core, cpu_time(self));
        uint64_t begun = cpu->clock;
        cpu->clock = first_edge_from(core_access(&io->core, access), self->machine.parts.clk_hz);
        io->uart.grace += cpu->clock - begun;
        return;
    }
    run_peripherals(self);
    if (access->address - USER_START < USER_BYTES) {
        if (!pins_access_user(&io->pins, access))
            io_note_wild(io, access);
        cpu->clock = io->pins.clock + USER_ACCESS_CLOCKS;
        cpu->horizon = 0;
    } else if (access->address - IO_START < IO_BYTES && access->write) {
        io_store(io, cpu->clock, access->address - IO_START, access->data);
        cpu->horizon = 0;
    } else if (access->address - IO_START < IO_BYTES) {
        access->data = io_load(io, cpu->clock, access->address - IO_START);
    }
}

/* A reset takes the core one of its slow clocks. */
static void wait_for_core(struct fast *self)
{
    self->cpu.clock = first_edge_from(edge_time(self->io.core.edge - 1, FAST_CORE_HZ),
                                      self->machine.parts.clk_hz);
}

static void configure(struct fast *self)
{
    self->machine.reloaded = self->was_halted = self->load_request = false;
    io_configure(&self->io, self->cpu.clock);
    wait_for_core(self);
    cpu_power_on(&self->cpu);
    if (self->io.uart.due < self->cpu.clock)
        self->io.uart.due = self->cpu.clock;
}

static void restart_in_boot_rom(struct fast *self)
{
    machine_note_load_request(&self->machine, cpu_time(self));
    self->was_halted = self->load_request = false;
    io_restart(&self->io, self->cpu.clock);
    wait_for_core(self);
    cpu_restart(&self->cpu, ROM_START);
}

/* While a `reset` fault lasts, only time passes. */
static void wait_for_configuration(struct fast *self)
{
    self->io.pins.clock = self->cpu.clock;
    pins_reset(&self->io.pins);
    self->cpu.clock = earlier(self->end, self->cpu.clock + self->longest_lead);
    core_run_until(&self->io.core, cpu_time(self));
    if (!lcdsim_host_in_reset(self->machine.parts.model))
        configure(self);
}

static enum machine_stop run_cpu(struct fast *self)
{
    self->cpu.horizon = 0;
    enum cpu_stop stop = cpu_run(&self->cpu);
    if (stop == CPU_AT_WILD_ADDRESS)
        io_note_wild(&self->io, &self->cpu.wild);
    else if (self->io.ending.wild)
        self->cpu.pc = self->cpu.last_pc;
    catch_up(self);
    if (has_ended(self)) {
        self->was_halted = true;
        return MACHINE_ENDED;
    }
    if (stop != CPU_STOPPED)
        return stop == CPU_AT_BREAKPOINT ? MACHINE_AT_BREAKPOINT : MACHINE_AT_EXCEPTION;
    if (self->load_request && !self->io.core.unconfigured)
        restart_in_boot_rom(self);
    return MACHINE_ON_TIME;
}

static enum machine_stop run_until(struct machine *machine, lcdsim_time time)
{
    struct fast *self = (struct fast *)machine;
    self->end = first_edge_from(time, machine->parts.clk_hz);
    core_look_again(&self->io.core);
    pins_look_again(&self->io.pins);
    if (self->io.uart.due == UINT64_MAX)
        self->io.uart.due = self->cpu.clock;

    enum machine_stop stop = MACHINE_ON_TIME;
    while (self->cpu.clock < self->end && stop == MACHINE_ON_TIME) {
        if (self->io.core.unconfigured)
            wait_for_configuration(self);
        else
            stop = run_cpu(self);
    }
    machine->now = cpu_time(self);
    return stop;
}

static struct soc_ending ending_of(struct machine *machine)
{
    return ((struct fast *)machine)->io.ending;
}

static void inspect(struct machine *machine, struct cpu_state *state)
{
    const struct fast *self = (struct fast *)machine;
    *state = (struct cpu_state){
        .ram = self->cpu.ram, .exception_cause = self->cpu.cause, .ending = self->io.ending};
    for (uint32_t number = 0; number <= REGISTER_PC; number++)
        state->registers[number] = cpu_register(&self->cpu, number);
}

static void slip(struct machine *machine)
{
    struct fast *self = (struct fast *)machine;
    self->slipping = true;
    self->cpu.horizon = self->cpu.clock + SLIP_CLOCKS;
    cpu_run(&self->cpu);
}

static int panel_status(struct machine *machine)
{
    const struct core *core = &((struct fast *)machine)->io.core;
    return core->unconfigured ? -1 : core->shim->panel_status(core->slave);
}

static void set_breakpoints(struct machine *machine, const struct breakpoints *breakpoints)
{
    struct cpu *cpu = &((struct fast *)machine)->cpu;
    cpu->debugged = true;
    cpu->breakpoints = breakpoints ? *breakpoints : (struct breakpoints){0};
}

static bool set_register(struct machine *machine, int number, uint32_t value)
{
    cpu_set_register(&((struct fast *)machine)->cpu, (uint32_t)number, value);
    return true;
}

static void write_ram(struct machine *machine, uint32_t offset, const uint8_t *bytes, size_t size)
{
    cpu_write_ram(&((struct fast *)machine)->cpu, offset, bytes, size);
}

static bool close_machine(struct machine *machine)
{
    struct fast *self = (struct fast *)machine;
    cpu_close(&self->cpu);
    self->io.core.shim->destroy(self->io.core.slave);
    if (self->io.pins.user)
        self->io.pins.shim->destroy(self->io.pins.user);
    free(self);
    return true;
}

struct machine *fast_power_on(const struct machine_parts *parts, const struct fast_options *options)
{
    static const struct machine_kind kind = {run_until,    ending_of,    inspect,
                                             slip,         panel_status, set_breakpoints,
                                             set_register, write_ram,    close_machine};
    struct fast *self = allocated(calloc(1, sizeof *self));
    struct machine *machine = &self->machine;
    *machine = (struct machine){.kind = &kind, .parts = *parts};
    self->cpu = (struct cpu){.machine = machine, .bus = {self, catch_up, reaches, access_device}};
    self->io = (struct io){
        .machine = machine,
        .core = {.machine = machine, .shim = options->core, .hz = FAST_CORE_HZ},
        .pins = {.machine = machine, .shim = options->user},
        .uart = {.machine = machine, .due = first_edge_from(FIRST_KEY_TIME, parts->clk_hz)},
    };
    self->longest_lead = first_edge_from(LONGEST_LEAD, parts->clk_hz);
    configure(self);
    return machine;
}
