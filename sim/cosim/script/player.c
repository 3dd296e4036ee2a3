#include "player.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "check.h"
#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/words.h"
#include "transcript.h"

enum { SCRIPT_LIMIT = 1 << 20 };
#define CLICK_TIME      (50 * LCDSIM_MS) /* down, and then up */
#define TYPING_PATIENCE (5 * LCDSIM_S)

struct player {
    struct player_options options;
    struct script script;
    size_t index;

    /* The step under way. */
    bool begun, released;
    lcdsim_time deadline;
    size_t typed, typed_before;
    struct lcdsim_shot *expected; /* null if there is none yet to update */

    struct lcdsim *model;
    struct surroundings *around;
    lcdsim_time now;
    uint32_t pins;
    struct transcript transcript;
};

static const struct step *current_step(const struct player *player)
{
    return &player->script.steps[player->index];
}

static void say(const struct player *player, const char *text)
{
    report("%s:%d: %s", player->options.path, current_step(player)->line, text);
}

static enum player_state outcome(const struct player *player, bool ok,
                                 const struct lcdsim_error *error)
{
    if (!ok)
        say(player, error->text);
    return ok ? PLAYER_FINISHED : PLAYER_FAILED;
}

static void lead_names_from_here(struct script *script, const char *path)
{
    const char *slash = strrchr(path, '/');
    for (struct step *step = script->steps; step < script->steps + script->count; step++) {
        if (!slash || (step->kind != STEP_SHOT && step->kind != STEP_EXPECT) || *step->text == '/')
            continue;
        char *name = step->text;
        step->text = formatted("%.*s/%s", (int)(slash - path), path, name);
        free(name);
    }
}

struct player *player_open(const struct player_options *options, const struct lcdsim_panel *panel)
{
    size_t size;
    void *bytes = file_read(options->path, SCRIPT_LIMIT, &size);
    if (!bytes)
        exit(EXIT_FAILURE);
    struct player *player = allocated(calloc(1, sizeof *player));
    player->options = *options;
    struct script_setting setting = {panel, options->update_shots, options->has_sensor,
                                     options->has_encoder};
    struct script_problem problem;
    bool ok = script_parse(&player->script, bytes, size, &problem);
    free(bytes);
    if (ok)
        lead_names_from_here(&player->script, options->path);
    if (!ok || !script_check(&player->script, &setting, &problem))
        die("%s%s: %s", options->path, problem.line ? formatted(":%d", problem.line) : "",
            problem.error.text);
    for (size_t i = 0; i < player->script.count; i++)
        if (player->script.steps[i].kind == STEP_SHOT)
            file_protect(options->path, player->script.steps[i].text);
    return player;
}

/* A shot that an earlier step has settled is checked, even while the others are updated. */
static bool may_update(const struct player *player, const struct step *step)
{
    return player->options.update_shots && !script_names_file_earlier(&player->script, step);
}

static bool begin(struct player *player, const struct step *step, struct lcdsim_error *error)
{
    struct lcdsim_fault fault = step->fault;
    lcdsim_time now = player->now;
    player->deadline = now + step->time;
    switch (step->kind) {
    case STEP_PRESS:
    case STEP_RELEASE:
        surroundings_press(player->around, now, step->number, step->kind == STEP_PRESS);
        return true;
    case STEP_CLICK:
        surroundings_press(player->around, now, step->number, true);
        player->deadline = now + CLICK_TIME;
        player->released = false;
        return true;
    case STEP_PIN:
        surroundings_drive(player->around, now, step->number,
                           step->level == '0'   ? SURROUNDINGS_LOW
                           : step->level == '1' ? SURROUNDINGS_HIGH
                                                : SURROUNDINGS_RELEASED);
        return true;
    case STEP_SQUARE:
        surroundings_square(player->around, now, step->number, (uint32_t)step->hz);
        return true;
    case STEP_TURN:
        player->deadline = surroundings_turn(player->around, now, step->number, step->time);
        return true;
    case STEP_TEMPERATURE:
        surroundings_set_temperature(player->around, now, step->celsius);
        return true;
    case STEP_TYPE:
        player->typed = player->typed_before = 0;
        player->deadline = now + TYPING_PATIENCE;
        return true;
    case STEP_FAULT:
        fault.start = now;
        if (!lcdsim_inject(player->model, &fault, error))
            return false;
        lcdsim_advance(player->model, now);
        return true;
    case STEP_SHOT:
        return lcdsim_write_shot(player->model, step->text, error);
    case STEP_EXPECT:
        player->expected = lcdsim_load_shot(lcdsim_panel_of(player->model), step->text, error);
        return player->expected || may_update(player, step);
    default:
        return true;
    }
}

