/*
 * Gives one input to the converters' readers. They end the command at bad input and leave their
 * memory to the system, so this stands in for sim/cosim/command, and frees what each input leaves.
 */
#include <iconv.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../target.h"
#include "convert/decode.h"
#include "convert/font_file.h"
#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/words.h"

enum { MAX_BLOCKS = 1 << 16, MAX_PIXELS = 1 << 16 };

static jmp_buf refusal;
static void *blocks[MAX_BLOCKS];
static int block_count, frames_taken;
static bool reading;
static const uint8_t *file_data;
static size_t file_size;

void report(const char *pattern, ...)
{
    (void)pattern;
}

void die(const char *pattern, ...)
{
    (void)pattern;
    longjmp(refusal, 1);
}

void *allocated(void *block)
{
    if (!block)
        abort();
    return block;
}

int __sanitizer_install_malloc_and_free_hooks(void (*taken)(const volatile void *, size_t),
                                              void (*freed)(const volatile void *));

static void note_taken(const volatile void *block, size_t size)
{
    (void)size;
    if (reading && block_count < MAX_BLOCKS)
        blocks[block_count++] = (void *)block;
}

static void note_freed(const volatile void *block)
{
    for (int i = block_count; reading && i-- > 0;) {
        if (blocks[i] == block) {
            blocks[i] = blocks[--block_count];
            return;
        }
    }
}

char *formatted(const char *pattern, ...)
{
    char text[200];
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(text, sizeof text, pattern, arguments);
    va_end(arguments);
    return allocated(strdup(text));
}

void *file_read(const char *path, size_t limit, size_t *size)
{
    (void)path, (void)limit;
    if (size)
        *size = file_size;
    return memcpy(allocated(calloc(file_size + 1, 1)), file_data, file_size);
}

/* Large pictures only slow the search. */
struct shades __real_shades_new(const struct input *input, long width, long height);
struct shades __wrap_shades_new(const struct input *input, long width, long height)
{
    if (width > 0 && height > MAX_PIXELS / width && width < MAX_SOURCE_SIDE &&
        height < MAX_SOURCE_SIDE)
        die("too large");
    return __real_shades_new(input, width, height);
}

static void take(struct frames *frames, struct shades frame, uint32_t milliseconds)
{
    (void)milliseconds;
    if (frames->count < 1 || frame.width < 1 || frame.height < 1)
        abort();
    if (++frames_taken > 50)
        die("enough");
}

static void read_input(const struct input *input)
{
    if (!is_bdf(input)) {
        decode_picture(input, &(struct frames){.take = take});
        return;
    }
    struct font_file file = open_bdf(input, 0);
    for (size_t i = 0; i < file.count; i++)
        file.load(&file, i, file.codes[i]);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static iconv_t loaded; /* so that the C library's lasting blocks come before any input */
    if (!loaded) {
        loaded = iconv_open("UTF-8", "UTF-16");
        __sanitizer_install_malloc_and_free_hooks(note_taken, note_freed);
    }
    reading = true;
    frames_taken = 0;
    file_data = data;
    file_size = size;
    if (!setjmp(refusal)) {
        struct input input = input_read("input");
        read_input(&input);
    }
    reading = false;
    while (block_count > 0)
        free(blocks[--block_count]);
    return 0;
}
