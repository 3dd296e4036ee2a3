/* The boot ROM: runs the program in the flash, or else waits for one on the UART, LED lit. */
#include "boot.h"

static void say(const char *text)
{
    while (*text)
        uart_send((uint8_t)*text++);
}

static void explain(enum image_verdict verdict)
{
    static const char *const reasons[] = {
        [IMAGE_ABSENT] = "missing",      [IMAGE_OTHER_VERSION] = "in another format version",
        [IMAGE_DAMAGED] = "damaged",     [IMAGE_TRUNCATED] = "truncated",
        [IMAGE_TOO_LARGE] = "too large", [IMAGE_FOR_FAST_CPU] = "for the fast CPU",
    };

    say("lcdfb: the program in flash is ");
    say(reasons[verdict]);
    say("; waiting for `make load`\r\n");
}

/* Returns the program's entry point. */
uint32_t boot(void)
{
    struct arrival arrival;

    if (!(IO->status & IO_STATUS_LOAD_REQUESTED)) {
        read_flash(&arrival);
        if (arrival.verdict == IMAGE_GOOD)
            return arrival.header.entry;
        explain(arrival.verdict);
    }
    IO->led = 1;
    serve_host(&arrival);
    IO->led = 0;
    return arrival.header.entry;
}
