#include "packet.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { CONTROL_C = 3 };

static enum packet_event finish(struct packet_reader *reader)
{
    char sum[3];
    snprintf(sum, sizeof sum, "%02x", reader->sum);
    if (reader->length > PACKET_LIMIT || strcasecmp(sum, reader->sum_text) != 0)
        return PACKET_DAMAGED;
    reader->text[reader->length] = '\0';
    return PACKET_WHOLE;
}

enum packet_event packet_take(struct packet_reader *reader, uint8_t byte)
{
    /* A packet never holds a $, so one that was cut short costs nothing but itself. */
    if (byte == '$') {
        reader->place = IN_TEXT;
        reader->length = reader->sum = 0;
        return PACKET_NONE;
    }
    switch (reader->place) {
    case IN_TEXT:
        if (byte == '#') {
            reader->place = IN_SUM;
            return PACKET_NONE;
        }
        if (reader->length < PACKET_LIMIT)
            reader->text[reader->length] = (char)byte;
        reader->length++;
        reader->sum += byte;
        return PACKET_NONE;
    case IN_SUM:
        reader->sum_text[0] = (char)byte;
        reader->place = IN_SUM_END;
        return PACKET_NONE;
    case IN_SUM_END:
        reader->sum_text[1] = (char)byte;
        reader->place = BETWEEN_PACKETS;
        return finish(reader);
    default:
        return byte == CONTROL_C ? PACKET_INTERRUPT : byte == '-' ? PACKET_REPEAT : PACKET_NONE;
    }
}

void packet_frame(char frame[FRAME_LIMIT], const char *text)
{
    size_t length = 1;
    uint8_t sum = 0;
    frame[0] = '$';
    for (; *text; text++) {
        if (strchr("$#}*", *text)) {
            frame[length++] = '}';
            frame[length++] = *text ^ 0x20;
        } else {
            frame[length++] = *text;
        }
    }
    for (size_t i = 1; i < length; i++)
        sum += (uint8_t)frame[i];
    snprintf(frame + length, 4, "#%02x", sum);
}
