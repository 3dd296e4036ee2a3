/* `lcdfb load`: sends a program to a running board, and says how it went. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "board.h"
#include "boot_image.h"
#include "commands.h"
#include "cosim/command/error.h"
#include "cosim/command/model_options.h"
#include "cosim/command/spawn.h"
#include "transfer.h"

static const char usage[] =
    "Usage: lcdfb load [OPTION...] FILE...\n"
    "Sends a program to a board's RAM over its UART, and starts it. The flash keeps its own.\n"
    "The program is sources, a ready ELF, or an image from `lcdfb pack`.\n"
    "With --panel, sources are linked for that panel alone, and take less RAM.\n";

static bool progress_line_open;

/* A terminal gets one line, redrawn; a log gets a line for each quarter. */
static void show_progress(size_t sent, size_t total)
{
    static size_t quarter_shown;
    progress_line_open = isatty(STDERR_FILENO);
    if (!progress_line_open && 4 * sent / total == quarter_shown)
        return;
    quarter_shown = 4 * sent / total;
    fprintf(stderr, progress_line_open ? "\r%3zu%% of %zu bytes" : "%3zu%% of %zu bytes\n",
            100 * sent / total, total);
}

static const char *describe_refusal(const struct answer *answer, const struct boot_image *image)
{
    /* A boot ROM from before the fast CPU sees only a version that it does not know. */
    if (answer->verdict == IMAGE_FOR_FAST_CPU ||
        (answer->verdict == IMAGE_OTHER_VERSION && image->needs_fast_cpu))
        return "it is built for the fast CPU, and the board has the small one; flash the board "
               "with --cpu fast, or build the program without";
    switch (answer->verdict) {
    case IMAGE_TOO_LARGE:
        return boot_image_excess(image, answer->memory_bytes);
    case IMAGE_OTHER_VERSION:
        return "its boot ROM takes another format version, so flash the board with this lcdfb";
    case IMAGE_TRUNCATED:
        return "it arrived truncated";
    default:
        return "it arrived damaged";
    }
}

static enum transfer_end send_image(struct transfer *transfer, const struct boot_image *image)
{
    transfer->image = image->bytes;
    transfer->size = image->size;
    enum transfer_end end = transfer_run(transfer);
    if (progress_line_open)
        fputc('\n', stderr);
    return end;
}

static void load(struct transfer *transfer, struct program *program, struct boot_image *image)
{
    const char *port = transfer->port.path, *name = program_name(program);
    double start = wall_seconds();
    enum transfer_end end = send_image(transfer, image);

    /* Only a refusal tells the size of the board's RAM. Linked for that, the program may fit. */
    if (end == TRANSFER_REFUSED && transfer->answer.verdict == IMAGE_TOO_LARGE &&
        program->sources.count > 0) {
        program_set_memory(program, transfer->answer.memory_bytes);
        *image = boot_image_of(program);
        start = wall_seconds();
        end = send_image(transfer, image);
    }

    if (end == TRANSFER_REFUSED)
        die("the board refused %s, and waits for another: %s", name,
            describe_refusal(&transfer->answer, image));
    if (end == TRANSFER_RESTARTS)
        die("the board on %s keeps starting over: check its supply and its cable", port);
    if (end == TRANSFER_SILENCE && transfer->answers == 0)
        die("no answer on %s: is that the board's UART, has `make flash` been run, without "
            "LOADER=0, and is any "
            "other program reading the port?",
            port);
    if (end == TRANSFER_SILENCE)
        die("the board on %s stopped answering after %u of %zu bytes", port,
            transfer->answer.received, image->size);
    report("%s is running: %zu bytes in %.1f s%s", name, image->size, wall_seconds() - start,
           transfer->repeats ? formatted(", %u frames sent again", transfer->repeats) : "");
}

static void monitor(struct port port)
{
    while (!ferror(stdout)) {
        int byte = port_read(port, wall_seconds() + 60);
        if (byte >= 0) {
            putchar(byte);
            fflush(stdout);
        }
    }
}

static void take_timeout(const struct option *option, const char *text)
{
    char *end;
    double seconds = strtod(text, &end);
    if (*end || !(seconds > 0 && seconds <= 3600))
        die("--timeout takes a number of seconds, up to 3600, not '%s'", text);
    *(double *)option->target = seconds;
}

static const char *find_port(void)
{
    struct words patterns = {0};
    for (const char **name = board_list().items; *name; name++)
        words_add(&patterns, board_named(*name, NULL).serial_port_name);
    return port_find("/dev/serial/by-id", patterns.items);
}

int command_load(int argc, char **argv)
{
    (void)argc;
    struct program program = {0};
    struct transfer transfer = {.timeout = 5, .progress = show_progress};
    const char *port = NULL;
    bool monitoring = false;
    int baud = LOADER_BAUD;
    const struct option own[] = {
        {"port", "DEVICE", "The serial port; by default, that of the one board plugged in",
         .text = &port},
        {"monitor", NULL, "Then show what the program prints, until Ctrl-C", .flag = &monitoring},
        {"baud", "N", "The rate for --monitor, if the program sets one", .number = &baud,
         .least = 1, .most = INT_MAX},
        {"timeout", "SECONDS", "Give up after this long without progress; default 5",
         .take = take_timeout, .target = &transfer.timeout},
        {0},
    };
    struct options options = {.usage = usage};
    options_add(&options, own);
    options_add_panel(&options, &program.panel);
    options_add_program(&options, &program);
    options_parse(&options, argv);
    if (options_given(&options, "baud") && !monitoring)
        die("--baud is for --monitor: a program is always sent at %d baud", LOADER_BAUD);
    port_check_baud(baud);

    struct boot_image image = boot_image_of(&program);
    transfer.port = port_open(port ? port : find_port());
    load(&transfer, &program, &image);
    if (monitoring) {
        port_set_baud(transfer.port, baud);
        monitor(transfer.port);
    }
    return EXIT_SUCCESS;
}
