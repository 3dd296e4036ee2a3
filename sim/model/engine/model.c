/* A model's life, and the passing of its time. */
#include <stdlib.h>

#include "model/controllers/list.h"
#include "model/faults/schedule.h"

static void set_speed(struct lcdsim *model)
{
    const struct lcdsim_config *config = &model->config;
    model->busy = model->controller->busy[config->corner];
    model->long_busy = model->controller->long_busy[config->corner];
    if (config->busy && model->busy) {
        double scaled = (double)model->long_busy / (double)model->busy * (double)config->busy;
        model->long_busy = scaled < LCDSIM_NEVER ? (lcdsim_time)(scaled + 0.5) : LCDSIM_NEVER;
        model->busy = config->busy;
    }
}

static uint8_t floating_level(struct lcdsim *model)
{
    bool seeded_high = random_below(&model->random, 2);
    enum lcdsim_float floating = model->config.floating;
    return floating == LCDSIM_FLOAT_HIGH || (floating != LCDSIM_FLOAT_LOW && seeded_high) ? 0xff
                                                                                          : 0;
}

struct lcdsim *lcdsim_create(const struct lcdsim_panel *panel, const struct lcdsim_config *config)
{
    const struct controller *controller = lcdsim_controller_of(panel);
    const struct interface *interface = lcdsim_interface_of(panel);
    struct lcdsim *model = malloc(sizeof *model);
    if (!model)
        return NULL;
    *model = (struct lcdsim){
        .panel = *panel,
        .fitted = *panel,
        .config = *config,
        .controller = controller,
        .interface = interface,
        .random = {config->seed},
        .wire_event = LCDSIM_NEVER,
        .pins = lcdsim_idle_pins(panel),
        .miswiring.goes_to = {0, 1, 2, 3, 4, 5, 6, 7},
        .faults = {.cable_changed = BEFORE_ALL, .host_restarted = LONG_AGO},
        .wires = calloc(1, interface->transport->state_size),
        .chips = calloc(1, controller->state_size),
    };
    if (!model->wires || !model->chips) {
        lcdsim_destroy(model);
        return NULL;
    }
    for (int chip = 0; chip < LCDSIM_MAX_CHIPS; chip++)
        model->faults.recovery[chip] =
            (struct recovery){.wait_hidden = BEFORE_ALL, .sync_lost = BEFORE_ALL};
    set_speed(model);
    model->floating = floating_level(model);
    model->ctl = model->pins.ctl;
    controller->power_up(model, config->start == LCDSIM_POWER_ON  ? UP_POWER_ON
                                : config->start == LCDSIM_POWERED ? UP_LONG_AGO
                                                                  : UP_RUNNING);
    return model;
}

void lcdsim_destroy(struct lcdsim *model)
{
    if (!model)
        return;
    free(model->faults.edges);
    free(model->wires);
    free(model->chips);
    free(model);
}

static uint8_t settle(struct lcdsim *model)
{
    bool first = !model->started;
    model->started = true;
    return model->interface->transport->settle(model, first);
}

/* What falls due at `now` itself is left to the caller, so that it and new pins are one change. */
static void run_up_to(struct lcdsim *model, lcdsim_time now)
{
    for (lcdsim_time due; (due = lcdsim_next_event(model)) < now;) {
        model->now = due;
        lcdsim_run_faults(model);
        settle(model);
    }
    if (now > model->now)
        model->now = now;
    if (next_fault_edge(model) <= now)
        lcdsim_run_faults(model);
}

uint8_t lcdsim_step(struct lcdsim *model, lcdsim_time now, struct lcdsim_pins pins)
{
    if (!model->started)
        model->pins = pins;
    run_up_to(model, now);
    model->pins = pins;
    return settle(model);
}

uint8_t lcdsim_advance(struct lcdsim *model, lcdsim_time now)
{
    return lcdsim_step(model, now, model->pins);
}

lcdsim_time lcdsim_next_event(const struct lcdsim *model)
{
    lcdsim_time next = model->wire_event;
    lower_to(&next, next_fault_edge(model));
    return next;
}

const struct lcdsim_panel *lcdsim_panel_of(const struct lcdsim *model)
{
    return &model->panel;
}

const struct lcdsim_counters *lcdsim_counters(const struct lcdsim *model)
{
    return &model->counters;
}

int lcdsim_setting(const struct lcdsim *model, const char *name)
{
    return model->controller->setting ? model->controller->setting(model, name) : -1;
}

struct lcdsim_pins lcdsim_idle_pins(const struct lcdsim_panel *panel)
{
    return (struct lcdsim_pins){.ctl = lcdsim_interface_of(panel)->transport->idle(panel),
                                .shifter_oe_n = true};
}
