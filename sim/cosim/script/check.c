#include "check.h"

#include <string.h>
#include <unistd.h>

#include "cosim/command/error.h"
#include "model/common/choices.h"
#include "model/common/output.h"
#include "model/glass/shot.h"

bool script_names_file_earlier(const struct script *script, const struct step *step)
{
    for (const struct step *other = script->steps; other < step; other++)
        if ((other->kind == STEP_SHOT || other->kind == STEP_EXPECT) &&
            strcmp(other->text, step->text) == 0)
            return true;
    return false;
}

static bool can_write_shot(const struct lcdsim_panel *panel, const char *path,
                           struct lcdsim_error *error)
{
    enum shot_format format;
    struct lcdsim_output output;
    if (!lcdsim_shot_format(panel, path, &format, error))
        return false;
    bool ok = lcdsim_output_open(&output, path, error);
    lcdsim_output_discard(&output);
    return ok;
}

static bool can_read_shot(const struct lcdsim_panel *panel, const char *path,
                          struct lcdsim_error *error)
{
    enum shot_format format;
    if (!lcdsim_shot_format(panel, path, &format, error))
        return false;
    if (access(path, F_OK) != 0)
        return lcdsim_fail(error, "there is no shot %s; --update-shots writes it", path);
    struct lcdsim_shot *shot = lcdsim_load_shot(panel, path, error);
    bool ok = shot != NULL;
    lcdsim_free_shot(shot);
    return ok;
}

static bool can_inject(const struct lcdsim_panel *panel, const struct lcdsim_fault *fault,
                       struct lcdsim_error *error)
{
    struct lcdsim *trial = allocated(lcdsim_create(panel, &(struct lcdsim_config){0}));
    bool ok = lcdsim_inject(trial, fault, error);
    lcdsim_destroy(trial);
    return ok;
}

static bool check_step(const struct script *script, const struct step *step,
                       const struct script_setting *setting, struct lcdsim_error *error)
{
    switch (step->kind) {
    case STEP_TURN:
        return setting->has_encoder || lcdsim_fail(error, "--encoder none leaves nothing to turn");
    case STEP_TEMPERATURE:
        return setting->has_sensor || lcdsim_fail(error, "--sensor none leaves no sensor to set");
    case STEP_FAULT:
        return can_inject(setting->panel, &step->fault, error);
    case STEP_SHOT:
        return can_write_shot(setting->panel, step->text, error);
    case STEP_EXPECT:
        if (setting->update_shots)
            return can_write_shot(setting->panel, step->text, error);
        return script_names_file_earlier(script, step) ||
               can_read_shot(setting->panel, step->text, error);
    default:
        return true;
    }
}

bool script_check(const struct script *script, const struct script_setting *setting,
                  struct script_problem *problem)
{
    for (const struct step *step = script->steps; step < script->steps + script->count; step++) {
        problem->line = step->line;
        if (!check_step(script, step, setting, &problem->error))
            return false;
    }
    return true;
}
