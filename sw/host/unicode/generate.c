/*
 * Writes sw/text/unicode_tables.c from the data that ICU holds: the Unicode Character Database,
 * the confusables of UTS 39, and CLDR's Latin-ASCII transform. The sets below only choose what is
 * worth its bytes in a program.
 */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>

#include <unicode/uchar.h>

#include "../../text/unicode_tables.h"
#include "facts.h"

#define ACCENTED "[\\u00C0-\\u024F\\u0386-\\u03CE\\u0400-\\u045F\\u1E00-\\u1EFF\\u3040-\\u30FF]"
#define SIGNS                                                                                      \
    "[\\u00A0-\\u017F\\u02B9-\\u02BC\\u02C6\\u02DC\\u0374\\u037E\\u0387\\u1680\\u1E9E"             \
    "\\u1F70-\\u1F7D\\u2000-\\u2089\\u2103\\u2109\\u2113\\u2116\\u2122-\\u212B\\u2160-\\u217F"     \
    "\\u2212-\\u2217\\u3000\\uFB00-\\uFB06\\uFF01-\\uFF5E]"
#define GREEK_AND_CYRILLIC "[[\\u0386-\\u03CE\\u0400-\\u045F]&[:L:]]"
#define ROM_LETTERS        "[[0-9A-Za-z\\u00C0-\\u00FF\\u0391-\\u03C9\\u0410-\\u044F]&[[:L:][:Nd:]]]"
#define MARKS              "[[:Mn:][:Me:]]&[[:sc=Inherited:][:sc=Cyrillic:]]&[\\u0300-\\u04FF\\u1DC0-\\u30FF]"

enum { LAST = 0xFFFF, LONGEST = 4 };

/* A sign that only differs in style. A raised or sunk digit, or a fraction, would change sense. */
static struct string equivalent(UChar character)
{
    struct string narrow = narrow_form(character);
    if (narrow.length && !is_in("[\\u0020-\\u2FFF\\u3131-\\uFFFF]", character))
        return narrow;
    if (!is_in(SIGNS, character) || is_in("[[:dt=super:][:dt=sub:][:dt=fraction:]]", character))
        return no_form;
    if (u_charType(character) == U_SPACE_SEPARATOR)
        return (struct string){{' '}, 1};
    struct string plain = ascii_form(character);
    if (plain.length == 1 && is_in("[[:P:][:Sm:][:Lm:]]&[^\\u00A0-\\u00FF]", character))
        return plain;
    struct string form = compatible_form(character);
    return form.length && form.at[0] != ' ' && form.at[0] != 0x301 ? form : no_form;
}

static struct string approximation(UChar character)
{
    if (is_in("[\\u3041-\\u3096]", character))
        return katakana_form(character);
    if (!is_in(SIGNS, character) || equivalent(character).length ||
        decomposed_form(character).length == 2)
        return no_form;
    struct string form = ascii_form(character);
    if (form.length || is_in("[[:Sk:][:Po:][:Pc:]]", character))
        return form;
    return compatible_form(character);
}

/* A small letter's twin is Latin, and their capitals are twins too: о and o, but not г and r. */
static bool are_twins(UChar one, UChar other)
{
    if (u_isupper(one))
        return other < 0x80 || u_isupper(other);
    return other < 0x100 && are_confusable((UChar)u_toupper(one), (UChar)u_toupper(other));
}

/* Only the best is kept where there is an ASCII one, since every ROM has that. */
static struct string look_alikes(UChar character, bool twins)
{
    struct string found = {0};
    for (UChar other = '0'; other < 0x450 && is_in(GREEK_AND_CYRILLIC, character); other++) {
        if (other == character || !is_in(ROM_LETTERS, other) || !are_confusable(character, other) ||
            are_twins(character, other) != twins)
            continue;
        if (other < 0x80 && u_charType(other) == u_charType(character))
            return (struct string){{other}, 1};
        if (found.length == 0 || found.at[0] >= 0x80 || other < 0x80)
            found.at[found.length++] = other;
    }
    return found;
}

static struct string twins(UChar character)
{
    return look_alikes(character, true);
}

/* None that would be read as another letter of the same script, as o for σ would. */
static struct string similars(UChar character)
{
    for (UChar other = 0x386; other < 0x460 && is_in(GREEK_AND_CYRILLIC, character); other++)
        if (other != character && ublock_getCode(other) == ublock_getCode(character) &&
            is_in(ROM_LETTERS, other) && are_confusable(character, other))
            return no_form;
    return twins(character).length ? no_form : look_alikes(character, false);
}

static struct string capital(UChar character)
{
    UChar upper = (UChar)u_toupper(character);
    return (struct string){{upper}, is_in(GREEK_AND_CYRILLIC, character) && upper != character};
}

static void start_item(int index, int to_a_line)
{
    fputs(index % to_a_line ? " " : "\n    ", stdout);
}

/* The groups of the mapping that is being written. Short ones are quick to search. */
enum { MAX_GROUPS = 64, LONGEST_GROUP = 32 };
static struct mapped_group groups[MAX_GROUPS];
static int group_count, entry_count;

static void write_entry(int from, int to_high, int to_low)
{
    const struct mapped_group *last = &groups[group_count ? group_count - 1 : 0];
    if (!group_count || last->last_from >> 8 != from >> 8 || last->to_high != to_high ||
        last->count == LONGEST_GROUP) {
        assert(group_count < MAX_GROUPS);
        groups[group_count++] = (struct mapped_group){.to_high = (uint8_t)to_high};
    }
    groups[group_count - 1].last_from = (uint16_t)from;
    groups[group_count - 1].count++;
    start_item(entry_count++, 6);
    printf("{0x%02X, 0x%02X},", from & 0xFF, to_low);
}

