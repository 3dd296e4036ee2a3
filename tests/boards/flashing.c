/* `lcdfb flash`, against a stand-in for openFPGALoader that keeps a flash. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "stand-ins/programmer.h"
#include "stand-ins/stand_ins.h"

enum { SETTINGS_AFTER_PROGRAM = 256 << 10, ERASED = 0xFF, OLD_DATA = 0x3C };

static const struct board {
    const char *name, *bitstream;
    size_t program_at;
} boards[] = {{"icebreaker", "lcdfb.bin", 128 << 10}, {"ulx3s", "lcdfb.bit", 3 << 20}};

static const struct board *const icebreaker = &boards[0], *const ulx3s = &boards[1];
static unsigned char *flash;
static const char *small_program, *largest_program;

static const char *packed(const char *name, int size)
{
    const char *source =
        scratch_file("data.s", format(".globl _start\n_start: .fill %d, 1, 7\n", size));
    const char *elf = scratch_path("data.elf"), *image = scratch_path(name);
    assert_succeeded(RUN(60, getenv("RISCV_CC"), "-march=rv32i", "-mabi=ilp32", "-nostdlib",
                         "-Wl,-N,-Ttext=0x40000800", source, "-o", elf));
    assert_succeeded(RUN(60, build_path("bin/lcdfb"), "pack", "-o", image, elf));
    return image;
}

static int make_flash_and_programs(void **state)
{
    (void)state;
    setenv("FLASH", scratch_path("flash"), 1);
    setenv("STEPS", scratch_path("steps"), 1);
    int file = open(getenv("FLASH"), O_RDWR | O_CREAT, 0600);
    assert_int_equal(ftruncate(file, FLASH_FILE_BYTES), 0);
    flash = mmap(NULL, FLASH_FILE_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    small_program = packed("small.img", 300);
    largest_program = packed("largest.img", 126 << 10);
    return flash == MAP_FAILED;
}

static void fit_empty_flash(void)
{
    memset(flash, ERASED, FLASH_FILE_BYTES);
}

static void fit_flash_with_another_design(void)
{
    memset(flash, OLD_DATA, FLASH_FILE_BYTES);
    memcpy(flash, "bits\n", 5);
    memcpy(flash + STAND_IN_BITSTREAM_BYTES - 5, "done\n", 5);
}

static struct outcome run_flash(const struct board *board, const char *program)
{
    return LCDFB("flash", board->name, "fb12864gl", program);
}

static void assert_holds(size_t offset, const char *path)
{
    size_t size;
    const char *bytes = read_file(path, &size);
    assert_memory_equal(flash + offset, bytes, size);
}

static void assert_flashes(const struct board *board, const char *program)
{
    assert_succeeded(run_flash(board, program));
    assert_holds(0, product(format("%s-fb12864gl/%s", board->name, board->bitstream)));
    assert_holds(board->program_at, program);
}

static void assert_settings_kept(const struct board *board, int fill)
{
    size_t at = board->program_at + SETTINGS_AFTER_PROGRAM;
    assert_int_equal(flash[at], fill);
    assert_true(memcmp(flash + at, flash + at + 1, FLASH_FILE_BYTES - at - 1) == 0);
}

/* This is why the order of the writes matters. */
static void stand_in_fails_an_ecp5_write_while_the_flash_has_no_bitstream(void **state)
{
    (void)state;
    fit_empty_flash();
    struct outcome outcome =
        RUN(60, getenv("OPENFPGALOADER"), "-b", "ulx3s", "-f", "-o", "3145728", small_program);
    assert_contains(outcome.out, "Refresh: FAIL");
    assert_int_equal(outcome.status, 1);
}

static void empty_flash_gets_the_program_where_the_boot_rom_looks(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(boards); i++) {
        fit_empty_flash();
        assert_flashes(&boards[i], small_program);
        assert_contains(design(), format(".FLASH_OFFSET(%zu)", boards[i].program_at));
    }
}

static void largest_program_replaces_another_design_and_keeps_the_settings(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(boards); i++) {
        fit_flash_with_another_design();
        assert_flashes(&boards[i], largest_program);
        assert_settings_kept(&boards[i], OLD_DATA);
    }
}

static void hardware_alone_keeps_the_program(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(boards); i++) {
        fit_empty_flash();
        assert_flashes(&boards[i], small_program);
        assert_succeeded(run_flash(&boards[i], NULL));
        assert_holds(boards[i].program_at, small_program);
    }
}

