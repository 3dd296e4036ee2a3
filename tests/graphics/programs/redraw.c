/*
 * Clears and redraws everything at 50 Hz, with one digit changing, from 0 to LAST_DIGIT. With
 * -DINTERRUPTED a task also runs every 2 ms, and prints its count in the last row.
 */
#include <stdio.h>

#include <lcdfb.h>
#include <soc.h>

#ifndef LAST_DIGIT
#define LAST_DIGIT 4
#endif

enum { PERIOD_US = 2000, TICKS = 40 };

struct task {
    struct lcdfb *lcd;
    int ticks;
    uint32_t last, longest; /* in clocks */
};

static void tick(void *context)
{
    struct task *task = context;
    uint32_t now = soc_cycles();
    if (task->ticks > 0 && now - task->last > task->longest)
        task->longest = now - task->last;
    task->last = now;
    if (task->ticks < TICKS)
        lcdfb_printf(task->lcd, 0, lcdfb_rows(task->lcd) - 1, "tick %d", ++task->ticks);
}

int main(void)
{
    static uint32_t pixels[LCDFB_FRAME_WORDS(128, 64)];
    static uint8_t cells[16 * 2];
    struct lcdfb lcd, frame = {0};
    if (lcdfb_init(&lcd, SOC_LCD0) || lcdfb_set_upkeep(&lcd, 0))
        return 1;

    struct lcdfb upper = lcd; /* all but the task's row */
    upper.text.rows -= lcd.text.cells ? 1 : 0;
    upper.canvas.height -= lcd.text.cells ? 0 : 8;
    if (lcd.text.cells ? lcdfb_text_frame_init(&frame, &upper, cells, sizeof cells)
                       : lcdfb_frame_init(&frame.canvas, &upper.canvas, pixels, sizeof pixels))
        return 2;

    struct task task = {.lcd = &lcd};
#ifdef INTERRUPTED
    soc_attach_timer(PERIOD_US, tick, &task);
#else
    (void)tick;
#endif
    for (int digit = 0; digit <= LAST_DIGIT; digit++) {
        lcdfb_clear_text(&frame);
        lcdfb_printf(&frame, 0, 0, "Steady 2%d°C", digit);
        if (lcd.text.cells ? lcdfb_show_text(&upper, &frame)
                           : lcdfb_show(&upper.canvas, &frame.canvas))
            return 3;
        soc_delay_us(20000);
    }
    soc_set_interrupts(false);
    printf("%lu\n", (unsigned long)(task.longest / (soc_clock_hz() / 1000000)));
    return lcdfb_sync(&lcd);
}
