/* What picolibc asks of a system, on the ports of system_memory.v. lcdfb needs neither. */
#include <stdint.h>
#include <stdio.h>
#include <unistd.h>

#define CONSOLE (*(volatile uint32_t *)0x10000000)
#define EXIT    (*(volatile uint32_t *)0x10000004)

static int put(char c, FILE *file)
{
    (void)file;
    CONSOLE = (unsigned char)c;
    return 0;
}

static FILE console = FDEV_SETUP_STREAM(put, NULL, NULL, _FDEV_SETUP_WRITE);
FILE *const stdout = &console;

void _exit(int status)
{
    for (;;)
        EXIT = (uint32_t)status;
}