/* Returns the number of places at which it was cut. */
static int cut_at_every_step(const struct board *board, void (*fit_flash)(void))
{
    for (int steps = 0;; steps++) {
        fit_flash();
        int fill = flash[FLASH_FILE_BYTES - 1];
        scratch_file("steps", "");
        setenv("CUT_AFTER", format("%d", steps), 1);
        struct outcome outcome = run_flash(board, small_program);
        unsetenv("CUT_AFTER");
        bool was_cut = (int)strlen(read_file(getenv("STEPS"), NULL)) > steps;
        assert_int_equal(outcome.status, was_cut);
        if (!was_cut)
            return steps;
        assert_flashes(board, small_program);
        assert_settings_kept(board, fill);
    }
}

static void flash_that_is_cut_off_anywhere_fails_and_works_the_next_time(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(boards); i++) {
        assert_int_equal(cut_at_every_step(&boards[i], fit_empty_flash), 16);
        assert_int_equal(cut_at_every_step(&boards[i], fit_flash_with_another_design), 16);
    }
}

static void fpga_that_does_not_start_is_a_failure(void **state)
{
    (void)state;
    setenv("NEVER_CONFIGURES", "1", 1);
    fit_empty_flash();
    assert_fails(run_flash(icebreaker, small_program), "the FPGA did not start from its flash");
    assert_fails(run_flash(ulx3s, small_program), "the FPGA did not start from its flash");

    setenv("SPLITS_LINES", "1", 1);
    assert_fails(run_flash(icebreaker, small_program), "the FPGA did not start from its flash");
    unsetenv("NEVER_CONFIGURES");
    assert_flashes(icebreaker, small_program);
}

static void later_programmer_that_forgives_a_blank_flash_works_too(void **state)
{
    (void)state;
    setenv("FORGIVES_BLANK", "1", 1);
    fit_empty_flash();
    assert_flashes(ulx3s, small_program);
}

static void bad_cell_in_the_program_is_a_failure(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(boards); i++) {
        fit_empty_flash();
        setenv("BAD_CELL", format("%zu", boards[i].program_at + 100), 1);
        assert_fails(run_flash(&boards[i], small_program), "did not read back");
    }
}

static void protected_flash_is_untouched_and_the_warning_precedes_the_advice(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(boards); i++) {
        setenv("PROTECTED", scratch_file("lock", ""), 1);
        fit_flash_with_another_design();
        unsetenv("FLASH_ARGS");
        struct outcome outcome = run_flash(&boards[i], small_program);
        assert_fails(outcome, "DFU boot loader");
        assert_contains(strstr(outcome.err, "destroy"), "FLASH_ARGS=--unprotect-flash");
        assert_int_equal(flash[5], OLD_DATA);
        assert_int_equal(flash[boards[i].program_at], OLD_DATA);

        setenv("FLASH_ARGS", "--unprotect-flash", 1);
        assert_flashes(&boards[i], small_program);
        assert_int_equal(access(getenv("PROTECTED"), F_OK), -1); /* so settings can be saved */
        assert_flashes(&boards[i], small_program);
    }
}

static void cause_of_a_failure_is_named(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"unable to open ftdi device: -3 (device not found)", "1", "none is on the USB"},
        {"unable to open ftdi device: -4 (libusb_open() failed)", "1", "udev rules"},
        {"unable to open ftdi device: -5 (unable to claim usb device.)", "1", "another program"},
        {"Error: no device found", "1", "the FPGA is silent"},
        {"mismatch between target's idcode and bitstream idcode", "1", "DEVICE="},
        {"flash overflow", "0", "too small"},
        {"Fail\nFailed to read flash", "0", "did not read back"},
        {"disable protection failed", "0", "protection could not be changed"},
        {"wait: Error", "0", "the flash does not answer"},
        {"Refresh: DONE\nFlash is blank", "0", "did not start"},
        {"Parse file FAIL", "0", "failed, as shown above"},
        {"something new", "1", "failed, as shown above"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        setenv("COMPLAINT", cases[i][0], 1);
        setenv("COMPLAINT_STATUS", cases[i][1], 1);
        assert_fails(run_flash(ulx3s, NULL), cases[i][2]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(stand_in_fails_an_ecp5_write_while_the_flash_has_no_bitstream),
        TEST(empty_flash_gets_the_program_where_the_boot_rom_looks),
        TEST(largest_program_replaces_another_design_and_keeps_the_settings),
        TEST(hardware_alone_keeps_the_program),
        TEST(flash_that_is_cut_off_anywhere_fails_and_works_the_next_time),
        TEST(fpga_that_does_not_start_is_a_failure),
        TEST(later_programmer_that_forgives_a_blank_flash_works_too),
        TEST(bad_cell_in_the_program_is_a_failure),
        TEST(protected_flash_is_untouched_and_the_warning_precedes_the_advice),
        TEST(cause_of_a_failure_is_named),
    };
    return cmocka_run_group_tests(tests, make_flash_and_programs, NULL);
}
