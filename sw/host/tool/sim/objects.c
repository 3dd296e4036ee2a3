/* The cache has one file for each compiler, folder, flags and source, so edits do not make it grow.
   It holds three texts, each with its NUL: a digest, GCC's rule of dependencies and its messages.
   The object follows. */
#include "objects.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/spawn.h"

enum { COMPILE_SECONDS = 300, ENTRY_LIMIT = 1 << 30 };

struct entry {
    const char *rule, *object;
    char *messages;
    size_t object_size;
};

bool compiler_succeeds(struct words argv, char **messages)
{
    int status = spawn_with_stderr(
        &(struct spawn){.argv = argv.items, .seconds = COMPILE_SECONDS, .output = messages});
    if (status == SPAWN_FAILED)
        exit(EXIT_FAILURE);
    return status == 0;
}

/* With one of these, the compiler writes or reads files that the cache does not know of. */
static bool has_side_effects(struct words command)
{
    static const char *const starts[] = {"-M",        "-Wp,-M",        "-Wa,",      "-save-temps",
                                         "-fdump",    "-fplugin",      "-fprofile", "-fopt-info",
                                         "-aux-info", "-fauto-profile"};
    for (size_t i = 0; i < command.count; i++)
        for (size_t n = 0; n < sizeof starts / sizeof starts[0]; n++)
            if (strncmp(command.items[i], starts[n], strlen(starts[n])) == 0)
                return true;
    return false;
}

/* GCC passes some flags on in a file, whose name is new each time. */
static void digest_answer(struct digest *digest, const char *answer)
{
    struct words words = {0};
    words_split(&words, answer);
    for (size_t i = 0; i < words.count; i++)
        if (words.items[i][0] != '@')
            digest_text(digest, words.items[i]);
}

/* With -v, GCC gives its own checksum, its flags as the specs and any wrapper leave them, and the
   folders that it searches, each on a line that starts with a space. `-o -` keeps ccache from
   giving an old answer. */
static void ask_compiler(struct object_compiler *compiler)
{
    struct words argv = {0};
    char *answer, *folder = realpath(".", NULL);
    words_add_all(&argv, compiler->command.items);
    WORDS_ADD(&argv, "-v", "-fsyntax-only", "-o", "-", "-x", compiler->language, "/dev/null");
    compiler_succeeds(argv, &answer);
    digest_words(&compiler->identity, argv.items);
    digest_answer(&compiler->identity, answer);
    digest_text(&compiler->identity, folder ? folder : "");
    free(folder);

    struct stat about;
    for (char *line; (line = strtok_r(answer, "\n", &answer));)
        if (line[0] == ' ' && stat(line + 1, &about) == 0 && S_ISDIR(about.st_mode))
            words_add(&compiler->search.folders, line + 1);
    if (strchr(argv.items[0], '/') && stat(argv.items[0], &about) == 0)
        digest_text(&compiler->identity,
                    formatted("%jd %jd", (intmax_t)about.st_size, (intmax_t)about.st_mtime));

    /* The time is taken from a file, since files have a coarser clock. */
    const char *stamp = formatted("%s/began", cache_scratch());
    compiler->uses_cache = file_write(stamp, "", 0) && stat(stamp, &about) == 0;
    compiler->began = about.st_ctim;
}

/* Null if the entry cannot be trusted, whatever its digest. */
static const char *digest_of(const struct entry *entry, struct header_search *search)
{
    struct digest digest = {0};
    if (!dependencies_digest(&digest, dependencies_in(entry->rule), search))
        return NULL;
    return formatted("%016" PRIx64 " %zu", digest.state, entry->object_size);
}

static bool restore(struct object_compiler *compiler, const char *path, const char *object)
{
    size_t size, used = 0;
    char *file = access(path, R_OK) == 0 ? file_read(path, ENTRY_LIMIT, &size) : NULL, *texts[3];
    for (int i = 0; i < 3; i++) {
        if (!file || used >= size)
            return false;
        texts[i] = file + used;
        used += strlen(texts[i]) + 1;
    }
    struct entry entry = {texts[1], file + used, texts[2], size - used};
    const char *digest = digest_of(&entry, &compiler->search);
    bool ok = digest && strcmp(digest, texts[0]) == 0 &&
              file_write(object, entry.object, entry.object_size);
    if (ok)
        fputs(entry.messages, stderr);
    free(file);
    return ok;
}

/* A file that changed during this run may not be what the compiler read. */
static void keep(struct object_compiler *compiler, const char *path, const struct entry *entry)
{
    struct output output;
    const char *digest = digest_of(entry, &compiler->search);
    if (!digest || dependencies_changed_since(dependencies_in(entry->rule), compiler->began) ||
        !output_open(&output, path))
        return;
    fprintf(output.stream, "%s%c%s%c%s%c", digest, 0, entry->rule, 0, entry->messages, 0);
    fwrite(entry->object, 1, entry->object_size, output.stream);
    output_commit(&output);
}

static const char *entry_path(struct object_compiler *compiler, const char *source)
{
    if (!compiler->has_answered && !has_side_effects(compiler->command))
        ask_compiler(compiler);
    compiler->has_answered = true;
    const char *folder = formatted("%s/objects", cache_folder());
    if (!compiler->uses_cache || !folder_make(folder))
        return NULL;
    struct digest name = compiler->identity;
    digest_text(&name, source);
    return formatted("%s/%016" PRIx64, folder, name.state);
}

bool object_make(struct object_compiler *compiler, const char *source, const char *object)
{
    const char *path = entry_path(compiler, source), *rule = formatted("%s.d", object);
    if (path && restore(compiler, path, object))
        return true;

    struct entry entry = {0};
    struct words argv = {0};
    words_add_all(&argv, compiler->command.items);
    WORDS_ADD(&argv, "-c", source, "-o", object);
    if (path)
        WORDS_ADD(&argv, "-MD", "-MT", "object", "-MF", rule);
    bool ok = compiler_succeeds(argv, &entry.messages);
    fputs(entry.messages, stderr);
    /* A .s file is not preprocessed, and gets no rule. */
    if (ok && path && access(rule, F_OK) == 0 &&
        (entry.rule = file_read(rule, ENTRY_LIMIT, NULL)) &&
        (entry.object = file_read(object, ENTRY_LIMIT, &entry.object_size)))
        keep(compiler, path, &entry);
    return ok;
}
