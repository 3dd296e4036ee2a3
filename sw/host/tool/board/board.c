#include "board.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "cosim/command/error.h"
#include "cosim/command/installed.h"
#include "cosim/command/spawn.h"

/* openFPGALoader erases whole blocks, so the bitstream and the program must not share one. */
enum { FLASH_BLOCK_BYTES = 64 << 10 };

#define BOARDS "share/lcdfb/boards"

int run_make(const char *folder, const char *const arguments[], int seconds, char **output)
{
    struct words argv = {0};
    WORDS_ADD(&argv, "env", "-u", "MAKEFLAGS", "-u", "MFLAGS", "-u", "MAKELEVEL", "-u", "DEVICE",
              "make", "-s", "-f", "flow.mk");
    words_add_all(&argv, arguments);
    return spawn(&(struct spawn){argv.items, seconds, folder, output});
}

struct words board_list(void)
{
    const char *folder = installed_path(BOARDS);
    struct words names = {0};
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++)
        if (access(formatted("%s/%s/board.mk", folder, entries[i]->d_name), F_OK) == 0)
            words_add(&names, entries[i]->d_name);
    if (names.count == 0)
        die("%s has no boards: install lcdfb again", folder);
    return names;
}

const char *board_names(void)
{
    struct words names = board_list();
    const char *text = names.items[0];
    for (size_t i = 1; i < names.count; i++)
        text = formatted("%s %s", text, names.items[i]);
    return text;
}

static const char *find_board(const char *name)
{
    if (!name)
        die("no board given; choose one with BOARD= or --board: %s", board_names());
    for (const char **known = board_list().items; *known; known++)
        if (strcasecmp(name, *known) == 0)
            return *known;
    die("unknown board '%s'; the boards are: %s", name, board_names());
}

static const char *ask(const char *folder, const char *board, const char *device)
{
    const char *arguments[] = {"facts", formatted("BOARD_FILE=%s/board.mk", board),
                               device ? formatted("DEVICE=%s", device) : NULL, NULL};
    char *facts;
    if (run_make(folder, arguments, 60, &facts) != 0)
        die("cannot read %s/%s/board.mk", folder, board);
    return formatted("\n%s", facts);
}

static const char *fact(const char *facts, const char *name)
{
    const char *label = formatted("\n%s=", name), *line = strstr(facts, label);
    const char *value = line ? line + strlen(label) : "";
    return formatted("%.*s", (int)strcspn(value, "\n"), value);
}

static uint32_t number(const char *facts, const char *name)
{
    return (uint32_t)strtoul(fact(facts, name), NULL, 0);
}

static const char *find_device(const char *board, const char *facts, const char *name)
{
    struct words devices = {0};
    words_split(&devices, fact(facts, "DEVICES"));
    for (size_t i = 0; i < devices.count; i++)
        if (strcasecmp(name, devices.items[i]) == 0)
            return devices.items[i];
    if (devices.count == 0)
        die("DEVICE=%s is not possible: %s comes in one size", name, board);
    die("DEVICE=%s is not possible: the sizes of %s are %s", name, board, fact(facts, "DEVICES"));
}

static struct family family_in(const char *facts)
{
    return (struct family){
        .name = fact(facts, "FAMILY"),
        .router = fact(facts, "ROUTER_NAME"),
        .router_variable = fact(facts, "ROUTER_VARIABLE"),
        .packer = fact(facts, "PACKER_NAME"),
        .packer_variable = fact(facts, "PACKER_VARIABLE"),
        .bitstream_name = fact(facts, "BITSTREAM_NAME"),
        .carries_program = number(facts, "CARRIES_PROGRAM"),
        .takes_fast_cpu = number(facts, "TAKES_FAST_CPU"),
    };
}

struct board board_named(const char *name, const char *device)
{
    const char *folder = installed_path(BOARDS);
    name = find_board(name);
    const char *facts = ask(folder, name, NULL);
    if (device)
        facts = ask(folder, name, find_device(name, facts, device));

    struct board board = {
        .name = name,
        .device = fact(facts, "DEVICE"),
        .family = family_in(facts),
        .constraints = fact(facts, "CONSTRAINTS"),
        .programmer = fact(facts, "PROGRAMMER"),
        .serial_port_name = fact(facts, "SERIAL_PORT_NAME"),
        .is_default = number(facts, "IS_DEFAULT_BOARD"),
        .flash_offset = number(facts, "FLASH_OFFSET"),
        .memory_bytes = number(facts, "MEMORY_KIB") * 1024,
        .memory_bytes_with_three = number(facts, "MEMORY_KIB_WITH_THREE") * 1024,
        .fast_cpu_cache_bytes = number(facts, "FAST_CPU_CACHE_KIB") * 1024,
    };
    if (!*board.family.router || !board.memory_bytes || !board.flash_offset)
        die("%s/%s/board.mk must set MEMORY_KIB, FLASH_OFFSET, and a FAMILY that has a .mk file in "
            "%s",
            folder, name, folder);
    if (!board.family.carries_program && board.flash_offset % FLASH_BLOCK_BYTES != 0)
        die("%s/%s/board.mk must set FLASH_OFFSET to a multiple of %d, or writing the program "
            "could erase the bitstream's end",
            folder, name, FLASH_BLOCK_BYTES);
    return board;
}

const char *board_default(bool for_fast_cpu)
{
    struct words names = board_list();
    for (const char **name = names.items; *name; name++) {
        struct board board = board_named(*name, NULL);
        if (for_fast_cpu ? board.family.takes_fast_cpu : board.is_default)
            return *name;
    }
    return names.items[0];
}

void board_check_fast_cpu(const struct board *board)
{
    if (!board->family.takes_fast_cpu)
        die("CPU=fast is not possible: it does not fit the iCE40 of %s, and needs an ECP5 board, "
            "such as %s",
            board->name, board_default(true));
}
