#include "echo.h"

enum lcdfb_result lcdfb_loopback_(struct path path, int bytes, uint8_t echoed[ECHO_BYTES])
{
    /* On a 4-bit bus both halves are alike, so it does not matter which the panel takes first. */
    bool narrow = READ_FIELD(path.lcd, BUILD, NIBBLES);
    for (int i = 0; i < bytes; i++) {
        uint8_t byte = echo_pattern(i);
        TRY(step(path, RAW_WRITE | (narrow ? (byte & 0xF0) | byte >> 4 : byte), NULL));
    }
    TRY(step(path, RAW_READ, NULL)); /* the first byte after a write is stale */
    TRY(step(path, RAW_READ, NULL));
    for (int i = 0; i < ECHO_BYTES; i++)
        TRY(step(path, RAW_READ, &echoed[i]));
    return LCDFB_OK;
}
