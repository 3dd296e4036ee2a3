#include "c_file.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"
#include "cosim/command/words.h"

void options_add_c_file(struct options *options, struct c_file *file)
{
    const struct option own[] = {
        {"output", "FILE", "A .c file, or a .h to include; the default is standard output", 'o',
         .text = &file->path},
        {"name", "NAME", "The C name; the default is made from the input's name",
         .text = &file->name},
        {0},
    };
    options_add(options, own);
    options->operand = &file->source;
}

/* The kind goes first, so that no file's name can give a keyword or a name of the C library. */
static char *name_from(const char *kind, const char *path)
{
    const char *slash = strrchr(path, '/');
    char *name = formatted("%s_%s", kind, slash ? slash + 1 : path);
    if (ends_with(name, ".gz"))
        name[strlen(name) - 3] = '\0';
    char *dot = strrchr(name, '.');
    if (dot)
        *dot = '\0';

    char *to = name;
    for (const char *from = name; *from; from++) {
        if (isalnum((unsigned char)*from))
            *to++ = (char)tolower((unsigned char)*from);
        else if (to[-1] != '_')
            *to++ = '_';
    }
    to[to[-1] == '_' ? -1 : 0] = '\0';
    return name;
}

static bool is_identifier(const char *name)
{
    static const char reserved[] =
        " alignas alignof asm auto bool break case char const constexpr continue default do double"
        " else enum extern false float for goto if inline int long main nullptr register restrict"
        " return short signed sizeof static static_assert struct switch thread_local true typedef"
        " typeof union unsigned void volatile while NULL ";
    for (const char *at = name; *at; at++)
        if (!isalnum((unsigned char)*at) && *at != '_')
            return false;
    return isalpha((unsigned char)*name) && !strstr(reserved, formatted(" %s ", name));
}

void c_file_check(struct c_file *file)
{
    if (!file->source)
        die("no %s: name a file; `lcdfb %s --help` shows the usage", file->kind, file->kind);
    if (!file->name)
        file->name = name_from(file->kind, file->source);
    if (!is_identifier(file->name))
        die("--name '%s' is not a name that C allows", file->name);
    file_protect(file->source, file->path);
    if (file->path && (ends_with(file->path, ".png") || ends_with(file->path, ".pbm")))
        die("-o writes C, not %s; a picture of the dots is --preview", file->path);
}

static bool is_header(const struct c_file *file)
{
    return file->path && ends_with(file->path, ".h");
}

/* Leaves out all that could end the comment, splice a line or form a trigraph. */
static void write_remark(FILE *stream, const char *remark)
{
    fputs("/* ", stream);
    for (; *remark; remark++)
        fputc(isprint((unsigned char)*remark) && !strchr("*\\?", *remark) ? *remark : ' ', stream);
    fputs(" */\n", stream);
}

void c_file_open(struct c_file *file, const char *type, int format, const char *remark)
{
    if (file->path && !output_open(&file->output, file->path))
        exit(EXIT_FAILURE);
    FILE *stream = file->stream = file->path ? file->output.stream : stdout;
    fprintf(stream, "/* Made by `lcdfb %s`. */\n", file->kind);
    if (remark)
        write_remark(stream, remark);
    if (is_header(file))
        fprintf(stream, "#ifndef LCDFB_ASSET_%s\n#define LCDFB_ASSET_%s\n", file->name, file->name);
    fprintf(stream,
            "#include <lcdfb/font.h>\n\n"
            "#if LCDFB_ASSET_FORMAT < %d\n#error \"this %s needs a newer lcdfb\"\n#endif\n",
            format, file->kind);
    if (strcmp(type, "lcdfb_animation") == 0)
        fputs("#include <lcdfb/animation.h>\n", stream);
    if (!is_header(file))
        fprintf(stream, "\nextern const struct %s %s;\n", type, file->name);
}

void c_file_list_bytes(FILE *stream, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        fprintf(stream, "%s0x%02X,", i % 16 ? " " : "\n    ", bytes[i]);
}

void c_file_bytes(struct c_file *file, const char *part, const uint8_t *bytes, size_t count)
{
    fprintf(file->stream, "\nstatic const uint8_t %s_%s[] = {", file->name, part);
    c_file_list_bytes(file->stream, bytes, count);
    fputs(count ? "\n};\n" : "0};\n", file->stream);
}

void c_file_define(struct c_file *file, const char *type)
{
    fprintf(file->stream, "\n%sconst struct %s %s = {\n", is_header(file) ? "static " : "", type,
            file->name);
}

int c_file_close(struct c_file *file)
{
    fputs(is_header(file) ? "};\n\n#endif\n" : "};\n", file->stream);
    return !file->path || output_commit(&file->output) ? EXIT_SUCCESS : EXIT_FAILURE;
}
