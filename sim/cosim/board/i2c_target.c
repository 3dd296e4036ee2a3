#include "i2c_target.h"

#include "model/common/choices.h"

/* A TMP102 gives up a transfer whose clock stays low this long. */
#define TIME_OUT (30 * LCDSIM_MS)

/* From SCL's fall to its change of SDA; fast mode allows up to 900 ns. */
#define DATA_DELAY (300 * LCDSIM_NS)

void i2c_target_power_on(struct i2c_target *target, lcdsim_time stretch)
{
    *target = (struct i2c_target){.stretch = stretch, .scl = true, .sda = true};
    target->scl_rose = -LCDSIM_S;
    target->sensor.celsius = 21;
    tmp102_reset(&target->sensor, 0);
}

static void require(struct i2c_target *target, lcdsim_time now, const char *what, lcdsim_time since,
                    int least_ns)
{
    if (now - since < least_ns * LCDSIM_NS && !*target->suspected.text)
        lcdsim_fail(&target->suspected, "tmp102: %s for %s, needs %d ns, at %s", what,
                    lcdsim_format_time(now - since).text, least_ns, lcdsim_format_time(now).text);
    if (target->state > I2C_ADDRESS && *target->suspected.text && !*target->breach.text)
        target->breach = target->suspected;
}

static void start_or_stop(struct i2c_target *target, lcdsim_time now, bool start)
{
    if (target->state <= I2C_ADDRESS)
        *target->suspected.text = '\0';
    require(target, now, start ? "SCL high before a start" : "SCL high before a stop",
            target->scl_rose, 600);
    target->state = start ? I2C_ADDRESS : I2C_IDLE;
    target->started = now;
    target->clocks = 0;
}

static void clock_rises(struct i2c_target *target, lcdsim_time now)
{
    require(target, now, "SCL low", target->scl_fell, 1300);
    require(target, now, "a cycle of SCL", target->scl_rose, 2500);
    require(target, now, "SDA steady before SCL", target->sda_changed, 100);
    if (++target->clocks == 9)
        target->acknowledged = !target->sda;
    else if (target->state != I2C_GIVING)
        target->byte = (uint8_t)(target->byte << 1 | target->sda);
}

static void end_byte(struct i2c_target *target, lcdsim_time now)
{
    if (target->state == I2C_ADDRESS && !tmp102_select(&target->sensor, now, target->byte))
        target->state = I2C_IDLE;
    if (target->state == I2C_TAKING)
        tmp102_write(&target->sensor, now, target->byte);
    target->will_pull_sda = target->state == I2C_ADDRESS || target->state == I2C_TAKING;
}

static void begin_byte(struct i2c_target *target, lcdsim_time now)
{
    if (target->state == I2C_ADDRESS)
        target->state = target->byte & 1 ? I2C_GIVING : I2C_TAKING;
    else if (!target->acknowledged)
        target->state = I2C_IDLE;
    if (target->state == I2C_GIVING)
        target->byte = tmp102_read(&target->sensor);
    target->clocks = 0;
    target->will_pull_sda = false;
    target->stretched_until = now + target->stretch;
}

static void clock_falls(struct i2c_target *target, lcdsim_time now)
{
    require(target, now, "SCL high", target->scl_rose, 600);
    require(target, now, "SCL high after a start", target->started, 600);
    if (target->clocks == 8)
        end_byte(target, now);
    else if (target->clocks == 9)
        begin_byte(target, now);
    if (target->state == I2C_GIVING && target->clocks < 8)
        target->will_pull_sda = !(target->byte << target->clocks & 0x80);
}

static lcdsim_time gives_up_at(const struct i2c_target *target)
{
    if (target->state == I2C_IDLE || target->scl)
        return LCDSIM_NEVER;
    bool stretched = target->stretched_until > target->scl_fell;
    return (stretched ? target->stretched_until : target->scl_fell) + TIME_OUT;
}

lcdsim_time i2c_target_next_event(const struct i2c_target *target)
{
    if (target->pulls_sda != target->will_pull_sda)
        return target->scl_fell + DATA_DELAY;
    return target->pulls_scl ? target->stretched_until : gives_up_at(target);
}

/* Where both wires change at once, SDA is taken to have changed while SCL was low. */
void i2c_target_step(struct i2c_target *target, lcdsim_time now, bool scl, bool sda)
{
    if (now >= gives_up_at(target)) {
        target->state = I2C_IDLE;
        target->will_pull_sda = false;
    }
    if (sda != target->sda) {
        target->sda = sda;
        target->sda_changed = now;
        if (scl && target->scl)
            start_or_stop(target, now, !sda);
    }
    if (scl != target->scl) {
        target->scl = scl;
        if (target->state != I2C_IDLE)
            (scl ? clock_rises : clock_falls)(target, now);
        *(scl ? &target->scl_rose : &target->scl_fell) = now;
    }
    if (now >= target->scl_fell + DATA_DELAY)
        target->pulls_sda = target->will_pull_sda;
    target->pulls_scl = now < target->stretched_until;
}
