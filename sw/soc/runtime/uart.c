/* The UART as the C library's three streams. Bytes pass unchanged, but for a line's end in fgets.
 */
#include <stdio.h>

#include "../soc.h"
#include "machine.h"

enum { SLOWEST_BAUD = 9600, FEWEST_BIT_CLOCKS = 8, TOLERANCE = 50 }; /* one part in 50 */

static bool line_ended_at_cr;

int soc_poll_key(void)
{
    return IO->status & IO_STATUS_HAS_RECEIVED ? (int)IO->uart : -1;
}

bool soc_set_baud(uint32_t baud)
{
    if (baud < SLOWEST_BAUD)
        return false;
    uint32_t hz = IO->clock_hz, clocks = (hz + baud / 2) / baud;
    uint32_t ideal_hz = clocks * baud, error = ideal_hz > hz ? ideal_hz - hz : hz - ideal_hz;

    if (clocks < FEWEST_BIT_CLOCKS || error > ideal_hz / TOLERANCE)
        return false;
    while (!(IO->status & IO_STATUS_CAN_SEND))
        continue; /* one byte's time at most */
    IO->bit_clocks = clocks;
    return true;
}

static int put(char byte, FILE *stream)
{
    (void)stream;
    uart_send((uint8_t)byte);
    return (uint8_t)byte;
}

static int get(FILE *stream)
{
    int key;

    while ((key = soc_poll_key()) < 0)
        continue;
    bool rest_of_line_end = line_ended_at_cr && key == '\n';
    line_ended_at_cr = false;
    return rest_of_line_end ? get(stream) : key;
}

static FILE uart = FDEV_SETUP_STREAM(put, get, NULL, _FDEV_SETUP_RW);

__attribute__((weak)) FILE *const stdin = &uart;
__attribute__((weak)) FILE *const stdout = &uart;
__attribute__((weak)) FILE *const stderr = &uart;

/* A terminal ends a line with CR, or CR LF. Either becomes one LF here, and only here, so that
 * getchar and fread still serve for bytes that are not text. */
__attribute__((weak)) char *fgets(char *line, int size, FILE *stream)
{
    int length = 0, byte = 0;

    if (size <= 0)
        return NULL;
    while (length < size - 1 && byte != '\n' && (byte = fgetc(stream)) != EOF) {
        if (byte == '\r' && stream == &uart) {
            line_ended_at_cr = true;
            byte = '\n';
        }
        line[length++] = (char)byte;
    }
    if (byte == EOF && length == 0)
        return NULL;
    line[length] = '\0';
    return line;
}
