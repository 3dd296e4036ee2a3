/*
 * UTF-8 text in a grid of cells. A panel without cells gets a grid of 6x8 pixels on its canvas.
 * What passes an edge is cut off, so a column may be negative.
 *
 * A shape that the ROM lacks borrows a glyph slot that is not the program's and is not in any
 * cell. When the slots run out, letters whose shape the ROM has under another name give theirs up.
 * LCDFB_REPLACED: a character shows as something less, such as its base letter or '?'.
 * LCDFB_INVALID: the row is off the panel or the column past it. See docs/text.md.
 * LCDFB_UNSUPPORTED: the program was linked for a panel without this kind of plane.
 */
#ifndef LCDFB_PRINT_H
#define LCDFB_PRINT_H

#include <stddef.h>
#include <stdint.h>

#include <lcdfb/device.h>
#include <lcdfb/format.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The most bytes that one formatted call can make. More, or a pattern that lcdfb_format refuses, is
 * LCDFB_INVALID, and shows nothing. */
#define LCDFB_PRINTF_MAX 511

int lcdfb_columns(const struct lcdfb *lcd);
int lcdfb_rows(const struct lcdfb *lcd);

/*
 * '\n' goes on at the same column of the next row. U+E000 + n shows the program's glyph n; so do
 * "\1" to "\7", and "\10" shows glyph 0. U+E100 + n shows the ROM's code n, as in "21\uE1DFC".
 */
enum lcdfb_result lcdfb_print(struct lcdfb *lcd, int column, int row, const char *text);
enum lcdfb_result lcdfb_printf(struct lcdfb *lcd, int column, int row, const char *pattern, ...)
    LCDFB_PRINTF(4, 5);

/* The same for `size` bytes. Here, and from "%c" in lcdfb_printf, a 0 shows glyph 0. */
enum lcdfb_result lcdfb_write(struct lcdfb *lcd, int column, int row, const char *bytes,
                              size_t size);

/* Shows a code from the ROM's chart in one cell. LCDFB_UNSUPPORTED: the panel has no cells. */
enum lcdfb_result lcdfb_print_code(struct lcdfb *lcd, int column, int row, uint8_t code);

/* Widens the grid to the cells that only an HD44780's display shift brings into view. */
void lcdfb_use_hidden_cells(struct lcdfb *lcd);

/* Blanks every cell, the hidden ones too. */
void lcdfb_clear_text(struct lcdfb *lcd);

/*
 * Makes a handle with blank cells out of sight, in columns * rows bytes of `storage`, for the calls
 * in this file and for a console. It shares the glyph slots of `lcd`, which must outlive it.
 * LCDFB_INVALID: the storage is too small. LCDFB_UNSUPPORTED: `lcd` has no cells.
 */
enum lcdfb_result lcdfb_text_frame_init(struct lcdfb *frame, struct lcdfb *lcd, uint8_t *storage,
                                        size_t size) LCDFB_VERSIONED(lcdfb_text_frame_init);

/* Copies such a frame to the panel. LCDFB_INVALID: it was made for another handle. */
enum lcdfb_result lcdfb_show_text(struct lcdfb *lcd, const struct lcdfb *frame);

/*
 * Makes a slot the program's, and fills it from text.glyph_height rows. A letter that had borrowed
 * the slot moves to another; LCDFB_REPLACED if there is none. LCDFB_INVALID: no such slot.
 */
enum lcdfb_result lcdfb_define_glyph(struct lcdfb *lcd, int slot, const uint8_t *rows);

/* Lets text borrow the slot again, once no cell shows it. */
enum lcdfb_result lcdfb_release_glyph(struct lcdfb *lcd, int slot);

/*
 * A bar in `length` cells, filled to the nearest dot for `value` out of `full`. It grows to the
 * right, or upwards, from the given cell. LCDFB_INVALID also if `length` or `full` is below 1.
 */
enum lcdfb_result lcdfb_bar(struct lcdfb *lcd, int column, int row, int length, int value,
                            int full);
enum lcdfb_result lcdfb_vertical_bar(struct lcdfb *lcd, int column, int row, int length, int value,
                                     int full);

/*
 * Digits, '-' and ' ' of 3x2 cells, one column apart; a ':' or a '.' goes in that column.
 * LCDFB_INVALID also for any other character.
 */
enum lcdfb_result lcdfb_big_digits(struct lcdfb *lcd, int column, int row, const char *text);

/* Replaces all that is shown with a picture that makes wrong wiring plain: see docs/text.md. */
enum lcdfb_result lcdfb_test_card(struct lcdfb *lcd);

#ifdef __cplusplus
}
#endif

#endif
