#include "script.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cosim/board/surroundings.h"
#include "cosim/command/error.h"
#include "model/common/choices.h"
#include "text.h"
#include "tokens.h"

#define USUAL_PATIENCE LCDSIM_S
#define USUAL_CLICK    (20 * LCDSIM_MS)
#define QUICKEST_CLICK (100 * LCDSIM_US)
enum { MAX_CLICKS = 10000, MAX_HZ = 10000000, COLDEST = -55, HOTTEST = 150 };

static bool take_number(char **rest, int *number, int least, int most, const char *what,
                        struct lcdsim_error *error)
{
    const char *word = script_take_word(rest);
    char *end;
    long value = strtol(word, &end, 10);
    if (!*word || *end || value < least || value > most)
        return lcdsim_fail(error, "%s must be a whole number from %d to %d, not '%.40s'", what,
                           least, most, word);
    *number = (int)value;
    return true;
}

static bool take_pin(char **rest, int *pin, struct lcdsim_error *error)
{
    return take_number(rest, pin, 0, SURROUNDINGS_PINS - 1, "the pin", error);
}

/* An ending such as `within 2s`, which may be left out. */
static bool take_timed_ending(char **rest, const char *keyword, lcdsim_time *time,
                              struct lcdsim_error *error)
{
    const char *word = script_take_word(rest);
    if (*word && strcasecmp(word, keyword) != 0)
        return lcdsim_fail(error, "only `%s TIME` can follow here, not '%.40s'", keyword, word);
    return !*word || script_take_time(rest, time, error);
}

static bool keep_text(struct step *step, const char *text, size_t length)
{
    step->text = memcpy(allocated(calloc(1, length + 1)), text, length);
    step->length = length;
    return true;
}

static bool read_wait(struct step *step, char **rest, struct lcdsim_error *error)
{
    return script_take_time(rest, &step->time, error);
}

static bool read_button(struct step *step, char **rest, struct lcdsim_error *error)
{
    return take_number(rest, &step->number, 1, SURROUNDINGS_BUTTONS, "the button", error);
}

static bool read_pin(struct step *step, char **rest, struct lcdsim_error *error)
{
    static const char *const levels[] = {"0", "1", "z", NULL};
    if (!take_pin(rest, &step->number, error))
        return false;
    int level = lcdsim_find_word(script_take_word(rest), levels);
    if (level < 0)
        return lcdsim_fail(error, "a pin is set to 0, 1 or z");
    step->level = levels[level][0];
    return true;
}

static bool read_turn(struct step *step, char **rest, struct lcdsim_error *error)
{
    step->time = USUAL_CLICK;
    if (!take_number(rest, &step->number, -MAX_CLICKS, MAX_CLICKS, "the clicks", error) ||
        !take_timed_ending(rest, "every", &step->time, error))
        return false;
    return (step->time >= QUICKEST_CLICK && step->time <= 10 * LCDSIM_S) ||
           lcdsim_fail(error, "a click takes from 100us to 10s");
}

static bool read_square(struct step *step, char **rest, struct lcdsim_error *error)
{
    return take_pin(rest, &step->number, error) &&
           take_number(rest, &step->hz, 1, MAX_HZ, "the frequency in hertz", error);
}

static bool read_temperature(struct step *step, char **rest, struct lcdsim_error *error)
{
    const char *word = script_take_word(rest);
    char *end;
    step->celsius = strtod(word, &end);
    if (!*word || *end || word[strspn(word, "+-.0123456789")] || step->celsius < COLDEST ||
        step->celsius > HOTTEST)
        return lcdsim_fail(error, "write degrees Celsius from %d to %d like 21.5, not '%.40s'",
                           COLDEST, HOTTEST, word);
    return true;
}

static bool read_type(struct step *step, char **rest, struct lcdsim_error *error)
{
    size_t length;
    const char *bytes = script_take_bytes(rest, &length, error);
    return bytes && keep_text(step, bytes, length);
}

static bool read_fault(struct step *step, char **rest, struct lcdsim_error *error)
{
    const char *word = script_take_word(rest);
    if (!*word || strchr(word, '@'))
        return lcdsim_fail(error, "write a fault like glitch or power+20ms: it happens at once");
    return lcdsim_parse_fault_at(word, 0, &step->fault, error);
}

