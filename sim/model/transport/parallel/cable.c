/* From the host's pins to the panel's connector and back: the transceiver, tied pins, floating
 * lines, and who drives what. */
#include "model/faults/miswire.h"
#include "model/transport/parallel/bus.h"

/* SN74LVC8T245: the longest that an output stays on once it has been told to stop. */
#define TRANSCEIVER_OFF (82 * LCDSIM_NS / 10)

/* Something that drives a bus, or did. */
struct driver {
    bool on;
    lcdsim_time stopped;
};

struct cable {
    struct parallel_bus bus;
    struct driver to_panel, to_host;
    bool fpga_drives, panel_drives;
    bool panel_fight, host_fight;
};

static void set_driver(struct driver *driver, bool on, lcdsim_time now)
{
    if (driver->on && !on)
        driver->stopped = now;
    driver->on = on;
}

static uint8_t connector_ctl(const struct lcdsim *model, uint8_t ctl)
{
    const struct parallel_rules *rules = model->interface->parallel;
    if (!model->panel.readback && rules->read_pin_low_reads)
        ctl |= rules->read_pin;
    else if (!model->panel.readback)
        ctl &= (uint8_t)~rules->read_pin;
    return (uint8_t)((ctl & ~model->miswiring.tied_low) | model->miswiring.tied_high);
}

static uint8_t undriven_level(const struct lcdsim *model)
{
    bool pulled_up = model->interface->parallel->pull_ups && is_connected(model);
    return pulled_up || model->faults.host_reset ? 0xff : model->floating;
}

static void check_transceiver(struct lcdsim *model, bool fpga_drives)
{
    struct cable *cable = model->wires;
    bool fight = fpga_drives && cable->to_host.on;
    if (fight && !cable->host_fight)
        lcdsim_breach(model, is_restarting(model), WHOLE_MODULE, "transceiver contention",
                      "the host and the transceiver both drive the host's data lines");
    else if (!fight && fpga_drives && !cable->fpga_drives)
        check_least(model, is_restarting(model), WHOLE_MODULE, "transceiver turn-off",
                    model->now - cable->to_host.stopped, TRANSCEIVER_OFF);
    cable->host_fight = fight;
    cable->fpga_drives = fpga_drives;
}

static void check_contention(struct lcdsim *model, bool panel_drives)
{
    struct cable *cable = model->wires;
    bool fight = panel_drives && cable->to_panel.on;
    if (fight && !cable->panel_fight) {
        const struct port *port = lcdsim_bus_releasing(model);
        if (port)
            lcdsim_too_short(model, is_restarting(model), WHOLE_MODULE, "bus contention",
                             model->now - port->ended, cable->bus.timing->release);
        else
            lcdsim_breach(model, is_restarting(model), WHOLE_MODULE, "bus contention",
                          "the host drives the data lines during a read");
    } else if (panel_drives && !fight && !cable->panel_drives && model->config.shifter) {
        check_least(model, is_restarting(model), WHOLE_MODULE, "transceiver turn-off",
                    model->now - cable->to_panel.stopped, TRANSCEIVER_OFF);
    }
    cable->panel_fight = fight;
    cable->panel_drives = panel_drives;
}

static uint8_t settle(struct lcdsim *model, bool first)
{
    struct cable *cable = model->wires;
    const struct lcdsim_config *config = &model->config;
    struct lcdsim_pins pins = host_pins(model);
    if (first)
        cable->to_panel.stopped = cable->to_host.stopped = LONG_AGO;

    bool fpga_drives = pins.db_oe || config->recorded;
    bool through = config->shifter && !config->recorded;
    set_driver(&cable->to_panel, through ? !pins.shifter_oe_n && pins.shifter_dir : fpga_drives,
               model->now);
    set_driver(&cable->to_host, through && !pins.shifter_oe_n && !pins.shifter_dir, model->now);
    if (through)
        check_transceiver(model, fpga_drives);

    uint8_t ctl = connector_ctl(model, pins.ctl);
    if (config->floating == LCDSIM_FLOAT_NOISE && ctl != model->connector.ctl)
        model->floating = random_byte(&model->random);
    uint8_t undriven = undriven_level(model);
    uint8_t unwired = model->panel.bus == 4 ? 0x0f : 0; /* and so left to the panel's pull-ups */
    bool sent = cable->to_panel.on && fpga_drives;
    uint8_t db = sent ? pins.db | unwired : undriven;
    uint8_t meant = db;
    if (model->miswiring.data)
        db = lcdsim_miswired_to_panel(&model->miswiring, db, undriven);

    struct data_lines lines = {sent, sent ? pins.db : 0, db, (db ^ meant) & ~unwired};
    if (first)
        lcdsim_bus_start(model, ctl, lines);
    else
        lcdsim_bus_apply(model, ctl, lines);
    if (config->recorded) {
        lcdsim_show_connector(model, ctl, db, first);
        return db;
    }

    uint8_t answer;
    model->wire_event = LCDSIM_NEVER;
    bool panel_drives = lcdsim_bus_output(model, &answer, &model->wire_event);
    check_contention(model, panel_drives);
    if (panel_drives)
        db = sent ? db & answer : answer;
    lcdsim_show_connector(model, ctl, db, first);

    if (pins.db_oe)
        return pins.db;
    if ((through && !cable->to_host.on) || !model->panel.readback)
        return model->floating;
    return model->miswiring.data ? lcdsim_miswired_to_host(&model->miswiring, db, model->floating)
                                 : db;
}

static uint8_t idle(const struct lcdsim_panel *panel)
{
    return lcdsim_interface_of(panel)->parallel->idle(panel);
}

static lcdsim_time shortest_pulse(const struct lcdsim_panel *panel)
{
    return lcdsim_interface_of(panel)->parallel->timing(panel->module)->pulse;
}

const struct transport lcdsim_parallel = {
    .state_size = sizeof(struct cable),
    .idle = idle,
    .shortest_pulse = shortest_pulse,
    .settle = settle,
};
