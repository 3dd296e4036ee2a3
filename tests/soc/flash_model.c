/* The model of the SPI flash, against the W25Q128JV's rules, and the file behind it. */
#include <string.h>

#include "check.h"
#include "cosim/board/spi_flash.h"
#include "process.h"

static struct spi_flash *flash;
static struct lcdsim_error error;
static lcdsim_time now;

/* By the pins. Returns the last 32 bits of the answer. */
static uint32_t send_bits(const uint8_t *bytes, size_t bits)
{
    uint32_t answer = 0;
    for (size_t i = 0; i < bits; i++) {
        bool mosi = bytes[i / 8] << i % 8 & 0x80;
        spi_flash_step(flash, now, false, false, mosi);
        answer = answer << 1 | spi_flash_step(flash, now, false, true, mosi);
    }
    spi_flash_step(flash, now, false, false, false);
    assert_true(spi_flash_step(flash, now, true, false, false));
    return answer;
}
#define SEND(...) send_bits((const uint8_t[]){__VA_ARGS__}, 8 * sizeof((uint8_t[]){__VA_ARGS__}))
#define STATUS()  (SEND(0x05, 0) & 0xFF)

static void open_flash(const char *path)
{
    now = 0;
    assert_non_null(flash = spi_flash_open(path, 1, &error));
}

static void programming_needs_enabling_clears_bits_and_wraps_in_its_page(void **state)
{
    (void)state;
    open_flash(NULL);
    assert_int_equal(SEND(0x9F, 0, 0, 0), 0xFFEF4016);
    SEND(0x02, 0, 1, 0xFF, 0);
    assert_int_equal(STATUS(), 0);
    SEND(0x06);
    send_bits((const uint8_t[]){0x02, 0, 1, 0xFF, 0, 0}, 41);
    assert_int_equal(STATUS(), 2);

    SEND(0x02, 0, 1, 0xFF, 0x5F, 0x3C);
    now += 399 * LCDSIM_US;
    assert_int_equal(STATUS(), 3);
    now += LCDSIM_US;
    assert_int_equal(STATUS(), 0);
    SEND(0x06);
    SEND(0x02, 0, 1, 0xFF, 0xF5);
    assert_int_equal(SEND(0x03, 0, 1, 0xFF, 0, 0), 0xFFFFFFFF);
    now += LCDSIM_MS;
    assert_int_equal(SEND(0x03, 0, 1, 0xFF, 0, 0), 0xFFFF55FF);
    assert_int_equal(SEND(0x0B, 0, 1, 0, 0, 0), 0xFFFFFF3C);

    SEND(0xB9);
    assert_int_equal(STATUS(), 0xFF);
    SEND(0xAB);
    assert_int_equal(STATUS(), 0xFF);
    now += 3 * LCDSIM_US;
    assert_int_equal(STATUS(), 0);
    assert_true(spi_flash_close(flash, now, &error));
}

static int ones_after_erasing_for(lcdsim_time time)
{
    const char *path = scratch_path("flash");
    static const uint8_t zeros[1 << 20];
    write_file(path, zeros, sizeof zeros);
    open_flash(path);
    SEND(0x06);
    SEND(0x20, 0, 0x1A, 0xBC);
    assert_true(spi_flash_close(flash, time, &error));

    const char *bytes = read_file(path, NULL);
    int ones = 0;
    assert_memory_equal(bytes, zeros, 0x1000);
    assert_memory_equal(bytes + 0x2000, zeros, sizeof zeros - 0x2000);
    for (int i = 0x1000; i < 0x2000; i++)
        ones += __builtin_popcount((uint8_t)bytes[i]);
    return ones;
}

static void the_file_keeps_an_erase_as_far_as_it_got(void **state)
{
    (void)state;
    assert_int_equal(ones_after_erasing_for(0), 0);
    assert_in_range(ones_after_erasing_for(15 * LCDSIM_MS), 10000, 12000);
    assert_int_equal(ones_after_erasing_for(45 * LCDSIM_MS), 32768);
}

static void a_missing_file_is_made_and_another_kind_is_left_alone(void **state)
{
    (void)state;
    size_t size;
    open_flash(scratch_path("new"));
    assert_true(spi_flash_close(flash, now, &error));
    assert_int_equal(strspn(read_file(scratch_path("new"), &size), "\xFF"), SPI_FLASH_BYTES);
    assert_int_equal(size, SPI_FLASH_BYTES);

    assert_null(spi_flash_open(scratch_file("app.c", "int main;"), 1, &error));
    assert_contains(error.text, "app.c is no flash");
    assert_string_equal(read_file(scratch_path("app.c"), NULL), "int main;");
    assert_null(spi_flash_open(scratch_path("no/folder"), 1, &error));
    assert_contains(error.text, "cannot open the flash");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(programming_needs_enabling_clears_bits_and_wraps_in_its_page),
        cmocka_unit_test(the_file_keeps_an_erase_as_far_as_it_got),
        cmocka_unit_test(a_missing_file_is_made_and_another_kind_is_left_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
