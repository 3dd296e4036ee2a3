/* As rtl/soc/soc_uart.v, a byte at a time. Times are in the SoC's clocks. */
#ifndef FAST_UART_H
#define FAST_UART_H

#include "cosim/harness/machine.h"
#include "queue.h"

struct uart {
    struct machine *machine; /* set by the caller */
    uint32_t bit_clocks;
    uint64_t sent_by; /* when the transmitter is idle again */
    uint64_t due;     /* when the byte under way has arrived, or the console is asked again */
    int arriving;     /* that byte, or -1 */
    int heard;        /* bytes of the loader's sequence */
    struct queue queue;

    /* What the CPU has lost to the slow core since the queue was last empty. A board would have
       spent that on the queue, so the sender waits for room as long before a byte is dropped. */
    uint64_t grace;
};

static inline bool uart_can_send(const struct uart *uart, uint64_t clock)
{
    return clock >= uart->sent_by;
}

void uart_reset(struct uart *uart);
void uart_set_bit_clocks(struct uart *uart, uint32_t clocks);
void uart_send(struct uart *uart, uint64_t clock, uint8_t byte);

/* Returns true, and stops, when the loader's sequence has arrived while it was `listening`. */
bool uart_run_until(struct uart *uart, uint64_t clock, bool listening);

#endif
