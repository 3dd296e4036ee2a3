/* Changes to the letters' shapes and spacing. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"
#include "cosim/command/words.h"
#include "typeface.h"

void letter_trim(struct letter *letter)
{
    int left = INT_MAX, top = INT_MAX, right = 0, bottom = 0;
    for (int y = 0; y < letter->height; y++) {
        for (int x = 0; x < letter->width; x++) {
            if (!letter->dots[y * letter->width + x])
                continue;
            left = x < left ? x : left;
            top = y < top ? y : top;
            right = x >= right ? x + 1 : right;
            bottom = y + 1;
        }
    }
    if (right == 0) {
        letter->left = letter->top = letter->width = letter->height = 0;
        return;
    }
    for (int y = top; y < bottom; y++)
        memmove(letter->dots + (y - top) * (right - left), letter->dots + y * letter->width + left,
                (size_t)(right - left));
    letter->left += left;
    letter->top += top;
    letter->width = right - left;
    letter->height = bottom - top;
}

void typeface_overlay(struct typeface *face, const struct typeface *other)
{
    struct letter *both = allocated(calloc((size_t)(face->count + other->count) + 1, sizeof *both));
    int count = 0;
    for (int i = 0, j = 0; i < face->count || j < other->count; count++) {
        uint32_t own = i < face->count ? face->letters[i].character : CHARACTERS;
        uint32_t new = j < other->count ? other->letters[j].character : CHARACTERS;
        both[count] = own < new ? face->letters[i] : other->letters[j++];
        i += own <= new;
    }
    if (count > MAX_GLYPHS)
        die("with --overlay, there are more characters than the limit of %d", MAX_GLYPHS);
    face->letters = both;
    face->count = count;
    if (other->copyright)
        face->copyright = face->copyright ? formatted("%s; %s", face->copyright, other->copyright)
                                          : other->copyright;
}

static bool is_digit(const struct letter *letter)
{
    return letter->character >= '0' && letter->character <= '9';
}

void typeface_make_proportional(struct typeface *face)
{
    int digit_width = 0, gap = face->ascent + face->descent >= 16 ? 2 : 1;
    for (int i = 0; i < face->count; i++)
        if (is_digit(&face->letters[i]) && face->letters[i].width > digit_width)
            digit_width = face->letters[i].width;

    for (int i = 0; i < face->count; i++) {
        struct letter *letter = &face->letters[i];
        if (letter->width == 0) {
            letter->advance = (letter->advance + 1) / 2;
        } else if (letter->advance > 0) { /* a combining mark stays over the letter before it */
            int width = is_digit(letter) ? digit_width : letter->width;
            letter->left = (width - letter->width + 1) / 2;
            letter->advance = width + gap;
        }
    }
}

/* The row that is most like the one above it, and how many dots differ. The lowest wins a tie. */
static int least_needed_row(const struct letter *letter, int *loss)
{
    int best = 0;
    *loss = INT_MAX;
    for (int y = 1; y < letter->height; y++) {
        const uint8_t *row = letter->dots + y * letter->width, *above = row - letter->width;
        int differing = 0;
        for (int x = 0; x < letter->width; x++)
            differing += row[x] != above[x];
        if (differing <= *loss) {
            *loss = differing;
            best = y;
        }
    }
    return best;
}

/* The gap under an accent, or 0. */
static int blank_row(const struct letter *letter)
{
    for (int y = 1; y < letter->height; y++)
        if (!memchr(letter->dots + y * letter->width, 1, (size_t)letter->width))
            return y;
    return 0;
}

/* Repeated and blank rows go first, which keeps the baseline. Then the letter slides, if it can. */
static void squeeze_letter(struct letter *letter, int ascent, int descent)
{
    while (letter->height > 0) {
        bool too_high = letter->top<-ascent, too_low = letter->top + letter->height> descent;
        if (!too_high && !too_low)
            return;
        int loss, row = least_needed_row(letter, &loss);
        if (loss > 0 && too_high && blank_row(letter)) {
            row = blank_row(letter);
        } else if (loss > 0 && letter->height <= ascent + descent) {
            letter->top = too_high ? -ascent : descent - letter->height;
            return;
        }
        memmove(letter->dots + row * letter->width, letter->dots + (row + 1) * letter->width,
                (size_t)((letter->height - row - 1) * letter->width));
        letter->height--;
        letter->top += too_high;
    }
}

void typeface_squeeze(struct typeface *face, int ascent, int descent)
{
    face->ascent = ascent;
    face->descent = descent;
    for (int i = 0; i < face->count; i++)
        squeeze_letter(&face->letters[i], ascent, descent);
}
