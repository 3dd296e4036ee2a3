#include "pair.h"

#include <inttypes.h>

#include "check.h"
#include "cosim/fast/fields.h"

/* The twins have no synchronisers, so they see an input sooner by up to this. */
enum { SETTLING_CLOCKS = 6 };
enum { BUTTON_SAMPLE_CLOCKS = 4096 * (PAIR_HZ / 1000000) };

/* The twins reach the display core only to reset it and to light the LED. */
void core_configure(struct core *core)
{
    core_reset(core);
}

void core_reset(struct core *core)
{
    core->led = false;
}

void core_run_until(struct core *core, lcdsim_time time)
{
    (void)core, (void)time;
}

void core_set_led(struct core *core, lcdsim_time now, bool on)
{
    (void)now;
    core->led = on;
}

static int next_key(void *context, bool room)
{
    (void)room;
    struct pair *pair = context;
    int key = pair->key;
    pair->key = -1;
    return key;
}

static void count_sent(void *context, uint8_t byte)
{
    (void)byte;
    ((struct pair *)context)->sent[TWIN]++;
}

lcdsim_time pair_now(const struct pair *pair)
{
    return edge_time(pair->clock, PAIR_HZ);
}

static void wire_pins(struct pair *pair)
{
    struct surroundings_levels levels =
        surroundings_step(pair->around[RTL], pair_now(pair), pair->out.pin_out, pair->out.pin_oe);
    if (levels.pins != pair->in.pin_in)
        pair->settled = pair->clock + SETTLING_CLOCKS;
    pair->in.pin_in = levels.pins;
    pair->in.buttons = levels.buttons;
}

static bool has_event_by(const struct pair *pair, uint64_t clock)
{
    return surroundings_next_event(pair->around[RTL]) <= edge_time(clock, PAIR_HZ);
}

/* The restart is as in lcdfb_soc.v. */
static void clock_rtl(struct pair *pair)
{
    const struct io_outputs before = pair->out, *out = &pair->out;
    if (has_event_by(pair, pair->clock))
        wire_pins(pair);
    pair->out = io_rtl_clock(&pair->in);
    pair->in.restart = before.load_request || pair->just_requested;
    pair->just_requested = before.load_request;
    pair->sent[RTL] += out->sent;
    if (out->pin_out != before.pin_out || out->pin_oe != before.pin_oe)
        wire_pins(pair);
    pair->in.flash_miso = spi_flash_step(pair->flash[RTL], pair_now(pair), out->flash_cs_n,
                                         out->flash_sck, out->flash_mosi);
    if (++pair->clock % BUTTON_SAMPLE_CLOCKS == 0)
        pair->settled = pair->clock + SETTLING_CLOCKS;
}

static void run_twin(struct pair *pair)
{
    bool load_request = uart_run_until(&pair->twin.uart, pair->clock, true);
    pins_run_until(&pair->twin.pins, pair->clock);
    if (load_request)
        io_restart(&pair->twin, pair->clock);
}

void pair_wait(struct pair *pair, uint64_t clocks)
{
    pins_look_again(&pair->twin.pins);
    while (clocks--)
        clock_rtl(pair);
    run_twin(pair);
}

void pair_drive(struct pair *pair, int pin, enum surroundings_drive level)
{
    for (int side = RTL; side <= TWIN; side++)
        surroundings_drive(pair->around[side], pair_now(pair), pin, level);
}

static void agree(const struct pair *pair, const char *what, uint32_t rtl, uint32_t twin)
{
    if (rtl != twin)
        fail_msg("%s is 0x%x in the RTL and 0x%x in its twin, at clock %" PRIu64, what, rtl, twin,
                 pair->clock);
}

