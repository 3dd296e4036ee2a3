/* From what the chips echo to a diagnosis. */
#include <lcdfb/health.h>

#include <string.h>

#include "echo.h"
#include "operations.h"
#include "sync.h"

enum { LINES = 8 };

#define DECLARE_TESTS(name) extern const struct lcdfb_tests lcdfb_##name##_tests_;
LCDFB_CONTROLLERS(DECLARE_TESTS)

#define TESTS(name) [LCDFB_##name] = &lcdfb_##name##_tests_,
static const struct lcdfb_tests *const tests_by_controller[] = {LCDFB_CONTROLLERS(TESTS)};

/* The lines that returned the pattern, from the start in it that suits the most of them. */
static uint8_t sound_lines(const uint8_t echo[ECHO_BYTES], uint8_t wired)
{
    uint8_t best = 0;
    for (int start = 0; start < ECHO_BYTES; start++) {
        uint8_t sound = wired;
        for (int i = 0; i < ECHO_BYTES; i++)
            sound &= (uint8_t) ~(echo[i] ^ echo_pattern(start + i));
        if (count_bits(sound) > count_bits(best))
            best = sound;
    }
    return best;
}

static uint16_t readings_of(const uint8_t echo[ECHO_BYTES], int line)
{
    uint16_t readings = 0;
    for (int i = 0; i < ECHO_BYTES; i++)
        readings |= (uint16_t)((echo[i] >> line & 1) << i);
    return readings;
}

static uint8_t moving_lines(const uint8_t echo[ECHO_BYTES])
{
    uint8_t moving = 0;
    for (int i = 1; i < ECHO_BYTES; i++)
        moving |= echo[i] ^ echo[0];
    return moving;
}

static void judge_lines(const uint8_t echo[ECHO_BYTES], uint8_t wired, uint8_t sound,
                        struct lcdfb_diagnosis *found)
{
    uint8_t bad = wired & ~sound;
    for (int line = 0; line < LINES; line++) {
        if (!(bad >> line & 1))
            continue;
        uint16_t readings = readings_of(echo, line);
        uint8_t alike = 0;
        for (int other = 0; other < LINES; other++)
            alike |= (uint8_t)((readings_of(echo, other) == readings) << other);
        alike &= wired;

        if (readings == 0)
            found->stuck_low |= alike & bad;
        else if (readings == UINT16_MAX)
            found->stuck_high |= alike & bad;
        else if (count_bits(alike) > 1)
            found->bridged |= alike;
        else
            found->open |= alike;
    }
}

/* False if the chip does not answer. Polls first, since that is quick and a sound chip passes. */
static bool examine_chip(struct lcdfb *lcd, int chip, struct lcdfb_diagnosis *found)
{
    const struct lcdfb_tests *tests = tests_by_controller[lcd->controller];
    const uint8_t bus = READ_FIELD(lcd, BUILD, NIBBLES) ? 0xF0 : 0xFF;
    uint8_t echo[ECHO_BYTES];
    if (tests->echo((struct path){lcd, chip, 0}, 0, echo) == LCDFB_OK &&
        sound_lines(echo, bus) == bus) {
        found->small_ram = tests->lacks_ram && tests->lacks_ram(lcd);
        return true;
    }

    for (int route = 0; route < tests->routes; route++) {
        if (tests->echo((struct path){lcd, chip, LCDFB_REG_RAW_TIMED}, route, echo) != LCDFB_OK)
            continue;
        uint8_t wired = bus, sound = sound_lines(echo, bus);
        if (tests->allow_for_mode)
            tests->allow_for_mode(moving_lines(echo), &wired, &sound);
        if (count_bits(sound) < 2) /* one line may match by chance */
            continue;
        judge_lines(echo, wired, sound, found);
        return true;
    }
    return tests->examine_status && tests->examine_status(lcd, found);
}

static void say(struct lcdfb_diagnosis *found, const char *words)
{
    for (size_t at = strlen(found->text); *words && at < sizeof found->text - 1; at++)
        found->text[at] = *words++; /* the text starts as all NULs */
}

/* "DB2 and DB3", "chip 1": `first` is the digit of bit 0. */
static void name(struct lcdfb_diagnosis *found, unsigned bits, const char *noun, char first,
                 const char *verdict)
{
    if (!bits)
        return;
    say(found, found->text[0] ? "; " : "");
    for (char digit[] = {first, '\0'}; bits; bits >>= 1, digit[0]++) {
        if (bits & 1) {
            say(found, noun);
            say(found, digit);
            say(found, bits == 1 ? verdict : count_bits(bits) == 2 ? " and " : ", ");
        }
    }
}

static void put_in_words(struct lcdfb_diagnosis *found)
{
    name(found, found->silent_chips, "chip ", '1', ": no answer");
    name(found, found->stuck_low, "DB", '0', ": stuck low, or open");
    name(found, found->stuck_high, "DB", '0', ": stuck high, or open");
    name(found, found->open, "DB", '0', ": open");
    name(found, found->bridged, "DB", '0', ": bridged");
    name(found, found->suspects, "DB", '0', ": one is bad, no command arrives");
    if (found->small_ram)
        say(found, "the RAM is 4k, and the core was built for 8k");
}

enum lcdfb_result lcdfb_self_test(struct lcdfb *lcd, struct lcdfb_diagnosis *diagnosis)
{
    *diagnosis = (struct lcdfb_diagnosis){0};
    TRY(need_core(lcd));
    if (!lcd->readback)
        return LCDFB_WRITE_ONLY;

    TRY(need_flow(lcd));
    TRY(lcdfb_hold_(lcd));
    for (int chip = 0; chip < lcd->chips; chip++)
        if (!examine_chip(lcd, chip, diagnosis))
            diagnosis->silent_chips |= (uint8_t)(1 << chip);
    lcdfb_resume_(lcd, LCDFB_REG_CONTROL_RESTART);

    put_in_words(diagnosis);
    if (count_bits(diagnosis->silent_chips) == lcd->chips)
        return LCDFB_NO_PANEL;
    if (diagnosis->text[0])
        return LCDFB_MISWIRED;
    say(diagnosis, "no fault found");
    return lcdfb_await_start_(lcd);
}
