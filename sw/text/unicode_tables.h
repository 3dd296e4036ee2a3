/* What text needs to know of Unicode. `make unicode` writes the tables from Unicode's own data. */
#ifndef LCDFB_UNICODE_TABLES_H
#define LCDFB_UNICODE_TABLES_H

#include <stdint.h>

/* The low bytes of two characters. Where `to` is END_OF_RUN, the entry before starts a run: each
 * character up to this `from` leads to one more than the last. */
enum { END_OF_RUN = 0xFF };
struct mapped {
    uint8_t from, to;
};

/* The next `count` entries, which all have the same high bytes. A count of 0 ends the list. */
struct mapped_group {
    uint16_t last_from;
    uint8_t to_high, count;
};

/* In rising order. A character that leads to several has an entry for each, side by side. */
struct mapping {
    const struct mapped_group *groups;
    const struct mapped *entries;
};

/* Another way to write the same thing: a plain space for a narrow one, °C for ℃, ﾎ for ホ. */
extern const struct mapping lcdfb_equivalents;

/* The nearest plain way, for what has no accent to take off: l for ł, ss for ß, 2 for ². */
extern const struct mapping lcdfb_approximations;

/* Letters of other scripts with the same shape, such as P for Р; and with a like one, r for г. */
extern const struct mapping lcdfb_twins, lcdfb_similars;

/* Of the Greek and Cyrillic small letters. */
extern const struct mapping lcdfb_capitals;

/*
 * Each run of characters has the next `count` of lcdfb_accented_parts. A part is 0 for a character
 * with no accent. Else it is the number of its last accent in lcdfb_accents, from 1, times
 * PARTS_BASES, plus its base letter; from NEAR_BASE on, that has the whole letter's high byte.
 * In a run of `pairs`, a part serves a capital and the small letter after it. A count of 0 ends
 * the list, as an accent of 0 does.
 */
enum { PARTS_BASES = 0x800, NEAR_BASE = 0x700 };
struct accented_run {
    uint16_t first;
    uint8_t count, pairs;
};
extern const struct accented_run lcdfb_accented[];
extern const uint16_t lcdfb_accented_parts[], lcdfb_accents[];

static inline uint32_t small_latin_letter(uint32_t capital)
{
    return capital + (capital < 0x100 ? 'a' - 'A' : 1);
}

/* A character and `more` after it. In rising order, and ended by a `first` of 0. */
struct character_range {
    unsigned first : 20, more : 12;
};
extern const struct character_range lcdfb_marks[], lcdfb_invisibles[];

#endif
