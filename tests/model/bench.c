#include "bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "serial.h"

struct bench bench;

static void on_breach(void *context, const struct lcdsim_breach *breach)
{
    (void)context;
    if (!breach->excused && bench.breach_count++ == 0)
        bench.breach = *breach;
}

static void on_event(void *context, lcdsim_time time, int chip, const char *text)
{
    (void)context;
    (void)time;
    size_t used = strlen(bench.log);
    snprintf(bench.log + used, sizeof bench.log - used, "%d %s\n", chip, text);
}

const char *take_breach(int count)
{
    static char text[300];
    int seen = bench.breach_count;
    bench.breach_count = 0;
    if (seen == count)
        return seen ? bench.breach.rule : "";
    snprintf(text, sizeof text, "%d breaches: %s", seen, seen ? bench.breach.text : "");
    return text;
}

static bool is(enum lcdsim_controller controller)
{
    return bench.panel.controller == controller;
}

void apply(void)
{
    bench.seen = lcdsim_step(bench.model, bench.now, bench.pins);
}

/* As a real bench does: the model is woken only when it has asked to be. */
void pass(lcdsim_time time)
{
    assert_true(time >= 0);
    bench.now += time;
    while (lcdsim_next_event(bench.model) <= bench.now)
        bench.seen = lcdsim_advance(bench.model, lcdsim_next_event(bench.model));
}

static void change_pins(uint8_t mask, bool high)
{
    bench.pins.ctl = (uint8_t)(high ? bench.pins.ctl | mask : bench.pins.ctl & ~mask);
}

void set_pins(uint8_t mask, bool high)
{
    change_pins(mask, high);
    apply();
}

void pulse_reset(lcdsim_time low)
{
    set_pins(RST_N, false);
    pass(low);
    set_pins(RST_N, true);
    bench.strobe_ended = bench.now;
}

void select_chips(uint8_t levels)
{
    change_pins(CS1 | CS2 | CS3, false);
    set_pins(levels, true);
}

void plug_in(struct lcdsim_panel_options options, struct lcdsim_config config)
{
    lcdsim_destroy(bench.model);
    bench = (struct bench){.enable = E};
    struct lcdsim_error error;
    if (!lcdsim_describe(&bench.panel, &options, &error))
        fail_msg("%s", error.text);
    config.observer.breach = on_breach;
    config.observer.event = on_event;
    bench.model = lcdsim_create(&bench.panel, &config);
    bench.pins = lcdsim_idle_pins(&bench.panel);
    bench.shape = (struct shape){750 * NS, 500 * NS, 250 * NS, 125 * NS, 125 * NS, 0};
    if (bench.panel.module->supply_mv < 4500)
        bench.shape = (struct shape){1500 * NS, US, 500 * NS, 250 * NS, 250 * NS, 0};
    use_slow_shapes();
    apply();
}

static void initialise_ks0108(void)
{
    pulse_reset(2 * US);
    for (int chip = bench.panel.chips; chip-- > 0;) {
        uint8_t levels = bench.panel.selects.levels[chip];
        select_chips((uint8_t)((levels & 3) * CS1 | levels / 4 * CS3));
        for (int page = 8; page-- > 0;) {
            command(0xb8 + page);
            command(0x40);
            for (int y = 0; y < 64; y++)
                write_data(0);
        }
        command(0x3f);
    }
}

static void initialise_hd44780(void)
{
    bool two_lines = bench.panel.rows > 1 || bench.panel.module->split;
    pass(40 * MS);
    for (int chip = bench.panel.chips; chip-- > 0;) {
        bench.enable = chip ? E2 : E;
        bench.nibbles = false;
        for (int i = 0; i < 3; i++) {
            command(0x30);
            pass(5 * MS);
        }
        if (bench.panel.bus == 4)
            command(0x20);
        bench.nibbles = bench.panel.bus == 4;
        command(0x20 | !bench.nibbles << 4 | two_lines << 3 | (bench.panel.cell_height > 8) << 2);
        command(0x01);
        command(0x06);
        command(0x0c);
    }
}

