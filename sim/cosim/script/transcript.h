/* What the program has printed, and no step has yet matched. */
#ifndef SCRIPT_TRANSCRIPT_H
#define SCRIPT_TRANSCRIPT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* When it is full, the older half is forgotten. */
enum { TRANSCRIPT_BYTES = 2 << 20 };

/* Starts zeroed. */
struct transcript {
    size_t searched, end; /* no match begins before `searched` */
    uint8_t bytes[TRANSCRIPT_BYTES];
};

void transcript_add(struct transcript *transcript, uint8_t byte);

/* If the text is there, drops all up to its end. Ask for the same text until it is. */
bool transcript_take(struct transcript *transcript, const char *text, size_t length);

#endif
