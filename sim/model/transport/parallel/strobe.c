#include "model/transport/parallel/strobe.h"

static int first_chip(uint8_t chips)
{
    return __builtin_ctz(chips);
}

static int chip_of(const struct port *port)
{
    uint8_t chips = port->request.chips;
    return chips & (chips - 1) ? WHOLE_MODULE : first_chip(chips);
}

void lcdsim_strobe_check(struct lcdsim *model, const struct port *port, const char *rule,
                         lcdsim_time since, lcdsim_time limit)
{
    if (model->now - since < limit)
        check_least(model, is_shape_excused(model), chip_of(port), rule, model->now - since, limit);
}

static struct access access_on(const struct lcdsim *model, const struct port *port, int chip)
{
    const struct parallel_bus *bus = parallel_bus(model);
    return (struct access){.chip = chip,
                           .read = port->request.read,
                           .data = port->request.data,
                           .value = bus->db.arrived,
                           .began = port->began,
                           .garbled = bus->db.garbled && !port->request.read};
}

uint8_t lcdsim_strobe_answer(const struct lcdsim *model, const struct port *port,
                             lcdsim_time *until)
{
    lcdsim_time delay = parallel_bus(model)->timing->access, changes = LCDSIM_NEVER;
    bool early = still_before(model->now, port->began + delay, until);
    uint8_t value = 0xff;
    for (uint8_t chips = port->request.chips; chips; chips &= chips - 1) {
        struct access access = access_on(model, port, first_chip(chips));
        value &= model->controller->answer(model, &access, early ? port->began : model->now - delay,
                                           &changes);
    }
    lower_to(until, changes + delay);
    return (uint8_t)((early ? ~value : value) | ~port->lines);
}

static void check_written_data(struct lcdsim *model, struct port *port)
{
    const struct parallel_bus *bus = parallel_bus(model);
    lcdsim_time changed = bus->nibble_changed[1];
    if (port->lines & 0x0f && bus->nibble_changed[0] > changed)
        changed = bus->nibble_changed[0];
    if (bus->db.driven)
        lcdsim_strobe_check(model, port, "data setup", changed, bus->timing->data_setup);
    else
        lcdsim_breach(model, is_shape_excused(model), chip_of(port), "undriven write",
                      "nothing drives the data lines%s",
                      model->panel.readback ? "" : ", and this panel is wired never to be read");
    port->check_data_hold = bus->db.driven;
}

static void check_address_to_end(struct lcdsim *model, const struct port *port)
{
    const struct parallel_bus *bus = parallel_bus(model);
    const struct bus_timing *timing = bus->timing;
    if (model->now - bus->address_changed < timing->address_setup)
        lcdsim_strobe_check(model, port, bus->rules->setup_rule, bus->address_changed,
                            timing->address_setup);
    else if (bus->address_changed - port->began > model->config.sample_period)
        lcdsim_breach(model, is_shape_excused(model), chip_of(port), "C/D steady",
                      "it changed %s into the strobe",
                      lcdsim_format_time(bus->address_changed - port->began).text);
}

static void deliver(struct lcdsim *model, const struct port *port, int chip)
{
    struct access access = access_on(model, port, chip);
    if (access.read && !model->config.recorded)
        access.value = port->answer;
    if (access.garbled)
        lcdsim_lose_sync(model, chip);
    else if (access.read && model->miswiring.data)
        lcdsim_hide_wait(model, chip);
    lcdsim_deliver(model, &access);
}

/* A strobe that was under way at time 0 is unheard too, but through no fault. */
static void miss(struct lcdsim *model, const struct port *port)
{
    for (uint8_t chips = port->request.chips; chips && port->began != LONG_AGO; chips &= chips - 1)
        lcdsim_lose_sync(model, first_chip(chips));
}

/* The one that showed the chip ready can have fallen between a recording's samples, or have been
 * sampled before its data was good. */
