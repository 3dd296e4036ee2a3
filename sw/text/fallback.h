/* What a ROM can show in place of a letter that gets no glyph slot. */
#ifndef LCDFB_FALLBACK_H
#define LCDFB_FALLBACK_H

#include <lcdfb/cells.h>

/* How much harder a word is to read. Losses add up: ή by way of η and Η to H has two. */
enum { NO_LOSS, LOSS_OF_ACCENT, LOSS_OF_CASE, LOSS_OF_SHAPE, TOTAL_LOSS = 100 };

struct fallback {
    int cell;
    int loss; /* TOTAL_LOSS with '?' */
};

struct fallback lcdfb_fallback(enum lcdfb_rom rom, uint32_t character);

#endif
