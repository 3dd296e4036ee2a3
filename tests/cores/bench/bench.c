#include "bench.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "picture.h"
#include "process.h"

enum { ACK_CLOCKS = 64, RESET_CLOCKS = 3 };

/* LCDFB_RTL names other sources, for the mutation check. */
static core_opener *build(const struct lcdsim_panel *panel, int clk_hz, const char *more)
{
    struct lcdsim_parameter parameters[LCDSIM_MOST_PARAMETERS];
    int count = lcdsim_all_parameters(panel, parameters);
    const char *flags = format("-GCLK_HZ=%d", clk_hz);
    for (int i = 0; i < count; i++)
        flags = format("%s -G%s=%d", flags, parameters[i].name, parameters[i].value);

    char name[256];
    snprintf(name, sizeof name, "%s-%d%s", lcdsim_panel_key(panel).text, clk_hz, more);
    for (char *c = name; (c = strpbrk(c, " ="));)
        *c = '_';
    const char *rtl = getenv("LCDFB_RTL"), *shared = build_path("tests/cores");
    const char *out = rtl ? format("%s/built", rtl) : shared;
    const char *path = format("%s/%s.so", out, name);

    void *library = dlopen(path, RTLD_NOW | RTLD_NOLOAD);
    if (!library) {
        assert_succeeded(
            SHELL(900, "mkdir -p \"$1\"; lock=$1/lock; shift; exec flock -w 600 \"$lock\" \"$@\"",
                  out, "make", "-sf", "tests/cores/bench/core.mk", format("OUT=%s", out),
                  format("RUNTIME=%s/runtime", shared), format("RTL=%s", rtl ? rtl : "rtl"),
                  format("NAME=%s", name), format("PARAMETERS=%s %s", flags, more)));
        library = dlopen(path, RTLD_NOW);
    }
    if (!library)
        fail_msg("%s", dlerror());
    return (core_opener *)dlsym(library, "core_open");
}

static void note_breach(void *context, const struct lcdsim_breach *breach)
{
    struct bench *bench = context;
    if (!breach->excused && !bench->breach[0])
        snprintf(bench->breach, sizeof bench->breach, "%s", breach->text);
}

static void print_event(void *context, lcdsim_time time, int chip, const char *text)
{
    (void)context;
    printf("# %.6f ms  chip %d  %s\n", (double)time / LCDSIM_MS, chip, text);
}

static struct lcdsim_pins pins_of(const struct core *core)
{
    return (struct lcdsim_pins){.ctl = *core->ctl,
                                .db = *core->db_out,
                                .db_oe = *core->db_oe,
                                .shifter_dir = *core->shifter_dir,
                                .shifter_oe_n = *core->shifter_oe_n};
}

static void show_pins(struct bench *bench)
{
    bench->pins = pins_of(&bench->core);
    *bench->core.db_in = lcdsim_step(bench->model, bench->now, bench->pins);
    bench->next_event = lcdsim_next_event(bench->model);
    if (bench->breach[0])
        fail_msg("%s: %s", lcdsim_panel_key(&bench->panel).text, bench->breach);
}

/* As an FPGA comes out of configuration: initial values, then a short reset. */
static void configure(struct bench *bench)
{
    struct core *core = &bench->core;
    bench->open(core, bench_random(bench, 1 << 30));
    *core->rst = 1;
    *core->cyc = *core->stb = 0;
    for (int i = 0; i < RESET_CLOCKS; i++)
        core->clock(core->design);
    *core->rst = 0;
    show_pins(bench);
}

static void follow_panel(struct bench *bench)
{
    *bench->core.db_in = lcdsim_advance(bench->model, bench->now);
    if (lcdsim_host_in_reset(bench->model)) {
        while (lcdsim_host_in_reset(bench->model)) {
            bench->now = lcdsim_next_event(bench->model);
            lcdsim_advance(bench->model, bench->now);
        }
        bench->core.close(bench->core.design);
        configure(bench);
        bench->wiped = true;
    }
    bench->next_event = lcdsim_next_event(bench->model);
}

void bench_clock(struct bench *bench)
{
    bench->clocks++;
    bench->now += bench->period;
    bench->rest += bench->period_rest;
    if (bench->rest >= bench->clk_hz) {
        bench->rest -= bench->clk_hz;
        bench->now++;
    }
    if (bench->now >= bench->next_event)
        follow_panel(bench);

    const struct core *core = &bench->core;
    core->clock(core->design);
    const struct lcdsim_pins *old = &bench->pins;
    if (*core->ctl != old->ctl || *core->db_out != old->db || *core->db_oe != old->db_oe ||
        *core->shifter_dir != old->shifter_dir || *core->shifter_oe_n != old->shifter_oe_n)
        show_pins(bench);
}

void bench_run(struct bench *bench, lcdsim_time duration)
{
    for (lcdsim_time end = bench->now + duration; bench->now < end;)
        bench_clock(bench);
}

