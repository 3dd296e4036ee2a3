/* An I2C target: its address, bytes and acknowledges. */
#include "model/transport/i2c/i2c.h"

/* The rise of SCL that leads up to a START or a STOP looks like the first bit of a byte. */
void lcdsim_i2c_condition(struct lcdsim *model, struct i2c_target *target, bool start)
{
    if (target->phase != I2C_UNADDRESSED && target->bits > 1)
        lcdsim_breach(model, target->garbled, 0, "serial framing", "a %s in the middle of a byte",
                      start ? "START" : "STOP");
    *target = (struct i2c_target){.phase = start ? I2C_ADDRESS : I2C_UNADDRESSED};
}

static bool acknowledges(const struct lcdsim *model, const struct i2c_target *target)
{
    return !model->faults.nack &&
           (target->phase == I2C_WRITE || target->shift >> 1 == model->panel.address);
}

bool lcdsim_i2c_pulls(const struct lcdsim *model, const struct i2c_target *target)
{
    if (!is_targets_turn(target))
        return false;
    return target->phase == I2C_READ ? !(target->sending << target->bits & 0x80)
                                     : acknowledges(model, target);
}

static void end_byte(struct lcdsim *model, struct i2c *i2c, bool host_acknowledges)
{
    struct i2c_target *target = &i2c->target;
    const struct i2c_device *device = i2c->device;
    if (target->phase == I2C_READ) {
        device->was_read(model, target->shift);
        target->phase = host_acknowledges ? I2C_READ : I2C_UNADDRESSED;
    } else if (!acknowledges(model, target)) {
        if (model->faults.nack)
            lcdsim_lose_sync(model, 0);
        else
            TELL(model, WHOLE_MODULE, "address 0x%02x is not the panel's", target->shift >> 1);
        target->phase = I2C_UNADDRESSED;
    } else if (target->phase == I2C_WRITE) {
        device->write(model, target->shift, target->garbled);
    } else {
        target->phase = target->shift & 1 ? I2C_READ : I2C_WRITE;
        if (target->phase == I2C_WRITE && device->begin_write)
            device->begin_write(model);
    }
    if (target->phase == I2C_READ)
        target->sending = device->answer(model);
}

void lcdsim_i2c_clock(struct lcdsim *model, struct i2c *i2c, bool sda)
{
    struct i2c_target *target = &i2c->target;
    if (target->phase == I2C_UNADDRESSED)
        return;
    if (target->bits++ < 8) {
        target->shift = (uint8_t)(target->shift << 1 | sda);
    } else {
        target->bits = 0;
        end_byte(model, i2c, !sda);
    }
}
