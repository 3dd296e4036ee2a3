/* The UART as the C library's three streams. Bytes pass unchanged, both ways. */
#include <stdio.h>

#include "../soc.h"
#include "machine.h"

int soc_poll_key(void)
{
    return IO->status & HAS_RECEIVED ? (int)IO->uart : -1;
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

    (void)stream;
    while ((key = soc_poll_key()) < 0)
        continue;
    return key;
}

static FILE uart = FDEV_SETUP_STREAM(put, get, NULL, _FDEV_SETUP_RW);

FILE *const stdin = &uart;
FILE *const stdout = &uart;
FILE *const stderr = &uart;
