/* A pseudo-terminal with the bench's UART at its far end, and faults on the way. */
#ifndef LOADER_LINE_H
#define LOADER_LINE_H

#include "bench.h"
#include "process.h"

enum mishap_kind { NO_MISHAP, LOSE, CORRUPT, REPEAT, CUT, RESET_BOARD };

/* Befalls the byte with this number, counted in its direction from the start of a run. */
struct mishap {
    enum mishap_kind kind;
    bool to_host;
    size_t byte;
};

struct line {
    struct bench *bench;
    const char *port;
    int far_end, near_end;
    const struct mishap *mishaps; /* ended by NO_MISHAP, or null */
    unsigned mishaps_met;
    size_t passed[2]; /* to the board, and to the host */
    size_t forwarded; /* of what the bench has heard */
    bool cut;
};

struct line line_open(struct bench *bench);
void line_close(struct line *line);

/* Runs `host` in a child process, and the board until that ends. */
struct outcome line_run(struct line *line, int (*host)(const struct line *line, const void *job),
                        const void *job);

#endif
