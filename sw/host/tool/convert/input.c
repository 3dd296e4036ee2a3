#include "input.h"

#include <ctype.h>
#include <iconv.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "cosim/command/error.h"
#include "cosim/command/file.h"

enum { MAX_CAUSE = 512 };

void input_refuse(const struct input *input, const void *at, const char *pattern, ...)
{
    char cause[MAX_CAUSE];
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(cause, sizeof cause, pattern, arguments);
    va_end(arguments);
    if (!at)
        die("%s: %s", input->path, cause);
    int line = 1;
    for (const uint8_t *byte = input->data; byte < (const uint8_t *)at; byte++)
        line += *byte == '\n' || (*byte == '\r' && byte[1] != '\n');
    die("%s:%d: %s", input->path, line, cause);
}

void input_warn(const struct input *input, const char *pattern, ...)
{
    char cause[MAX_CAUSE];
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(cause, sizeof cause, pattern, arguments);
    va_end(arguments);
    report("warning: %s: %s", input->path, cause);
}

bool input_starts_with(const struct input *input, const char *magic)
{
    return input->size >= strlen(magic) && memcmp(input->data, magic, strlen(magic)) == 0;
}

static void replace_data(struct input *input, uint8_t *data, size_t size)
{
    free(input->data);
    input->data = data;
    input->size = size;
    data[size] = '\0';
}

static void gunzip(struct input *input)
{
    enum { GZIP_ONLY = 16 + MAX_WBITS };
    uint8_t *plain = allocated(malloc(MAX_INPUT_BYTES + 2));
    z_stream stream = {.next_in = input->data,
                       .avail_in = (uInt)input->size,
                       .next_out = plain,
                       .avail_out = MAX_INPUT_BYTES + 1};
    int status = inflateInit2(&stream, GZIP_ONLY);
    if (status == Z_OK)
        status = inflate(&stream, Z_FINISH);
    while (status == Z_STREAM_END && stream.avail_in > 0 && *stream.next_in == 0x1F) {
        inflateReset(&stream); /* files that were packed one by one, and then joined */
        status = inflate(&stream, Z_FINISH);
    }
    size_t size = (size_t)(stream.next_out - plain);
    if (size > MAX_INPUT_BYTES)
        input_refuse(input, NULL, "it unpacks to more than the limit of %d bytes", MAX_INPUT_BYTES);
    if (status != Z_STREAM_END)
        input_refuse(input, NULL, "broken gzip data: %s",
                     stream.msg ? stream.msg : "the file ends early");
    replace_data(input, plain, size);
    inflateEnd(&stream);
}

static void decode_utf16(struct input *input)
{
    size_t unread = input->size, room = 2 * input->size;
    char *from = (char *)input->data, *text = allocated(malloc(room + 1)), *to = text;
    iconv_t decoder = iconv_open("UTF-8", "UTF-16");
    if (decoder == (iconv_t)-1 || iconv(decoder, &from, &unread, &to, &room) == (size_t)-1)
        input_refuse(input, NULL, "it starts as UTF-16 text, and is not");
    iconv_close(decoder);
    replace_data(input, (uint8_t *)text, (size_t)(to - text));
}

struct input input_read(const char *path)
{
    struct input input = {.path = path};
    input.data = file_read(path, MAX_INPUT_BYTES, &input.size);
    if (!input.data)
        exit(EXIT_FAILURE);
    if (input_starts_with(&input, "\x1F\x8B"))
        gunzip(&input);
    if (input_starts_with(&input, "\xFF\xFE") || input_starts_with(&input, "\xFE\xFF"))
        decode_utf16(&input);
    if (input_starts_with(&input, "\xEF\xBB\xBF")) {
        size_t marks = 3;
        while (strncmp((const char *)input.data + marks, "\xEF\xBB\xBF", 3) == 0)
            marks += 3;
        input.size -= marks;
        memmove(input.data, input.data + marks, input.size + 1);
    }
    if (input.size == 0)
        input_refuse(&input, NULL, "the file is empty");
    return input;
}

void input_plain_spaces(const struct input *input)
{
    for (size_t i = 0; i + 1 < input->size; i++)
        if (input->data[i] == 0xC2 && input->data[i + 1] == 0xA0)
            input->data[i] = input->data[i + 1] = ' ';
}

const char *skip_c_space(const char *text)
{
    for (;;) {
        if (isspace((unsigned char)*text)) {
            text++;
        } else if (strncmp(text, "//", 2) == 0) {
            text += strcspn(text, "\r\n");
        } else if (strncmp(text, "/*", 2) == 0) {
            const char *end = strstr(text + 2, "*/");
            text = end ? end + 2 : text + strlen(text);
        } else {
            return text;
        }
    }
}
