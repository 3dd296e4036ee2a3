#include "overlap.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"

enum { NONE = -1 };

static bool find(const struct piece *piece, const uint8_t *bytes, size_t size, size_t *at)
{
    for (*at = 0; *at + piece->size <= size; ++*at)
        if (memcmp(bytes + *at, piece->bytes, piece->size) == 0)
            return true;
    return false;
}

/* Of two that are equal, the later one is. */
static bool is_within_another(const struct piece *pieces, int count, int index)
{
    size_t at;
    for (int i = 0; i < count; i++)
        if ((i < index || pieces[i].size > pieces[index].size) &&
            find(&pieces[index], pieces[i].bytes, pieces[i].size, &at))
            return true;
    return false;
}

/* A piece's place in a chain of pieces, each of which starts with the end of the one before. */
struct link {
    bool needed, has_previous;
    int next;
    size_t shared; /* with the previous one */
};

static int last_of_chain(const struct link *links, int index)
{
    while (links[index].next != NONE)
        index = links[index].next;
    return index;
}

/* Puts a chain that starts with its last `length` bytes after the piece, if there is one. */
static void join(const struct piece *pieces, struct link *links, int count, int first,
                 size_t length)
{
    const uint8_t *end = pieces[first].bytes + pieces[first].size - length;
    for (int i = 0; i < count; i++) {
        if (links[i].needed && !links[i].has_previous && pieces[i].size > length &&
            memcmp(end, pieces[i].bytes, length) == 0 && last_of_chain(links, i) != first) {
            links[first].next = i;
            links[i].has_previous = true;
            links[i].shared = length;
            return;
        }
    }
}

/* Greedy: the longest overlaps are taken first. */
size_t overlap(struct piece *pieces, int count, uint8_t *joined)
{
    struct link *links = allocated(calloc((size_t)count + 1, sizeof *links));
    size_t longest = 0, size = 0;
    for (int i = 0; i < count; i++) {
        links[i] = (struct link){.needed = !is_within_another(pieces, count, i), .next = NONE};
        longest = pieces[i].size > longest ? pieces[i].size : longest;
    }
    for (size_t length = longest; length > 0; length--)
        for (int i = 0; i < count; i++)
            if (links[i].needed && links[i].next == NONE && pieces[i].size > length)
                join(pieces, links, count, i, length);

    for (int first = 0; first < count; first++) {
        for (int i = first; links[first].needed && !links[first].has_previous && i != NONE;
             i = links[i].next) {
            memcpy(joined + size - links[i].shared, pieces[i].bytes, pieces[i].size);
            size += pieces[i].size - links[i].shared;
        }
    }
    for (int i = 0; i < count; i++)
        find(&pieces[i], joined, size, &pieces[i].at);
    free(links);
    return size;
}