static bool read_shot(struct step *step, char **rest, struct lcdsim_error *error)
{
    const char *name = script_take_file(rest, error);
    return name && keep_text(step, name, strlen(name));
}

/* A shot's name has an extension, so it is neither of the two words. */
static bool read_expect(struct step *step, char **rest, struct lcdsim_error *error)
{
    const char *name = script_take_file(rest, error);
    if (!name)
        return false;
    bool ok;
    if (strcasecmp(name, "pin") == 0) {
        step->kind = STEP_EXPECT_PIN;
        ok = read_pin(step, rest, error) &&
             (step->level != 'z' || lcdsim_fail(error, "a pin reads 0 or 1: it is pulled up"));
    } else if (strcasecmp(name, "output") == 0) {
        step->kind = STEP_EXPECT_OUTPUT;
        ok = read_type(step, rest, error) &&
             (step->length > 0 || lcdsim_fail(error, "an empty text would check nothing"));
    } else {
        ok = keep_text(step, name, strlen(name));
    }
    step->time = USUAL_PATIENCE;
    return ok && take_timed_ending(rest, "within", &step->time, error);
}

static const struct {
    const char *name;
    bool (*read)(struct step *step, char **rest, struct lcdsim_error *error);
} kinds[] = {
    [STEP_WAIT] = {"wait", read_wait},
    [STEP_PRESS] = {"press", read_button},
    [STEP_RELEASE] = {"release", read_button},
    [STEP_CLICK] = {"click", read_button},
    [STEP_PIN] = {"pin", read_pin},
    [STEP_TURN] = {"turn", read_turn},
    [STEP_TEMPERATURE] = {"temperature", read_temperature},
    [STEP_SQUARE] = {"square", read_square},
    [STEP_TYPE] = {"type", read_type},
    [STEP_FAULT] = {"fault", read_fault},
    [STEP_SHOT] = {"shot", read_shot},
    [STEP_EXPECT] = {"expect", read_expect},
};

static bool read_step(struct step *step, char *rest, struct lcdsim_error *error)
{
    const char *name = script_take_word(&rest);
    for (size_t kind = 0; kind < COUNT(kinds); kind++) {
        if (strcasecmp(name, kinds[kind].name) != 0)
            continue;
        step->kind = (enum step_kind)kind;
        if (!kinds[kind].read(step, &rest, error))
            return false;
        return script_line_is_over(&rest) ||
               lcdsim_fail(error, "'%.40s' is left over: a line has one step%s", rest,
                           kind == STEP_SHOT ? ", and a name with spaces needs quotes" : "");
    }
    return lcdsim_fail(
        error,
        "there is no step '%.40s'; the steps are wait, press, release, click, pin, square, "
        "turn, temperature, type, fault, shot and expect",
        name);
}

static struct step *add_step(struct script *script, int line)
{
    if ((script->count & (script->count - 1)) == 0) /* a power of two, or none */
        script->steps =
            allocated(realloc(script->steps, (2 * script->count + 1) * sizeof *script->steps));
    script->steps[script->count] = (struct step){.line = line};
    return &script->steps[script->count++];
}

bool script_parse(struct script *script, const void *bytes, size_t size,
                  struct script_problem *problem)
{
    *script = (struct script){0};
    problem->line = 0;
    char *text = script_plain_text(bytes, size, &problem->error), *next = text;
    bool ok = text != NULL;
    while (ok && next) {
        char *line = next;
        if ((next = strchr(line, '\n')))
            *next++ = '\0';
        problem->line++;
        if (!script_line_is_over(&line))
            ok = read_step(add_step(script, problem->line), line, &problem->error);
    }
    free(text);
    if (ok && script->count == 0) {
        problem->line = 0;
        return lcdsim_fail(&problem->error, "the script has no steps");
    }
    return ok;
}

void script_free(struct script *script)
{
    for (size_t i = 0; i < script->count; i++)
        free(script->steps[i].text);
    free(script->steps);
    *script = (struct script){0};
}
