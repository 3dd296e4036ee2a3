#include "peers.h"

#include <stdlib.h>
#include <string.h>

#include "run.h"
#include "table.h"

static const struct peer {
    const char *name, *trace;
    int subject;
} peers[] = {
    {"openGLCD", "ks0108-openglcd-a", KS0108},
    {"U8g2", "ks0108-u8g2-a", KS0108},
    {"LiquidCrystal", "hd44780-lc8-16x2-a", HD44780},
    {"hd44780_pinIO", "hd44780-pinio4-16x2-a", HD44780_BUS4},
    {"LiquidCrystal", "hd44780-lc4-16x2-a", HD44780_BUS4},
    {"U8g2", "t6963c-u8g2-a", T6963C},
};

/* A recording has the LED lit for the call that sends a frame, and then for one change. */
static double time_of(const struct peer *peer, enum work work)
{
    const char *path = formatted("%s/%s.vcd", places.traces, peer->trace);
    struct pulses pulses = read_pulses(path, &subjects[peer->subject].options, NO_HOT_PULSE);
    if (pulses.count != 2)
        die("%s has %d pulses of the LED, not 2", path, pulses.count);
    double time = pulses.items[work].lit;
    free(pulses.items);
    return time;
}

struct peer_time best_peer(const struct subject *subject, enum work work)
{
    struct peer_time best = {0};
    for (int i = 0; places.traces && i < COUNT(peers); i++) {
        if (strcmp(subjects[peers[i].subject].options.panel, subject->options.panel) != 0)
            continue;
        double time = time_of(&peers[i], work);
        if (!best.name || time < best.time)
            best = (struct peer_time){peers[i].name, time};
    }
    return best;
}

void bench_peers(void)
{
    if (!places.traces)
        return;
    struct table table = {"peers", .title = "Peers, on an ATmega2560 at 16 MHz"};
    ROW(&table, "Panel", "Driver", "Frame", "Times lcdfb's", "One change", "Times lcdfb's");
    for (int i = 0; i < COUNT(peers); i++) {
        const struct subject *subject = &subjects[peers[i].subject];
        const struct run *ours = usual_run(subject);
        double frame = time_of(&peers[i], FRAME), speck = time_of(&peers[i], SPECK);
        ROW(&table, subject->name, peers[i].name, time_cell(frame),
            ratio_cell(frame / series_named(ours, "frame")->to_glass.median), time_cell(speck),
            ratio_cell(speck / series_named(ours, "speck")->to_glass.median));
    }
    table_finish(&table);
}