/* Graphics at 0 and text at 0x1500, both 40 bytes a row. */
static void initialise_t6963c(void)
{
    pulse_reset(MS);
    command(0x80);
    command_with(0x42, 0);
    command_with(0x43, 40);
    command_with(0x40, 0x1500);
    command_with(0x41, 40);
    command_with(0x24, 0);
    command(0xb0);
    for (int i = 0; i < 0x1500 + 40 * 16; i++)
        write_data(0);
    command(0xb2);
    command(0x9c);
}

/* With the graphics on, and in the extended set. */
static void initialise_st7920(void)
{
    pass(40 * MS);
    pulse_reset(10 * US);
    bench.nibbles = false;
    if (bench.panel.bus == 4)
        command(0x20);
    bench.nibbles = bench.panel.bus == 4;
    uint8_t function = bench.nibbles ? 0x20 : 0x30;
    commands(BYTES(function, 0x0c, 0x01, 0x06, function | 4, function | 6));
    for (int line = 0; line < 32; line++) {
        commands(BYTES(0x80 + line, 0x80));
        for (int i = 0; i < 32; i++)
            write_data(0);
    }
}

/* Upright, with the address at the top left of the glass. */
static void initialise_paged(void)
{
    bool low = bench.panel.height == 32;
    if (bench.panel.transport == LCDSIM_SPI)
        pulse_reset(10 * US);
    if (is(LCDSIM_ST7565))
        commands(BYTES(0xa0, 0xc8, 0x2f));
    else
        commands(BYTES(0xa1, 0xc8, 0xa8, low ? 31 : 63, 0xda, low ? 0x02 : 0x12));
    if (is(LCDSIM_SSD1306))
        commands(BYTES(0x8d, 0x14));
    for (int page = 8; page-- > 0;) {
        commands(BYTES(0xb0 + page, 0x10, 0x00));
        for (int column = 0; column < 132; column++)
            write_data(0);
    }
    commands(BYTES(0x10, is(LCDSIM_SH1106) ? 2 : 0, 0xaf));
}

void initialise(void)
{
    is(LCDSIM_KS0108)    ? initialise_ks0108()
    : is(LCDSIM_HD44780) ? initialise_hd44780()
    : is(LCDSIM_T6963C)  ? initialise_t6963c()
    : is(LCDSIM_ST7920)  ? initialise_st7920()
                         : initialise_paged();
    pass(MS);
    bench.log[0] = '\0';
}

void start(struct lcdsim_panel_options options, struct lcdsim_config config)
{
    plug_in(options, config);
    initialise();
    assert_no_breach();
}

enum step { ADDRESS, BEGIN, DATA, END, SPOIL_ADDRESS, RELEASE_DATA, STEPS };

/* From the start of a call of strobe() to the start of its strobe. */
static lcdsim_time lead(void)
{
    const struct shape *shape = &bench.shape;
    lcdsim_time setup = shape->address_setup - (is(LCDSIM_T6963C) ? shape->pulse : 0);
    return setup > shape->data_setup - shape->pulse ? setup : shape->data_setup - shape->pulse;
}

void next_strobe_after(lcdsim_time time)
{
    pass(bench.strobe_ended + time - lead() - bench.now);
}

static void take_step(enum step step, bool read, bool data, uint8_t value)
{
    bool toshiba = is(LCDSIM_T6963C);
    if (step == ADDRESS || step == SPOIL_ADDRESS)
        change_pins(RS, (data != toshiba) == (step == ADDRESS));
    if (step == ADDRESS && !toshiba)
        change_pins(RW, read);
    if ((step == BEGIN || step == END) && toshiba)
        change_pins(CE_N | (read ? RD_N : WR_N), step == END);
    else if (step == BEGIN || step == END)
        change_pins(bench.enable, step == BEGIN);
    if ((step == DATA || step == RELEASE_DATA) && !read) {
        bench.pins.db = value;
        bench.pins.db_oe = step == DATA;
    }
    apply();
}

