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

static void write_mapping(const char *name, struct string (*map)(UChar))
{
    int entries = 0;
    printf("\nstatic const struct mapped %s[] = {", name);
    for (int first = 0xA0, count; first < LAST; first += count) {
        struct string to = map((UChar)first);
        for (count = 1; to.length == 1; count++) {
            struct string next = map((UChar)(first + count));
            if (next.length != 1 || next.at[0] != to.at[0] + count)
                break;
        }
        for (int i = 0; i < to.length && to.length <= LONGEST; i++) {
            start_item(entries++, 5);
            printf("{0x%04X, 0x%04X},", first, to.at[i]);
        }
        if (count > 1) {
            start_item(entries++, 5);
            printf("{0x%04X, 0x0000},", first + count - 1);
        }
    }
    printf("\n};\nconst struct mapping lcdfb_%s = {%s, %d};\n", name, name, entries);
}

static struct string accented_index[LAST + 1];

static struct string index_of_accented(UChar character)
{
    return accented_index[character];
}

static void write_accented(void)
{
    UChar accents[(LAST + 1) / PARTS_BASES] = {0}, count = 0;
    printf("\nconst uint16_t lcdfb_accented_parts[] = {");
    for (UChar whole = 0; whole < LAST; whole++) {
        struct string parts = decomposed_form(whole);
        if (!is_in(ACCENTED, whole) || parts.length != 2)
            continue;
        size_t accent = 0;
        while (accents[accent] && accents[accent] != parts.at[1])
            accent++;
        unsigned base = parts.at[0];
        assert(accent + 1 < sizeof accents / sizeof *accents);
        assert(base < NEAR_BASE || base >> 8 == (unsigned)whole >> 8);
        accents[accent] = parts.at[1];
        start_item(count++, 12);
        accented_index[whole] = (struct string){{count}, 1};
        printf("0x%04zX,",
               accent * PARTS_BASES + (base < NEAR_BASE ? base : NEAR_BASE + base % 256));
    }
    printf("\n};\nconst uint16_t lcdfb_accents[] = {");
    for (int i = 0; i == 0 || accents[i - 1]; i++) {
        start_item(i, 12);
        printf("0x%04X,", accents[i]);
    }
    printf("\n};\n");
    write_mapping("accented", index_of_accented);
}

static void write_ranges(const char *name, const char *set)
{
    int count = 0;
    printf("\nconst struct character_range lcdfb_%s[] = {", name);
    for (UChar32 first = 0, last; first <= UCHAR_MAX_VALUE; first = last + 1) {
        for (last = first; is_in(set, first) && is_in(set, last + 1);)
            last++;
        if (is_in(set, first)) {
            start_item(count++, 4);
            printf("{0x%04X, 0x%04X},", first, last);
        }
    }
    printf("\n    {0, 0},\n};\n");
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
