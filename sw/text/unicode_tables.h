/* What text needs to know of Unicode. `make unicode` writes the tables from Unicode's own data. */
#ifndef LCDFB_UNICODE_TABLES_H
#define LCDFB_UNICODE_TABLES_H

#include <stdint.h>

/* Where `to` is 0, the entry before starts a run: each character up to this `from` leads to one
 * more than the last. */
struct mapped {
    uint16_t from, to;
};

/* In rising order. A character that leads to several has an entry for each, side by side. */
struct mapping {
    const struct mapped *entries;
    int count;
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
 * lcdfb_accented leads from a letter to its number, from 1, in lcdfb_accented_parts. That holds the
 * index of its last accent in lcdfb_accents, times PARTS_BASES, plus its base letter. A base letter
 * from NEAR_BASE on has the whole letter's high byte, so NEAR_BASE stands in for that.
 */
enum { PARTS_BASES = 0x800, NEAR_BASE = 0x700 };
extern const struct mapping lcdfb_accented;
extern const uint16_t lcdfb_accented_parts[], lcdfb_accents[]; /* the last accent is 0 */

/* In rising order, and ended by one with a `last` of 0. */
struct character_range {
    uint32_t first, last;
};
extern const struct character_range lcdfb_marks[], lcdfb_invisibles[];

#endif
