/* From what the chips echo to a diagnosis. */
#include <lcdfb/health.h>
#include <lcdfb/raw.h>

#include <string.h>

#include "echo.h"
#include "t6963c_core.h"

enum { LINES = 8, DB4 = 0x10, DB5 = 0x20, LOW_NIBBLE = 0x0F };

static int count_bits(unsigned bits)
{
    int count = 0;
    for (; bits; bits &= bits - 1)
        count++;
    return count;
}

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
    uint8_t echo[ECHO_BYTES], wired = READ_FIELD(lcd, BUILD, NIBBLES) ? 0xF0 : 0xFF;
    if (lcdfb_echo_(lcd, chip, 0, 0, echo) == LCDFB_OK && sound_lines(echo, wired) == wired)
        return true;

    for (int route = 0; route < echo_routes(lcd); route++) {
        if (lcdfb_echo_(lcd, chip, route, LCDFB_REG_RAW_TIMED, echo) != LCDFB_OK)
            continue;
        uint8_t sound = sound_lines(echo, wired);
        /* With DB4 low, a 4-bit bus can never get back into step, and echoes the pattern in part.
         */
        if (wired == 0xF0 && (moving_lines(echo) & wired) == (wired & ~DB4))
            sound = wired & ~DB4;
        if (count_bits(sound) < 2) /* one line may match by chance */
            continue;
        /* A bad DB4 or DB5 puts an HD44780 into 4-bit mode, where it leaves the low lines alone. */
        if (lcd->controller == LCDFB_HD44780 && !(sound & LOW_NIBBLE) && (~sound & (DB4 | DB5)))
            wired = 0xF0;
        judge_lines(echo, wired, sound, found);
        return true;
    }
    return false;
}

/* No command reaches the T6963C, but its status has bits that never change. */
static bool examine_status(struct lcdfb *lcd, struct lcdfb_diagnosis *found)
{
    const uint8_t high =
        LCDFB_T6963C_COMMAND_READY | LCDFB_T6963C_DATA_READY | LCDFB_T6963C_RUNNING;
    uint8_t status, again;
    if (lcdfb_transfer_(lcd, 0, RAW_STATUS | LCDFB_REG_RAW_TIMED, &status) != LCDFB_OK)
        return false;
    uint8_t unsteady = 0;
    for (int i = 0; i < ECHO_BYTES && lcdfb_raw_status(lcd, 0, &again) == LCDFB_OK; i++)
        unsteady |= (status ^ again) & ~LCDFB_T6963C_BLINK_SHOWN;
    if (status == 0 || status == 0xFF || count_bits(unsteady) > 2)
        return false;

    found->open = unsteady;
    found->stuck_low = high & ~status & ~unsteady;
    found->stuck_high = DB4 & status & ~unsteady;
    if (!(found->open | found->stuck_low | found->stuck_high))
        found->suspects = (uint8_t) ~(DB4 | LCDFB_T6963C_RUNNING);
    return true;
}

static void say(struct lcdfb_diagnosis *found, const char *words)
{
    strncat(found->text, words, sizeof found->text - 1 - strlen(found->text));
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
}

enum lcdfb_result lcdfb_self_test(struct lcdfb *lcd, struct lcdfb_diagnosis *diagnosis)
{
    *diagnosis = (struct lcdfb_diagnosis){0};
    TRY(need_core(lcd));
    if (!lcd->readback)
        return LCDFB_WRITE_ONLY;

    TRY(lcdfb_raw_begin(lcd));
    for (int chip = 0; chip < lcd->chips; chip++)
        if (!examine_chip(lcd, chip, diagnosis) &&
            !(lcd->controller == LCDFB_T6963C && examine_status(lcd, diagnosis)))
            diagnosis->silent_chips |= (uint8_t)(1 << chip);
    TRY(lcdfb_raw_end(lcd));

    put_in_words(diagnosis);
    if (count_bits(diagnosis->silent_chips) == lcd->chips)
        return LCDFB_NO_PANEL;
    if (diagnosis->text[0])
        return LCDFB_MISWIRED;
    say(diagnosis, "no fault found");
    return lcdfb_await_start_(lcd);
}
