/* What the ANSI sequences do to a console. */
#include "screen.h"

enum { TO_END, FROM_START, WHOLE };
enum { NORMAL = 0, INVERSE = 7, NOT_INVERSE = 27, COLOUR = 38, BACKGROUND = 48, UNDERLINE = 58 };
enum { DIRECT_COLOUR = 2 };

/* A cursor that waits past the last cell or row, for a wrap or a scroll, may stay there. */
static int moved(int from, int to, int count)
{
    if (to == from)
        return to;
    return to < 0 ? 0 : to < count ? to : count - 1;
}

static void move(struct lcdfb_console *console, int columns, int rows)
{
    console->column = moved(console->column, console->column + columns, console->columns);
    if (rows < 0 || console->row < console->rows)
        console->row = moved(console->row, console->row + rows, console->rows);
}

/* ANSI counts from 1. */
static int place(int number, int count)
{
    return moved(-1, number > 0 ? number - 1 : 0, count);
}

static void erase(struct lcdfb_console *console, int left, int top, int right, int bottom)
{
    right = right < console->columns ? right : console->columns;
    bottom = bottom < console->rows ? bottom : console->rows;
    if (left < right && top < bottom)
        console->screen->erase(console, left, top, right, bottom);
}

static void erase_in_line(struct lcdfb_console *console, int part)
{
    if (part <= WHOLE)
        erase(console, part == TO_END ? console->column : 0, console->row,
              part == FROM_START ? console->column + 1 : console->columns, console->row + 1);
}

static void erase_in_screen(struct lcdfb_console *console, int part)
{
    if (part <= WHOLE)
        erase(console, 0, part == TO_END ? console->row + 1 : 0, console->columns,
              part == FROM_START ? console->row : console->rows);
    erase_in_line(console, part);
}

static void set_style(struct lcdfb_console *console)
{
    const struct lcdfb_escape *escape = &console->escape;
    for (int i = 0; i < escape->count; i++) {
        int style = escape->numbers[i];
        if (style == NORMAL || style == INVERSE || style == NOT_INVERSE)
            console->inverse = style == INVERSE;
        else if ((style == COLOUR || style == BACKGROUND || style == UNDERLINE) &&
                 i + 1 < escape->count)
            i += escape->numbers[i + 1] == DIRECT_COLOUR ? 4 : 2; /* its numbers are no styles */
    }
}

void lcdfb_ansi_short_sequence(struct lcdfb_console *console, char final)
{
    if (final == '7') {
        console->saved_column = console->column;
        console->saved_row = console->row;
    } else if (final == '8') {
        console->column = console->saved_column;
        console->row = console->saved_row;
    } else if (final == 'c') {
        erase_in_screen(console, WHOLE);
        console->column = console->row = console->saved_column = console->saved_row = 0;
        console->inverse = false;
    }
}

void lcdfb_ansi_control_sequence(struct lcdfb_console *console, char final)
{
    int first = console->escape.numbers[0], steps = first > 0 ? first : 1;
    switch (final) {
    case 'A':
    case 'B':
        move(console, 0, final == 'A' ? -steps : steps);
        break;
    case 'C':
    case 'D':
        move(console, final == 'D' ? -steps : steps, 0);
        break;
    case 'E':
    case 'F':
        move(console, -console->column, final == 'F' ? -steps : steps);
        break;
    case 'G':
        console->column = place(first, console->columns);
        break;
    case 'd':
        console->row = place(first, console->rows);
        break;
    case 'H':
    case 'f':
        console->row = place(first, console->rows);
        console->column = place(console->escape.numbers[1], console->columns);
        break;
    case 'J':
        erase_in_screen(console, first);
        break;
    case 'K':
        erase_in_line(console, first);
        break;
    case 'X':
        erase(console, console->column, console->row, console->column + steps, console->row + 1);
        break;
    case 'm':
        set_style(console);
        break;
    case 's':
    case 'u':
        lcdfb_ansi_short_sequence(console, final == 's' ? '7' : '8');
        break;
    }
}
