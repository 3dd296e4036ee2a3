#include "unicode.h"

int lcdfb_unicode_map(const struct mapping *mapping, uint32_t character, uint32_t to[MAX_MAPPED])
{
    const struct mapped_group *group = mapping->groups;
    const struct mapped *entry = mapping->entries;
    for (; group->count && group->last_from < character; group++)
        entry += group->count;

    int count = 0, low = character & 0xFF;
    for (; (group->last_from ^ character) <= 0xFF && group->count; group++) {
        for (const struct mapped *end = entry + group->count; entry != end; entry++) {
            if (entry->from < low)
                continue;
            bool in_run = entry->to == END_OF_RUN && count == 0;
            if (entry->from != low && !in_run)
                return count;
            entry -= in_run;
            to[count++] = (uint32_t)((group->to_high << 8) + entry->to + low - entry->from);
            if (in_run)
                return count;
        }
    }
    return count;
}

static uint32_t base_in(const struct accented_run *run, unsigned part, uint32_t whole)
{
    uint32_t base = part % PARTS_BASES;
    if (base >= NEAR_BASE)
        base += (whole & ~0xFFu) - NEAR_BASE;
    return base && (whole - run->first) & run->pairs ? small_latin_letter(base) : base;
}

uint32_t lcdfb_unicode_base(uint32_t character)
{
    const struct accented_run *run = lcdfb_accented;
    for (const uint16_t *parts = lcdfb_accented_parts; run->count && run->first <= character;
         parts += run++->count) {
        uint32_t index = (character - run->first) >> run->pairs;
        if (index < run->count)
            return base_in(run, parts[index], character);
    }
    return 0;
}

uint32_t lcdfb_unicode_compose(uint32_t base, uint32_t mark)
{
    unsigned wanted = PARTS_BASES;
    for (const uint16_t *accent = lcdfb_accents; *accent && *accent != mark; accent++)
        wanted += PARTS_BASES;
    const uint16_t *part = lcdfb_accented_parts;
    for (const struct accented_run *run = lcdfb_accented; run->count; run++) {
        for (const uint16_t *first = part, *end = part + run->count; part != end; part++) {
            if (*part - wanted >= PARTS_BASES)
                continue;
            uint32_t whole = run->first + ((uint32_t)(part - first) << run->pairs);
            if (base_in(run, *part, whole) == base ||
                base_in(run, *part, whole += run->pairs) == base)
                return whole;
        }
    }
    return 0;
}

static bool is_among(const struct character_range *range, uint32_t character)
{
    for (; range->first && range->first <= character; range++)
        if (character - range->first <= range->more)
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
