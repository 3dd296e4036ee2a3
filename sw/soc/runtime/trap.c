/* Reports a trap: to the simulator, and over the UART for a real board. It leaves stdio alone,
 * which the program may have damaged or may not link at all. */
#include "../soc.h"
#include "machine.h"

enum { FETCH_FAULT = 1, ILLEGAL_INSTRUCTION = 2, LOAD_FAULT = 5 };
enum { STACK_REACH = 1 << 20 }; /* how far below RAM a large stack frame can plausibly land */
enum { USER_BYTES = 1 << 16 };

static void send_text(const char *text)
{
    while (*text)
        uart_send((uint8_t)*text++);
}

static void send_hex(const char *label, uint32_t value)
{
    send_text(label);
    for (int shift = 28; shift >= 0; shift -= 4)
        uart_send((uint8_t)("0123456789abcdef"[value >> shift & 15]));
}

/* Out of line, or GCC copies the report for each cause. */
static __attribute__((noinline)) const char *describe(uint32_t cause, uint32_t value)
{
    if (cause == 0 || cause == 4 || cause == 6)
        return "misaligned address";
    if (cause == FETCH_FAULT)
        return "jump to a wild address";
    if (cause == ILLEGAL_INSTRUCTION)
        return "illegal instruction";
    if (cause != LOAD_FAULT)
        return "ecall or ebreak";
    if (value - SOC_USER < USER_BYTES)
        return IO->build & IO_BUILD_USER ? "no answer from lcdfb_user" : "no lcdfb_user";
    return RAM_START - value <= STACK_REACH ? "stack overflow" : "wild address";
}

_Noreturn void __soc_trap(uint32_t cause, uint32_t pc, uint32_t value, uint32_t return_address,
                          uint32_t pending)
{
    if (pending & 1u << IRQ_WILD) {
        /* This arrives as an interrupt, so pc is a few instructions late. */
        cause = LOAD_FAULT;
        value = IO->wild;
    } else if (cause == ILLEGAL_INSTRUCTION && pc - RAM_START >= IO->memory_bytes) {
        cause = FETCH_FAULT;
        value = pc;
        pc = return_address - 4;
    }
    IO->trap_pc = pc;
    IO->trap_value = value;
    IO->trap = cause;

    send_text("\ntrap: ");
    send_text(describe(cause, value));
    send_hex(" (0x", value);
    send_hex(") near pc 0x", pc);
    send_text("\n");
    for (;;)
        continue;
}
