#include "trial.h"

#include <stdio.h>

#include "check.h"
#include "process.h"

const char *const fault_kinds[FAULT_KINDS] = {"glitch", "power", "unplug", "stuck", "ram", "reset"};

static void draw_burst(struct bench *bench)
{
    for (int stores = 1 + bench_random(bench, 8); stores > 0; stores--)
        draw_something(bench);
    if (bench_random(bench, 16) == 0)
        draw_settings(bench);
}

/* The first moment of one frame at which the glass is right, or LCDSIM_NEVER. */
static lcdsim_time run_frame(struct bench *bench, lcdsim_time not_before)
{
    lcdsim_time frame = (bench->panel.readback ? 20 : 40) * LCDSIM_MS, right = LCDSIM_NEVER;
    lcdsim_time end = bench->now + frame + bench_random(bench, 1000) * LCDSIM_US;
    draw_burst(bench);
    for (; bench->now < end; bench_run(bench, LCDSIM_MS)) {
        if (bench->wiped)
            draw_again(bench);
        if (right == LCDSIM_NEVER && bench->now >= not_before && glass_is_right(bench))
            right = bench->now;
    }
    return right;
}

lcdsim_time trial(struct bench *bench, const char *fault)
{
    lcdsim_time end = bench_inject(bench, fault), healed = LCDSIM_NEVER;
    while (bench->now < end + lcdsim_recovery_time(&bench->panel) + 20 * LCDSIM_MS) {
        lcdsim_time right = run_frame(bench, end);
        if (right == LCDSIM_NEVER || healed == LCDSIM_NEVER)
            healed = right;
    }
    return healed == LCDSIM_NEVER ? healed : healed - end;
}

void assert_heals(struct bench *bench, const char *fault)
{
    lcdsim_time start = bench->now, took = trial(bench, fault);
    if (took > lcdsim_recovery_time(&bench->panel))
        fail_msg("%s: %s, counted from %s, heals %s", lcdsim_panel_key(&bench->panel).text, fault,
                 lcdsim_format_time(start).text,
                 took == LCDSIM_NEVER ? "never" : lcdsim_format_time(took).text);
}

static const char *random_fault(struct bench *bench, int kind, bool starting)
{
    int us = bench_random(bench, starting ? 100000 : bench_random(bench, 2) ? 200 : 128000);
    const char *fault = format("%s@%d.%03dus", fault_kinds[kind], us, bench_random(bench, 1000));
    if (kind == 0 || kind == 4)
        return fault;
    return format("%s+%dus", fault, 1 + bench_random(bench, 1 << (4 + bench_random(bench, 14))));
}

static void repaint(struct bench *bench)
{
    bench_store(bench, LCDFB_REG_CONTROL, LCDFB_REG_CONTROL_HOLD, 4);
    bench_await(bench, LCDFB_REG_STATUS_HELD, LCDSIM_S);
    bench_store(bench, LCDFB_REG_CONTROL, LCDFB_REG_CONTROL_RESET, 4);
    assert_shown(bench);
}

int total_of(const int by_kind[FAULT_KINDS])
{
    int total = 0;
    for (int kind = 0; kind < FAULT_KINDS; kind++)
        total += by_kind[kind];
    return total;
}

void run_trials(struct setup setup, int seed, bool upkeep, struct tally *tally)
{
    setup.config.seed = (uint64_t)seed;
    setup.config.floating = LCDSIM_FLOAT_HIGH + seed / FAULT_KINDS % 3;
    setup.parameters = upkeep ? NULL : "-GUPKEEP=0";
    setup.forgiving = !upkeep;
    struct bench *bench = bench_open(setup);
    const char *faults[FAULT_KINDS];
    for (int i = 0; i < FAULT_KINDS; i++)
        faults[i] = random_fault(bench, (seed + i) % FAULT_KINDS, i == 0);

    draw_everything(bench);
    for (int i = 0; i < FAULT_KINDS; i++) {
        int kind = (seed + i) % FAULT_KINDS;
        lcdsim_time start = bench->now, took = trial(bench, faults[i]);
        tally->faults[kind]++;
        if (took <= lcdsim_recovery_time(&bench->panel)) {
            tally->worst[kind] = took > tally->worst[kind] ? took : tally->worst[kind];
            continue;
        }
        tally->unhealed[kind]++;
        if (upkeep)
            printf("# seed %d: %s, counted from %s, did not heal in time\n", seed, faults[i],
                   lcdsim_format_time(start).text);
        repaint(bench);
    }
    bench_close(bench);
}
