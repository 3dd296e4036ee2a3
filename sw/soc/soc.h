/* The lcdfb SoC, as a program sees it. stdin, stdout and stderr are the UART. */
#ifndef SOC_H
#define SOC_H

#include <stdbool.h>
#include <stdint.h>

/* Base addresses for lcdfb_init. Where the design has no core, loads give 0. */
#define SOC_LCD0 ((uintptr_t)0x90000000)
#define SOC_LCD1 ((uintptr_t)0x90010000)
#define SOC_LCD2 ((uintptr_t)0x90020000)

void soc_set_led(bool on);

/* Clocks since power-on. It wraps (after 179 s at 24 MHz), so compare differences. */
uint32_t soc_cycles(void);
uint32_t soc_clock_hz(void);

/* Waits at least `us` microseconds, and about 100 clocks more at most. */
void soc_delay_us(uint32_t us);

/* The next byte from the UART, or -1 at once if there is none. Up to 255 bytes queue. */
int soc_poll_key(void);

/* Handlers run with interrupts off, on the program's stack. */
typedef void soc_handler(void *context);

/* Calls `handler` while the core at `base` asks for an interrupt: the handler must clear the
 * cause. A null handler detaches. Returns false if `base` is not one of SOC_LCD0 to SOC_LCD2. */
bool soc_attach_lcd(uintptr_t base, soc_handler *handler, void *context);

/* Calls `handler` every `period_us`, without drift; ticks that a slow handler misses are dropped.
 * A null handler detaches. Returns false for a period of 0, or of 2^31 clocks or more. */
bool soc_attach_timer(uint32_t period_us, soc_handler *handler, void *context);

/* Interrupts are on when main starts. Returns the earlier state, to restore it with. */
bool soc_set_interrupts(bool on);

#endif
