/* The printf forms. They stand apart so that only their users link the C library's formatter. */
#include <stdarg.h>
#include <stdio.h>

#include <lcdfb/console.h>

enum lcdfb_result lcdfb_printf(struct lcdfb *lcd, int column, int row, const char *pattern, ...)
{
    char text[LCDFB_PRINTF_MAX + 1];
    va_list arguments;
    va_start(arguments, pattern);
    int size = vsnprintf(text, sizeof text, pattern, arguments);
    va_end(arguments);
    if (size < 0 || size > LCDFB_PRINTF_MAX)
        return LCDFB_INVALID;
    return lcdfb_print(lcd, column, row, text);
}

enum lcdfb_result lcdfb_console_printf(struct lcdfb_console *console, const char *pattern, ...)
{
    char text[LCDFB_PRINTF_MAX + 1];
    va_list arguments;
    va_start(arguments, pattern);
    int size = vsnprintf(text, sizeof text, pattern, arguments);
    va_end(arguments);
    if (size < 0 || size > LCDFB_PRINTF_MAX)
        return LCDFB_INVALID;
    return lcdfb_console_write(console, text, (size_t)size);
}