static void settle_and_compare(struct pair *pair)
{
    const struct io_outputs *out = &pair->out;
    const struct io *twin = &pair->twin;
    do
        pair_wait(pair, 1);
    while (pair->clock < pair->settled || has_event_by(pair, pair->clock + 1));
    agree(pair, "irq", out->irq, io_irq_lines(twin, pair->clock - 1));
    agree(pair, "the LED", out->led, twin->core.led);
    agree(pair, "the pins", pair->in.pin_in, pair->machine.pins);
    agree(pair, "the count of bytes sent", pair->sent[RTL], pair->sent[TWIN]);
    agree(pair, "a bit's length", out->uart_bit_clocks, twin->uart.bit_clocks);
    agree(pair, "halted", out->halted, twin->halted);
    agree(pair, "trapped", out->trapped, twin->ending.trapped);

    /* A restart leaves these in the RTL, where only `halted` gives them a meaning. */
    const struct soc_ending *ending = &twin->ending;
    const uint32_t reports[][2] = {{out->exit_status, ending->exit_status},
                                   {out->trap_cause, ending->trap_cause},
                                   {out->trap_pc, ending->trap_pc},
                                   {out->trap_value, ending->trap_value}};
    for (size_t i = 0; i < COUNT(reports); i++)
        if (reports[i][1] || !twin->load_requested)
            agree(pair, "a report of the ending", reports[i][0], reports[i][1]);
}

/* The CPU leaves three clocks at least between two accesses. */
static uint32_t access_rtl(struct pair *pair, bool *strobe, uint32_t address)
{
    pair->in.address = address;
    *strobe = true;
    clock_rtl(pair);
    uint32_t loaded = pair->out.rdata;
    *strobe = pair->in.we = false;
    pair_wait(pair, 2);
    return loaded;
}

uint32_t pair_load(struct pair *pair, uint32_t offset)
{
    settle_and_compare(pair);
    uint32_t twin = io_load(&pair->twin, pair->clock, offset);
    uint32_t rtl = access_rtl(pair, &pair->in.access, offset);
    if (rtl != twin)
        fail_msg(
            "the register at 0x%02x is 0x%x in the RTL and 0x%x in its twin, at clock %" PRIu64,
            offset, rtl, twin, pair->clock);
    return rtl;
}

void pair_store(struct pair *pair, uint32_t offset, uint32_t value)
{
    settle_and_compare(pair);
    io_store(&pair->twin, pair->clock, offset, value);
    pair->in.we = true;
    pair->in.wdata = value;
    access_rtl(pair, &pair->in.access, offset);
}

void pair_go_wild(struct pair *pair, uint32_t address)
{
    settle_and_compare(pair);
    io_note_wild(&pair->twin, &(struct access){.address = address});
    access_rtl(pair, &pair->in.wild, address);
}

void pair_type(struct pair *pair, int key)
{
    uint32_t bit_clocks = key & KEY_AT_LOADER_RATE ? machine_loader_bit_clocks(&pair->machine)
                                                   : pair->out.uart_bit_clocks;
    pair->key = key;
    pair->twin.uart.due = pair->clock;
    for (unsigned frame = 1u << 9 | (unsigned)(uint8_t)key << 1; frame; frame >>= 1) {
        pair->in.uart_rx = frame & 1;
        pair_wait(pair, bit_clocks);
    }
    pair_wait(pair, SETTLING_CLOCKS);
}

void pair_open(struct pair *pair, const struct surroundings_wiring *wiring)
{
    struct lcdsim_error error;
    *pair = (struct pair){.in = {.rst = true, .restart = true, .uart_rx = true}, .key = -1};
    for (int side = RTL; side <= TWIN; side++) {
        assert_non_null(pair->around[side] = surroundings_open(wiring, &error));
        assert_non_null(pair->flash[side] = spi_flash_open(NULL, wiring->seed, &error));
    }
    io_rtl_power_on();
    wire_pins(pair);
    for (int i = 0; i < SETTLING_CLOCKS; i++)
        pair->out = io_rtl_clock(&pair->in);
    pair->in.rst = false;

    struct machine *machine = &pair->machine;
    machine->parts = (struct machine_parts){.clk_hz = PAIR_HZ,
                                            .around = pair->around[TWIN],
                                            .flash = pair->flash[TWIN],
                                            .console = {pair, next_key, count_sent}};
    pair->twin = (struct io){.machine = machine, .pins.machine = machine, .uart.machine = machine};
    io_configure(&pair->twin, 0);
}

const char *pair_close(struct pair *pair)
{
    static struct lcdsim_error error;
    bool ok = true;
    for (int side = RTL; side <= TWIN; side++) {
        ok &= surroundings_close(pair->around[side], pair_now(pair), &error);
        ok &= spi_flash_close(pair->flash[side], pair_now(pair), &error);
    }
    return ok ? "" : error.text;
}