static enum player_state go_on_typing(struct player *player, const struct step *step)
{
    if (player->typed == step->length)
        return PLAYER_FINISHED;
    if (player->typed > player->typed_before)
        player->deadline = player->now + TYPING_PATIENCE;
    player->typed_before = player->typed;
    if (player->now < player->deadline)
        return PLAYER_PLAYING;
    say(player, formatted("the UART's queue is full, and the program has read nothing for %s",
                          lcdsim_format_time(TYPING_PATIENCE).text));
    return PLAYER_FAILED;
}

/* Leaves NAME-actual.EXT and NAME-diff.png beside the shot NAME.EXT. */
static void explain_difference(const struct player *player, const struct step *step)
{
    const char *extension = strrchr(step->text, '.');
    int stem = (int)(extension - step->text);
    const char *actual = formatted("%.*s-actual%s", stem, step->text, extension);
    struct lcdsim_error difference = {"the shot changed during the run"}, trouble;
    lcdsim_expect(player->model, step->text, formatted("%.*s-diff.png", stem, step->text),
                  &difference);
    bool written = lcdsim_write_shot(player->model, actual, &trouble);
    say(player, formatted("after %s, %s%s%s", lcdsim_format_time(step->time).text, difference.text,
                          written ? "; the glass is in " : "; ", written ? actual : trouble.text));
}

static enum player_state go_on_expecting(struct player *player, const struct step *step)
{
    bool shown = player->expected && lcdsim_shows(player->model, player->expected);
    if (!shown && player->now < player->deadline)
        return PLAYER_PLAYING;
    lcdsim_free_shot(player->expected);
    player->expected = NULL;
    if (shown)
        return PLAYER_FINISHED;
    if (!may_update(player, step)) {
        explain_difference(player, step);
        return PLAYER_FAILED;
    }
    struct lcdsim_error error;
    bool written = lcdsim_write_shot(player->model, step->text, &error);
    if (written)
        say(player, formatted("wrote %s", step->text));
    return outcome(player, written, &error);
}

static enum player_state await(const struct player *player, bool seen, const char *complaint)
{
    if (seen || player->now < player->deadline)
        return seen ? PLAYER_FINISHED : PLAYER_PLAYING;
    say(player,
        formatted("after %s, %s", lcdsim_format_time(current_step(player)->time).text, complaint));
    return PLAYER_FAILED;
}

static enum player_state play_step(struct player *player, const struct step *step)
{
    struct lcdsim_error error;
    if (!player->begun && !begin(player, step, &error))
        return outcome(player, false, &error);
    player->begun = true;
    if (step->kind == STEP_TYPE)
        return go_on_typing(player, step);
    if (step->kind == STEP_EXPECT)
        return go_on_expecting(player, step);
    if (step->kind == STEP_EXPECT_PIN)
        return await(player, (player->pins >> step->number & 1) == (step->level == '1'),
                     step->level == '1' ? "the pin is still 0" : "the pin is still 1");
    if (step->kind == STEP_EXPECT_OUTPUT)
        return await(player, transcript_take(&player->transcript, step->text, step->length),
                     "the program has not sent that text");
    if (step->kind == STEP_CLICK && !player->released && player->now >= player->deadline) {
        surroundings_press(player->around, player->now, step->number, false);
        player->deadline = player->now + CLICK_TIME;
        player->released = true;
    }
    return player->now < player->deadline ? PLAYER_PLAYING : PLAYER_FINISHED;
}

enum player_state player_advance(struct player *player, const struct machine *machine,
                                 lcdsim_time *due)
{
    player->model = machine->parts.model;
    player->around = machine->parts.around;
    player->now = machine->now;
    player->pins = machine->pins;
    for (; player->index < player->script.count; player->index++, player->begun = false) {
        enum player_state state = play_step(player, current_step(player));
        *due = player->deadline;
        if (state != PLAYER_FINISHED)
            return state;
    }
    return PLAYER_FINISHED;
}

int player_next_key(struct player *player)
{
    if (!player->begun || current_step(player)->kind != STEP_TYPE ||
        player->typed == current_step(player)->length)
        return -1;
    return (uint8_t)current_step(player)->text[player->typed++];
}

void player_hear(struct player *player, uint8_t byte)
{
    transcript_add(&player->transcript, byte);
}

void player_report_cut(const struct player *player)
{
    say(player, "the run ended before this step did");
}
