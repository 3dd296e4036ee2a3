/* `lcdfb load` and the boot ROM, on the iCEBreaker's top, through a pseudo-terminal. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#include "../../sw/boot/image.h"
#include "board/transfer.h"
#include "check.h"
#include "line.h"

#define GREET "tests/boards/programs/greet.c"

/* The simulated board is slow, and slower on a busy machine. */
#define PATIENT "--timeout=200"

static const char *pack(const char *source, const char *flag)
{
    static int packed;
    const char *path = scratch_path(format("program%d.img", ++packed));
    assert_succeeded(RUN(120, build_path("bin/lcdfb"), "pack", "-o", path, source, flag));
    return path;
}

enum { SHORT = 272, LONG = 1400 }; /* bytes of data: one block, and more */

static const char *bare(const char *name, int size)
{
    const char *elf = scratch_path("bare.elf");
    assert_succeeded(RUN(120, getenv("RISCV_CC"), "-march=rv32i", "-mabi=ilp32", "-O2",
                         "-ffreestanding", "-nostdlib", "-Wl,-N,--no-relax,-Ttext=0x40000800",
                         format("-DNAME=\"%s\"", name), format("-DSIZE=%d", size),
                         "tests/loader/programs/bare.c", "-o", elf));
    return pack(elf, NULL);
}

static struct line board_with_empty_flash(void)
{
    struct bench *bench = bench_create(build_path("tests/icebreaker.so"), 1);
    bench_await(bench, "waiting for `make load`\r\n", 10 * LCDSIM_MS);
    return line_open(bench);
}

static int run_load(const struct line *line, const void *job)
{
    const char *const *words = job, *command = build_path("bin/lcdfb");
    execl(command, command, "load", "--port", line->port, words[0], words[1], words[2], NULL);
    return 127;
}

#define LOAD(line, ...) line_run(line, run_load, (const char *[3]){__VA_ARGS__})

/* Among frames, which have zeros in them. */
static void assert_board_said(struct line *line, const char *text)
{
    const struct uart *uart = &line->bench->uart;
    bench_run(line->bench, 2 * LCDSIM_MS);
    assert_true(uart->heard_count >= strlen(text));
    assert_string_equal(uart->heard + uart->heard_count - strlen(text), text);
}

static void assert_loads(struct line *line, const char *name)
{
    assert_succeeded(LOAD(line, PATIENT, bare(name, SHORT)));
    assert_board_said(line, format("%s\n", name));
}

static void source_is_compiled_sent_with_progress_and_run(void **state)
{
    (void)state;
    struct line line = board_with_empty_flash();
    struct outcome outcome = LOAD(&line, PATIENT, GREET, "-DNAME=uart");
    assert_succeeded(outcome);
    assert_contains(outcome.err, "100% of ");
    assert_contains(outcome.err, "greet.c is running");
    assert_board_said(&line, "hello from uart\n");
    assert_false(line.bench->pins.led);

    /* That program now hangs with its interrupts off. */
    assert_loads(&line, "next");
    line_close(&line);
}

static void trapped_program_is_replaced(void **state)
{
    (void)state;
    struct line line = board_with_empty_flash();
    assert_succeeded(LOAD(&line, PATIENT, pack("tests/boards/programs/wild.c", NULL)));
    assert_loads(&line, "next");
    line_close(&line);
}

static void program_that_changed_the_rate_is_replaced(void **state)
{
    (void)state;
    struct line line = board_with_empty_flash();
    assert_succeeded(LOAD(&line, PATIENT, pack("tests/boards/programs/slow_uart.c", NULL)));
    bench_run(line.bench, 5 * LCDSIM_MS);
    assert_true(line.bench->pins.led);
    assert_loads(&line, "next");
    line_close(&line);
}

/* Its image holds every byte value, and the load request. */
static void program_that_echoes_its_input_is_loaded_and_replaced(void **state)
{
    (void)state;
    struct line line = board_with_empty_flash();
    const char *image = bare("intact", SHORT);
    for (int i = 0; i < 2; i++) {
        assert_succeeded(LOAD(&line, PATIENT, image));
        assert_board_said(&line, "intact\n");
    }
    uart_queue(&line.bench->uart, '?');
    assert_board_said(&line, "intact\n?");
    line_close(&line);
}

static void assert_survives(const struct mishap *mishaps, unsigned count)
{
    struct line line = board_with_empty_flash();
    assert_loads(&line, "before");
    line.mishaps = mishaps;
    struct outcome outcome = LOAD(&line, PATIENT, bare("intact", LONG));
    assert_succeeded(outcome);
    assert_contains(outcome.err, "sent again");
    assert_int_equal(line.mishaps_met, count);
    assert_board_said(&line, "intact\n");
    line_close(&line);
}

/* The first of each list spoils the load request. */
static void lost_bytes_are_sent_again(void **state)
{
    (void)state;
    static const struct mishap mishaps[] = {
        {LOSE, false, 5}, {LOSE, false, 700}, {LOSE, true, 30}, {LOSE, false, 1500}, {0}};
    assert_survives(mishaps, COUNT(mishaps) - 1);
}

static void corrupted_and_doubled_bytes_are_sent_again(void **state)
{
    (void)state;
    static const struct mishap mishaps[] = {{CORRUPT, false, 9},
                                            {CORRUPT, false, 500},
                                            {CORRUPT, true, 33},
                                            {REPEAT, false, 1400},
                                            {0}};
    assert_survives(mishaps, COUNT(mishaps) - 1);
}

static void board_that_restarts_halfway_gets_the_whole_image(void **state)
{
    (void)state;
    static const struct mishap mishaps[] = {{RESET_BOARD, false, 1300}, {0}};
    assert_survives(mishaps, 1);
}