static bool may_have_missed_poll(const struct lcdsim *model, lcdsim_time poll_length)
{
    const struct lcdsim_config *config = &model->config;
    const struct bus_timing *timing = parallel_bus(model)->timing;
    return config->recorded && config->trust_status &&
           (config->sample_period > timing->pulse ||
            poll_length < timing->access + config->sample_period);
}

void lcdsim_strobe_end(struct lcdsim *model, struct port *port)
{
    const struct parallel_bus *bus = parallel_bus(model);
    port->request.strobe = false;
    port->ended = model->now;
    if (!port->heard) {
        miss(model, port);
        return;
    }

    lcdsim_strobe_check(model, port, bus->rules->pulse_rule, port->began, bus->timing->pulse);
    if (bus->rules->setup_to_end)
        check_address_to_end(model, port);
    port->check_address_hold = true;
    if (port->request.read) {
        lcdsim_time unused = LCDSIM_NEVER;
        port->answer = lcdsim_strobe_answer(model, port, &unused);
        if (!port->request.data)
            model->poll_unsure = may_have_missed_poll(model, model->now - port->began);
        if (model->now - port->began >= bus->timing->pulse)
            lcdsim_strobe_check(model, port, "read access time", port->began, bus->timing->access);
    } else {
        check_written_data(model, port);
    }

    lcdsim_count_access(model, port->request.read, port->request.data);
    for (uint8_t chips = port->request.chips; chips; chips &= chips - 1)
        deliver(model, port, first_chip(chips));
}

static void check_lone_reader(struct lcdsim *model, const struct port *port)
{
    const struct parallel_bus *bus = parallel_bus(model);
    int readers = 0;
    for (int i = 0; i < bus->port_count; i++)
        if (is_reading(&bus->ports[i]))
            readers += __builtin_popcount(bus->ports[i].request.chips);
    if (is_reading(port) && readers > 1)
        lcdsim_breach(model, model->miswiring.selects, WHOLE_MODULE, "chip contention",
                      "%d chips are read at once", readers);
}

void lcdsim_strobe_begin(struct lcdsim *model, struct port *port, struct request request)
{
    const struct parallel_bus *bus = parallel_bus(model);
    port->request = request;
    port->heard = request.chips && is_connected(model) && !lcdsim_is_dropped(model, "strobe");
    port->check_address_hold = port->check_data_hold = false;
    if (port->heard) {
        port->lines =
            bus->rules->lines ? bus->rules->lines(model, first_chip(request.chips)) : 0xff;
        if (!bus->rules->setup_to_end)
            lcdsim_strobe_check(model, port, bus->rules->setup_rule, bus->address_changed,
                                bus->timing->address_setup);
        lcdsim_strobe_check(model, port, "E low", port->ended, bus->timing->gap);
        lcdsim_strobe_check(model, port, "E cycle", port->began, bus->timing->cycle);
        check_lone_reader(model, port);
    }
    port->began = model->now;
}

void lcdsim_strobe_redirect(struct lcdsim *model, struct port *port, struct request request)
{
    const struct parallel_bus *bus = parallel_bus(model);
    const struct request *was = &port->request;
    bool listening = is_connected(model) && (port->heard || !was->chips);
    if (request.read == was->read && request.data == was->data && request.chips == was->chips)
        return;
    const char *rule = was->chips ? "address hold" : "address setup";
    bool forbidden = listening && (was->chips || request.chips) && !bus->rules->setup_to_end;
    /* A coarse recording can make one strobe of two. */
    if (forbidden && model->config.sample_period > bus->timing->cycle - bus->timing->pulse)
        leave_unjudged(model, rule);
    else if (forbidden)
        lcdsim_breach(model, is_shape_excused(model), WHOLE_MODULE, rule,
                      "it changed with E high for %s, needs to be steady",
                      lcdsim_format_time(model->now - port->began).text);
    port->request = request;
    port->heard = listening && request.chips;
    if (!port->lines)
        port->lines = 0xff;
}