uint8_t strobe(bool read, bool data, uint8_t value)
{
    const struct shape *shape = &bench.shape;
    take_step(SPOIL_ADDRESS, read, data, value);
    lcdsim_time begin = bench.now + lead(), end = begin + shape->pulse;
    lcdsim_time times[STEPS] = {
        [ADDRESS] = (is(LCDSIM_T6963C) ? end : begin) - shape->address_setup,
        [BEGIN] = begin,
        [DATA] = end - shape->data_setup,
        [END] = end,
        [SPOIL_ADDRESS] = end + shape->address_hold,
        [RELEASE_DATA] = end + shape->data_hold,
    };
    uint8_t sampled = 0;
    for (int left = STEPS; left > 0; left--) {
        enum step next = 0;
        for (enum step step = 0; step < STEPS; step++)
            next = times[step] < times[next] ? step : next;
        pass(times[next] - bench.now);
        times[next] = LCDSIM_NEVER;
        sampled = next == END ? bench.seen : sampled;
        take_step(next, read, data, value);
    }
    bench.strobe_ended = end;
    pass(shape->rest);
    return sampled;
}

static uint8_t transfer(bool read, bool data, uint8_t value)
{
    pass((is(LCDSIM_HD44780) || is(LCDSIM_ST7920) ? 120 : is(LCDSIM_KS0108) ? 60 : 24) * US);
    if (bench.panel.transport != LCDSIM_PARALLEL) {
        serial_write(data, value);
        return 0;
    }
    uint8_t high = strobe(read, data, value);
    return bench.nibbles ? (high & 0xf0) | strobe(read, data, (uint8_t)(value << 4)) >> 4 : high;
}

void command(uint8_t code)
{
    transfer(false, false, code);
    if ((is(LCDSIM_HD44780) || is(LCDSIM_ST7920)) && code < 4)
        pass(4100 * US);
}

void write_data(uint8_t value)
{
    transfer(false, true, value);
}

void write_text(const char *text)
{
    for (; *text; text++)
        write_data((uint8_t)(*text - (is(LCDSIM_T6963C) ? ' ' : 0)));
}

uint8_t read_status(void)
{
    return transfer(true, false, 0);
}

uint8_t read_data(void)
{
    return transfer(true, true, 0);
}

void command_with(uint8_t code, uint16_t operands)
{
    write_data(operands & 0xff);
    write_data(operands >> 8);
    command(code);
}

void miswire(const char *text)
{
    struct lcdsim_error error;
    if (!lcdsim_miswire(bench.model, text, &error))
        fail_msg("%s", error.text);
}

void inject(const char *text)
{
    struct lcdsim_fault fault;
    struct lcdsim_error error;
    if (!lcdsim_parse_fault(text, &fault, &error))
        fail_msg("%s", error.text);
    fault.start += bench.now;
    if (!lcdsim_inject(bench.model, &fault, &error))
        fail_msg("%s", error.text);
    pass(0);
}

static const struct lcdsim_glass *glass_now(void)
{
    static struct lcdsim_glass glass;
    apply();
    lcdsim_glass(bench.model, &glass);
    return &glass;
}

unsigned dots_at(int x, int y, int count)
{
    const struct lcdsim_glass *glass = glass_now();
    unsigned dots = 0;
    while (count--)
        dots = dots << 1 | lcdsim_dot(glass, x++, y);
    return dots;
}

int dots_on(void)
{
    const struct lcdsim_glass *glass = glass_now();
    int count = 0;
    for (int i = 0; i < glass->stride * glass->height; i++)
        count += __builtin_popcount(glass->bits[i]);
    return count;
}

const char *shown_text(void)
{
    static struct lcdsim_text text;
    lcdsim_text(bench.model, &text);
    return text.utf8;
}