static void cut_line_is_reported_and_the_loader_stays_ready(void **state)
{
    (void)state;
    struct line line = board_with_empty_flash();
    line.mishaps = (const struct mishap[]){{CUT, false, 0}, {0}};
    struct outcome outcome = LOAD(&line, "--timeout=0.2", bare("intact", LONG));
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "no answer on ");

    /* What a host that was killed in the middle of a frame leaves behind. */
    line.mishaps = NULL;
    line.cut = false;
    for (int i = 0; i < 1500; i++)
        uart_queue(&line.bench->uart, i == 1499 ? SLIP_ESCAPE : 'x');
    assert_loads(&line, "after");
    line_close(&line);
}

static void oversized_program_is_refused_and_the_loader_stays_ready(void **state)
{
    (void)state;
    struct line line = board_with_empty_flash();
    struct outcome outcome = LOAD(
        &line, PATIENT, pack("tests/boards/programs/oversized.c", "-Wl,--defsym=__memory_size=1M"));
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "too large by ");
    assert_contains(outcome.err, "the board has 131072");
    assert_loads(&line, "after");
    line_close(&line);
}

static void program_for_the_fast_cpu_is_refused_and_the_loader_stays_ready(void **state)
{
    (void)state;
    struct line line = board_with_empty_flash();
    struct outcome outcome =
        LOAD(&line, PATIENT, pack("tests/boards/programs/wild.c", "--cpu=fast"));
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "it is built for the fast CPU, and the board has the small one");
    assert_loads(&line, "after");
    line_close(&line);
}

static void source_that_the_board_refuses_is_linked_again_for_its_ram(void **state)
{
    (void)state;
    struct line line = board_with_empty_flash();
    struct outcome outcome = LOAD(&line, PATIENT, "tests/loader/programs/nearly_fits.c",
                                  "-Wl,--defsym=__memory_size=1M");
    assert_succeeded(outcome);
    assert_contains(outcome.err, "too large for a stack of 16384");
    assert_contains(outcome.err, "is running");
    line_close(&line);
}

/* `lcdfb load` would not send these, so the ROM's own checks are reached past it. */
static int send_unchecked(const struct line *line, const void *job)
{
    struct transfer transfer = *(const struct transfer *)job;
    transfer.port = port_open(line->port);
    transfer.timeout = 200;
    return transfer_run(&transfer) == TRANSFER_REFUSED ? (int)transfer.answer.verdict : 100;
}

static int verdict_on(struct line *line, const uint8_t *image, size_t size)
{
    return line_run(line, send_unchecked, &(struct transfer){.image = image, .size = size}).status;
}

static int verdict_on_header(struct line *line, struct image_header header)
{
    header.header_crc = (uint32_t)crc32(0, (const Bytef *)&header, sizeof header - 4);
    return verdict_on(line, (const uint8_t *)&header, sizeof header);
}

static void rom_refuses_bad_images_and_stays_ready(void **state)
{
    (void)state;
    struct line line = board_with_empty_flash();
    size_t size;
    uint8_t *image = (uint8_t *)read_file(bare("unsent", SHORT), &size);
    assert_int_equal(verdict_on(&line, image, size - 1), IMAGE_TRUNCATED);
    assert_int_equal(verdict_on(&line, image, 10), IMAGE_TRUNCATED);
    assert_int_equal(verdict_on(&line, image, size + 1), IMAGE_DAMAGED);
    assert_int_equal(verdict_on(&line, image + 1, size - 1), IMAGE_ABSENT);
    image[size / 2] ^= 1;
    assert_int_equal(verdict_on(&line, image, size), IMAGE_DAMAGED);

    struct image_header good, bad;
    memcpy(&good, image, sizeof good);
    bad = good, bad.version++;
    assert_int_equal(verdict_on_header(&line, bad), IMAGE_OTHER_VERSION);
    bad = good, bad.version = IMAGE_VERSION_FOR_FAST_CPU;
    assert_int_equal(verdict_on_header(&line, bad), IMAGE_FOR_FAST_CPU);
    bad = good, bad.address = bad.entry = IMAGE_LOWEST_ADDRESS - 4;
    assert_int_equal(verdict_on_header(&line, bad), IMAGE_DAMAGED);
    bad = good, bad.size = UINT32_MAX;
    assert_int_equal(verdict_on_header(&line, bad), IMAGE_DAMAGED);
    bad = good, bad.end = 0x40020001;
    assert_int_equal(verdict_on_header(&line, bad), IMAGE_TOO_LARGE);

    assert_loads(&line, "after");
    line_close(&line);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(source_is_compiled_sent_with_progress_and_run),
        cmocka_unit_test(trapped_program_is_replaced),
        cmocka_unit_test(program_that_changed_the_rate_is_replaced),
        cmocka_unit_test(program_that_echoes_its_input_is_loaded_and_replaced),
        cmocka_unit_test(lost_bytes_are_sent_again),
        cmocka_unit_test(corrupted_and_doubled_bytes_are_sent_again),
        cmocka_unit_test(board_that_restarts_halfway_gets_the_whole_image),
        cmocka_unit_test(cut_line_is_reported_and_the_loader_stays_ready),
        cmocka_unit_test(oversized_program_is_refused_and_the_loader_stays_ready),
        cmocka_unit_test(program_for_the_fast_cpu_is_refused_and_the_loader_stays_ready),
        cmocka_unit_test(source_that_the_board_refuses_is_linked_again_for_its_ram),
        cmocka_unit_test(rom_refuses_bad_images_and_stays_ready),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
