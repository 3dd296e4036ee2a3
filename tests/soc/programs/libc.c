/* What picolibc needs of the start-up code: gp, tp, constructors, a heap and exit handlers. */
#include <errno.h>
#include <limits.h>
#include <stdint.h>
#include <string.h>

#include "expect.h"

extern char global_pointer[] __asm__("__global_pointer$");

static volatile int before = 1, constructed, after;
static _Thread_local volatile int local_set = 7, local_zero;

__attribute__((constructor)) static void construct(void)
{
    constructed = 1;
}

static void farewell(void)
{
    puts("farewell");
}

int main(void)
{
    uintptr_t gp;
    __asm__("mv %0, gp" : "=r"(gp));

    /* From memory, since the linker would otherwise work the address out from gp. */
    static char *volatile expected_gp = global_pointer;
    EXPECT(gp == (uintptr_t)expected_gp);

    EXPECT(constructed && local_set == 7 && local_zero == 0 && errno == 0);
    EXPECT(strtol("99999999999", NULL, 10) == LONG_MAX && errno == ERANGE);
    local_zero = -1;
    EXPECT(errno == ERANGE && before == 1 && constructed == 1 && after == 0 && local_set == 7);

    char *block = malloc(64 * 1024);
    EXPECT(block);
    memset(block, 1, 64 * 1024);
    void *volatile second = malloc(64 * 1024);
    EXPECT(!second && errno == ENOMEM);
    free(block);

    volatile long long big = 6000000000;
    atexit(farewell);
    printf("%ld %.2f\n", (long)(big / 7), (double)before / 4);
    return 0;
}
