#include "terminal.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "cosim/command/error.h"

enum { TEXT_ROWS = 3 }; /* kept free under the picture */

struct terminal {
    const struct lcdsim_panel *panel;
    bool braille; /* 2x4 dots a character; otherwise half blocks, with 1x2 */
    int columns, rows;
    bool is_open, keys_changed;
    struct termios keys_before;
};

/* There is only one terminal, and exit() has to find it. */
static struct terminal the_terminal;

/* On a character module, a blank dot sets the cells apart. */
static bool has_gaps(const struct lcdsim_panel *panel)
{
    return panel->module->dots->cell_gap > 0;
}

static bool dot(const struct lcdsim_panel *panel, const struct lcdsim_glass *glass, int x, int y)
{
    if (has_gaps(panel)) {
        int across = panel->cell_width + 1, down = panel->cell_height + 1;
        if (x % across == panel->cell_width || y % down == panel->cell_height)
            return false;
        x -= x / across;
        y -= y / down;
    }
    return x < glass->width && y < glass->height && lcdsim_dot(glass, x, y);
}

/* Returns false if the picture has to be cropped. */
static bool fit(struct terminal *terminal)
{
    struct winsize screen;
    if (ioctl(STDERR_FILENO, TIOCGWINSZ, &screen) != 0 || screen.ws_row <= TEXT_ROWS)
        screen = (struct winsize){.ws_col = 80, .ws_row = 24};
    const struct lcdsim_panel *panel = terminal->panel;
    int width = panel->width + (has_gaps(panel) ? panel->columns - 1 : 0);
    int height = panel->height + (has_gaps(panel) ? panel->rows - 1 : 0);
    int free_rows = screen.ws_row - TEXT_ROWS;

    terminal->braille = width > screen.ws_col || (height + 1) / 2 > free_rows;
    int columns = terminal->braille ? (width + 1) / 2 : width;
    int rows = terminal->braille ? (height + 3) / 4 : (height + 1) / 2;
    terminal->columns = columns < screen.ws_col ? columns : screen.ws_col;
    terminal->rows = rows < free_rows ? rows : free_rows;
    return terminal->columns == columns && terminal->rows == rows;
}

static void close_at_exit(void)
{
    terminal_close(&the_terminal);
}

struct terminal *terminal_open(const struct lcdsim_panel *panel)
{
    struct terminal *terminal = &the_terminal;
    *terminal = (struct terminal){.panel = panel, .is_open = true};
    bool whole = fit(terminal);
    atexit(close_at_exit);

    if (tcgetattr(STDIN_FILENO, &terminal->keys_before) == 0) {
        struct termios keys = terminal->keys_before;
        keys.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
        keys.c_cc[VMIN] = 1;
        keys.c_cc[VTIME] = 0;
        terminal->keys_changed = tcsetattr(STDIN_FILENO, TCSANOW, &keys) == 0;
    }
    /* Clear the screen, and let only the rows under the picture scroll. */
    fprintf(stderr, "\033[2J\033[%dr\033[%dH", terminal->rows + 2, terminal->rows + 2);
    if (!whole)
        report("the terminal is too small for the whole panel");
    return terminal;
}

static void put_half_block(FILE *to, const struct terminal *terminal,
                           const struct lcdsim_glass *glass, int column, int row)
{
    static const char *const blocks[] = {" ", "▀", "▄", "█"};
    bool upper = dot(terminal->panel, glass, column, 2 * row);
    bool lower = dot(terminal->panel, glass, column, 2 * row + 1);
    fputs(blocks[upper + 2 * lower], to);
}

static void put_braille(FILE *to, const struct terminal *terminal, const struct lcdsim_glass *glass,
                        int column, int row)
{
    static const uint8_t weights[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    int pattern = 0;
    for (int y = 0; y < 4; y++)
        for (int x = 0; x < 2; x++)
            if (dot(terminal->panel, glass, 2 * column + x, 4 * row + y))
                pattern |= weights[y][x];
    fprintf(to, "\xE2%c%c", 0xA0 | pattern >> 6, 0x80 | (pattern & 0x3F)); /* U+2800 + pattern */
}

static void put_colour(FILE *to, int layer, uint32_t rgb)
{
    fprintf(to, "\033[%d;2;%u;%u;%um", layer, rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
}

void terminal_draw(struct terminal *terminal, const struct lcdsim_glass *glass)
{
    /* One write a frame, so that it does not flicker. */
    char *frame;
    size_t size;
    FILE *to = allocated(open_memstream(&frame, &size));
    fputs("\0337", to);
    put_colour(to, 38, terminal->panel->module->colours->dot_on);
    put_colour(to, 48, terminal->panel->module->colours->dot_off);
    for (int row = 0; row < terminal->rows; row++) {
        fprintf(to, "\033[%dH", row + 1);
        for (int column = 0; column < terminal->columns; column++)
            (terminal->braille ? put_braille : put_half_block)(to, terminal, glass, column, row);
    }
    fputs("\033[m\0338", to);
    fclose(to);
    fwrite(frame, 1, size, stderr);
    free(frame);
}

void terminal_close(struct terminal *terminal)
{
    if (!terminal->is_open)
        return;
    terminal->is_open = false;
    fputs("\0337\033[r\0338", stderr);
    if (terminal->keys_changed)
        tcsetattr(STDIN_FILENO, TCSANOW, &terminal->keys_before);
}
