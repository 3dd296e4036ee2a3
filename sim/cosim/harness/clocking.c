#include "clocking.h"

#include "configure.h"

static lcdsim_time time_of(const struct exact *self, uint64_t edge)
{
    return edge_time(edge, self->machine.parts.clk_hz);
}

static void schedule_model(struct exact *self)
{
    const struct machine_parts *parts = &self->machine.parts;
    self->model_due = machine_edge_for(lcdsim_next_event(parts->model), parts->clk_hz);
}

static void drive_panel(struct exact *self, lcdsim_time now)
{
    self->inputs.db = machine_drive_panel(&self->machine, now, self->outputs.panel);
    schedule_model(self);
}

static void drive_pins(struct exact *self, lcdsim_time now)
{
    const struct machine_parts *parts = &self->machine.parts;
    struct surroundings_levels levels =
        surroundings_step(parts->around, now, self->outputs.pin_out, self->outputs.pin_oe);
    self->inputs.pins = self->machine.pins = levels.pins;
    self->inputs.buttons = (uint8_t)levels.buttons;
    self->around_due = machine_edge_for(surroundings_next_event(parts->around), parts->clk_hz);
}

static void drive_flash(struct exact *self, lcdsim_time now)
{
    const struct soc_outputs *out = &self->outputs;
    self->inputs.flash_miso = spi_flash_step(self->machine.parts.flash, now, out->flash_cs_n,
                                             out->flash_sck, out->flash_mosi);
}

static void clock_soc(struct exact *self, uint64_t count)
{
    uint64_t made = self->shim->run(self->soc, self->inputs, self->edge, count, &self->outputs);
    if (self->overhead)
        overhead_note(self->overhead, self->inputs, made);
    self->edge += made;
}

/* The last clock of the reset is the first that takes time: it gives the idle pins. */
void clocking_configure(struct exact *self)
{
    const struct machine_parts *parts = &self->machine.parts;
    parking_restart(&self->parking, configure_soc(parts, self->shim, self->soc, &self->inputs));
    if (self->overhead)
        overhead_restart(self->overhead, parts);
    self->machine.reloaded = false;
    self->machine.baud = LOADER_BAUD;
    self->key.bits = 0;
    clock_soc(self, 1);
    self->inputs.rst = false;
    lcdsim_time now = time_of(self, self->edge - 1);
    drive_panel(self, now);
    drive_pins(self, now);
    drive_flash(self, now);
}

static void wake_model(struct exact *self)
{
    const struct machine_parts *parts = &self->machine.parts;
    self->inputs.db = lcdsim_advance(parts->model, time_of(self, self->edge));
    schedule_model(self);
    bool was_in_reset = self->in_reset;
    self->in_reset = lcdsim_host_in_reset(parts->model);
    if (self->in_reset && !was_in_reset)
        clocking_configure(self);
}

/* Keys go in bit by bit, as on a board. */
static void send_key_bit(struct exact *self)
{
    const struct console *console = &self->machine.parts.console;
    if (self->key.bits <= 1) {
        int key =
            self->in_reset ? -1 : console->next_key(console->context, self->outputs.uart_rx_room);
        if (key < 0) {
            self->key.due = UINT64_MAX;
            return;
        }
        self->key.bits = 3u << 9 | (unsigned)(uint8_t)key << 1;
        self->key.bit_clocks = key & KEY_AT_LOADER_RATE ? machine_loader_bit_clocks(&self->machine)
                                                        : self->outputs.uart_bit_clocks;
    }
    self->inputs.uart_rx = self->key.bits & 1;
    self->key.bits >>= 1;
    self->key.due = self->edge + (self->key.bit_clocks ? self->key.bit_clocks : 1);
}

static enum machine_stop watch_cpu(struct exact *self)
{
    const struct soc_outputs *out = &self->outputs;
    if (out->retiring && self->machine.parts.profile) {
        machine_profile(&self->machine, out->pc, self->edge - self->last_retired);
        self->last_retired = self->edge;
    }
    if (self->debugged && out->exception)
        return MACHINE_AT_EXCEPTION;
    if (self->debugged && out->retiring && parking_watch(&self->parking, out))
        return MACHINE_AT_BREAKPOINT;
    return MACHINE_ON_TIME;
}

static bool is_unanswered(const struct exact *self)
{
    return self->machine.parts.has_user &&
           self->shim->ending(self->soc).wild_address - USER_START < USER_BYTES;
}

static enum machine_stop run_clocks(struct exact *self, uint64_t count)
{
    const struct soc_outputs before = self->outputs, *out = &self->outputs;
    const struct console *console = &self->machine.parts.console;
    clock_soc(self, count);
    if (out->panel != before.panel)
        drive_panel(self, time_of(self, self->edge - 1));
    if (out->pin_out != before.pin_out || out->pin_oe != before.pin_oe)
        drive_pins(self, time_of(self, self->edge - 1));
    if (out->flash_cs_n != before.flash_cs_n || out->flash_sck != before.flash_sck ||
        out->flash_mosi != before.flash_mosi)
        drive_flash(self, time_of(self, self->edge - 1));
    if (out->uart_bit_clocks != before.uart_bit_clocks && out->uart_bit_clocks)
        self->machine.baud = self->machine.parts.clk_hz / out->uart_bit_clocks;
    if (out->sent)
        console->show(console->context, out->sent_byte);
    bool halts = out->halted && !before.halted;
    if (out->user_access || halts || (out->wild && !is_unanswered(self)))
        self->access = out->access;
    if (out->load_request) {
        self->inputs.start_address = ROM_START;
        machine_note_load_request(&self->machine, time_of(self, self->edge - 1));
    }
    enum machine_stop stop = self->inputs.watch_cpu ? watch_cpu(self) : MACHINE_ON_TIME;
    return halts || out->wild ? MACHINE_ENDED : stop;
}

enum machine_stop clocking_run_until(struct machine *machine, lcdsim_time time)
{
    struct exact *self = (struct exact *)machine;
    uint64_t end = first_edge_from(time, machine->parts.clk_hz);
    parking_leave(&self->parking);
    self->model_due = self->around_due = 0;
    if (self->key.due == UINT64_MAX)
        self->key.due = 0;

    self->stop = MACHINE_ON_TIME;
    while (self->edge < end && self->stop == MACHINE_ON_TIME) {
        if (self->edge >= self->model_due) {
            wake_model(self);
            continue;
        }
        if (self->edge >= self->around_due)
            drive_pins(self, time_of(self, self->edge));
        if (self->edge >= self->key.due)
            send_key_bit(self);
        uint64_t next =
            earlier(earlier(end, self->model_due), earlier(self->around_due, self->key.due));
        self->inputs.watch_cpu = self->debugged || machine->parts.profile;
        if (self->in_reset)
            self->edge = self->last_retired = next;
        else
            self->stop = run_clocks(self, next - self->edge);
    }
    self->ending = self->shim->ending(self->soc);
    if (self->overhead)
        overhead_catch_up(self->overhead);
    machine->now = self->stop == MACHINE_ON_TIME ? time : time_of(self, self->edge - 1);
    return self->stop;
}
