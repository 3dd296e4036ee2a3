#include "hex.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

bool take_text(const char **rest, const char *text)
{
    bool found = strncmp(*rest, text, strlen(text)) == 0;
    *rest += found ? strlen(text) : 0;
    return found;
}

static int digit_value(char digit)
{
    return isdigit((uint8_t)digit) ? digit - '0' : tolower((uint8_t)digit) - 'a' + 10;
}

bool take_number(const char **rest, uint32_t *number, char end)
{
    const char *start = *rest;
    for (*number = 0; isxdigit((uint8_t) * *rest) && *number >> 28 == 0; ++*rest)
        *number = *number << 4 | (uint32_t)digit_value(**rest);
    if (*rest == start || **rest != end)
        return false;
    *rest += end != '\0';
    return true;
}

bool take_bytes(const char *rest, void *bytes, size_t size)
{
    if (strlen(rest) != 2 * size || rest[strspn(rest, "0123456789abcdefABCDEF")])
        return false;
    for (uint8_t *byte = bytes; *rest; rest += 2)
        *byte++ = (uint8_t)(digit_value(rest[0]) << 4 | digit_value(rest[1]));
    return true;
}

bool give_bytes(char *answer, const void *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        snprintf(answer + 2 * i, 3, "%02x", ((const uint8_t *)bytes)[i]);
    return size > 0;
}
