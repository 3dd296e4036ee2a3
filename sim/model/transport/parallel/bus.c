#include "model/transport/parallel/bus.h"

#include "model/controllers/description.h"
#include "model/transport/parallel/strobe.h"

static void note_address_change(struct lcdsim *model)
{
    struct parallel_bus *bus = parallel_bus(model);
    for (int i = 0; i < bus->port_count; i++) {
        struct port *port = &bus->ports[i];
        if (port->check_address_hold)
            lcdsim_strobe_check(model, port, bus->rules->hold_rule, port->ended,
                                bus->timing->address_hold);
        port->check_address_hold = false;
    }
    bus->address_changed = model->now;
}

static void note_data_change(struct lcdsim *model, uint8_t lines)
{
    struct parallel_bus *bus = parallel_bus(model);
    for (int i = 0; i < bus->port_count; i++) {
        struct port *port = &bus->ports[i];
        if (port->check_data_hold && lines & port->lines) {
            lcdsim_strobe_check(model, port, "data hold", port->ended, bus->timing->data_hold);
            port->check_data_hold = false;
        }
    }
    if (lines & 0x0f)
        bus->nibble_changed[0] = model->now;
    if (lines & 0xf0)
        bus->nibble_changed[1] = model->now;
}

void lcdsim_bus_start(struct lcdsim *model, uint8_t ctl, struct data_lines db)
{
    const struct parallel_rules *rules = model->interface->parallel;
    struct parallel_bus *bus = parallel_bus(model);
    bool on_expander = model->panel.transport != LCDSIM_PARALLEL;
    *bus = (struct parallel_bus){
        .rules = rules,
        .timing = rules->timing(model->panel.module),
        .address_pins =
            rules->address_pins & (on_expander ? 0xff : lcdsim_fitted_pins(&model->panel)),
        .db = db,
        .address_changed = LONG_AGO,
        .nibble_changed = {LONG_AGO, LONG_AGO},
        .port_count = rules->strobe_a_chip ? model->panel.chips : 1,
    };
    model->ctl = ctl;
    lcdsim_apply_reset_pin(model, ctl, true);

    /* Of a strobe that is already under way, too little is known to take it. */
    for (int i = 0; i < bus->port_count; i++)
        bus->ports[i] = (struct port){
            .request = rules->decode(&model->fitted, i, ctl), .began = LONG_AGO, .ended = LONG_AGO};
}

/* Of changes in one instant, a strobe's end comes first and a strobe's start last: so a hold or a
 * setup time of 0 is seen as that, and a coarse recording still gives the right bytes. */
void lcdsim_bus_apply(struct lcdsim *model, uint8_t ctl, struct data_lines db)
{
    struct parallel_bus *bus = parallel_bus(model);
    struct request requests[MAX_PORTS];
    for (int i = 0; i < bus->port_count; i++) {
        struct port *port = &bus->ports[i];
        requests[i] = bus->rules->decode(&model->fitted, i, ctl);
        requests[i].chips &= (uint8_t)~model->miswiring.dead_chips;
        if (!is_connected(model))
            port->heard = port->check_address_hold = port->check_data_hold = false;
        if (port->request.strobe && !requests[i].strobe)
            lcdsim_strobe_end(model, port);
    }

    if ((ctl ^ model->ctl) & bus->address_pins)
        note_address_change(model);
    if (db.sent != bus->db.sent || db.driven != bus->db.driven)
        note_data_change(model, db.driven != bus->db.driven ? 0xff : db.sent ^ bus->db.sent);
    model->ctl = ctl;
    bus->db = db;
    lcdsim_apply_reset_pin(model, ctl, false);

    for (int i = 0; i < bus->port_count; i++) {
        struct port *port = &bus->ports[i];
        if (!requests[i].strobe)
            continue;
        if (requests[i].clash && !(port->request.strobe && port->request.clash) &&
            is_connected(model))
            lcdsim_breach(model, is_shape_excused(model), WHOLE_MODULE, "read and write at once",
                          "/RD and /WR are both low");
        if (port->request.strobe)
            lcdsim_strobe_redirect(model, port, requests[i]);
        else
            lcdsim_strobe_begin(model, port, requests[i]);
        port->request.clash = requests[i].clash;
    }
}

bool lcdsim_bus_output(struct lcdsim *model, uint8_t *value, lcdsim_time *until)
{
    const struct parallel_bus *bus = parallel_bus(model);
    const struct bus_timing *timing = bus->timing;
    bool driving = false;
    *value = 0xff;
    for (int i = 0; i < bus->port_count; i++) {
        const struct port *port = &bus->ports[i];
        if (!port->heard || !port->request.read)
            continue;
        if (port->request.strobe)
            *value &= lcdsim_strobe_answer(model, port, until);
        else if (still_before(model->now, port->ended + timing->read_hold, until))
            *value &= port->answer;
        else if (still_before(model->now, port->ended + timing->release, until))
            *value &= (uint8_t)~port->answer;
        else
            continue;
        driving = true;
    }
    return driving;
}

const struct port *lcdsim_bus_releasing(const struct lcdsim *model)
{
    const struct parallel_bus *bus = parallel_bus(model);
    for (int i = 0; i < bus->port_count; i++) {
        const struct port *port = &bus->ports[i];
        if (port->heard && port->request.read && !port->request.strobe &&
            model->now < port->ended + bus->timing->release)
            return port;
    }
    return NULL;
}
