#include "text.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"
#include "model/common/choices.h"

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
enum { DOS_END_OF_FILE = 0x1A };

/* Returns a new block with a NUL after it, or null if the bytes are not in that encoding. */
static char *convert(const char *from, const char *to, const char *bytes, size_t *size)
{
    size_t left = *size, room = 4 * left;
    char *result = allocated(calloc(1, room + 1)), *in = (char *)bytes, *out = result;
    iconv_t converter = iconv_open(to, from);
    if (converter == (iconv_t)-1)
        die("the C library cannot read %s", from);
    bool ok = iconv(converter, &in, &left, &out, &room) != (size_t)-1;
    iconv_close(converter);
    *size = (size_t)(out - result);
    if (!ok)
        free(result);
    return ok ? result : NULL;
}

bool script_is_utf8(const char *text, size_t length)
{
    char *converted = convert("UTF-8", "UTF-32LE", text, &length);
    bool ok = converted != NULL;
    free(converted);
    return ok;
}

/* A script starts with an ASCII character, so UTF-16 shows even with no mark. */
static const char *wide_encoding(const uint8_t *bytes, size_t size)
{
    if (size < 2)
        return NULL;
    if ((bytes[0] == 0xFF && bytes[1] == 0xFE) || (bytes[0] && !bytes[1]))
        return "UTF-16LE";
    if ((bytes[0] == 0xFE && bytes[1] == 0xFF) || (!bytes[0] && bytes[1]))
        return "UTF-16BE";
    return NULL;
}

/* Files that were joined have a mark at the start of each part. */
static void make_lines_plain(char *text)
{
    char *to = text;
    for (const char *from = text; *from; from++) {
        bool starts_line = to == text || to[-1] == '\n';
        if (starts_line && strncmp(from, BYTE_ORDER_MARK, 3) == 0)
            from += 2;
        else if (*from == '\r' && from[strspn(from, "\r")] == '\n')
            from += strspn(from, "\r") - 1;
        else if (*from == '\r')
            for (*to++ = '\n'; from[1] == '\r'; from++)
                *to++ = '\n';
        else if (*from != DOS_END_OF_FILE || from[1])
            *to++ = *from;
    }
    *to = '\0';
}

char *script_plain_text(const void *bytes, size_t size, struct lcdsim_error *error)
{
    const char *encoding = wide_encoding(bytes, size);
    char *text = encoding ? convert(encoding, "UTF-8", bytes, &size)
                          : memcpy(allocated(calloc(1, size + 1)), bytes, size);
    if (!text || strlen(text) != size) {
        free(text);
        lcdsim_fail(error, "this is not a text file: save it as UTF-8");
        return NULL;
    }
    make_lines_plain(text);
    return text;
}
