#include "views.h"

#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "cosim/command/error.h"
#include "cosim/command/spawn.h"
#include "cosim/command/words.h"
#include "recording.h"
#include "terminal.h"

/* In seconds of the wall clock. */
static const double FRAME_PERIOD = 1.0 / 30, PROGRESS_PERIOD = 1, LINGER = 2;
static const double MOST_LAG = 0.1; /* that is made up for: a debugger's stop is not */

/* A tap on a key is over in no simulated time, and a button needs some. */
#define LEAST_BUTTON_TIME (25 * LCDSIM_MS)
#define CLICK_TIME        (10 * LCDSIM_MS)

struct views {
    const struct lcdsim *model;
    struct surroundings *around;
    double started, frame_due, progress_due;
    double origin; /* when time 0 was, had the run kept pace */
    lcdsim_time controls_due;
    bool shows_progress, progress_in_place, progress_on_screen, mid_line;
    bool reads_stdin, keeps_pace, has_encoder;

    struct terminal *terminal;
    struct recording *recording;
    const struct window_module *sdl;
    struct window *window;
    struct lcdsim_glass shown;
    struct lcdsim_picture picture;
};

static void render(struct views *views)
{
    if (!lcdsim_render(lcdsim_panel_of(views->model), &views->shown, &views->picture))
        die("out of memory");
}

static void open_window(struct views *views)
{
    const char *problem;
    const char *title = formatted("lcdfb: %s", lcdsim_panel_of(views->model)->module->name);
    render(views);
    views->window = views->sdl->open(title, views->picture.width, views->picture.height, &problem);
    if (!views->window)
        die("cannot open a window: %s; --live shows the panel in a terminal", problem);
}

static void draw(struct views *views)
{
    if (views->terminal)
        terminal_draw(views->terminal, &views->shown);
    if (views->window) {
        render(views);
        views->sdl->draw(views->window, views->picture.rgb);
    }
}

struct views *views_open(const struct view_options *options, const struct lcdsim *model,
                         struct surroundings *around)
{
    struct views *views = allocated(calloc(1, sizeof *views));
    views->model = model;
    views->around = around;
    views->sdl = options->window;
    views->keeps_pace = options->keeps_pace;
    views->has_encoder = options->has_encoder;
    lcdsim_glass(model, &views->shown);
    /* A job in the background would be stopped for reading its terminal. */
    views->reads_stdin =
        !options->ignores_stdin && (!isatty(STDIN_FILENO) || tcgetpgrp(STDIN_FILENO) == getpgrp());
    views->progress_in_place = isatty(STDERR_FILENO);
    views->shows_progress = options->progress || (views->progress_in_place && !options->keeps_pace);
    if (options->window)
        open_window(views);
    if (options->live)
        views->terminal = terminal_open(lcdsim_panel_of(model));
    if (options->record)
        views->recording = recording_open(options->record, model);
    draw(views);
    views->started = views->origin = wall_seconds();
    views->progress_due = views->started + PROGRESS_PERIOD;
    return views;
}

static void draw_if_changed(struct views *views)
{
    struct lcdsim_glass glass;
    lcdsim_glass(views->model, &glass);
    if (lcdsim_same_glass(&glass, &views->shown))
        return;
    views->shown = glass;
    draw(views);
}

static void clear_progress(struct views *views)
{
    if (views->progress_on_screen)
        fputs("\033[K", stderr);
    views->progress_on_screen = false;
}

/* In a terminal the cursor goes back to the start of the line, so that any message replaces it. */
static void show_progress(struct views *views, lcdsim_time now, double wall)
{
    if (views->progress_in_place && views->mid_line)
        return;
    clear_progress(views);
    fprintf(stderr, "lcdfb: %.3f s simulated in %.0f s%c", (double)now / LCDSIM_S,
            wall - views->started, views->progress_in_place ? '\r' : '\n');
    views->progress_on_screen = views->progress_in_place;
    views->progress_due = wall + PROGRESS_PERIOD;
}

static void pause_briefly(void)
{
    nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
}

static void keep_pace(struct views *views, lcdsim_time now, double wall)
{
    double lead = (double)now / LCDSIM_S - (wall - views->origin);
    if (lead > 0)
        nanosleep(&(struct timespec){.tv_sec = (time_t)lead,
                                     .tv_nsec = (long)((lead - (double)(time_t)lead) * 1e9)},
                  NULL);
    else if (-lead > MOST_LAG)
        views->origin += -lead - MOST_LAG;
}

static void work_controls(struct views *views, lcdsim_time now)
{
    struct window_control control;
    if (now < views->controls_due || !views->sdl->next_control(views->window, &control))
        return;
    if (control.button) {
        surroundings_press(views->around, now, control.button, control.down);
        views->controls_due = now + LEAST_BUTTON_TIME;
    } else if (views->has_encoder) {
        views->controls_due = surroundings_turn(views->around, now, control.clicks, CLICK_TIME);
    }
}

bool views_update(struct views *views, lcdsim_time now)
{
    fflush(stdout);
    if (views->recording)
        recording_update(views->recording, now);
    double wall = wall_seconds();
    if (views->shows_progress && wall >= views->progress_due)
        show_progress(views, now, wall);
    if (views->keeps_pace)
        keep_pace(views, now, wall);
    if (views->window)
        work_controls(views, now);
    if ((!views->terminal && !views->window) || wall < views->frame_due)
        return true;
    views->frame_due = wall + FRAME_PERIOD;
    draw_if_changed(views);
    return !views->window || views->sdl->attend(views->window);
}

bool views_close(struct views *views, lcdsim_time now, bool linger)
{
    fflush(stdout);
    clear_progress(views);
    draw_if_changed(views);
    if (views->terminal)
        terminal_close(views->terminal);
    if (views->window) {
        double until = wall_seconds() + (linger ? LINGER : 0);
        while (wall_seconds() < until && views->sdl->attend(views->window))
            pause_briefly();
        views->sdl->close(views->window);
    }
    bool ok = !views->recording || recording_close(views->recording, now);
    free(views->picture.rgb);
    free(views);
    return ok;
}

int views_next_key(struct views *views)
{
    int key = views->window ? views->sdl->next_key(views->window) : -1;
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    if (key >= 0 || !views->reads_stdin || poll(&input, 1, 0) <= 0)
        return key;
    uint8_t byte;
    views->reads_stdin = read(STDIN_FILENO, &byte, 1) == 1;
    return views->reads_stdin ? byte : -1;
}

void views_print(struct views *views, uint8_t byte)
{
    clear_progress(views);
    putchar(byte);
    views->mid_line = byte != '\n';
}
