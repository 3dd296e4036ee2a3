#include "transcript.h"

#include <string.h>

enum { HALF = TRANSCRIPT_BYTES / 2 };

void transcript_add(struct transcript *transcript, uint8_t byte)
{
    if (transcript->end == TRANSCRIPT_BYTES) {
        memcpy(transcript->bytes, transcript->bytes + HALF, HALF);
        transcript->end = HALF;
        transcript->searched = transcript->searched > HALF ? transcript->searched - HALF : 0;
    }
    transcript->bytes[transcript->end++] = byte;
}

bool transcript_take(struct transcript *transcript, const char *text, size_t length)
{
    for (; transcript->searched + length <= transcript->end; transcript->searched++)
        if (memcmp(transcript->bytes + transcript->searched, text, length) == 0) {
            transcript->searched += length;
            return true;
        }
    return false;
}
