#include "cpu.h"

#include <stdlib.h>
#include <string.h>
#include <unicorn/unicorn.h>

#include "cosim/command/error.h"

enum { PAGE_BYTES = 4096 };
#define DEVICES_START UINT32_C(0x80000000)
#define DEVICES_BYTES UINT32_C(0x40000000)

static void must(uc_err error)
{
    if (error != UC_ERR_OK)
        die("the emulator failed: %s", uc_strerror(error));
}

uint32_t cpu_register(const struct cpu *cpu, uint32_t number)
{
    uint64_t value = cpu->pc;
    if (number != REGISTER_PC)
        uc_reg_read(cpu->emulator, UC_RISCV_REG_X0 + (int)number, &value);
    return (uint32_t)value;
}

void cpu_set_register(struct cpu *cpu, uint32_t number, uint32_t value)
{
    if (number == REGISTER_PC) {
        cpu->pc = value;
        cpu->exception_shown = false;
    } else if (number != 0) {
        uc_reg_write(cpu->emulator, UC_RISCV_REG_X0 + (int)number, &(uint64_t){value});
    }
}

void cpu_write_ram(struct cpu *cpu, uint32_t offset, const uint8_t *bytes, size_t size)
{
    memcpy((uint8_t *)cpu->ram + offset, bytes, size);
    if (size > 0)
        must(uc_ctl_remove_cache(cpu->emulator, (uint64_t)RAM_START + offset,
                                 (uint64_t)RAM_START + offset + size));
}

/* As on the bus, a fetch from nowhere gives 0, an illegal instruction. */
static uint32_t fetch(const struct cpu *cpu, uint32_t address)
{
    if (address - RAM_START < RAM_BYTES)
        return cpu->ram[(address - RAM_START) / 4];
    return address - ROM_START < ROM_BYTES ? cpu->rom[(address - ROM_START) / 4] : 0;
}

static void raise_exception(struct cpu *cpu, enum rv32_cause cause, uint32_t value)
{
    cpu->cause = cause;
    cpu->value = value;
    cpu->turn = TO_EXCEPTION;
}

/* Returns the address. */
static uint32_t check_access(struct cpu *cpu, uint32_t word)
{
    bool write = RV32_OPCODE(word) == RV32_STORE;
    uint32_t address = cpu_register(cpu, RV32_RS1(word)) +
                       (uint32_t)(write ? rv32_store_offset(word) : rv32_immediate(word));
    if (address & ((1u << RV32_FUNCT3(word) % 4) - 1)) {
        raise_exception(cpu, write ? RV32_MISALIGNED_STORE : RV32_MISALIGNED_LOAD, address);
    } else if (address - RAM_START >= RAM_BYTES && (write || address - ROM_START >= ROM_BYTES) &&
               !cpu->bus.reaches(cpu->bus.context, address, write)) {
        cpu->wild = (struct access){.address = address & ~3u, .write = write};
        cpu->turn = TO_WILD;
    }
    return address;
}

static bool is_at_breakpoint(const struct cpu *cpu)
{
    for (size_t i = 0; i < cpu->breakpoints.count; i++)
        if (cpu->breakpoints.addresses[i] == cpu->pc)
            return true;
    return cpu->breakpoints.anywhere;
}

/* Sets `turn` if the emulator is not to carry the instruction out. */
static void examine(struct cpu *cpu)
{
    uint32_t word = fetch(cpu, cpu->pc), operand = 0;
    if (!pipeline_has(&cpu->pipeline, word)) {
        raise_exception(cpu, RV32_ILLEGAL, word);
    } else if (RV32_OPCODE(word) == RV32_LOAD || RV32_OPCODE(word) == RV32_STORE) {
        operand = check_access(cpu, word);
    } else if (RV32_OPCODE(word) == RV32_SYSTEM) {
        cpu->turn = TO_SYSTEM;
    } else if (pipeline_is_shift(word)) {
        operand =
            RV32_OPCODE(word) == RV32_OP ? cpu_register(cpu, RV32_RS2(word)) % 32 : RV32_RS2(word);
    }
    if (cpu->turn != GOING && cpu->turn != TO_SYSTEM)
        return;
    cpu->clock =
        pipeline_issue(&cpu->pipeline, cpu->clock, (struct instruction){cpu->pc, word, operand});
    cpu->last_pc = cpu->pc;
}

static void before_instruction(struct cpu *cpu)
{
    if (cpu->machine->parts.profile) {
        machine_profile(cpu->machine, cpu->last_pc, cpu->clock - cpu->profiled);
        cpu->profiled = cpu->clock;
    }
    if (cpu->clock >= cpu->horizon) {
        if (!cpu->bus.catch_up(cpu->bus.context))
            cpu->turn = TO_STOP;
        else if (csr_wants_interrupt(&cpu->csrs) && !cpu->exception_shown)
            cpu->turn = TO_INTERRUPT;
        if (cpu->turn != GOING)
            return;
    }
    if (cpu->debugged && !cpu->exception_shown && is_at_breakpoint(cpu)) {
        cpu->turn = TO_BREAK;
    } else if (cpu->pc % 4) {
        raise_exception(cpu, RV32_MISALIGNED_JUMP, cpu->pc);
    } else {
        examine(cpu);
    }
}

static void on_instruction(uc_engine *emulator, uint64_t address, uint32_t size, void *context)
{
    (void)size;
    struct cpu *cpu = context;
    cpu->pc = (uint32_t)address;
    before_instruction(cpu);
    if (cpu->turn != GOING)
        uc_emu_stop(emulator);
}

