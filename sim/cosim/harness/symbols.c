#include "symbols.h"

#include <elf.h>
#include <string.h>

#include "cosim/command/spawn.h"
#include "cosim/command/words.h"

/* False if there is no such section, or the file does not hold all of it. */
static bool section_at(const struct image *image, uint32_t index, Elf32_Shdr *section)
{
    *section = (Elf32_Shdr){0};
    if (!image->file)
        return false;
    Elf32_Ehdr header;
    memcpy(&header, image->file, sizeof header);
    uint64_t offset = header.e_shoff + (uint64_t)index * sizeof *section;
    if (index >= header.e_shnum || offset + sizeof *section > image->size)
        return false;
    memcpy(section, image->file + offset, sizeof *section);
    return (uint64_t)section->sh_offset + section->sh_size <= image->size;
}

/* GCC calls its variants of a function f.part.0, f.constprop.0 and the like. */
static struct function function_of(const struct image *image, Elf32_Shdr names, Elf32_Sym symbol)
{
    const char *name = (const char *)image->file + names.sh_offset + symbol.st_name;
    return (struct function){formatted("%.*s", (int)strcspn(name, "."), name), symbol.st_value,
                             symbol.st_size};
}

struct function function_at(const struct image *image, uint32_t address)
{
    Elf32_Shdr table, names;
    for (uint32_t index = 0; section_at(image, index, &table) || table.sh_type == SHT_NOBITS;
         index++) {
        if (table.sh_type != SHT_SYMTAB || !section_at(image, table.sh_link, &names))
            continue;
        Elf32_Sym symbol;
        for (size_t i = 0; i < table.sh_size / sizeof symbol; i++) {
            memcpy(&symbol, image->file + table.sh_offset + i * sizeof symbol, sizeof symbol);
            if (ELF32_ST_TYPE(symbol.st_info) == STT_FUNC && symbol.st_name < names.sh_size &&
                address - symbol.st_value < symbol.st_size)
                return function_of(image, names, symbol);
        }
    }
    return (struct function){0};
}

/* The attributes give the architecture as a string, such as rv32i2p0_m2p0. */
bool needs_fast_cpu(const struct image *image)
{
    enum { RISCV_ATTRIBUTES = SHT_LOPROC + 3 };
    Elf32_Shdr section;
    for (uint32_t index = 0; section_at(image, index, &section) || section.sh_type == SHT_NOBITS;
         index++) {
        const uint8_t *text = image->file + section.sh_offset;
        for (uint32_t at = 0; section.sh_type == RISCV_ATTRIBUTES && at + 3 <= section.sh_size;
             at++)
            if (memcmp(text + at, "_m2", 3) == 0)
                return true;
    }
    return false;
}

/* The one that goes with the compiler. */
static const char *binutil(const char *name)
{
    const char *compiler = tool_named("RISCV_CC", "riscv64-unknown-elf-gcc");
    if (!ends_with(compiler, "gcc"))
        return formatted("riscv64-unknown-elf-%s", name);
    return formatted("%.*s%s", (int)(strlen(compiler) - strlen("gcc")), compiler, name);
}

const char *demangled(const char *name)
{
    const char *argv[] = {binutil("c++filt"), name, NULL};
    char *plain = NULL;
    if (!name || strncmp(name, "_Z", 2) != 0 ||
        spawn(&(struct spawn){.argv = argv, .seconds = 30, .output = &plain}) != 0)
        return name;
    plain[strcspn(plain, "\n")] = '\0';
    return plain;
}

const char *source_line_at(const struct image *image, uint32_t address)
{
    if (!image->file)
        return NULL;
    const char *argv[] = {tool_named("RISCV_ADDR2LINE", binutil("addr2line")), "-e", image->path,
                          formatted("%x", address), NULL};
    char *line = NULL;
    if (spawn(&(struct spawn){.argv = argv, .seconds = 30, .output = &line}) != 0 || !line)
        return NULL;
    line[strcspn(line, "\n")] = '\0';
    char *remark = strstr(line, " (discriminator");
    if (remark)
        *remark = '\0';
    return *line == '?' || ends_with(line, ":?") || ends_with(line, ":0") ? NULL : line;
}
