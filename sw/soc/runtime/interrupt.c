/* Hands interrupts to the program's handlers. */
#include "interrupt.h"

#include "machine.h"

/* A tick takes nearly this to reach a handler that does nothing, and to return to the program. */
enum { LEAST_PERIOD_CLOCKS = 400 };
enum { LINES = 32 };

static struct {
    soc_handler *handler;
    void *context;
} lines[LINES];

struct clocks {
    uint32_t whole, millionths;
};

static struct {
    struct clocks due, period;
} timer;

bool soc_set_interrupts(bool on)
{
    uint32_t before;

    if (on)
        __asm__ volatile("csrrsi %0, mstatus, %1" : "=r"(before) : "i"(MSTATUS_MIE) : "memory");
    else
        __asm__ volatile("csrrci %0, mstatus, %1" : "=r"(before) : "i"(MSTATUS_MIE) : "memory");
    return before & MSTATUS_MIE;
}

void __soc_attach(unsigned line, soc_handler *handler, void *context)
{
    __asm__ volatile("csrc %0, %1" : : "i"(CSR_IRQ_MASK), "r"(1u << line) : "memory");
    lines[line].handler = handler;
    lines[line].context = context;
    if (handler)
        __asm__ volatile("csrs %0, %1" : : "i"(CSR_IRQ_MASK), "r"(1u << line) : "memory");
}

bool soc_attach_lcd(uintptr_t base, soc_handler *handler, void *context)
{
    if (base != SOC_LCD0 && base != SOC_LCD1 && base != SOC_LCD2)
        return false;
    __soc_attach(IRQ_LCD0 + (base - SOC_LCD0) / (SOC_LCD1 - SOC_LCD0), handler, context);
    return true;
}

void soc_attach_uart(soc_handler *handler, void *context)
{
    __soc_attach(IRQ_UART, handler, context);
}

bool soc_attach_user(soc_handler *handler, void *context)
{
    __soc_attach(IRQ_USER, handler, context);
    return IO->build & IO_BUILD_USER;
}

static struct clocks sum(struct clocks a, struct clocks b)
{
    uint32_t millionths = a.millionths + b.millionths;

    if (millionths < 1000000)
        return (struct clocks){a.whole + b.whole, millionths};
    return (struct clocks){a.whole + b.whole + 1, millionths - 1000000};
}

/* Passes over the ticks that are gone by whole periods, which keeps the phase. The alarm rings only
 * on equality, so the clock is read after it is set: one in the past would take a whole wrap. */
static void set_next_alarm(void)
{
    for (struct clocks step = timer.period;;) {
        timer.due = sum(timer.due, step);
        IO->alarm = timer.due.whole;
        int32_t late = (int32_t)(IO->cycles - timer.due.whole);
        if (late < 0)
            return;
        for (step = timer.period; step.whole < (uint32_t)late / 2;)
            step = sum(step, step);
    }
}

bool soc_attach_timer(uint32_t period_us, soc_handler *handler, void *context)
{
    uint32_t now = IO->cycles;

    if (!handler) {
        __soc_attach(IRQ_TIMER, NULL, NULL);
        return true;
    }
    uint64_t millionths = (uint64_t)period_us * IO->clock_hz;
    uint64_t period = millionths / 1000000;
    if (period < LEAST_PERIOD_CLOCKS || period > INT32_MAX)
        return false;
    bool were_on = soc_set_interrupts(false);
    timer.due = (struct clocks){now, 0};
    timer.period = (struct clocks){(uint32_t)period, (uint32_t)(millionths - period * 1000000)};
    set_next_alarm();
    __soc_attach(IRQ_TIMER, handler, context);
    soc_set_interrupts(were_on);
    return true;
}

void __soc_interrupt(uint32_t pending)
{
    if (pending & 1u << IRQ_TIMER)
        set_next_alarm();
    for (unsigned line = 0; pending; line++, pending >>= 1)
        if (pending & 1 && lines[line].handler)
            lines[line].handler(lines[line].context);
}
