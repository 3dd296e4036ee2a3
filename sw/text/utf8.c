/* Reading UTF-8. */
#include "unicode.h"

uint32_t lcdfb_utf8_next(const char **text, const char *end)
{
    const char *next = *text;
    uint32_t character = (uint8_t)*next++;
    *text = next;
    if (character < 0x80)
        return character;
    int length = utf8_length((char)character);
    if (length == 1)
        return UTF8_INVALID;

    character &= 0x7Fu >> length;
    for (int i = 1; i < length; i++, *text = ++next) {
        if (next == end || ((uint8_t)*next & 0xC0) != 0x80)
            return UTF8_INVALID;
        character = character << 6 | ((uint8_t)*next & 0x3F);
    }
    if (length == 2) /* its first byte has ruled out a sequence that is longer than it need be */
        return character;
    bool is_surrogate = character >= 0xD800 && character <= 0xDFFF;
    if (character < (length == 3 ? 0x800 : 0x10000) || character > 0x10FFFF || is_surrogate)
        return UTF8_INVALID;
    return character;
}
