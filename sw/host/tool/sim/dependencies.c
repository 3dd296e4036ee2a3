#include "dependencies.h"

#include <libgen.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cosim/command/error.h"
#include "cosim/command/file.h"

enum { SOURCE_LIMIT = 256 << 20 };

struct source_file {
    const char *path;
    struct digest digest;
    bool is_repeatable;
};

struct words dependencies_in(const char *rule)
{
    struct words files = {0};
    char *name = allocated(malloc(strlen(rule) + 1)), *end = name;
    for (const char *at = rule + strcspn(rule, ":"); *at++;) {
        bool is_escape = (at[0] == '\\' && (at[1] == ' ' || at[1] == '\t' || at[1] == '#')) ||
                         (at[0] == '$' && at[1] == '$');
        if (is_escape) {
            *end++ = *++at;
        } else if (!strchr(" \t\n", *at) && strncmp(at, "\\\n", 2) != 0) {
            *end++ = *at;
        } else if (end > name) {
            words_add(&files, formatted("%.*s", (int)(end - name), name));
            end = name;
        }
    }
    free(name);
    return files;
}

/* These bring in the time, or a file that the assembler reads and GCC does not list. */
static bool is_repeatable(const char *text)
{
    static const char *const words[] = {"__DATE__", "__TIME__", "__TIMESTAMP__", "incbin",
                                        ".include"};
    for (size_t i = 0; i < sizeof words / sizeof words[0]; i++)
        if (strstr(text, words[i]))
            return false;
    return true;
}

static void digest_presence(struct digest *digest, const char *folder, const char *name, int length)
{
    char *path = formatted("%s/%.*s", name[0] == '/' ? "" : folder, length, name);
    digest_text(digest, access(path, F_OK) == 0 ? "present" : "absent");
    free(path);
}

/* For #include and __has_include, with or without _next. A match in a comment does no harm. */
static void digest_included_names(struct digest *digest, const char *text, const char *own_folder,
                                  struct words folders)
{
    while ((text = strstr(text, "include"))) {
        text += strlen("include");
        text += strspn(text, "_next \t(");
        if (*text != '"' && *text != '<')
            continue;
        int length = (int)strcspn(++text, "\">\n");
        digest_presence(digest, own_folder, text, length);
        for (size_t i = 0; i < folders.count; i++)
            digest_presence(digest, folders.items[i], text, length);
    }
}

static void read_source(struct source_file *file, struct words folders)
{
    struct stat about;
    size_t size;
    if (stat(file->path, &about) != 0 || !S_ISREG(about.st_mode) || about.st_size > SOURCE_LIMIT)
        return;
    char *text = file_read(file->path, SOURCE_LIMIT, &size), *path = formatted("%s", file->path);
    const char *own_folder = dirname(path);
    file->is_repeatable = text != NULL;
    for (const char *part = text; text && part <= text + size; part += strlen(part) + 1) {
        digest_text(&file->digest, part);
        digest_included_names(&file->digest, part, own_folder, folders);
        file->is_repeatable &= is_repeatable(part);
    }
    free(path);
    free(text);
}

static int compare_paths(const void *a, const void *b)
{
    return strcmp(((const struct source_file *)a)->path, ((const struct source_file *)b)->path);
}

static const struct source_file *source_at(const char *path, struct header_search *search)
{
    struct source_file *file = allocated(calloc(1, sizeof *file));
    file->path = path;
    struct source_file **known = allocated(tsearch(file, &search->files_read, compare_paths));
    if (*known == file)
        read_source(file, search->folders);
    else
        free(file);
    return *known;
}

bool dependencies_digest(struct digest *digest, struct words files, struct header_search *search)
{
    for (size_t i = 0; i < files.count; i++) {
        const struct source_file *file = source_at(files.items[i], search);
        if (!file->is_repeatable)
            return false;
        digest_text(digest, file->path);
        digest->state += file->digest.state;
    }
    return files.count > 0;
}

bool dependencies_changed_since(struct words files, struct timespec time)
{
    struct stat about;
    for (size_t i = 0; i < files.count; i++)
        if (stat(files.items[i], &about) != 0 || about.st_ctim.tv_sec > time.tv_sec ||
            (about.st_ctim.tv_sec == time.tv_sec && about.st_ctim.tv_nsec >= time.tv_nsec))
            return true;
    return false;
}
