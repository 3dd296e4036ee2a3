#include "episode.h"

#include <setjmp.h>

enum { MOST_FAULTS = 3, BLIND_EPISODES = 2 };

/* How the program goes about drawing. Each seed has one episode of each. */
enum habit { NEVER_WAITS, SYNCS, SYNCS_WITHOUT_PAUSE, DRAWS_FRAMES, VERIFIES, NO_UPKEEP, HABITS };

static const struct kind {
    const char *name;
    bool lasts;
    bool cuts_off; /* the whole panel, while it lasts */

    /* One that is shorter can change the glass, with the panel answering just as it should. */
    lcdsim_time shows_from;
} kinds[] = {
    /* A lost poll can look ready, and a chip that then drops the write seems busy with it. */
    {"unplug", .lasts = true, .cuts_off = true, .shows_from = 10 * LCDSIM_US},
    {"power", .lasts = true, .cuts_off = true},
    {"ramp", .lasts = true, .cuts_off = true},
    {"reset", .lasts = true},
    {"drop", .shows_from = LCDSIM_NEVER},
    {"stuck", .lasts = true, .shows_from = 7 * LCDSIM_MS},
    {"glitch", .shows_from = LCDSIM_NEVER},
    {"ram", .shows_from = LCDSIM_NEVER},
    {"chip-reset", .shows_from = LCDSIM_NEVER},
    {"clock", .shows_from = LCDSIM_NEVER},
    {"nack", .lasts = true, .cuts_off = true},
    {"hold-sda", .lasts = true, .cuts_off = true},
    {"hold-scl", .lasts = true, .cuts_off = true},
};

/* How many of those a bus can have. */
static const int kinds_on[] = {[LCDSIM_PARALLEL] = 9, [LCDSIM_SPI] = 10, [LCDSIM_I2C] = 13};

static struct episode {
    int seed;
    enum habit habit;
    struct {
        const struct kind *kind;
        lcdsim_time start, end;
    } faults[MOST_FAULTS];
    int count;
    lcdsim_time end;
    lcdsim_time looked, right; /* in this step: last at the glass, and first found right */
    const char *story;
    jmp_buf reconfigured;
    struct findings *findings;
} now;

lcdsim_time healing_bound(struct setup setup)
{
    if (setup.options.readback)
        return lcdsim_recovery_time(&rig.bench->panel);
    if (rig.bench->panel.controller == LCDSIM_ST7920)
        return 400 * LCDSIM_MS; /* a repaint alone takes 82 */
    return (setup.config.corner == LCDSIM_SLOW ? 1500 : 250) * LCDSIM_MS;
}

static int dice(int count)
{
    return bench_random(rig.bench, count);
}

/* Each starts during the one before it, or during the recovery from that. */
static void schedule_faults(int within_us)
{
    int us = dice(within_us);
    now.count = 1 + dice(MOST_FAULTS);
    now.story = format("seed %d, habit %d, from %s:", now.seed, now.habit,
                       lcdsim_format_time(rig.bench->now).text);
    for (int i = 0; i < now.count; i++) {
        const struct kind *kind = &kinds[dice(kinds_on[rig.bench->panel.transport])];
        int length = 1 + dice(1 << (4 + dice(14)));
        const char *fault = format("%s@%d.%03dus", kind->name, us, dice(1000));
        if (kind->lasts)
            fault = format("%s+%dus", fault, length);
        now.faults[i].kind = kind;
        now.faults[i].start = rig.bench->now + us * LCDSIM_US;
        now.faults[i].end = bench_inject(rig.bench, fault);
        now.end = now.faults[i].end > now.end ? now.faults[i].end : now.end;
        now.story = format("%s %s", now.story, fault);
        us += dice(2) ? dice(length) : length + dice(60000);
    }
    now.findings->faults += now.count;
}

static void object(const char *why)
{
    fail_msg("%s, at %s (%s)", why, lcdsim_format_time(rig.bench->now).text, now.story);
}

static void look(void)
{
    now.looked = rig.bench->now;
    if (now.right == LCDSIM_NEVER && now.looked >= now.end && glass_is_right(rig.bench))
        now.right = now.looked;
}

/* A call can be long, so the glass is watched meanwhile. A `reset` fault ends the program. */
static void watch(void)
{
    if (rig.bench->wiped)
        longjmp(now.reconfigured, 1);
    if (rig.bench->now >= now.looked + LCDSIM_MS)
        look();
}

/* The oracle. The panel's last answer is taken to be as the driver holds it for its probe. */
static void judge(enum lcdfb_result (*call)(struct lcdfb *))
{
    if (setjmp(now.reconfigured))
        return;
    rig.first_hold = 0;
    rig.interrupt = watch;
    enum lcdfb_result result = call(&lcd);
    rig.interrupt = NULL;
    if (rig.bench->wiped || (!lcd.readback && rig.bench->panel.transport != LCDSIM_I2C))
        return;
    if (result != LCDFB_OK) {
        if (!is_panel_error(result))
            object(lcdfb_describe(result));
        return;
    }

    bool too_late = false, silent = false;
    for (int i = 0; i < now.count; i++) {
        lcdsim_time start = now.faults[i].start, end = now.faults[i].end;
        if (now.faults[i].kind->cuts_off && start < rig.first_hold && end > rig.bench->now)
            object("OK with no panel");
        too_late |= start >= rig.first_hold && start <= rig.bench->now;
        silent |= start <= rig.bench->now && end - start < now.faults[i].kind->shows_from;
    }
    if (!lcd.readback)
        return; /* an acknowledge says nothing of the glass */
    now.findings->oks++;
    if (glass_is_right(rig.bench))
        return;
    if (too_late)
        now.findings->too_late++;
    else if (silent && call != lcdfb_verify)
        now.findings->no_sign++;
    else
        object("OK with a wrong glass");
}

