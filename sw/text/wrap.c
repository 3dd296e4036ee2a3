/* Text that is wrapped and aligned in a box. */
#include "../graphics/raster.h"
#include "line.h"

struct line {
    const char *end;  /* without the spaces that follow the last word */
    const char *next; /* null after the last line */
    int width;
};

/* A line takes at least one character, however narrow the box is. */
static void find_line(struct line *line, const struct lcdfb_font *font, const char *start,
                      int limit)
{
    const char *text = start, *end = start, *next = NULL;
    int pen = 0, width = 0;
    line->next = NULL; /* until there is a place to break it */
    while (*text) {
        const char *here = text;
        char character = *text; /* lines break at ASCII alone */
        if (character == '\n') {
            next = text[1] ? text + 1 : NULL;
            break;
        }
        int advance = lcdfb_font_measure(font, &text);
        pen = smaller(pen, INT_MAX - advance) + advance;
        if (character != ' ' && character != '\r') {
            if (pen > limit && end != start) {
                if (line->next)
                    return;
                next = here;
                break;
            }
            bool ends_word = end == here && here != start;
            end = text;
            width = pen;
            if (character != '-' || !ends_word) /* a minus sign stays with its number */
                continue;
        }
        if (end != start)
            *line = (struct line){end, text, width};
    }
    *line = (struct line){end, next, width};
}

static int64_t wrapped_height(const struct lcdfb_font *font, const char *text, int width)
{
    int64_t height = 0;
    for (struct line line; text && *text; text = line.next, height += font->height)
        find_line(&line, font, text, width);
    return height;
}

int lcdfb_text_height(const struct lcdfb_font *font, const char *text, int width)
{
    return saturated(wrapped_height(font, text, width));
}

enum lcdfb_result lcdfb_draw_text_box(struct lcdfb_canvas *canvas, int x, int y, int width,
                                      int height, const struct lcdfb_font *font, const char *text,
                                      unsigned align, enum lcdfb_ink ink)
{
    struct lcdfb_canvas box;
    lcdfb_raster_confine(&box, canvas, x, y, width, height);
    int64_t top = y;
    if (align & (LCDFB_MIDDLE | LCDFB_BOTTOM)) {
        int64_t spare = height - wrapped_height(font, text, width);
        top += align & LCDFB_BOTTOM ? spare : spare / 2;
    }

    bool complete = true;
    for (; text; top += font->height) {
        struct line line;
        find_line(&line, font, text, width);
        int spare = larger(width, 0) - line.width;
        int64_t left = (int64_t)x + (align & LCDFB_RIGHT    ? spare
                                     : align & LCDFB_CENTER ? spare / 2
                                                            : 0);
        complete &=
            lcdfb_font_draw_line(&box, saturated(left), saturated(top), font, &text, line.end, ink);
        text = line.next;
    }
    return complete ? LCDFB_OK : LCDFB_REPLACED;
}
