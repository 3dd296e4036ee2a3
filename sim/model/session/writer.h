/* The signals at a panel's connector, as a VCD file. */
#ifndef LCDSIM_WRITER_H
#define LCDSIM_WRITER_H

#include <lcdsim/panel.h>
#include <stdio.h>

struct connector {
    uint8_t ctl, db;
    bool led;
};

struct trace_writer {
    FILE *stream;
    uint8_t pins; /* the bits of ctl that the panel has */
    bool has_db, has_pending, has_written;
    lcdsim_time time, written_time;
    struct connector pending, written;
};

void lcdsim_writer_start(struct trace_writer *writer, FILE *stream,
                         const struct lcdsim_panel *panel);
void lcdsim_writer_change(struct trace_writer *writer, lcdsim_time time, struct connector signals);
void lcdsim_writer_finish(struct trace_writer *writer, lcdsim_time time);

#endif
