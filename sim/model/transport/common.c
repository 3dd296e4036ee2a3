#include "model/transport/common.h"

bool lcdsim_apply_reset_pin(struct lcdsim *model, uint8_t ctl, bool first)
{
    bool low = model->interface->reset_pin & ~ctl && is_connected(model);
    if (low == model->in_reset)
        return false;
    model->in_reset = low;
    if (model->faults.unpowered)
        return true;
    TELL(model, WHOLE_MODULE, low ? "reset" : "reset released");
    if (low) {
        model->reset_fell = first && model->config.start != LCDSIM_POWER_ON ? LONG_AGO : model->now;
        for (int chip = 0; chip < model->panel.chips; chip++)
            model->controller->reset(model, chip);
    } else {
        model->controller->released(model, model->reset_fell);
    }
    return true;
}

void lcdsim_show_connector(struct lcdsim *model, uint8_t ctl, uint8_t db, bool first)
{
    const struct lcdsim_observer *observer = &model->config.observer;
    struct lcdsim_pins *shown = &model->connector;
    bool led = host_pins(model).led;
    if (observer->connector && (first || ctl != shown->ctl || db != shown->db || led != shown->led))
        observer->connector(observer->context, model->now, ctl, db, led);
    *shown = (struct lcdsim_pins){.ctl = ctl, .db = db, .led = led};
}

bool lcdsim_is_dropped(struct lcdsim *model, const char *what)
{
    if (!model->faults.drops)
        return false;
    model->faults.drops--;
    TELL(model, WHOLE_MODULE, "fault: a %s is lost", what);
    return true;
}

int lcdsim_clocks_seen(struct lcdsim *model)
{
    if (lcdsim_is_dropped(model, "clock"))
        return 0;
    if (!model->faults.extra_clocks)
        return 1;
    model->faults.extra_clocks--;
    TELL(model, WHOLE_MODULE, "fault: a clock arrives twice");
    return 2;
}

void lcdsim_count_access(struct lcdsim *model, bool read, bool data)
{
    struct lcdsim_counters *counters = &model->counters;
    if (read) {
        ++*(data ? &counters->data_reads : &counters->status_reads);
    } else {
        ++*(data ? &counters->data_writes : &counters->command_writes);
        counters->last_write = model->now;
    }
}

void lcdsim_deliver(struct lcdsim *model, const struct access *access)
{
    if (model->monitor)
        model->monitor(model, access);
    model->controller->take(model, access);
}

void lcdsim_deliver_byte(struct lcdsim *model, struct access access)
{
    access.began = model->now;
    if (access.garbled)
        lcdsim_lose_access(model, 0);
    lcdsim_count_access(model, access.read, access.data);
    lcdsim_deliver(model, &access);
}
