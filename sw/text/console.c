/* The console: from a stream of bytes to characters at a cursor. */
#include <lcdfb/console.h>

#include "decode.h"
#include "grid.h"
#include "screen.h"
#include "unicode.h"

#define TAB_COLUMNS 4

/* Pays the scroll that an earlier newline put off. */
static void reach_row(struct lcdfb_console *console)
{
    if (console->row < console->rows)
        return;
    console->screen->scroll(console);
    console->row = console->rows - 1;
}

static void new_line(struct lcdfb_console *console)
{
    reach_row(console);
    console->row++;
    console->column = 0;
}

static void make_room(struct lcdfb_console *console)
{
    if (console->column >= console->columns)
        new_line(console);
    reach_row(console);
}

static bool show(struct lcdfb_console *console, uint32_t character)
{
    struct decoded decoded;
    lcdfb_transliterate(&decoded, &(struct repertoire){console->screen->has, console, NULL},
                        character);
    bool complete = !decoded.replaced;
    for (int i = 0; i < decoded.count; i++) {
        make_room(console);
        complete &= console->screen->show(console, decoded.characters[i]);
        console->column++;
    }
    console->last = decoded.count > 0 && decoded.count <= console->column ? character : 0;
    console->last_cells = decoded.count;
    return complete;
}

/* The letter is shown already, so it is written over. An accent that it cannot take is dropped. */
static bool add_mark(struct lcdfb_console *console, uint32_t mark)
{
    uint32_t whole = lcdfb_unicode_compose(console->last, mark);
    if (!whole)
        return lcdfb_unicode_is_invisible(mark);
    console->column -= console->last_cells;
    return show(console, whole);
}

static bool is_control(uint32_t character)
{
    return character < ' ' || (character >= 0x7F && character < 0xA0);
}

static bool put_control(struct lcdfb_console *console, uint32_t character)
{
    console->last = 0;
    switch (character) {
    case '\n':
        new_line(console);
        return true;
    case '\r':
        console->column = 0;
        return true;
    case '\b':
        console->column -= console->column > 0;
        return true;
    case '\t':
        console->column = (console->column | (TAB_COLUMNS - 1)) + 1;
        if (console->column > console->columns)
            console->column = console->columns;
        return true;
    case '\f':
        console->screen->erase(console, 0, 0, console->columns, console->rows);
        console->column = console->row = 0;
        return true;
    case '\0':
    case '\a':
        return true;
    default:
        return !console->screen->has(console, character) || show(console, character);
    }
}

static bool put_unfinished(struct lcdfb_console *console)
{
    const char *text = console->unfinished;
    uint32_t character = lcdfb_utf8_next(&text, text + console->unfinished_size);
    console->unfinished_size = 0;
    if (is_control(character))
        return put_control(console, character);
    /* The program may have moved the cursor itself. */
    bool follows = console->last && console->column >= console->last_cells;
    return follows && lcdfb_unicode_is_mark(character) ? add_mark(console, character)
                                                       : show(console, character);
}

static bool put_byte(struct lcdfb_console *console, char byte)
{
    bool complete = true;
    if (console->unfinished_size > 0 && ((uint8_t)byte & 0xC0) != 0x80)
        complete = put_unfinished(console);

    enum escape_verdict verdict = lcdfb_escape_take(&console->escape, (uint8_t)byte);
    if (verdict == IS_TEXT) {
        console->unfinished[console->unfinished_size++] = byte;
        if (console->unfinished_size == utf8_length(console->unfinished[0]))
            complete &= put_unfinished(console);
        return complete;
    }
    console->last = 0;
    if (verdict == ENDS_SHORT_SEQUENCE)
        lcdfb_ansi_short_sequence(console, byte);
    else if (verdict == ENDS_CONTROL_SEQUENCE)
        lcdfb_ansi_control_sequence(console, byte);
    return complete;
}

/* Shows the plain characters at *bytes that fit the row, and moves past them. */
static bool put_plain(struct lcdfb_console *console, const char **bytes, const char *end)
{
    make_room(console);
    const char *first = *bytes, *next = first + 1;
    if (end - first > console->columns - console->column)
        end = first + (console->columns - console->column);
    while (next != end && is_plain(*next))
        next++;
    *bytes = next;
    console->last = (uint8_t)next[-1];
    console->last_cells = 1;
    bool complete = console->screen->show_plain(console, first, (int)(next - first));
    console->column += (int)(next - first);
    return complete;
}

enum lcdfb_result lcdfb_console_init(struct lcdfb_console *console, struct lcdfb *lcd)
{
    /* The link may have made an entry null, so the compiler must not assume their values. */
    static console_start *const volatile kinds[] = {lcdfb_canvas_console_, lcdfb_cells_console_};
    console_start *start = kinds[lcd->text.cells != NULL];
    *console = (struct lcdfb_console){0};
    return start ? start(console, lcd) : lcdfb_rows(lcd) ? LCDFB_UNSUPPORTED : LCDFB_INVALID;
}

enum lcdfb_result lcdfb_console_write(struct lcdfb_console *console, const char *bytes, size_t size)
{
    if (console->rows < 1)
        return LCDFB_INVALID;
    bool complete = true;
    for (const char *end = size ? bytes + size : bytes; bytes != end;) {
        if (is_plain(*bytes) && console->unfinished_size == 0 &&
            console->escape.state == ESCAPE_IDLE)
            complete &= put_plain(console, &bytes, end);
        else
            complete &= put_byte(console, *bytes++);
    }
    return complete ? LCDFB_OK : LCDFB_REPLACED;
}

enum lcdfb_result lcdfb_console_printf(struct lcdfb_console *console, const char *pattern, ...)
{
    char text[LCDFB_PRINTF_MAX + 1];
    va_list arguments;
    va_start(arguments, pattern);
    int size = lcdfb_vformat(text, sizeof text, pattern, arguments);
    va_end(arguments);
    return size < 0 || size > LCDFB_PRINTF_MAX ? LCDFB_INVALID
                                               : lcdfb_console_write(console, text, (size_t)size);
}
