/* The characters that the user asks for. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cosim/command/error.h"
#include "text/unicode.h"
#include "typeface.h"

static void wish_for(struct selection *selection, uint32_t character, enum wish wish)
{
    if (wish > selection->wish[character])
        selection->wish[character] = wish;
}

static void start(struct selection *selection)
{
    if (!selection->any)
        *selection = (struct selection){true, allocated(calloc(CHARACTERS, 1))};
}

void select_text(struct selection *selection, const char *text, const char *origin)
{
    start(selection);
    for (uint32_t last = 0; *text;) {
        uint32_t character = lcdfb_utf8_next(&text, NULL);
        if (character == UTF8_INVALID)
            die("%s is not UTF-8", origin);
        /* The library draws a letter and its accent as one character. */
        uint32_t whole = lcdfb_unicode_compose(last, character);
        last = whole ? whole : character;
        if (last >= ' ')
            wish_for(selection, last, lcdfb_unicode_is_invisible(last) ? IF_PRESENT : NAMED);
        if (whole)
            wish_for(selection, character, IF_PRESENT);
    }
}

/* Gives CHARACTERS for anything but a code point. */
static unsigned long next_code(const char **text)
{
    *text += strspn(*text, " ");
    bool hex = strncasecmp(*text, "U+", 2) == 0 || strncasecmp(*text, "0x", 2) == 0;
    *text += hex ? 2 : 0;
    if (!(hex ? isxdigit : isdigit)((unsigned char)**text))
        return CHARACTERS;
    char *end;
    unsigned long code = strtoul(*text, &end, hex ? 16 : 10);
    *text = end + strspn(end, " ");
    return code;
}

void select_ranges(struct selection *selection, const char *ranges)
{
    start(selection);
    const char *text = ranges;
    do {
        unsigned long first = next_code(&text), last = first;
        if (*text == '-') {
            text++;
            last = next_code(&text);
        }
        if (first > last || last >= CHARACTERS || (*text && *text != ','))
            die("--range takes code points such as 32-126,0xB0,U+400-U+45F, not '%s'", ranges);
        while (first <= last)
            wish_for(selection, (uint32_t)first++, IF_PRESENT);
    } while (*text++);
}