static uint8_t lanes_of(uint64_t offset, unsigned size)
{
    return (uint8_t)(((1u << size) - 1) << offset % 4);
}

static uint64_t on_load(uc_engine *emulator, uint64_t offset, unsigned size, void *context)
{
    (void)emulator;
    const struct cpu *cpu = context;
    struct access access = {DEVICES_START + ((uint32_t)offset & ~3u), .lanes = lanes_of(0, 4)};
    cpu->bus.access(cpu->bus.context, &access);
    return access.data >> 8 * (offset % 4) & (UINT32_MAX >> (32 - 8 * size));
}

/* The CPU repeats a byte or a half-word across the bus. */
static void on_store(uc_engine *emulator, uint64_t offset, unsigned size, uint64_t value,
                     void *context)
{
    (void)emulator;
    const struct cpu *cpu = context;
    uint32_t data = size == 1   ? (uint8_t)value * 0x01010101u
                    : size == 2 ? (uint16_t)value * 0x00010001u
                                : (uint32_t)value;
    cpu->bus.access(cpu->bus.context, &(struct access){DEVICES_START + ((uint32_t)offset & ~3u),
                                                       true, lanes_of(offset, size), data});
}

static void take_trap(struct cpu *cpu, uint32_t cause, uint32_t value)
{
    bool blames_jump = cause == RV32_MISALIGNED_JUMP;
    cpu->pc = csr_trap(&cpu->csrs, blames_jump ? cpu->last_pc : cpu->pc, cause, value);
    cpu->clock += TRAP_CLOCKS;
}

static void run_system_instruction(struct cpu *cpu)
{
    uint32_t word = fetch(cpu, cpu->pc);
    if (word == RV32_ECALL) {
        raise_exception(cpu, RV32_SYSTEM_CALL, word);
        return;
    }
    if (RV32_FUNCT3(word) != 0)
        cpu_set_register(cpu, RV32_RD(word),
                         csr_exchange(&cpu->csrs, word, cpu_register(cpu, RV32_RS1(word))));
    cpu->pc = word == RV32_MRET ? csr_return(&cpu->csrs) : cpu->pc + 4;
    cpu->horizon = 0; /* an interrupt may have been let in */
}

/* The emulator cannot even start where there is no memory, so that case is examined without it. */
static void emulate(struct cpu *cpu)
{
    cpu->turn = GOING;
    if (cpu->pc % 4 || !fetch(cpu, cpu->pc)) {
        before_instruction(cpu);
        return;
    }
    uc_err error = uc_emu_start(cpu->emulator, cpu->pc, UINT32_MAX, 0, 0);
    if (cpu->turn != GOING)
        return;
    uint64_t pc = 0;
    uc_reg_read(cpu->emulator, UC_RISCV_REG_PC, &pc);
    cpu->pc = (uint32_t)pc;
    if (fetch(cpu, cpu->pc))
        must(error);
}

enum cpu_stop cpu_run(struct cpu *cpu)
{
    for (;;) {
        emulate(cpu);
        if (cpu->turn == TO_SYSTEM)
            run_system_instruction(cpu);
        if (cpu->turn == TO_INTERRUPT)
            take_trap(cpu, CAUSE_INTERRUPT, 0);
        if (cpu->turn == TO_EXCEPTION) {
            cpu->exception_shown = cpu->debugged && !cpu->exception_shown;
            if (cpu->exception_shown)
                return CPU_AT_EXCEPTION;
            take_trap(cpu, cpu->cause, cpu->value);
        }
        if (cpu->turn == TO_STOP || cpu->turn == TO_WILD || cpu->turn == TO_BREAK)
            return cpu->turn == TO_STOP   ? CPU_STOPPED
                   : cpu->turn == TO_WILD ? CPU_AT_WILD_ADDRESS
                                          : CPU_AT_BREAKPOINT;
    }
}

void cpu_restart(struct cpu *cpu, uint32_t address)
{
    cpu->csrs = (struct csrs){0};
    cpu->pipeline = (struct pipeline){.fast = cpu->machine->parts.has_fast_cpu};
    cpu->pc = cpu->last_pc = address;
    cpu->exception_shown = false;
    cpu->profiled = cpu->clock;
}

void cpu_close(struct cpu *cpu)
{
    if (cpu->emulator)
        uc_close(cpu->emulator);
    free(cpu->ram);
    free(cpu->rom);
}

void cpu_power_on(struct cpu *cpu)
{
    const struct machine_parts *parts = &cpu->machine->parts;
    cpu_close(cpu);
    cpu->ram = allocated(aligned_alloc(PAGE_BYTES, RAM_BYTES));
    cpu->rom = memset(allocated(aligned_alloc(PAGE_BYTES, PAGE_BYTES)), 0, PAGE_BYTES);
    image_load(parts->image, cpu->ram, parts->seed);
    memcpy(cpu->rom, parts->boot_rom, ROM_BYTES);

    uc_hook hook;
    must(uc_open(UC_ARCH_RISCV, UC_MODE_RISCV32, &cpu->emulator));
    must(uc_mem_map_ptr(cpu->emulator, RAM_START, RAM_BYTES, UC_PROT_ALL, cpu->ram));
    must(uc_mem_map_ptr(cpu->emulator, ROM_START, PAGE_BYTES, UC_PROT_READ | UC_PROT_EXEC,
                        cpu->rom));
    must(uc_mmio_map(cpu->emulator, DEVICES_START, DEVICES_BYTES, on_load, cpu, on_store, cpu));
    must(uc_hook_add(cpu->emulator, &hook, UC_HOOK_CODE, (void *)on_instruction, cpu, 1, 0));
    cpu_restart(cpu, parts->image->entry);
}
