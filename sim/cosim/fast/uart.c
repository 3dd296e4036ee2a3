#include "uart.h"

enum { BITS_A_BYTE = 10, SEQUENCE_BYTES = 16, LEAST_ROOM = 2 };

void uart_set_bit_clocks(struct uart *uart, uint32_t clocks)
{
    uart->bit_clocks = clocks % 0x10000 ? clocks % 0x10000 : 1;
    uart->machine->baud = uart->machine->parts.clk_hz / uart->bit_clocks;
}

void uart_reset(struct uart *uart)
{
    uart_set_bit_clocks(uart, machine_loader_bit_clocks(uart->machine));
    uart->queue = (struct queue){0};
    uart->arriving = -1;
    uart->heard = 0;
}

void uart_send(struct uart *uart, uint64_t clock, uint8_t byte)
{
    const struct console *console = &uart->machine->parts.console;
    if (!uart_can_send(uart, clock))
        return;
    uart->sent_by = clock + BITS_A_BYTE * uart->bit_clocks + 1;
    console->show(console->context, byte);
}

static uint32_t bit_clocks_of(const struct uart *uart, int key)
{
    return key & KEY_AT_LOADER_RATE ? machine_loader_bit_clocks(uart->machine) : uart->bit_clocks;
}

/* The program's receiver and the loader's each hear only their own rate. Returns true at the end of
   the loader's sequence, F0 E1 D2 ... 0F. */
static bool receive(struct uart *uart, int key, bool listening)
{
    uint8_t byte = (uint8_t)key;
    if (bit_clocks_of(uart, key) == uart->bit_clocks)
        queue_push(&uart->queue, byte);
    if (!listening || bit_clocks_of(uart, key) != machine_loader_bit_clocks(uart->machine))
        byte = 0;
    uart->heard = byte == ((15 - uart->heard) << 4 | uart->heard) ? uart->heard + 1 : byte == 0xF0;
    return uart->heard == SEQUENCE_BYTES;
}

bool uart_run_until(struct uart *uart, uint64_t clock, bool listening)
{
    const struct console *console = &uart->machine->parts.console;
    while (uart->due <= clock) {
        if (queue_length(&uart->queue) == 0)
            uart->grace = 0;
        if (uart->arriving >= 0 && receive(uart, uart->arriving, listening))
            return true;
        bool room = queue_length(&uart->queue) <= UINT8_MAX - LEAST_ROOM;
        uint64_t pause = room ? 0 : earlier(uart->grace, BITS_A_BYTE * uart->bit_clocks);
        if (pause > 0) {
            uart->arriving = -1;
            uart->grace -= pause;
            uart->due += pause;
            continue;
        }
        int key = uart->arriving = console->next_key(console->context, room);
        uart->due = key < 0 ? UINT64_MAX : uart->due + BITS_A_BYTE * bit_clocks_of(uart, key);
    }
    return false;
}
