#include "machine.h"

enum { BAUD = 1000000 }; /* lcdfb_soc's default */

static uint64_t earlier(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static void schedule_model(struct machine *machine)
{
    lcdsim_time due = lcdsim_next_event(machine->model);
    machine->model_due = due == LCDSIM_NEVER ? UINT64_MAX : first_edge_from(due, machine->clk_hz);
}

static void present_pins(struct machine *machine, uint64_t edge)
{
    const struct soc_outputs *out = &machine->outputs;
    struct lcdsim_pins pins = {
        .ctl = out->ctl,
        .db = out->db,
        .db_oe = out->db_oe,
        .shifter_dir = out->shifter_dir,
        .shifter_oe_n = out->shifter_oe_n,
        .led = out->led,
    };
    machine->inputs.db = lcdsim_step(machine->model, edge_time(edge, machine->clk_hz), pins);
    schedule_model(machine);
}

static void clock_soc(struct machine *machine, uint64_t count)
{
    uint64_t made =
        machine->shim->run(machine->soc, machine->inputs, machine->edge, count, &machine->outputs);
    if (machine->overhead)
        overhead_note(machine->overhead, machine->inputs, made);
    machine->edge += made;
}

/* The last clock of the reset is the first that takes time: it gives the idle pins. */
static void configure(struct machine *machine)
{
    machine->inputs = image_start(machine->image, machine->shim, machine->soc, machine->seed);
    if (machine->overhead)
        overhead_restart(machine->overhead, machine->image, machine->seed);
    machine->key.bits = 0;
    clock_soc(machine, 1);
    machine->inputs.rst = false;
    present_pins(machine, machine->edge - 1);
}

static void wake_model(struct machine *machine)
{
    machine->inputs.db = lcdsim_advance(machine->model, edge_time(machine->edge, machine->clk_hz));
    schedule_model(machine);
    bool was_in_reset = machine->in_reset;
    machine->in_reset = lcdsim_host_in_reset(machine->model);
    if (machine->in_reset && !was_in_reset)
        configure(machine);
}

/* Keys go in bit by bit, as on a board, but only when the SoC has room: none is lost. */
static void send_key_bit(struct machine *machine)
{
    if (machine->key.bits <= 1) {
        bool can_take = machine->outputs.uart_rx_room && !machine->in_reset;
        int key = can_take ? machine->console.next_key(machine->console.context) : -1;
        if (key < 0) {
            machine->key.due = machine->edge + machine->clk_hz / 1000;
            return;
        }
        machine->key.bits = 3u << 9 | (unsigned)key << 1;
    }
    machine->inputs.uart_rx = machine->key.bits & 1;
    machine->key.bits >>= 1;
    machine->key.due = machine->edge + (machine->clk_hz + BAUD / 2) / BAUD;
}

void machine_power_on(struct machine *machine)
{
    configure(machine);
    machine->model_due = 0;
    machine->key.due = machine->clk_hz / 1000;
}

bool machine_run_until(struct machine *machine, lcdsim_time time)
{
    const struct soc_outputs *out = &machine->outputs;
    uint64_t end = first_edge_from(time, machine->clk_hz);
    while (machine->edge < end) {
        if (machine->edge >= machine->model_due) {
            wake_model(machine);
            continue;
        }
        if (machine->edge >= machine->key.due)
            send_key_bit(machine);
        uint64_t next = earlier(end, earlier(machine->model_due, machine->key.due));
        if (machine->in_reset) {
            machine->edge = next;
            continue;
        }
        clock_soc(machine, next - machine->edge);
        if (out->pins_changed)
            present_pins(machine, machine->edge - 1);
        if (out->sent)
            machine->console.show(machine->console.context, out->sent_byte);
        if (out->halted || out->wild)
            return false;
    }
    return true;
}
