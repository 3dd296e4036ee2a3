/* A program's life, from the start-up code to exit, and its heap. */
#include <errno.h>
#include <signal.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "machine.h"

enum { ABORT_STATUS = 134 }; /* what a shell shows for SIGABRT */

extern char __bss_start[], __bss_end[];
void __libc_init_array(void);
int main(int argc, char **argv);

_Noreturn void __soc_run(void)
{
    static char *no_arguments[1];

    memset(__bss_start, 0, (uintptr_t)__bss_end - (uintptr_t)__bss_start);
    __libc_init_array();
    exit(main(0, no_arguments));
}

/* On a board the picture stays, and the loader's request is still heard. */
__attribute__((weak)) _Noreturn void _exit(int status)
{
    __asm__ volatile("csrci mstatus, %0" : : "i"(MSTATUS_MIE) : "memory");
    IO->exit = (uint32_t)status;
    for (;;)
        continue;
}

/* raise() is linked only if the program uses signals. */
#pragma weak raise

__attribute__((weak)) _Noreturn void abort(void)
{
    if (raise)
        raise(SIGABRT);
    _exit(ABORT_STATUS);
}

__attribute__((weak)) void *sbrk(ptrdiff_t change)
{
    static uintptr_t used;
    uintptr_t start = (uintptr_t)__bss_end;
    uintptr_t wanted = used + (uintptr_t)change; /* shrinking too far wraps, and is refused too */

    if (wanted > RAM_START + IO->memory_bytes - start) {
        errno = ENOMEM;
        return (void *)-1;
    }
    void *old_end = (void *)(start + used);
    used = wanted;
    return old_end;
}
