#include "chart.h"

#include <stdlib.h>

#include "cosim/command/file.h"
#include "peers.h"
#include "run.h"
#include "table.h"

enum { WIDTH = 760, TOP = 70, GROUP = 112, ROW_STEP = 24, BAR = 16, LEFT = 190, PER_LIMIT = 140 };

/* In limits. A longer bar is drawn broken. */
#define LONGEST 2.6

#define CPU_COLOUR  "#c2531b"
#define FREE_COLOUR "#8fbfe0"

static void text(FILE *svg, double x, double y, const char *attributes, const char *words)
{
    fprintf(svg, "<text x='%.1f' y='%.1f' %s>%s</text>\n", x, y, attributes, words);
}

static void box(FILE *svg, double x, double y, double width, const char *colour)
{
    fprintf(svg, "<rect x='%.1f' y='%.1f' width='%.1f' height='%d' fill='%s'/>\n", x, y, width, BAR,
            colour);
}

static double length_of(double time, double limit)
{
    return PER_LIMIT * (time < LONGEST * limit ? time / limit : LONGEST);
}

static void bar(FILE *svg, int y, const char *name, double time, double cpu, double limit)
{
    double length = length_of(time, limit);
    const char *label = time_cell(time);
    if (cpu < time)
        label = formatted("%s, CPU %s", label, time_cell(cpu));
    text(svg, LEFT - 10, y + 13, "text-anchor='end'", name);
    box(svg, LEFT, y, length, FREE_COLOUR);
    box(svg, LEFT, y, cpu < time ? length_of(cpu, limit) : length, CPU_COLOUR);
    if (time > LONGEST * limit) {
        fprintf(svg, "<path d='M%.1f %d l8 %d' stroke='white' stroke-width='5'/>\n",
                LEFT + length - 30, y - 2, BAR + 4);
        label = formatted("%s, %s the limit", label, ratio_cell(time / limit));
    }
    text(svg, LEFT + length + 8, y + 13, "", label);
}

static void group(FILE *svg, int y, const struct subject *subject)
{
    const struct series *ours = series_named(usual_run(subject), "frame");
    const struct series *banged = series_named(baseline_run(subject), "frame");
    struct peer_time peer = best_peer(subject, FRAME);
    double limit = frame_limit(subject, subject->busy);

    text(svg, 20, y, "font-weight='bold'", subject->name);
    bar(svg, y + 10, "lcdfb", ours->to_glass.median, ours->cpu.median, limit);
    bar(svg, y + 10 + ROW_STEP, "bit-banged, same CPU", banged->to_glass.median, banged->cpu.median,
        limit);
    if (peer.name)
        bar(svg, y + 10 + 2 * ROW_STEP, formatted("%s, on an AVR", peer.name), peer.time, peer.time,
            limit);
    fprintf(svg, "<path d='M%d %d v%d' stroke='#222' stroke-dasharray='3 3'/>\n", LEFT + PER_LIMIT,
            y + 4, 3 * ROW_STEP + 4);
    text(svg, LEFT + PER_LIMIT, y, "text-anchor='middle' fill='#555'",
         formatted("limit %s", time_cell(limit)));
}

void write_chart(const char *path)
{
    struct output output;
    if (!output_open(&output, path))
        exit(EXIT_FAILURE);
    FILE *svg = output.stream;
    int height = TOP + COUNT(controllers) * GROUP - 10;
    fprintf(svg,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' "
            "font-family='sans-serif' font-size='12' fill='#222'>\n"
            "<rect width='100%%' height='100%%' fill='white'/>\n",
            WIDTH, height, WIDTH, height);
    text(svg, 20, 32, "font-size='16' font-weight='bold'", "Time for a full frame, simulated");
    box(svg, 500, 19, BAR, CPU_COLOUR);
    text(svg, 522, 32, "", "CPU at work");
    box(svg, 625, 19, BAR, FREE_COLOUR);
    text(svg, 647, 32, "", "CPU free");
    for (int i = 0; i < COUNT(controllers); i++)
        group(svg, TOP + i * GROUP, controllers[i]);
    fputs("</svg>\n", svg);
    if (!output_commit(&output))
        exit(EXIT_FAILURE);
}