static void write_mapping(const char *name, struct string (*map)(UChar))
{
    group_count = entry_count = 0;
    printf("\nstatic const struct mapped %s[] = {", name);
    for (int first = 0xA0, count; first < LAST; first += count) {
        struct string to = map((UChar)first);
        for (count = 1; to.length == 1 && (first + count) & 0xFF; count++) {
            struct string next = map((UChar)(first + count));
            if (next.length != 1 || next.at[0] != to.at[0] + count)
                break;
        }
        for (int i = 0; i < to.length && to.length <= LONGEST; i++) {
            assert((to.at[i] & 0xFF) != END_OF_RUN);
            write_entry(first, to.at[i] >> 8, to.at[i] & 0xFF);
        }
        if (count > 1)
            write_entry(first + count - 1, to.at[0] >> 8, END_OF_RUN);
    }
    printf("\n};\nstatic const struct mapped_group %s_groups[] = {", name);
    for (int i = 0; i < group_count; i++) {
        start_item(i, 5);
        printf("{0x%04X, 0x%02X, %d},", groups[i].last_from, groups[i].to_high, groups[i].count);
    }
    printf(" {0},\n};\nconst struct mapping lcdfb_%s = {%s_groups, %s};\n", name, name, name);
}

static UChar accents[(LAST + 1) / PARTS_BASES];

static struct string letter_and_accent(int whole)
{
    struct string parts = is_in(ACCENTED, whole) ? decomposed_form((UChar)whole) : no_form;
    return parts.length == 2 ? parts : no_form;
}

static unsigned part_of(int whole)
{
    struct string parts = letter_and_accent(whole);
    if (!parts.length)
        return 0;
    unsigned accent = 0, base = parts.at[0];
    while (accents[accent] && accents[accent] != parts.at[1])
        accent++;
    assert(accent + 2 < sizeof accents / sizeof *accents);
    assert(base < NEAR_BASE || base >> 8 == (unsigned)whole >> 8);
    accents[accent] = parts.at[1];
    return (accent + 1) * PARTS_BASES + (base < NEAR_BASE ? base : NEAR_BASE + base % 256);
}

static bool starts_pair(int whole)
{
    struct string one = letter_and_accent(whole), next = letter_and_accent(whole + 1);
    return one.length && next.length && one.at[1] == next.at[1] &&
           small_latin_letter(one.at[0]) == next.at[0];
}

/* A run goes on over a gap that takes no more bytes than a new run would. */
static struct accented_run run_from(int first)
{
    enum { WIDEST_GAP = 2 };
    struct accented_run run = {(uint16_t)first, 0, starts_pair(first)};
    for (int i = 0; i <= run.count + WIDEST_GAP && i < UINT8_MAX; i++) {
        int whole = first + (i << run.pairs);
        if (!part_of(whole) && !part_of(whole + run.pairs))
            continue;
        if (starts_pair(whole) != run.pairs)
            break;
        run.count = (uint8_t)(i + 1);
    }
    return run;
}

static void write_accented(void)
{
    struct accented_run runs[MAX_GROUPS];
    int run_count = 0, parts = 0;
    printf("\nconst uint16_t lcdfb_accented_parts[] = {");
    for (int whole = 0; whole < LAST; whole++) {
        if (!part_of(whole))
            continue;
        assert(run_count < MAX_GROUPS);
        struct accented_run run = runs[run_count++] = run_from(whole);
        for (int i = 0; i < run.count; i++) {
            start_item(parts++, 12);
            printf("0x%04X,", part_of(whole + (i << run.pairs)));
        }
        whole += (run.count << run.pairs) - 1;
    }
    printf("\n};\nconst uint16_t lcdfb_accents[] = {");
    for (int i = 0; i == 0 || accents[i - 1]; i++) {
        start_item(i, 12);
        printf("0x%04X,", accents[i]);
    }
    printf("\n};\nconst struct accented_run lcdfb_accented[] = {");
    for (int i = 0; i < run_count; i++) {
        start_item(i, 5);
        printf("{0x%04X, %d, %d},", runs[i].first, runs[i].count, runs[i].pairs);
    }
    printf(" {0},\n};\n");
}

static void write_ranges(const char *name, const char *set)
{
    int count = 0;
    printf("\nconst struct character_range lcdfb_%s[] = {", name);
    for (UChar32 first = 0, last; first <= UCHAR_MAX_VALUE; first = last + 1) {
        for (last = first; is_in(set, first) && is_in(set, last + 1);)
            last++;
        if (is_in(set, first)) {
            assert(first < 1 << 20 && last - first < 1 << 12);
            start_item(count++, 6);
            printf("{0x%04X, %d},", first, last - first);
        }
    }
    printf(" {0},\n};\n");
}

int main(void)
{
    printf("/* Written by `make unicode`, from the data of Unicode %s. Do not edit. */\n"
           "/* clang-format off */\n#include \"unicode_tables.h\"\n",
           U_UNICODE_VERSION);
    write_mapping("equivalents", equivalent);
    write_mapping("approximations", approximation);
    write_mapping("twins", twins);
    write_mapping("similars", similars);
    write_mapping("capitals", capital);
    write_accented();
    write_ranges("marks", MARKS);
    write_ranges("invisibles", "[:Default_Ignorable_Code_Point:]");
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
