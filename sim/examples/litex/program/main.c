/* Draws on LiteX's CPU, and hears through LiteX's interrupts that the picture has been sent. */
#include <lcdfb.h>
#include <stdio.h>

#include <generated/csr.h>
#include <generated/mem.h>
#include <irq.h>
#include <libbase/uart.h>

static struct lcdfb lcd;
static volatile bool sent;

static void on_sent(void)
{
    lcdfb_set_interrupts(&lcd, 0);
    sent = true;
}

static enum lcdfb_result greet(void)
{
    lcdfb_printf(&lcd, 1, 0, "LiteX at %g°C", 21.5);
    if (lcd.canvas.pixels)
        lcdfb_fill_circle(&lcd.canvas, 64, 38, 20, LCDFB_SET);

    irq_attach(LCD_INTERRUPT, on_sent);
    irq_setmask(irq_getmask() | 1 << LCD_INTERRUPT);
    lcd_ev_enable_write(1);
    lcdfb_set_interrupts(&lcd, LCDFB_SENT);
    return lcdfb_sync(&lcd);
}

int main(void)
{
    irq_setmask(0);
    irq_setie(1);
    uart_init();

    enum lcdfb_result result = lcdfb_init(&lcd, LCD_BASE);
    if (result == LCDFB_OK)
        result = greet();
    printf("%s, %s an interrupt\n", lcdfb_describe(result), sent ? "with" : "without");
    uart_sync();
    while (!uart_txempty_read())
        continue;
    sim_finish_finish_write(1);
    return result;
}
