#include "model/faults/schedule.h"

#include <stdlib.h>

#include "model/common/choices.h"
#include "model/engine/report.h"
#include "model/faults/kinds.h"

bool lcdsim_host_in_reset(const struct lcdsim *model)
{
    return model->faults.host_reset;
}

static void insert(struct faults *faults, struct edge edge)
{
    size_t i = faults->count++;
    for (; i > 0 && faults->edges[i - 1].time <= edge.time; i--)
        faults->edges[i] = faults->edges[i - 1];
    faults->edges[i] = edge;
}

bool lcdsim_inject(struct lcdsim *model, const struct lcdsim_fault *fault,
                   struct lcdsim_error *error)
{
    struct faults *faults = &model->faults;
    if (fault->kind > LCDSIM_FAULT_HOLD_SCL)
        return lcdsim_fail(error, "there is no fault of kind %d", fault->kind);
    const char *name = lcdsim_fault_names[fault->kind];
    if (fault->kind >= LCDSIM_FAULT_CLOCK &&
        !(model->interface->transport->wire_faults >> fault->kind & 1))
        return lcdsim_fail(error, "the %s fault needs %s", name,
                           fault->kind == LCDSIM_FAULT_CLOCK ? "a serial bus" : "an I2C bus");
    if (fault->start < model->now || fault->duration < 0)
        return lcdsim_fail(error, "the %s fault lies in the past", name);
    if (fault->start >= LCDSIM_NEVER || fault->duration >= LCDSIM_NEVER)
        return lcdsim_fail(error, "the %s fault lies too far ahead", name);
    if (fault->chip < 0 || fault->chip > model->panel.chips)
        return lcdsim_fail(error, "the %s fault names chip %d, and %s has %d", name, fault->chip,
                           model->panel.module->name, model->panel.chips);

    if (faults->count + 2 > faults->room) {
        size_t room = 2 * faults->room + 8;
        struct edge *edges = realloc(faults->edges, room * sizeof *edges);
        if (!edges)
            return lcdsim_fail(error, "out of memory");
        faults->edges = edges;
        faults->room = room;
    }
    insert(faults, (struct edge){fault->start, false, *fault});
    if (lcdsim_fault_lasts(fault->kind))
        insert(faults, (struct edge){fault->start + fault->duration, true, *fault});
    return true;
}

static void force_write(struct lcdsim *model, const struct lcdsim_fault *fault, int chip)
{
    struct access access = {.chip = chip,
                            .data = fault->kind == LCDSIM_FAULT_DATA,
                            .value = fault->value,
                            .began = model->now,
                            .forced = true,
                            .garbled = true,
                            .whole = fault->kind != LCDSIM_FAULT_PULSE};
    if (fault->kind == LCDSIM_FAULT_GLITCH) {
        access.whole = false;
        access.data = random_below(&model->random, 2);
        do
            access.value = random_byte(&model->random);
        while (!access.data && !model->controller->is_instruction(model, access.value));
    }
    if (!access.whole && model->panel.bus == 4)
        access.value |= 0x0f;
    model->controller->take(model, &access);
}

static void inject_momentary(struct lcdsim *model, const struct lcdsim_fault *fault)
{
    int chip = fault->chip ? fault->chip - 1 : random_below(&model->random, model->panel.chips);
    if (fault->kind == LCDSIM_FAULT_DROP) {
        model->faults.drops++;
    } else if (fault->kind == LCDSIM_FAULT_CLOCK) {
        model->faults.extra_clocks++;
    } else if (model->faults.unpowered) {
        return;
    } else if (fault->kind == LCDSIM_FAULT_RAM) {
        lcdsim_suspect_settings(model, chip);
        model->controller->corrupt(model, chip);
    } else if (fault->kind == LCDSIM_FAULT_CHIP_RESET) {
        lcdsim_lose_sync(model, chip);
        model->controller->reset(model, chip);
    } else {
        lcdsim_lose_sync(model, chip);
        force_write(model, fault, chip);
    }
}

static void stick(struct lcdsim *model, const struct lcdsim_fault *fault, int step)
{
    for (int chip = 0; chip < model->panel.chips; chip++) {
        if (!fault->chip || fault->chip == chip + 1) {
            model->faults.stuck[chip] += step;
            lcdsim_hide_wait(model, chip);
        }
    }
}

/* A panel that is unplugged falls out of sync only if it misses a strobe. */
static void cut_off(struct lcdsim *model, enum lcdsim_fault_kind kind, int step)
{
    struct faults *faults = &model->faults;
    faults->cable_changed = model->now;
    for (int chip = 0; chip < model->panel.chips; chip++)
        (kind == LCDSIM_FAULT_UNPLUG ? lcdsim_hide_wait : lcdsim_lose_sync)(model, chip);
    if (kind == LCDSIM_FAULT_UNPLUG) {
        faults->unplugged += step;
    } else if (kind == LCDSIM_FAULT_NACK) {
        faults->nack += step;
    } else if (kind == LCDSIM_FAULT_HOLD_SDA) {
        faults->sda_held += step;
    } else if (kind == LCDSIM_FAULT_HOLD_SCL) {
        faults->scl_held += step;
    } else if (kind == LCDSIM_FAULT_RESET) {
        faults->host_reset += step;
        faults->host_restarted = model->now;
    } else {
        faults->unpowered += step;
        if (!faults->unpowered)
            model->controller->power_up(model,
                                        kind == LCDSIM_FAULT_RAMP ? UP_SLOW_RAMP : UP_SUPPLY_BACK);
    }
}

void lcdsim_run_faults(struct lcdsim *model)
{
    while (next_fault_edge(model) <= model->now) {
        struct edge edge = model->faults.edges[--model->faults.count];
        const struct lcdsim_fault *fault = &edge.fault;
        TELL(model, fault->chip - 1, "fault: %s%s", lcdsim_fault_names[fault->kind],
             edge.ending ? " ends" : "");
        int step = edge.ending ? -1 : 1;
        if (fault->kind == LCDSIM_FAULT_STUCK)
            stick(model, fault, step);
        else if (lcdsim_fault_lasts(fault->kind))
            cut_off(model, fault->kind, step);
        else
            inject_momentary(model, fault);
    }
}
