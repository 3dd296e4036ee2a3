/* Prints the SoC's registers.def as Verilog constants, a C header or a Markdown page. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define SOURCE "Generated from rtl/soc/registers/registers.def by `make registers`."

enum { WINDOW_BYTES = 0x100 };

static const struct row {
    enum { LINE, WORD, BITS } kind;
    const char *name;
    unsigned at, width;
    const char *access, *meaning;
} rows[] = {
#define INTERRUPT(name, line, meaning)          {LINE, #name, line, 0, "", meaning},
#define REGISTER(name, offset, access, meaning) {WORD, #name, offset, 0, access, meaning},
#define FIELD(name, low, bits, meaning)         {BITS, #name, low, bits, "", meaning},
#include "registers.def"
};
static const struct row *const end = rows + sizeof rows / sizeof *rows;

static const char *owner_of(const struct row *field)
{
    while (field->kind != WORD)
        field--;
    return field->name;
}

static const char *range_of(const struct row *field)
{
    static char text[24];
    snprintf(text, sizeof text, "%u:%u", field->at + field->width - 1, field->at);
    return field->width == 1 ? strchr(text, ':') + 1 : text;
}

static void print_verilog(void)
{
    puts("// " SOURCE "\n"
         "// It is included as ../soc/soc_registers.vh, so the cores' include path finds it too.\n"
         "`ifndef SOC_REGISTERS_VH\n`define SOC_REGISTERS_VH\n");
    for (const struct row *row = rows; row < end; row++)
        if (row->kind == LINE)
            printf("`define SOC_IRQ_%s %u\n", row->name, row->at);
        else if (row->kind == WORD)
            printf("`define SOC_IO_%s 8'h%02X\n", row->name, row->at);
        else
            printf("`define SOC_IO_%s_%s %s\n", owner_of(row), row->name, range_of(row));
    puts("\n`endif");
}

static void print_struct(void)
{
    unsigned next = 0;
    puts("struct io_registers {");
    for (const struct row *row = rows; row < end; row++) {
        if (row->kind != WORD)
            continue;
        if (row->at > next)
            printf("    uint32_t free_from_%02x[%u];\n", next, (row->at - next) / 4);
        fputs("    uint32_t ", stdout);
        for (const char *letter = row->name; *letter; letter++)
            putchar(tolower(*letter));
        puts(";");
        next = row->at + 4;
    }
    puts("};");
}

static void print_c(void)
{
    puts("/* " SOURCE " */\n"
         "/* A register is its byte offset; a field is its mask, and _SHIFT its lowest bit. */\n"
         "/* clang-format off */\n#ifndef SOC_REGISTERS_H\n#define SOC_REGISTERS_H\n");
    for (const struct row *row = rows; row < end; row++) {
        if (row->kind == LINE)
            printf("#define IRQ_%s %u\n", row->name, row->at);
        else if (row->kind == WORD)
            printf("#define IO_%s 0x%02X\n", row->name, row->at);
        else
            printf("#define IO_%s_%s 0x%08Xu\n", owner_of(row), row->name,
                   ((1u << row->width) - 1) << row->at);
        if (row->width > 1)
            printf("#define IO_%s_%s_SHIFT %u\n", owner_of(row), row->name, row->at);
    }
    puts("\n#ifndef __ASSEMBLER__\n#include <stdint.h>\n");
    print_struct();
    puts("#endif\n\n#endif");
}

static void print_markdown(void)
{
    puts("<!-- " SOURCE " -->\n# The SoC's registers\n\n"
         "[`<soc.h>`](soc.md) is the usual way to these. They are words at `0x8000_0000`; a free\n"
         "offset reads 0.\n\n| Offset | Register | Access | Meaning |\n|---|---|---|---|");
    for (const struct row *row = rows; row < end; row++)
        if (row->kind == WORD)
            printf("| 0x%02X | `%s` | %s | %s |\n", row->at, row->name, row->access, row->meaning);
        else if (row->kind == BITS)
            printf("| | `.%s` %s | | %s |\n", row->name, range_of(row), row->meaning);
    puts("\n| Line | Interrupt | High when |\n|---|---|---|");
    for (const struct row *row = rows; row < end; row++)
        if (row->kind == LINE)
            printf("| %u | `%s` | %s |\n", row->at, row->name, row->meaning);
}

static const struct row *first_misplaced(void)
{
    unsigned free_from[] = {[LINE] = 0, [WORD] = 0, [BITS] = 0};
    for (const struct row *row = rows; row < end; row++) {
        unsigned size = row->kind == WORD ? 4 : row->kind == BITS ? row->width : 1;
        unsigned limit = row->kind == WORD ? WINDOW_BYTES : 32;
        if (row->at < free_from[row->kind] || row->at + size > limit ||
            (row->kind == WORD && row->at % 4 != 0))
            return row;
        free_from[BITS] = 0;
        free_from[row->kind] = row->at + size;
    }
    return NULL;
}

int main(int argc, char **argv)
{
    const char *form = argc == 2 ? argv[1] : "";
    const struct row *misplaced = first_misplaced();
    if (misplaced) {
        fprintf(stderr, "registers.def: %s is out of order or out of range\n", misplaced->name);
        return 1;
    }
    if (strcmp(form, "verilog") == 0)
        print_verilog();
    else if (strcmp(form, "c") == 0)
        print_c();
    else if (strcmp(form, "markdown") == 0)
        print_markdown();
    else
        return fputs("usage: generate verilog|c|markdown\n", stderr), 2;
    return fflush(stdout) != 0;
}