/* The next cycle may follow in the very next clock, as it would from a DMA engine. */
static uint32_t cycle(struct bench *bench, int offset, bool write, uint32_t data, int lanes)
{
    const struct core *core = &bench->core;
    int clocks = 0;
    do {
        *core->cyc = *core->stb = 1;
        *core->we = write;
        *core->adr = (uint16_t)(offset / 4);
        *core->sel = (uint8_t)lanes;
        *core->dat_w = data;
        if (++clocks > ACK_CLOCKS)
            fail_msg("no acknowledge at offset %#x", offset);
        bench_clock(bench);
    } while (!*core->ack);

    data = *core->dat_r;
    bench_clock(bench);
    *core->cyc = *core->stb = 0;
    return data;
}

void bench_store(struct bench *bench, int offset, uint32_t value, int size)
{
    /* The lanes that are not selected carry noise. */
    uint32_t mask = (UINT32_MAX >> (32 - 8 * size)) << offset % 4 * 8;
    uint32_t noise = (uint32_t)bench_random(bench, INT32_MAX) & ~mask;
    cycle(bench, offset, true, (value << offset % 4 * 8 & mask) | noise,
          ((1 << size) - 1) << offset % 4);
    for (int i = 0; i < size; i++)
        bench->window[offset + i] = (uint8_t)(value >> 8 * i);
}

uint32_t bench_load(struct bench *bench, int offset)
{
    return cycle(bench, offset, false, 0, 0xF);
}

lcdsim_time bench_await(struct bench *bench, uint32_t any, lcdsim_time limit)
{
    lcdsim_time start = bench->now;
    while (!(bench_load(bench, LCDFB_REG_STATUS) & any)) {
        if (bench->now - start > limit)
            fail_msg("%s: STATUS is %#x after %s", lcdsim_panel_key(&bench->panel).text,
                     bench_load(bench, LCDFB_REG_STATUS), lcdsim_format_time(limit).text);
        bench_run(bench, 4 * bench->period);
    }
    return bench->now - start;
}

lcdsim_time bench_sync(struct bench *bench)
{
    return bench_await(bench, LCDFB_REG_STATUS_SENT, 2 * LCDSIM_S);
}

lcdsim_time bench_inject(struct bench *bench, const char *text)
{
    struct lcdsim_fault fault;
    struct lcdsim_error error;
    if (!lcdsim_parse_fault(text, &fault, &error))
        fail_msg("%s", error.text);
    follow_panel(bench);
    fault.start += bench->now;
    if (!lcdsim_inject(bench->model, &fault, &error))
        fail_msg("%s", error.text);
    bench->next_event = lcdsim_next_event(bench->model);
    return fault.start + fault.duration;
}

uint64_t bench_writes(const struct bench *bench)
{
    const struct lcdsim_counters *counters = lcdsim_counters(bench->model);
    return counters->command_writes + counters->data_writes;
}

uint64_t bench_accesses(const struct bench *bench)
{
    const struct lcdsim_counters *counters = lcdsim_counters(bench->model);
    return bench_writes(bench) + counters->status_reads + counters->data_reads;
}

int bench_random(struct bench *bench, int count)
{
    bench->random = bench->random * 6364136223846793005u + 1442695040888963407u;
    return (int)((bench->random >> 33) * (uint64_t)count >> 31);
}

struct bench *bench_open(struct setup setup)
{
    struct bench *bench = calloc(1, sizeof *bench);
    struct lcdsim_error error;
    assert_non_null(bench);
    if (!lcdsim_describe(&bench->panel, &setup.options, &error))
        fail_msg("%s", error.text);

    bench->clk_hz = setup.clk_hz ? setup.clk_hz : 24 * MHZ;
    bench->period = LCDSIM_S / bench->clk_hz;
    bench->period_rest = LCDSIM_S % bench->clk_hz;
    bench->random = setup.config.seed * 0x9E3779B97F4A7C15u + 1;
    bench->open = build(&bench->panel, bench->clk_hz, setup.parameters ? setup.parameters : "");

    setup.config.shifter = true;
    setup.config.observer =
        (struct lcdsim_observer){.context = bench,
                                 .breach = setup.forgiving ? NULL : note_breach,
                                 .event = getenv("LCDFB_LOG") ? print_event : NULL};
    bench->model = lcdsim_create(&bench->panel, &setup.config);
    assert_non_null(bench->model);
    configure(bench);

    bench->canvas_at = BENCH_FIELD(bench, PLANES, CANVAS_AT);
    bench->canvas_stride = BENCH_FIELD(bench, CANVAS, STRIDE);
    bench->cells_at = BENCH_FIELD(bench, PLANES, CELLS_AT);
    bench->text_stride = BENCH_FIELD(bench, TEXT, STRIDE);
    bench->glyphs_at = BENCH_FIELD(bench, MEMORY, GLYPHS_AT);
    bench->glyph_count = BENCH_FIELD(bench, TEXT, GLYPHS);
    bench->graphics_at = BENCH_FIELD(bench, GRAPHICS, AT);
    bench->mirror_bytes = BENCH_FIELD(bench, MEMORY, MIRROR_BYTES);
    draw_blank(bench);
    return bench;
}

void bench_close(struct bench *bench)
{
    assert_string_equal(bench->breach, "");
    bench->core.close(bench->core.design);
    lcdsim_destroy(bench->model);
    free(bench);
}
