/* The framing of GDB's remote protocol: $TEXT#SUM, and a lone byte that interrupts. */
#ifndef DEBUG_PACKET_H
#define DEBUG_PACKET_H

#include <stddef.h>
#include <stdint.h>

enum { PACKET_LIMIT = 4096, FRAME_LIMIT = 2 * PACKET_LIMIT + 5 };

/* Starts zeroed. */
struct packet_reader {
    enum { BETWEEN_PACKETS, IN_TEXT, IN_SUM, IN_SUM_END } place;
    char text[PACKET_LIMIT + 1], sum_text[3];
    size_t length; /* may pass the limit */
    uint8_t sum;
};

enum packet_event {
    PACKET_NONE,
    PACKET_WHOLE,   /* the reader's text is good until the next byte */
    PACKET_DAMAGED, /* or too long */
    PACKET_INTERRUPT,
    PACKET_REPEAT, /* the other end wants the last one again */
};

enum packet_event packet_take(struct packet_reader *reader, uint8_t byte);

/* `text` has at most PACKET_LIMIT bytes. */
void packet_frame(char frame[FRAME_LIMIT], const char *text);

#endif
