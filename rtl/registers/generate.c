/* Prints registers.def as Verilog constants, a C header or a Markdown page. */
#include <stdio.h>
#include <string.h>

#define SOURCE "Generated from rtl/registers/registers.def by `make registers`."

enum kind { IS_CONSTANT, IS_REGISTER, IS_FIELD };

static const struct entry {
    enum kind kind;
    const char *name;
    unsigned value, bits; /* `value` is a register's offset, or a field's lowest bit */
    const char *access, *meaning;
} entries[] = {
#define CONSTANT(name, value, meaning)          {IS_CONSTANT, #name, value, 0, NULL, meaning},
#define REGISTER(name, offset, access, meaning) {IS_REGISTER, #name, offset, 0, access, meaning},
#define FIELD(name, low, bits, meaning)         {IS_FIELD, #name, low, bits, NULL, meaning},
#include "registers.def"
};

static void print_verilog(const struct entry *entry, const char *owner)
{
    if (entry->kind == IS_CONSTANT)
        printf("`define LCDFB_%s %u\n", entry->name, entry->value);
    else if (entry->kind == IS_REGISTER)
        printf("\n`define LCDFB_%s 6'h%02X\n", entry->name, entry->value);
    else if (entry->bits == 1)
        printf("`define LCDFB_%s_%s %u\n", owner, entry->name, entry->value);
    else
        printf("`define LCDFB_%s_%s %u:%u\n", owner, entry->name, entry->value + entry->bits - 1,
               entry->value);
}

static void print_c(const struct entry *entry, const char *owner)
{
    if (entry->kind == IS_CONSTANT)
        printf("#define LCDFB_CORE_%s 0x%Xu\n", entry->name, entry->value);
    else if (entry->kind == IS_REGISTER)
        printf("\n#define LCDFB_REG_%s 0x%02Xu\n", entry->name, entry->value);
    else
        printf("#define LCDFB_REG_%s_%s 0x%08Xu\n", owner, entry->name,
               ((1u << entry->bits) - 1) << entry->value);
}

static void print_markdown(const struct entry *entry, const char *owner)
{
    (void)owner;
    if (entry->kind == IS_CONSTANT)
        printf(entry->value < 256 ? "| `%s` | %u | %s |\n" : "| `%s` | 0x%X | %s |\n", entry->name,
               entry->value, entry->meaning);
    else if (entry->kind == IS_REGISTER)
        printf("\n## %s (0x%02X, %s)\n\n%s.\n\n| Bits | Field | Meaning |\n|---|---|---|\n",
               entry->name, entry->value, entry->access, entry->meaning);
    else if (entry->bits == 1)
        printf("| %u | `%s` | %s |\n", entry->value, entry->name, entry->meaning);
    else
        printf("| %u:%u | `%s` | %s |\n", entry->value + entry->bits - 1, entry->value, entry->name,
               entry->meaning);
}

static const struct language {
    const char *name, *head, *foot;
    void (*print)(const struct entry *entry, const char *owner);
} languages[] = {
    {"verilog",
     "// " SOURCE "\n// A register is its byte offset; a field is its bit or its range of bits.\n"
     "`ifndef LCDFB_REGISTERS_VH\n`define LCDFB_REGISTERS_VH\n\n",
     "\n`endif\n", print_verilog},
    {"c",
     "/* " SOURCE " */\n/* A register is its byte offset; a field is its mask. */\n"
     "/* clang-format off */\n#ifndef LCDFB_REGISTERS_H\n#define LCDFB_REGISTERS_H\n\n",
     "\n#endif\n", print_c},
    {"markdown",
     "<!-- " SOURCE " -->\n# Registers\n\n"
     "The [driver](driver.md) is the usual way to these; `<lcdfb/registers.h>` has the names.\n"
     "Registers take 32-bit stores only, and the planes any width. Other addresses in the window\n"
     "read 0 and ignore stores.\n\n## Constants\n\n| Name | Value | Meaning |\n|---|---|---|\n",
     "", print_markdown},
};

int main(int argc, char **argv)
{
    for (size_t i = 0; argc == 2 && i < sizeof languages / sizeof *languages; i++) {
        const struct language *language = &languages[i];
        if (strcmp(argv[1], language->name) != 0)
            continue;
        const char *owner = "";
        fputs(language->head, stdout);
        for (size_t n = 0; n < sizeof entries / sizeof *entries; n++) {
            if (entries[n].kind == IS_REGISTER)
                owner = entries[n].name;
            language->print(&entries[n], owner);
        }
        fputs(language->foot, stdout);
        return fflush(stdout) != 0;
    }
    fputs("usage: generate verilog|c|markdown\n", stderr);
    return 2;
}
