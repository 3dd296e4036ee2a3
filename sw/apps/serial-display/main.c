/*
 * A serial display for LCDproc, LCD4Linux and all else that drives a Matrix Orbital module.
 *
 * Bytes only change a grid in RAM, which is quicker than they can come. The panel follows that grid
 * a few cells at a time, and nothing waits for it, so the UART's queue never fills.
 */
#include <stdio.h>

#include <lcdfb.h>
#include <soc.h>

#include "parser.h"
#include "view.h"

enum { BAUD = 19200, BYTES_A_TURN = 64 };

static void send(uint8_t byte)
{
    putchar(byte);
}

/* The whole milliseconds since the last call. */
static uint32_t time_passed(void)
{
    static uint32_t counted;
    uint32_t millisecond = soc_clock_hz() / 1000;
    uint32_t passed = (soc_cycles() - counted) / millisecond;
    counted += passed * millisecond;
    return passed;
}

static void put_number(struct grid *grid, int number)
{
    if (number >= 10)
        put_number(grid, number / 10);
    grid_put(grid, (uint8_t)('0' + number % 10));
}

/* Until the host speaks, the panel shows the size to configure it with. printf would make the
 * program too large for some boards. */
static void greet(struct grid *grid)
{
    put_number(grid, grid->columns);
    grid_put(grid, 'x');
    put_number(grid, grid->rows);
}

int main(void)
{
    static struct lcdfb lcd;
    static struct module module;
    static struct parser parser;
    static struct view view;
    if (!soc_set_baud(BAUD) || lcdfb_open(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;
    module_init(&module, lcdfb_columns(&lcd), lcdfb_rows(&lcd), send);
    view_init(&view, &lcd);
    greet(&module.grid);

    bool greeting = true;
    for (uint32_t now = 0;;) {
        uint32_t passed = time_passed();
        now += passed;
        module_pass_time(&module, passed);

        int taken = 0;
        for (int byte; taken < BYTES_A_TURN && (byte = soc_poll_key()) >= 0; taken++) {
            if (greeting)
                grid_clear(&module.grid);
            greeting = false;
            parser_take(&parser, &module, (uint8_t)byte);
        }
        if (taken == 0)
            parser_pass_time(&parser, passed);

        int button = soc_poll_button();
        if (button)
            module_press(&module, button);

        view_update(&view, &module.grid, now);
        lcdfb_set_backlight(&lcd, module.lit ? module.brightness : 0);
        soc_set_led(module.output);
    }
}
