#include "tmp102.h"

#include <math.h>

enum { TEMPERATURE, CONFIGURATION, T_LOW, T_HIGH };
enum { OS = 0x8000, RESOLUTION = 0x6000, FAULT_QUEUE = 0x1800, POL = 0x400, TM = 0x200 };
enum { SD = 0x100, RATE = 0xC0, AL = 0x20, EM = 0x10 };
enum { WRITABLE = FAULT_QUEUE | POL | TM | SD | RATE | EM };
enum { GENERAL_CALL = 0, GENERAL_RESET = 0x06 };

#define CONVERSION (26 * LCDSIM_MS)

void tmp102_reset(struct tmp102 *sensor, lcdsim_time now)
{
    *sensor = (struct tmp102){
        .celsius = sensor->celsius,
        .registers = {[CONFIGURATION] = 0x80, [T_LOW] = 75 << 8, [T_HIGH] = 80 << 8},
        .converted_at = now + CONVERSION,
    };
}

/* Sixteenths of a degree lie at the top of a register: 12 bits, or 13 in extended mode. */
static int unit(const struct tmp102 *sensor)
{
    return sensor->registers[CONFIGURATION] & EM ? 8 : 16;
}

static int16_t value_of(const struct tmp102 *sensor, int n)
{
    return (int16_t)(sensor->registers[n] & -unit(sensor));
}

static void convert(struct tmp102 *sensor)
{
    static const int faults_needed[] = {1, 2, 4, 6};
    uint16_t configuration = sensor->registers[CONFIGURATION];
    double reading = fmax(INT16_MIN, fmin(INT16_MAX, round(sensor->celsius * 16) * unit(sensor)));

    sensor->registers[TEMPERATURE] = ((int)reading & -unit(sensor)) | (configuration & EM ? 1 : 0);
    int16_t now = value_of(sensor, TEMPERATURE);
    bool fault = sensor->alert ? now < value_of(sensor, T_LOW) : now >= value_of(sensor, T_HIGH);
    sensor->faults = fault ? sensor->faults + 1 : 0;
    if (sensor->faults >= faults_needed[(configuration & FAULT_QUEUE) >> 11]) {
        sensor->alert = !sensor->alert;
        sensor->faults = 0;
    }
}

static void advance(struct tmp102 *sensor, lcdsim_time now)
{
    static const int period_ms[] = {4000, 1000, 250, 125};
    uint16_t configuration = sensor->registers[CONFIGURATION];

    while (sensor->converted_at <= now) {
        convert(sensor);
        sensor->one_shot_done = configuration & SD;
        sensor->converted_at += period_ms[(configuration & RATE) >> 6] * LCDSIM_MS;
        if (configuration & SD)
            sensor->converted_at = LCDSIM_NEVER;
    }
}

void tmp102_set_temperature(struct tmp102 *sensor, lcdsim_time now, double celsius)
{
    advance(sensor, now);
    sensor->celsius = celsius;
}

static uint16_t configuration_as_read(const struct tmp102 *sensor)
{
    uint16_t written = sensor->registers[CONFIGURATION];
    bool al = sensor->alert == ((written & POL) != 0);
    return written | RESOLUTION | (al ? AL : 0) | (sensor->one_shot_done ? OS : 0);
}

bool tmp102_select(struct tmp102 *sensor, lcdsim_time now, uint8_t address_byte)
{
    advance(sensor, now);
    sensor->bytes = 0;
    sensor->general_call = address_byte == GENERAL_CALL;
    if (sensor->pointer == CONFIGURATION)
        sensor->being_read = configuration_as_read(sensor);
    else if (sensor->pointer == TEMPERATURE)
        sensor->being_read = sensor->registers[TEMPERATURE];
    else
        sensor->being_read = (uint16_t)value_of(sensor, sensor->pointer);
    return sensor->general_call || address_byte >> 1 == TMP102_ADDRESS;
}

/* Shutting down lets a conversion that is under way finish. */
static void change_mode(struct tmp102 *sensor, lcdsim_time now, uint16_t written)
{
    bool converting = sensor->converted_at <= now + CONVERSION;

    if (!converting && written & SD)
        sensor->converted_at = LCDSIM_NEVER;
    if (sensor->converted_at == LCDSIM_NEVER && (written & OS || !(written & SD))) {
        sensor->converted_at = now + CONVERSION;
        sensor->one_shot_done = false;
    }
}

/* The pointer comes first, and a register then changes byte by byte. */
void tmp102_write(struct tmp102 *sensor, lcdsim_time now, uint8_t byte)
{
    uint16_t *target = &sensor->registers[sensor->pointer];
    int place = sensor->bytes++;

    advance(sensor, now);
    if (sensor->general_call) {
        if (place == 0 && byte == GENERAL_RESET) {
            tmp102_reset(sensor, now);
            sensor->general_call = true;
        }
    } else if (place == 0) {
        sensor->pointer = byte & 3;
    } else if (place <= 2 && sensor->pointer != TEMPERATURE) {
        *target = place == 1 ? byte << 8 | (*target & 0xFF) : (*target & 0xFF00) | byte;
        if (sensor->pointer == CONFIGURATION) {
            change_mode(sensor, now, *target);
            *target &= WRITABLE;
        }
    }
}

uint8_t tmp102_read(struct tmp102 *sensor)
{
    return (uint8_t)(sensor->bytes++ % 2 ? sensor->being_read : sensor->being_read >> 8);
}
