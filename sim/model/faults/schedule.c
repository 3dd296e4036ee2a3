#include "model/faults/schedule.h"

#include <stdlib.h>

#include "model/chip/report.h"
#include "model/common/choices.h"
#include "model/faults/kinds.h"

bool lcdsim_host_in_reset(const struct lcdsim *model)
{
    return model->trouble.host_reset;
}

static void insert(struct trouble *trouble, struct edge edge)
{
    size_t i = trouble->count++;
    for (; i > 0 && trouble->edges[i - 1].time <= edge.time; i--)
        trouble->edges[i] = trouble->edges[i - 1];
    trouble->edges[i] = edge;
}

bool lcdsim_inject(struct lcdsim *model, const struct lcdsim_fault *fault,
                   struct lcdsim_error *error)
{
    struct trouble *trouble = &model->trouble;
    if (fault->kind > LCDSIM_FAULT_RAMP)
        return lcdsim_fail(error, "there is no fault of kind %d", fault->kind);
    const char *name = lcdsim_fault_names[fault->kind];
    if (fault->start < model->now || fault->duration < 0)
        return lcdsim_fail(error, "the %s fault lies in the past", name);
    if (fault->start >= LCDSIM_NEVER || fault->duration >= LCDSIM_NEVER)
        return lcdsim_fail(error, "the %s fault lies too far ahead", name);
    if (fault->chip < 0 || fault->chip > model->panel.chips)
        return lcdsim_fail(error, "the %s fault names chip %d, and %s has %d", name, fault->chip,
                           model->panel.module->name, model->panel.chips);

    if (trouble->count + 2 > trouble->room) {
        size_t room = 2 * trouble->room + 8;
        struct edge *edges = realloc(trouble->edges, room * sizeof *edges);
        if (!edges)
            return lcdsim_fail(error, "out of memory");
        trouble->edges = edges;
        trouble->room = room;
    }
    insert(trouble, (struct edge){fault->start, false, *fault});
    if (lcdsim_fault_lasts(fault->kind))
        insert(trouble, (struct edge){fault->start + fault->duration, true, *fault});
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
        while (!access.data && !model->controller->is_instruction(access.value));
    }
    if (!access.whole && model->panel.bus == 4)
        access.value |= 0x0f;
    model->controller->take(model, &access);
}

static void strike(struct lcdsim *model, const struct lcdsim_fault *fault)
{
    int chip = fault->chip ? fault->chip - 1 : random_below(&model->random, model->panel.chips);
    if (fault->kind == LCDSIM_FAULT_DROP) {
        model->trouble.drops++;
    } else if (model->trouble.unpowered) {
        return;
    } else if (fault->kind == LCDSIM_FAULT_RAM) {
        lcdsim_doubt_settings(model, chip);
        model->controller->corrupt(model, chip);
    } else if (fault->kind == LCDSIM_FAULT_CHIP_RESET) {
        lcdsim_lose_step(model, chip);
        model->controller->reset(model, chip);
    } else {
        lcdsim_lose_step(model, chip);
        force_write(model, fault, chip);
    }
}

static void stick(struct lcdsim *model, const struct lcdsim_fault *fault, int step)
{
    for (int chip = 0; chip < model->panel.chips; chip++) {
        if (!fault->chip || fault->chip == chip + 1) {
            model->trouble.stuck[chip] += step;
            lcdsim_upset(model, chip);
        }
    }
}

/* A panel that is unplugged falls out of step only if it misses a strobe. */
static void cut_off(struct lcdsim *model, enum lcdsim_fault_kind kind, int step)
{
    struct trouble *trouble = &model->trouble;
    trouble->cable_changed = model->now;
    for (int chip = 0; chip < model->panel.chips; chip++)
        (kind == LCDSIM_FAULT_UNPLUG ? lcdsim_upset : lcdsim_lose_step)(model, chip);
    if (kind == LCDSIM_FAULT_UNPLUG) {
        trouble->unplugged += step;
    } else if (kind == LCDSIM_FAULT_RESET) {
        trouble->host_reset += step;
        trouble->host_restarted = model->now;
    } else {
        trouble->unpowered += step;
        if (!trouble->unpowered)
            model->controller->wake(model,
                                    kind == LCDSIM_FAULT_RAMP ? WAKE_SLOW_RAMP : WAKE_SUPPLY_BACK);
    }
}

void lcdsim_run_faults(struct lcdsim *model)
{
    while (next_fault_edge(model) <= model->now) {
        struct edge edge = model->trouble.edges[--model->trouble.count];
        const struct lcdsim_fault *fault = &edge.fault;
        TELL(model, fault->chip - 1, "fault: %s%s", lcdsim_fault_names[fault->kind],
             edge.ending ? " ends" : "");
        int step = edge.ending ? -1 : 1;
        if (fault->kind == LCDSIM_FAULT_STUCK)
            stick(model, fault, step);
        else if (lcdsim_fault_lasts(fault->kind))
            cut_off(model, fault->kind, step);
        else
            strike(model, fault);
    }
}
