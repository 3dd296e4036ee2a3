/* SCL and SDA: who pulls them low, and the times between their edges. */
#include "model/transport/i2c/i2c.h"

uint8_t lcdsim_i2c_idle(const struct lcdsim_panel *panel)
{
    (void)panel;
    return I2C_FREE;
}

lcdsim_time lcdsim_i2c_shortest_pulse(const struct lcdsim_panel *panel)
{
    return lcdsim_interface_of(panel)->i2c->high;
}

static uint8_t held_lines(const struct lcdsim *model)
{
    return (model->faults.sda_held ? I2C_SDA : 0) | (model->faults.scl_held ? I2C_SCL : 0);
}

/* Whether a fault, and not the host, can have made an edge since then. */
static bool was_disturbed(const struct lcdsim *model, lcdsim_time since)
{
    return held_lines(model) || was_cut_off(model, since) || is_restarting(model);
}

static void check(struct lcdsim *model, const char *rule, lcdsim_time since, lcdsim_time limit)
{
    if (model->now - since < limit)
        check_least(model, was_disturbed(model, since), 0, rule, model->now - since, limit);
}

static void garble(struct lcdsim *model, struct i2c *i2c)
{
    i2c->target.garbled = true;
    lcdsim_lose_sync(model, 0);
}

static void clock_falls(struct lcdsim *model, struct i2c *i2c)
{
    const struct i2c_timing *timing = model->interface->i2c;
    if (i2c->in_transfer && i2c->started >= i2c->rose)
        check(model, "START hold", i2c->started, timing->start_hold);
    else if (i2c->in_transfer)
        check(model, "clock high", i2c->rose, timing->high);
    i2c->fell = model->now;
    i2c->will_pull = !model->config.recorded && lcdsim_i2c_pulls(model, &i2c->target);
    i2c->pull_changes = model->now + timing->data_valid;
}

static void clock_rises(struct lcdsim *model, struct i2c *i2c, bool sda)
{
    const struct i2c_timing *timing = model->interface->i2c;
    if (i2c->in_transfer) {
        check(model, "clock low", i2c->fell, timing->low);
        check(model, "data setup", i2c->data_changed, timing->data_setup);
        if (i2c->rose > i2c->started)
            check(model, "clock cycle", i2c->rose, timing->cycle);
    }
    i2c->rose = model->now;
    i2c->target_had_sda = is_targets_turn(&i2c->target);
    int clocks = i2c->target.phase == I2C_UNADDRESSED ? 1 : lcdsim_clocks_seen(model);
    if (clocks != 1)
        garble(model, i2c);
    while (clocks--)
        lcdsim_i2c_clock(model, i2c, sda);
}

/* A recording does not say who moved SDA, so the target's bits and their ends go untimed. */
static void data_changes(struct lcdsim *model, struct i2c *i2c)
{
    if (model->config.recorded && (i2c->target_had_sda || is_targets_turn(&i2c->target)))
        return;
    if (i2c->in_transfer)
        check(model, "data hold", i2c->fell, model->interface->i2c->data_hold);
    i2c->data_changed = model->now;
}

static void start_or_stop(struct lcdsim *model, struct i2c *i2c, bool start)
{
    const struct i2c_timing *timing = model->interface->i2c;
    if (i2c->in_transfer)
        check(model, start ? "START setup" : "STOP setup", i2c->rose,
              start ? timing->start_setup : timing->stop_setup);
    else if (start)
        check(model, "bus free", i2c->stopped, timing->bus_free);
    if (start)
        i2c->started = model->now;
    else if (i2c->in_transfer)
        i2c->stopped = model->now;
    i2c->in_transfer = start;
    lcdsim_i2c_condition(model, &i2c->target, start);
}

/* Of changes in one instant, SDA moves while SCL is low: so a setup or hold time of 0 is seen as
 * that, and a coarse recording shows no false START or STOP. */
static void follow(struct lcdsim *model, struct i2c *i2c, uint8_t host, uint8_t wires)
{
    uint8_t changed = wires ^ i2c->wires;
    if (changed & I2C_SCL & ~wires)
        clock_falls(model, i2c);
    if (!(wires & i2c->wires & I2C_SCL) && (host ^ i2c->host) & I2C_SDA)
        data_changes(model, i2c);
    else if (wires & i2c->wires & I2C_SCL && changed & I2C_SDA)
        start_or_stop(model, i2c, !(wires & I2C_SDA));
    if (changed & I2C_SCL & wires)
        clock_rises(model, i2c, wires & I2C_SDA);
}

uint8_t lcdsim_i2c_settle(struct lcdsim *model, struct i2c *i2c, const struct i2c_device *device,
                          bool first)
{
    uint8_t host = host_pins(model).ctl & I2C_FREE, wires = host & ~held_lines(model);
    if (first || model->faults.unpowered) {
        *i2c = (struct i2c){.device = device, .host = host, .wires = wires};
        i2c->rose = i2c->fell = i2c->data_changed = i2c->started = i2c->stopped = LONG_AGO;
    }

    /* A host that raises SCL too soon has a breach for that, and no false START or STOP as well. */
    if (model->now >= i2c->pull_changes || wires & I2C_SCL)
        i2c->pulling = i2c->will_pull;
    bool present = is_connected(model) && !model->miswiring.dead_chips;
    if (present && i2c->pulling)
        wires &= ~I2C_SDA;

    bool faulty = held_lines(model) || model->faults.cable_changed == model->now;
    if (faulty || (!present && host != i2c->host))
        garble(model, i2c);
    if (present)
        follow(model, i2c, host, wires);
    i2c->target.garbled |= faulty;

    i2c->host = host;
    i2c->wires = wires;
    model->wire_event = i2c->pulling == i2c->will_pull ? LCDSIM_NEVER : i2c->pull_changes;
    lcdsim_show_connector(model, wires, 0, first);
    return wires;
}
