/* Each input is a user's Verilog, and also what Yosys says. */
#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "../target.h"
#include "board/messages.h"
#include "cosim/command/error.h"

static jmp_buf refused;
static char folder[] = "/tmp/lcdfb-fuzz-XXXXXX";
static const char *path;

/* The command is short-lived, and frees nothing. */
int __lsan_is_turned_off(void)
{
    return 1;
}

void report(const char *pattern, ...)
{
    (void)pattern;
}

void die(const char *pattern, ...)
{
    (void)pattern;
    longjmp(refused, 1);
}

void *allocated(void *block)
{
    if (!block)
        abort();
    return block;
}

static void remove_input(void)
{
    unlink(path);
    rmdir(folder);
}

/* With no slash in a string, the input can name no file but itself and those in this folder. */
static void write_input(const uint8_t *data, size_t size)
{
    if (!path) {
        path = formatted("%s/a.hex", (char *)allocated(mkdtemp(folder)));
        atexit(remove_input);
    }
    FILE *file = allocated(fopen(path, "wb"));
    bool after_quote = false;
    for (size_t i = 0; i < size; i++) {
        after_quote |= data[i] == '"';
        fputc(after_quote && data[i] == '/' ? '_' : data[i], file);
    }
    fclose(file);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    write_input(data, size);
    if (setjmp(refused))
        return 0;
    struct user_rtl rtl = user_rtl_read(&(struct words){(const char *[]){path, NULL}, 1});
    messages_show_warnings(&rtl, rtl.texts.items[0]);
    messages_show_output(&rtl, rtl.texts.items[0]);
    return 0;
}
