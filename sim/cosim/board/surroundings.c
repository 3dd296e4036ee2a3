#include "surroundings.h"

#include <stdlib.h>

#include "i2c_target.h"
#include "knob.h"
#include "model/common/choices.h"
#include "pin_recording.h"

#define BUTTON_BOUNCE (5 * LCDSIM_MS)
#define ALL_PINS      ((UINT32_C(1) << SURROUNDINGS_PINS) - 1)

/* What drives a pin from outside. */
struct source {
    enum surroundings_drive drive;
    uint32_t hz; /* 0 unless it is a square wave */
    uint64_t edges;
    lcdsim_time start, next_edge;
};

struct surroundings {
    struct surroundings_wiring wiring;
    struct random random;
    struct contact buttons[SURROUNDINGS_BUTTONS];
    struct source sources[SURROUNDINGS_PINS];
    struct knob knob;
    struct i2c_target target;
    struct pin_recording recording;

    uint32_t pin_out, pin_oe;
    struct surroundings_levels levels;
    lcdsim_time next_event;
    struct lcdsim_error fight;
};

static uint32_t pin_if(int pin, bool condition)
{
    return condition && pin >= 0 ? UINT32_C(1) << pin : 0;
}

/* In a fight, low wins. */
static void resolve_pins(struct surroundings *around, lcdsim_time now)
{
    const struct surroundings_wiring *wiring = &around->wiring;
    uint32_t high = around->pin_oe & around->pin_out, low = around->pin_oe & ~around->pin_out;

    for (int pin = 0; pin < SURROUNDINGS_PINS; pin++) {
        high |= pin_if(pin, around->sources[pin].drive == SURROUNDINGS_HIGH);
        low |= pin_if(pin, around->sources[pin].drive == SURROUNDINGS_LOW);
    }
    low |= pin_if(wiring->encoder_a, around->knob.a.closed) |
           pin_if(wiring->encoder_b, around->knob.b.closed) |
           pin_if(wiring->sensor_scl, around->target.pulls_scl) |
           pin_if(wiring->sensor_sda, around->target.pulls_sda);
    if (high & low & ALL_PINS && !*around->fight.text)
        lcdsim_fail(&around->fight, "pin %d is driven high and low at once, at %s",
                    __builtin_ctz(high & low), lcdsim_format_time(now).text);
    around->levels.pins = ~low & ALL_PINS;
}

static void expect(struct surroundings *around, lcdsim_time event)
{
    if (event < around->next_event)
        around->next_event = event;
}

static void advance_source(struct source *source, lcdsim_time now)
{
    while (source->hz && source->next_edge <= now) {
        source->drive = source->edges++ % 2 ? SURROUNDINGS_HIGH : SURROUNDINGS_LOW;
        source->next_edge =
            source->start + (lcdsim_time)((__int128)source->edges * LCDSIM_S / (2 * source->hz));
    }
}

/* The sensor's answer to an edge changes the wires that it watches. */
static void settle_sensor(struct surroundings *around, lcdsim_time now)
{
    uint32_t seen;
    do {
        seen = around->levels.pins;
        i2c_target_step(&around->target, now, seen >> around->wiring.sensor_scl & 1,
                        seen >> around->wiring.sensor_sda & 1);
        resolve_pins(around, now);
    } while (seen != around->levels.pins);
    expect(around, i2c_target_next_event(&around->target));
}

static void settle(struct surroundings *around, lcdsim_time now)
{
    around->next_event = LCDSIM_NEVER;
    around->levels.buttons = 0;
    for (int n = 0; n < SURROUNDINGS_BUTTONS; n++) {
        contact_advance(&around->buttons[n], &around->random, now);
        around->levels.buttons |= (uint32_t)around->buttons[n].closed << n;
        expect(around, contact_next_event(&around->buttons[n]));
    }
    for (struct source *source = around->sources; source < around->sources + SURROUNDINGS_PINS;
         source++) {
        advance_source(source, now);
        expect(around, source->hz ? source->next_edge : LCDSIM_NEVER);
    }
    knob_advance(&around->knob, &around->random, now);
    expect(around, knob_next_event(&around->knob));

    resolve_pins(around, now);
    if (around->wiring.sensor_scl != SURROUNDINGS_ABSENT)
        settle_sensor(around, now);
    pin_recording_note(&around->recording, now,
                       (uint64_t)around->levels.buttons << SURROUNDINGS_PINS | around->levels.pins);
}

