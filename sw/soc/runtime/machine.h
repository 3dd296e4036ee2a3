/* The SoC's addresses and registers (rtl/soc), for the run-time and the boot ROM. */
#ifndef SOC_MACHINE_H
#define SOC_MACHINE_H

#define RAM_START 0x40000000

/* VexRiscv's mask and masked state of its external interrupt lines. */
#define CSR_IRQ_MASK    0xBC0
#define CSR_IRQ_PENDING 0xFC0

#define IRQ_LCD0  0
#define IRQ_TIMER 3
#define IRQ_WILD  4

#define MSTATUS_MIE 0x8
#define MIE_MEIE    0x800

#ifndef __ASSEMBLER__
#include <stdint.h>

struct io_registers {
    uint32_t status;
    uint32_t uart; /* a store sends a byte; a load takes one from the queue */
    uint32_t led;
    uint32_t cycles;
    uint32_t alarm; /* IRQ_TIMER rises when `cycles` gets here; a store lowers it */
    uint32_t flash; /* a store exchanges a byte; a load gives the answer */
    uint32_t flash_select;
    uint32_t wild; /* the first wild address, once IRQ_WILD is up */
    uint32_t clock_hz;
    uint32_t clocks_per_us; /* 16.16 fixed point */
    uint32_t memory_bytes;
    uint32_t program_offset; /* in the flash */
    uint32_t exit;           /* this and the rest only tell a simulator how the program ended */
    uint32_t trap_pc;
    uint32_t trap_value;
    uint32_t trap;
};

#define IO ((volatile struct io_registers *)0x80000000)

enum { CAN_SEND = 1, HAS_RECEIVED = 2, FLASH_READY = 4, KNOCKED = 8 };

static inline void uart_send(uint8_t byte)
{
    while (!(IO->status & CAN_SEND))
        continue; /* one byte's time at most */
    IO->uart = byte;
}

#endif
#endif
