#include "boot_image.h"

#include <elf.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/harness/symbols.h"

enum { FILE_LIMIT = 64 << 20, RAM_LIMIT = 16 << 20, SOC_MOST_MEMORY_BYTES = 128 << 10 };

static uint32_t crc_of(const void *bytes, size_t size)
{
    return (uint32_t)crc32(0, bytes, (uInt)size);
}

static uint32_t header_crc_of(const struct image_header *header)
{
    return crc_of(header, offsetof(struct image_header, header_crc));
}

/* The segments that have bytes in the file. image_read has checked their bounds. */
static bool next_segment(const struct image *elf, int *index, Elf32_Phdr *segment)
{
    Elf32_Ehdr header;
    memcpy(&header, elf->file, sizeof header);
    while (*index < header.e_phnum) {
        memcpy(segment, elf->file + header.e_phoff + (*index)++ * sizeof *segment, sizeof *segment);
        if (segment->p_type == PT_LOAD && segment->p_memsz > 0 && segment->p_filesz > 0)
            return true;
    }
    return false;
}

static struct boot_image pack(const struct image *elf, const char *name)
{
    Elf32_Phdr segment;
    uint32_t start = UINT32_MAX, end = 0;
    for (int i = 0; next_segment(elf, &i, &segment);) {
        if (segment.p_paddr < start)
            start = segment.p_paddr;
        if (segment.p_paddr + segment.p_filesz > end)
            end = segment.p_paddr + segment.p_filesz;
    }
    if (elf->entry < start || elf->entry >= end)
        die("%s has no code at its entry point, 0x%08x", name, elf->entry);
    if (start < IMAGE_LOWEST_ADDRESS)
        die("%s starts at 0x%08x, but the boot ROM works below 0x%08x", name, start,
            IMAGE_LOWEST_ADDRESS);
    if (elf->ram_needed > RAM_LIMIT)
        die("%s is too large: it needs %u bytes of RAM", name, elf->ram_needed);

    struct image_header header = {
        .magic = IMAGE_MAGIC,
        .version = needs_fast_cpu(elf) ? IMAGE_VERSION_FOR_FAST_CPU : IMAGE_VERSION,
        .address = start,
        .size = end - start,
        .entry = elf->entry,
        .end = RAM_START + elf->ram_needed,
    };
    uint8_t *bytes = allocated(calloc(1, sizeof header + header.size));
    uint8_t *body = bytes + sizeof header;
    for (int i = 0; next_segment(elf, &i, &segment);)
        memcpy(body + (segment.p_paddr - start), elf->file + segment.p_offset, segment.p_filesz);
    header.program_crc = crc_of(body, header.size);
    header.header_crc = header_crc_of(&header);
    memcpy(bytes, &header, sizeof header);
    return (struct boot_image){bytes, sizeof header + header.size, elf->ram_needed,
                               needs_fast_cpu(elf)};
}

/* The boot ROM checks all this too, but only after the running program has been stopped. */
static struct boot_image checked(const uint8_t *bytes, size_t size, const char *name)
{
    struct image_header header = {0};
    memcpy(&header, bytes, size < sizeof header ? size : sizeof header);
    if (header.magic != IMAGE_MAGIC)
        die("%s is not a C source (.c), an ELF program or a boot image", name);
    if (size < sizeof header)
        die("%s is truncated: it ends inside its header", name);
    bool for_fast_cpu = header.version == IMAGE_VERSION_FOR_FAST_CPU;
    if (header.version != IMAGE_VERSION && !for_fast_cpu)
        die("%s is in format version %u, and this lcdfb knows version %u; pack it again", name,
            header.version, IMAGE_VERSION);
    if (header.header_crc != header_crc_of(&header))
        die("%s is damaged: its header fails its CRC", name);
    if (size - sizeof header < header.size)
        die("%s is truncated: it has %zu of its program's %u bytes", name, size - sizeof header,
            header.size);
    if (size - sizeof header > header.size)
        die("%s is damaged: it goes on past the end of its program", name);
    if (header.program_crc != crc_of(bytes + sizeof header, header.size))
        die("%s is damaged: its program fails its CRC", name);
    return (struct boot_image){bytes, size, header.end - RAM_START, for_fast_cpu};
}

struct boot_image boot_image_of(const struct program *program)
{
    if (program->elf && program->arguments.count == 0) {
        size_t size;
        uint8_t *bytes = file_read(program->elf, FILE_LIMIT, &size);
        if (!bytes)
            exit(EXIT_FAILURE);
        if (size < SELFMAG || memcmp(bytes, ELFMAG, SELFMAG) != 0)
            return checked(bytes, size, program->elf);
        free(bytes);
    }
    struct image elf = program_build(program);
    return pack(&elf, program_name(program));
}

const char *boot_image_excess(const struct boot_image *image, uint32_t memory_bytes)
{
    struct image_header header;
    memcpy(&header, image->bytes, sizeof header);
    return formatted("it is too large by %u bytes: it needs %u bytes of RAM, and the board has %u. "
                     "Try -Os, --panel, fewer fonts and pictures, or less than its %u bytes "
                     "of stack, with -Wl,--defsym=__stack_size=N%s",
                     image->ram_needed - memory_bytes, image->ram_needed, memory_bytes,
                     header.address - RAM_START,
                     memory_bytes < SOC_MOST_MEMORY_BYTES
                         ? "; or raise MEMORY_KIB, if the FPGA has block RAM to spare"
                         : "");
}