static void change_settings(void)
{
    static const enum lcdfb_blend blends[] = {LCDFB_BLEND_OR, LCDFB_BLEND_XOR, LCDFB_BLEND_AND};
    lcdfb_ks0108_set_start_line(&lcd, dice(64));
    lcdfb_t6963c_set_blend(&lcd, blends[dice(3)]);
    lcdfb_t6963c_set_text_home(&lcd, dice(lcd.text.stride + 1));
    if (lcdfb_hd44780_set_shift(&lcd, dice(40)) == LCDFB_OK) {
        lcdfb_hd44780_move_cursor(&lcd, dice(80));
        lcdfb_set_cursor_style(&lcd, dice(2) ? LCDFB_CURSOR_STEADY : LCDFB_CURSOR_OFF);
    }
}

static enum lcdfb_result init(struct lcdfb *handle)
{
    (void)handle;
    return rig_init();
}

static void start_program(void)
{
    do
        judge(init);
    while (rig.bench->wiped);
    if (now.habit == NO_UPKEEP)
        lcdfb_set_upkeep(&lcd, 0);
    draw_everything(rig.bench);
}

static void draw(void)
{
    if (now.habit == DRAWS_FRAMES)
        lcdfb_begin_frame(&lcd);
    for (int stores = 1 + dice(dice(8) ? 8 : 200); stores > 0; stores--)
        draw_something(rig.bench);
    if (now.habit == DRAWS_FRAMES) {
        rig_run(dice(8000) * LCDSIM_US);
        lcdfb_end_frame(&lcd);
    }
    if (dice(16) == 0)
        change_settings();
}

static void wait_by_habit(void)
{
    if (now.habit == VERIFIES && lcd.readback)
        judge(lcdfb_verify);
    else if (now.habit != NEVER_WAITS && now.habit != DRAWS_FRAMES)
        judge(lcdfb_sync);
}

/* One step of the program. Returns its first moment with the glass right, or LCDSIM_NEVER. */
static lcdsim_time run_step(void)
{
    int pause_ms = now.habit == SYNCS_WITHOUT_PAUSE && lcd.readback ? 0 : lcd.readback ? 20 : 40;
    bool was_sent = false;
    now.right = LCDSIM_NEVER;
    draw();
    wait_by_habit();
    for (lcdsim_time end = rig.bench->now + pause_ms * LCDSIM_MS;;) {
        if (rig.bench->wiped)
            start_program();
        look();
        /* A slow panel may need longer for the step's own stores. */
        bool sending = now.right == LCDSIM_NEVER && !was_sent && rig.bench->now < end + LCDSIM_S;
        if (rig.bench->now >= end && !sending)
            break;
        was_sent |= lcdfb_events(&lcd) != 0;
        rig_run((500 + dice(1000)) * LCDSIM_US); /* out of step with upkeep */
    }
    rig_run(dice(pause_ms ? 1000 : 100) * LCDSIM_US);
    return now.right;
}

/* The glass has healed once it is right after every step. */
static void await_healing(lcdsim_time bound)
{
    lcdsim_time healed = LCDSIM_NEVER, watched = lcdsim_recovery_time(&rig.bench->panel);
    while (rig.bench->now < now.end + watched || healed == LCDSIM_NEVER) {
        lcdsim_time right = run_step();
        if (right == LCDSIM_NEVER || healed == LCDSIM_NEVER)
            healed = right;
        if ((healed == LCDSIM_NEVER ? rig.bench->now - 100 * LCDSIM_MS : healed) > now.end + bound)
            object("not healed in time");
    }
    if (healed - now.end > now.findings->worst_healing) {
        now.findings->worst_healing = healed - now.end;
        now.findings->worst_story = now.story;
    }
}

static void run_episode(struct setup setup, bool from_power_on)
{
    schedule_faults(from_power_on ? 100000 : dice(2) ? 200 : 128000);
    if (from_power_on)
        start_program();
    if (now.habit != NO_UPKEEP) {
        await_healing(healing_bound(setup));
    } else {
        lcdfb_set_upkeep(&lcd, 0);
        while (rig.bench->now < now.end + 150 * LCDSIM_MS ||
               (rig.bench->now < now.end + healing_bound(setup) && lcdfb_events(&lcd) & LCDFB_LOST))
            run_step();
        lcdfb_set_upkeep(&lcd, 128);
    }

    /* Whatever was wrong out of sight must not count against the next episode. */
    if (lcd.readback)
        lcdfb_verify(&lcd);
    else
        lcdfb_reset_panel(&lcd);
    if (lcdfb_sync(&lcd) != LCDFB_OK || !glass_is_right(rig.bench))
        object("not well in the end");
}

void run_episodes(struct setup setup, int seed, struct findings *findings)
{
    setup.config.seed = (uint64_t)seed;
    setup.config.floating = LCDSIM_FLOAT_HIGH + seed % 3;
    rig_power_on(setup);
    for (int i = 0; i < (setup.options.readback ? BLIND_EPISODES : HABITS); i++) {
        now = (struct episode){
            .seed = seed, .habit = (seed + seed / HABITS + i) % HABITS, .findings = findings};
        if (now.habit == NO_UPKEEP && setup.options.readback)
            now.habit = SYNCS;
        run_episode(setup, i == 0);
    }
}
