#include "image.h"

#include <elf.h>
#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"
#include "cosim/command/file.h"

enum { FILE_LIMIT = 64 << 20 };

static Elf32_Ehdr file_header(const uint8_t *file)
{
    Elf32_Ehdr header;
    memcpy(&header, file, sizeof header);
    return header;
}

/* False for a segment that takes no memory. */
static bool segment_at(const uint8_t *file, int index, Elf32_Phdr *segment)
{
    memcpy(segment, file + file_header(file).e_phoff + index * sizeof *segment, sizeof *segment);
    return segment->p_type == PT_LOAD && segment->p_memsz > 0;
}

static void check_header(const char *path, const uint8_t *file, size_t size)
{
    if (size < sizeof(Elf32_Ehdr) || memcmp(file, ELFMAG, SELFMAG) != 0)
        die("%s is neither a C source (.c) nor an ELF program", path);
    Elf32_Ehdr header = file_header(file);
    if (file[EI_CLASS] != ELFCLASS32 || file[EI_DATA] != ELFDATA2LSB ||
        header.e_machine != EM_RISCV || header.e_type != ET_EXEC)
        die("%s is not a 32-bit RISC-V program; `lcdfb compile` makes one", path);
    if (header.e_flags & EF_RISCV_RVC)
        die("%s has compressed instructions, which both CPUs lack: use -march=rv32i", path);
    if (header.e_phentsize != sizeof(Elf32_Phdr) ||
        header.e_phoff + (uint64_t)header.e_phnum * sizeof(Elf32_Phdr) > size)
        die("%s is cut short or damaged", path);
}

struct image image_read(const char *path)
{
    size_t size;
    const uint8_t *file = file_read(path, FILE_LIMIT, &size);
    if (!file)
        exit(EXIT_FAILURE);
    check_header(path, file, size);

    struct image image = {
        .path = path, .file = file, .size = size, .entry = file_header(file).e_entry};
    for (int i = 0; i < file_header(file).e_phnum; i++) {
        Elf32_Phdr segment;
        if (!segment_at(file, i, &segment))
            continue;
        uint64_t end = (uint64_t)segment.p_paddr + segment.p_memsz;
        if ((uint64_t)segment.p_offset + segment.p_filesz > size ||
            segment.p_filesz > segment.p_memsz || end > UINT32_MAX)
            die("%s is cut short or damaged", path);
        if (segment.p_paddr < RAM_START)
            die("%s is linked for address 0x%08x, and RAM starts at 0x%08x; `lcdfb compile` "
                "links for this SoC",
                path, segment.p_paddr, RAM_START);
        if (end - RAM_START > image.ram_needed)
            image.ram_needed = (uint32_t)(end - RAM_START);
    }
    if (image.entry - RAM_START >= image.ram_needed)
        die("%s has no code at its entry point, 0x%08x", path, image.entry);
    return image;
}

/* SplitMix64 */
static uint32_t noise(uint64_t *state)
{
    uint64_t mixed = *state += UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ mixed >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94D049BB133111EB);
    return (uint32_t)(mixed >> 32);
}

void image_load(const struct image *image, uint32_t ram[RAM_WORDS], uint64_t seed)
{
    if (image->ram_needed > RAM_BYTES)
        die("%s needs %u bytes of RAM, which is %u more than the SoC has", image->path,
            image->ram_needed, image->ram_needed - RAM_BYTES);
    for (size_t i = 0; i < RAM_WORDS; i++)
        ram[i] = noise(&seed);
    for (int i = 0; i < file_header(image->file).e_phnum; i++) {
        Elf32_Phdr segment;
        if (segment_at(image->file, i, &segment))
            memcpy((uint8_t *)ram + (segment.p_paddr - RAM_START), image->file + segment.p_offset,
                   segment.p_filesz);
    }
}
