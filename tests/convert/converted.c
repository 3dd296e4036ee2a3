#include "converted.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

enum { SECONDS = 120 };

const char *x11_font(const char *name)
{
    assert_non_null(getenv("X11_FONTS"));
    return format("%s/%s", getenv("X11_FONTS"), name);
}

const char *file_of(const char *name, const char *text)
{
    write_file(scratch_path(name), text, strlen(text));
    return scratch_path(name);
}

const char *file_from(const char *name, const char *script, const char *input)
{
    assert_succeeded(RUN(SECONDS, "sh", "-ec", format("{ %s; } >\"$0\"", script),
                         scratch_path(name), input ? input : ""));
    return scratch_path(name);
}

static struct outcome run_with(const char *kind, const char *const first[],
                               const char *const rest[])
{
    const char *argv[32] = {lcdfb_command(), kind};
    size_t count = 2;
    while (*first)
        argv[count++] = *first++;
    while (*rest && count + 1 < COUNT(argv))
        argv[count++] = *rest++;
    assert_null(*rest);
    return run_argv(SECONDS, argv);
}

struct outcome try_convert(const char *kind, const char *const arguments[])
{
    return run_with(kind, (const char *const[]){NULL}, arguments);
}

const void *load(const char *path, const char *name)
{
    static int loaded;
    const char *library = scratch_path(format("%d.so", ++loaded));
    assert_succeeded(RUN(SECONDS, "sh", "-c", "exec $CC \"$@\"", "sh", "-std=c11", "-pedantic",
                         "-Wall", "-Wextra", "-Wconversion", WERROR, "-Isw/include", "-shared",
                         "-fPIC", "-nostdlib", path, "-o", library));
    void *handle = dlopen(library, RTLD_NOW);
    assert_non_null(handle);
    const void *found = dlsym(handle, name);
    assert_non_null(found);
    return found;
}

const void *convert(const char *kind, const char *const arguments[])
{
    const char *path = scratch_path("converted.c");
    assert_succeeded(
        run_with(kind, (const char *const[]){"--name", "converted", "-o", path, NULL}, arguments));
    return load(path, "converted");
}

struct dots dots_of(const struct lcdfb_bitmap *bitmap)
{
    assert_int_equal(bitmap->layout, LCDFB_ROWS);
    return (struct dots){bitmap->width, bitmap->height, bitmap->stride, bitmap->bits};
}

const char *drawing_of(const struct lcdfb_bitmap *bitmap)
{
    struct dots dots = dots_of(bitmap), mask = dots;
    mask.bits = bitmap->mask;
    const char *text = "";
    for (int y = 0; y < dots.height; y++, text = format("%s|", text))
        for (int x = 0; x < dots.width; x++)
            text = format("%s%c", text,
                          mask.bits && !dot_at(mask, x, y) ? ' '
                          : dot_at(dots, x, y)             ? '#'
                                                           : '.');
    return text;
}

void assert_any_saved_form_converts_alike(const char *kind, const char *path, const char *comment)
{
    const char *const scripts[] = {
        "sed 's/$/\\r/' \"$1\"",
        "tr '\\n' '\\r' <\"$1\"",
        "printf '\\357\\273\\277'; sed 's/$/\\r/' \"$1\"",
        "iconv -f UTF-8 -t UTF-16 \"$1\"",
        "sed 's/^/\\t/; s/$/  \\n/' \"$1\"",
        "printf %s \"$(cat \"$1\")\"",
        "gzip <\"$1\"",
        "head -n 4 \"$1\" | gzip; tail -n +5 \"$1\" | gzip",
        format("sed 'a %s' \"$1\"", comment),
    };
    struct outcome clean = TRY_CONVERT(kind, path, "--name", "same");
    assert_succeeded(clean);
    for (size_t i = 0; i < COUNT(scripts); i++) {
        const char *saved = file_from("SAVED.TXT", scripts[i], path);
        struct outcome outcome = TRY_CONVERT(kind, saved, "--name", "same");
        assert_succeeded(outcome);
        assert_string_equal(outcome.out, clean.out);
    }
}
