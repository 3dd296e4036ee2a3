/* `lcdfb bitstream` and `lcdfb flash`: what a board's flash is to hold, and putting it there. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "boot_image.h"
#include "commands.h"
#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/installed.h"
#include "cosim/command/model_options.h"
#include "cosim/command/spawn.h"
#include "hardware.h"
#include "tools.h"

enum { FILE_LIMIT = 64 << 20, FLASH_SECONDS = 900, ERASED = 0xFF };

#define USAGE                                                                                      \
    "Usage: lcdfb %s --board NAME --panel NAME [OPTION...] [FILE...]\n%s\n"                        \
    "Changing only the program does not place and route again.\n"

static const char notes[] =
    "A board with the pins for it takes three panels: --panel KS0108+HD44780+T6963C.\n"
    "YOSYS, NEXTPNR_ICE40, ICEPACK, NEXTPNR_ECP5, ECPPACK and OPENFPGALOADER name tools to use\n"
    "in place of those that are otherwise installed on first use.\n\n";

struct job {
    struct design design;
    struct boot_image image; /* no bytes without a program */
    const char *out, *bitstream_path, *image_path;
};

static struct job read_job(char **argv, const char *purpose)
{
    struct job job = {0};
    struct program program = {0};
    const char *board = NULL, *device = NULL, *memory = NULL, *clock = NULL;
    struct words rtl = {0};
    int loader = 1;
    const struct option own[] = {
        {"board", "NAME", formatted("One of: %s", board_names()), .text = &board},
        {"device", "SIZE", "The size of the FPGA, on a board that comes in several",
         .text = &device},
        {"memory-kib", "N", "Program RAM, in place of the board's usual size", .text = &memory},
        {"rtl", "FILE.v", "Your Verilog, with a module lcdfb_user. Repeatable", .list = &rtl},
        {"loader", "1|0", "0 if no bytes on the UART may restart a running program",
         .number = &loader, .most = 1},
        {"out", "FOLDER", "Where the files go; default build/BOARD-PANEL", .text = &job.out},
        {"clk-hz", "N", .text = &clock},
        {0},
    };
    struct options options = {.usage = formatted(USAGE, argv[0], purpose), .notes = notes};
    options_add(&options, own);
    options_add_panel(&options, &program.panel);
    options_add_program(&options, &program);
    options_parse(&options, argv);
    if (clock)
        die("CLK_HZ is for the simulator: a board's clock is set by the PLL in its top");

    job.design = design_of(board_named(board, device), &program.panel);
    if (program.fast_cpu)
        design_use_fast_cpu(&job.design);
    if (memory)
        design_set_memory(&job.design, memory);
    job.design.has_loader = loader;
    job.design.rtl = user_rtl_read(&rtl);
    const struct board *chosen = &job.design.board;
    if (program.sources.count > 0)
        program_set_memory(&program, job.design.memory_bytes);
    if (program.elf || program.arguments.count > 0)
        job.image = boot_image_of(&program);
    program_check_cpu(&program, job.image.needs_fast_cpu);
    if (job.image.ram_needed > job.design.memory_bytes)
        die("%s does not fit %s%s%s: %s", program_name(&program), chosen->name,
            *chosen->device ? " " : "", chosen->device,
            boot_image_excess(&job.image, job.design.memory_bytes));

    if (!job.out || !*job.out)
        job.out = formatted("%s/%s", tool_named("LCDFB_OUT", "build"), job.design.name);
    job.bitstream_path = formatted("%s/%s", job.out, chosen->family.bitstream_name);
    job.image_path = formatted("%s/program.img", job.out);
    return job;
}

static void *read_product(const char *folder, const char *name, size_t *size)
{
    void *bytes = file_read(formatted("%s/%s", folder, name), FILE_LIMIT, size);
    if (!bytes)
        exit(EXIT_FAILURE);
    return bytes;
}

static void write_files(const struct job *job, const char *hardware)
{
    const struct board *board = &job->design.board;
    size_t size;
    uint8_t *bits = read_product(hardware, "fpga.bits", &size);
    if (size > board->flash_offset)
        die("the bitstream's %zu bytes run into the program: raise FLASH_OFFSET in %s's board.mk",
            size, board->name);
    if (job->image.bytes && board->family.carries_program) {
        bits = allocated(realloc(bits, board->flash_offset + job->image.size));
        memset(bits + size, ERASED, board->flash_offset - size);
        memcpy(bits + board->flash_offset, job->image.bytes, job->image.size);
        size = board->flash_offset + job->image.size;
    }
    if (!file_write(job->bitstream_path, bits, size) ||
        (job->image.bytes && !file_write(job->image_path, job->image.bytes, job->image.size)))
        exit(EXIT_FAILURE);
    free(bits);
}

static void build(const struct job *job)
{
    if (!folder_make(job->out))
        exit(EXIT_FAILURE);
    const char *hardware = hardware_build(&job->design, job->out);
    write_files(job, hardware);

    printf("%s\n%s", job->bitstream_path, (char *)read_product(hardware, "report.txt", NULL));
    if (job->image.bytes)
        printf("  program     %u of %u bytes of RAM, stack included\n", job->image.ram_needed,
               job->design.memory_bytes);
    else
        printf("  program     none: the board keeps the one in its flash, or waits for a load\n");
    design_warn(&job->design);
}

int command_bitstream(int argc, char **argv)
{
    (void)argc;
    struct job job = read_job(argv, "Builds the bitstream, and the program's boot image.");
    build(&job);
    return EXIT_SUCCESS;
}

int command_flash(int argc, char **argv)
{
    (void)argc;
    struct job job = read_job(argv, "Builds the bitstream and the program, and writes both to the "
                                    "board's flash.");
    const struct board *board = &job.design.board;
    if (!tool_named("OPENFPGALOADER", NULL)) {
        setenv("OPENFPGALOADER", "openFPGALoader", true);
        tools_set_up((const char *const[]){"flash", NULL});
    }
    build(&job);

    struct words command = {0};
    WORDS_ADD(&command, "sh", installed_path("share/lcdfb/boards/flash.sh"), board->programmer,
              job.bitstream_path);
    if (job.image.bytes && !board->family.carries_program)
        WORDS_ADD(&command, job.image_path, formatted("%u", board->flash_offset));
    int status = spawn(&(struct spawn){.argv = command.items, .seconds = FLASH_SECONDS});
    return status == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
