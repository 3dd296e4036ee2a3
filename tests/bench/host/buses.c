/* The other controllers and buses, an HD44780 of unknown make, and what a sync costs. */
#include "run.h"
#include "table.h"

static const struct row {
    const char *name;
    struct lcdsim_panel_options options;
    int wait_us; /* with it, the chip is as quick as that */
} rows[] = {
    {"HD44780, any make", {.panel = "hd44780-16x2"}, 0},
    {"HD44780, any make, BUS=4", {.panel = "hd44780-16x2", .bus = "4"}, 0},
    {"HD44780, backpack", {.panel = "hd44780-16x2", .bus = "i2c"}, 0},
    {"ST7920, 8 bits", {.panel = "st7920-128x64"}, 0},
    {"ST7920, serial", {.panel = "st7920-128x64", .bus = "spi"}, 0},
    {"ST7920, serial, wait set to 20 us", {.panel = "st7920-128x64", .bus = "spi"}, 20},
    {"ST7565", {.panel = "st7565-128x64"}, 0},
    {"SH1106, SPI", {.panel = "sh1106-128x64"}, 0},
    {"SSD1306, SPI", {.panel = "ssd1306-128x64"}, 0},
    {"SSD1306, I2C", {.panel = "ssd1306-128x64", .bus = "i2c"}, 0},
};

void bench_buses(void)
{
    struct table table = {"buses", .title = "The other controllers and buses"};
    ROW(&table, "Panel", "Frame, median", "Worst", "One change, median", "Worst",
        "With a sync, median", "Worst");
    for (const struct row *row = rows; row < rows + COUNT(rows); row++) {
        if (!wanted(row->name))
            continue;
        const struct run *times =
            run(&(struct setup){row->options, "updates", FEW_FRAMES | SPECKS | SYNCS,
                                .busy = row->wait_us * 1e-6, .wait_us = row->wait_us});
        struct spread frame = series_named(times, "frame")->to_glass;
        struct spread speck = series_named(times, "speck")->to_glass;
        struct spread sync = series_named(times, "sync")->cpu;
        ROW(&table, row->name, time_cell(frame.median), time_cell(frame.worst),
            time_cell(speck.median), time_cell(speck.worst), time_cell(sync.median),
            time_cell(sync.worst));
    }
    table_finish(&table);
}
