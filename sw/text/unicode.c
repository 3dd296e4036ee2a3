#include "unicode.h"

int lcdfb_unicode_map(const struct mapping *mapping, uint32_t character, uint32_t to[MAX_MAPPED])
{
    const struct mapped *entries = mapping->entries;
    int low = 0, count = 0;
    for (int high = mapping->count; low < high;) {
        int middle = (low + high) >> 1;
        if (entries[middle].from < character)
            low = middle + 1;
        else
            high = middle;
    }
    if (low < mapping->count && entries[low].to == 0)
        to[count++] = entries[low - 1].to + (character - entries[low - 1].from);
    else
        for (; low < mapping->count && entries[low].from == character; low++)
            to[count++] = entries[low].to;
    return count;
}

static uint32_t base_in(unsigned parts, uint32_t whole)
{
    uint32_t base = parts % PARTS_BASES;
    return base < NEAR_BASE ? base : (whole & ~0xFFu) + base - NEAR_BASE;
}

uint32_t lcdfb_unicode_base(uint32_t character)
{
    uint32_t number[MAX_MAPPED];
    if (!lcdfb_unicode_map(&lcdfb_accented, character, number))
        return 0;
    return base_in(lcdfb_accented_parts[*number - 1], character);
}

uint32_t lcdfb_unicode_compose(uint32_t base, uint32_t mark)
{
    unsigned wanted = base < NEAR_BASE ? base : NEAR_BASE + (base & 0xFF);
    for (const uint16_t *accent = lcdfb_accents; !*accent || *accent != mark;
         accent++, wanted += PARTS_BASES)
        if (!*accent)
            return 0;
    const uint16_t *parts = lcdfb_accented_parts;
    const struct mapped *entry = lcdfb_accented.entries, *end = entry + lcdfb_accented.count;
    for (uint32_t whole = 0; entry != end; entry++)
        for (whole = entry->to ? entry->from : whole; whole <= entry->from; whole++)
            if (*parts++ == wanted && base_in(wanted, whole) == base)
                return whole;
    return 0;
}

static bool is_among(const struct character_range *range, uint32_t character)
{
    for (; range->last && range->first <= character; range++)
        if (character <= range->last)
            return true;
    return false;
}

bool lcdfb_unicode_is_mark(uint32_t character)
{
    return is_among(lcdfb_marks, character);
}

bool lcdfb_unicode_is_invisible(uint32_t character)
{
    return is_among(lcdfb_invisibles, character);
}
