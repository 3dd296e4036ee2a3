#include "user_rtl.h"

#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "token.h"

enum { FILE_LIMIT = 16 << 20, MOST_FILES = 99 };

#define NAME_PREFIX     "user-"
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* With no byte-order mark, and with every kind of line end as \n. */
static const char *read_text(const char *path)
{
    size_t size;
    char *text = file_read(path, FILE_LIMIT, &size), *to = text;
    if (!text)
        exit(EXIT_FAILURE);
    if (strlen(text) != size)
        die("%s is not plain text; if it is in UTF-16, save it as UTF-8", path);
    const char *from = text + (strncmp(text, BYTE_ORDER_MARK, 3) == 0 ? 3 : 0);
    for (; *from; from++)
        if (from[0] != '\r' || from[1] != '\n')
            *to++ = *from == '\r' ? '\n' : *from;
    *to = '\0';
    return allocated(realloc(text, (size_t)(to - text) + 1));
}

static bool are_one_file(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

/* Returns the copy's name. */
static const char *add_file(struct user_rtl *rtl, const char *path, const char *extension)
{
    for (size_t i = 0; i < rtl->paths.count; i++)
        if (are_one_file(path, rtl->paths.items[i]))
            return rtl->names.items[i];
    if (rtl->paths.count == MOST_FILES)
        die("%s is one file too many: --rtl takes %d, with those that they name", path, MOST_FILES);
    const char *name = formatted(NAME_PREFIX "%02zu%s", rtl->paths.count + 1, extension);
    words_add(&rtl->texts, read_text(path));
    words_add(&rtl->paths, path);
    words_add(&rtl->names, name);
    return name;
}

static bool is_file(const char *path)
{
    struct stat about;
    return stat(path, &about) == 0 && S_ISREG(about.st_mode);
}

/* A file that is nowhere is left for the tool to miss: an `ifdef may pass it over. */
static const char *find_named_file(const char *naming_path, const char *name)
{
    if (*name != '/' && strchr(naming_path, '/')) {
        const char *beside = formatted("%s/%s", dirname(formatted("%s", naming_path)), name);
        if (is_file(beside))
            return beside;
    }
    return is_file(name) ? name : NULL;
}

static bool takes_a_file(struct token word)
{
    return token_is(word, "`include") || token_is(word, "$readmemh") || token_is(word, "$readmemb");
}

static void adopt_named_files(struct user_rtl *rtl, size_t index)
{
    char *text;
    size_t size;
    FILE *stream = allocated(open_memstream(&text, &size));
    const char *unwritten = rtl->texts.items[index];
    struct token previous = {unwritten, 0};
    for (struct token token = token_first(unwritten); token.length; token = token_after(token)) {
        if (token_is_string(token)) {
            const char *name = formatted("%.*s", (int)token.length - 2, token.start + 1), *path;
            if ((takes_a_file(previous) || ends_with(name, ".hex") || ends_with(name, ".mem")) &&
                (path = find_named_file(rtl->paths.items[index], name))) {
                fprintf(stream, "%.*s\"%s\"", (int)(token.start - unwritten), unwritten,
                        add_file(rtl, path, ".inc"));
                unwritten = token.start + token.length;
            }
        }
        if (!token_is(token, "("))
            previous = token;
    }
    fputs(unwritten, stream);
    fclose(stream);
    rtl->texts.items[index] = allocated(text);
}

struct user_rtl user_rtl_read(const struct words *paths)
{
    struct user_rtl rtl = {0};
    for (size_t i = 0; i < paths->count; i++)
        add_file(&rtl, paths->items[i], ".v");
    for (size_t i = 0; i < rtl.paths.count; i++) /* the list grows meanwhile */
        adopt_named_files(&rtl, i);
    if (paths->count > 0 && !user_rtl_find(&rtl, "module", "lcdfb_user"))
        die("%s%s has no module lcdfb_user; docs/soc.md gives its ports", paths->items[0],
            paths->count > 1 ? ", with the other files of --rtl," : "");
    return rtl;
}

/* The index of the copy whose name starts `text`, or else the number of copies. */
static size_t copy_named_at(const struct user_rtl *rtl, const char *text)
{
    size_t i = 0;
    while (i < rtl->names.count &&
           strncmp(text, rtl->names.items[i], strlen(rtl->names.items[i])) != 0)
        i++;
    return i;
}

const char *user_rtl_restore_paths(const struct user_rtl *rtl, const char *messages)
{
    char *text;
    size_t size;
    FILE *stream = allocated(open_memstream(&text, &size));
    for (const char *name; (name = strstr(messages, NAME_PREFIX));) {
        size_t i = copy_named_at(rtl, name);
        bool known = i < rtl->names.count;
        fwrite(messages, 1, (size_t)(name - messages), stream);
        fputs(known ? rtl->paths.items[i] : NAME_PREFIX, stream);
        messages = name + strlen(known ? rtl->names.items[i] : NAME_PREFIX);
    }
    fputs(messages, stream);
    fclose(stream);
    return allocated(text);
}

static int line_of(const char *text, struct token token)
{
    int line = 1;
    for (; text < token.start; text++)
        line += *text == '\n';
    return line;
}

const char *user_rtl_find(const struct user_rtl *rtl, const char *before, const char *word)
{
    for (size_t i = 0; i < rtl->texts.count; i++) {
        const char *text = rtl->texts.items[i];
        struct token previous = {text, 0};
        for (struct token token = token_first(text); token.length; token = token_after(token)) {
            if (token_is(token, word) && (!before || token_is(previous, before)))
                return formatted("%s:%d", rtl->paths.items[i], line_of(text, token));
            previous = token;
        }
    }
    return NULL;
}
