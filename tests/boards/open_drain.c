/* The iCEBreaker's top as RTL, with a panel on I2C: its pads only pull low, and are read back. */
#include "bench.h"
#include "check.h"
#include "process.h"

enum { FLASH_OFFSET = 0x20000 };

static void an_oled_acknowledges_and_shows_the_picture(void **state)
{
    (void)state;
    struct bench *bench = bench_create(build_path("tests/icebreaker-i2c.so"), 1);
    bench_write_program(bench, FLASH_OFFSET, "tests/boards/programs/picture.c");
    bench_add_panel(bench, "ssd1306-128x64", "i2c");
    bench_await(bench, "drawn\n", 300 * LCDSIM_MS);
    bench_assert_pictures(bench);
    bench_destroy(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_oled_acknowledges_and_shows_the_picture)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
