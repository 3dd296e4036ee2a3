/* A model's life, and the passing of its time. */
#include <stdlib.h>

#include "model/cable.h"
#include "model/controllers/list.h"
#include "model/faults/schedule.h"

static void set_speed(struct lcdsim *model)
{
    const struct lcdsim_config *config = &model->config;
    model->busy = model->controller->busy[config->corner];
    model->long_busy = model->controller->long_busy[config->corner];
    if (config->busy) {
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
    struct lcdsim *model = malloc(sizeof *model);
    void *chips = calloc(1, controller->state_size);
    if (!model || !chips) {
        free(model);
        free(chips);
        return NULL;
    }
    *model = (struct lcdsim){
        .panel = *panel,
        .fitted = *panel,
        .config = *config,
        .controller = controller,
        .timing = controller->timing(panel->module),
        .address_pins = controller->address_pins & lcdsim_fitted_pins(panel),
        .random = {config->seed},
        .bus_event = LCDSIM_NEVER,
        .cable = {.pins = lcdsim_idle_pins(panel),
                  .to_panel.stopped = LONG_AGO,
                  .to_host.stopped = LONG_AGO},
        .miswiring.goes_to = {0, 1, 2, 3, 4, 5, 6, 7},
        .trouble = {.cable_changed = BEFORE_ALL, .host_restarted = LONG_AGO},
        .port_count = controller->strobe_a_chip ? panel->chips : 1,
        .chips = chips,
    };
    for (int chip = 0; chip < LCDSIM_MAX_CHIPS; chip++)
        model->trouble.doubts[chip] = (struct doubt){.upset = BEFORE_ALL, .step_lost = BEFORE_ALL};
    set_speed(model);
    model->cable.floating = floating_level(model);
    model->ctl = model->cable.pins.ctl;
    controller->wake(model, config->start == LCDSIM_POWER_ON  ? WAKE_POWER_ON
                            : config->start == LCDSIM_POWERED ? WAKE_LONG_AGO
                                                              : WAKE_RUNNING);
    return model;
}

void lcdsim_destroy(struct lcdsim *model)
{
    if (!model)
        return;
    free(model->trouble.edges);
    free(model->chips);
    free(model);
}

/* What falls due at `now` itself is left to the caller, so that it and new pins are one change. */
static void run_up_to(struct lcdsim *model, lcdsim_time now)
{
    for (lcdsim_time due; (due = lcdsim_next_event(model)) < now;) {
        model->now = due;
        lcdsim_run_faults(model);
        lcdsim_settle(model);
    }
    if (now > model->now)
        model->now = now;
    if (next_fault_edge(model) <= now)
        lcdsim_run_faults(model);
}

uint8_t lcdsim_step(struct lcdsim *model, lcdsim_time now, struct lcdsim_pins pins)
{
    if (!model->started)
        model->cable.pins = pins;
    run_up_to(model, now);
    model->cable.pins = pins;
    return lcdsim_settle(model);
}

uint8_t lcdsim_advance(struct lcdsim *model, lcdsim_time now)
{
    return lcdsim_step(model, now, model->cable.pins);
}

lcdsim_time lcdsim_next_event(const struct lcdsim *model)
{
    lcdsim_time next = model->bus_event;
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

struct lcdsim_pins lcdsim_idle_pins(const struct lcdsim_panel *panel)
{
    return (struct lcdsim_pins){.ctl = lcdsim_controller_of(panel)->idle(panel),
                                .shifter_oe_n = true};
}
