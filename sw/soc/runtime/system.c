/* What the C library expects of an operating system. The time starts in 1970 at power-on, and every
 * open file is the UART. All are weak, since a program may have its own by these names. */
#define _DEFAULT_SOURCE
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <sys/times.h>
#include <time.h>
#include <unistd.h>

#include "../soc.h"

#define WEAK __attribute__((weak))

enum { US_IN_SECOND = 1000000, ONLY_PROCESS = 1 };

/* program.ld asks for this, so that the file is linked before the C library looks for the rest. */
const char __soc_system;

/* Naming these here has the linker take the run-time's, and not the C library's own. Nothing uses
 * the list, so a program still holds only those that it calls. */
typedef void function(void);
function *const __soc_preferred[] = {(function *)memcpy, (function *)memmove, (function *)memset,
                                     (function *)sbrk, abort};

static int fail(int reason)
{
    errno = reason;
    return -1;
}

WEAK int gettimeofday(struct timeval *restrict now, void *restrict zone)
{
    uint64_t micros = soc_micros();

    (void)zone;
    if (now)
        *now = (struct timeval){micros / US_IN_SECOND, micros % US_IN_SECOND};
    return 0;
}

_Static_assert(CLOCKS_PER_SEC == US_IN_SECOND, "clock() counts microseconds");

WEAK clock_t times(struct tms *spent)
{
    clock_t now = (clock_t)soc_micros();

    *spent = (struct tms){.tms_utime = now};
    return now;
}

WEAK unsigned sleep(unsigned seconds)
{
    while (seconds--)
        soc_delay_us(US_IN_SECOND);
    return 0;
}

WEAK int usleep(useconds_t us)
{
    soc_delay_us(us);
    return 0;
}

WEAK ssize_t write(int file, const void *data, size_t size)
{
    if (file != STDOUT_FILENO && file != STDERR_FILENO)
        return fail(EBADF);
    return (ssize_t)fwrite(data, 1, size, stdout);
}

/* Waits for one byte, and takes any more that have come. */
WEAK ssize_t read(int file, void *data, size_t size)
{
    uint8_t *bytes = data;
    size_t count = 0;

    if (file != STDIN_FILENO)
        return fail(EBADF);
    for (int key; count < size && (key = count ? soc_poll_key() : getchar()) >= 0;)
        bytes[count++] = (uint8_t)key;
    return (ssize_t)count;
}

WEAK pid_t getpid(void)
{
    return ONLY_PROCESS;
}

/* raise() comes here when a signal has no handler. The status is the one that a shell shows. */
WEAK int kill(pid_t process, int signal_number)
{
    if (process != ONLY_PROCESS)
        return fail(ESRCH);
    if (signal_number != 0)
        _exit(128 + signal_number);
    return 0;
}