static void catch_up(struct surroundings *around, lcdsim_time now)
{
    while (around->next_event < now)
        settle(around, around->next_event);
}

static bool check_pair(const char *part, int *first, int *second, struct lcdsim_error *error)
{
    if (*first == SURROUNDINGS_ABSENT)
        *second = SURROUNDINGS_ABSENT;
    else if ((unsigned)*first >= SURROUNDINGS_PINS || (unsigned)*second >= SURROUNDINGS_PINS ||
             *first == *second)
        return lcdsim_fail(error, "the %s needs two different pins, from 0 to %d", part,
                           SURROUNDINGS_PINS - 1);
    return true;
}

struct surroundings *surroundings_open(const struct surroundings_wiring *wiring,
                                       struct lcdsim_error *error)
{
    struct surroundings *around = calloc(1, sizeof *around);
    if (!around)
        return lcdsim_fail(error, "out of memory"), NULL;
    struct surroundings_wiring *own = &around->wiring;

    *own = *wiring;
    if (!check_pair("sensor", &own->sensor_scl, &own->sensor_sda, error) ||
        !check_pair("encoder", &own->encoder_a, &own->encoder_b, error) ||
        (own->recording && !pin_recording_open(&around->recording, own->recording,
                                               SURROUNDINGS_PINS, SURROUNDINGS_BUTTONS, error))) {
        free(around);
        return NULL;
    }
    around->random.state = own->seed;
    for (int pin = 0; pin < SURROUNDINGS_PINS; pin++)
        around->sources[pin].drive = SURROUNDINGS_RELEASED;
    i2c_target_power_on(&around->target, own->stretch);
    settle(around, 0);
    return around;
}

bool surroundings_close(struct surroundings *around, lcdsim_time now, struct lcdsim_error *error)
{
    catch_up(around, now);
    const struct lcdsim_error *breach =
        *around->fight.text ? &around->fight : &around->target.breach;
    bool ok = pin_recording_close(&around->recording, now, error) &&
              (!*breach->text || lcdsim_fail(error, "%s", breach->text));
    knob_free(&around->knob);
    free(around);
    return ok;
}

struct surroundings_levels surroundings_step(struct surroundings *around, lcdsim_time now,
                                             uint32_t pin_out, uint32_t pin_oe)
{
    catch_up(around, now);
    around->pin_out = pin_out;
    around->pin_oe = pin_oe;
    settle(around, now);
    return around->levels;
}

lcdsim_time surroundings_next_event(const struct surroundings *around)
{
    return around->next_event;
}

void surroundings_press(struct surroundings *around, lcdsim_time now, int button, bool down)
{
    catch_up(around, now);
    contact_move(&around->buttons[button - 1], &around->random, now, down, BUTTON_BOUNCE);
    expect(around, now);
}

void surroundings_drive(struct surroundings *around, lcdsim_time now, int pin,
                        enum surroundings_drive drive)
{
    catch_up(around, now);
    around->sources[pin] = (struct source){.drive = drive};
    expect(around, now);
}

void surroundings_square(struct surroundings *around, lcdsim_time now, int pin, uint32_t hz)
{
    catch_up(around, now);
    around->sources[pin] = (struct source){.hz = hz, .start = now, .next_edge = now};
    expect(around, now);
}

lcdsim_time surroundings_turn(struct surroundings *around, lcdsim_time now, int steps,
                              lcdsim_time step_time)
{
    catch_up(around, now);
    expect(around, now);
    return knob_turn(&around->knob, now, steps, step_time);
}

void surroundings_set_temperature(struct surroundings *around, lcdsim_time now, double celsius)
{
    catch_up(around, now);
    tmp102_set_temperature(&around->target.sensor, now, celsius);
}
