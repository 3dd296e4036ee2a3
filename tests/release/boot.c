/* A flash that was written by a release still starts its program. */
#include "bench.h"
#include "check.h"
#include "kept.h"
#include "process.h"

enum { RELEASED_FLASH_OFFSET = 0x20000, RELEASED_SETTINGS_AT = 0x60000, SETTINGS_BYTES = 0x10000 };

static struct bench *board_with(const char *image_path)
{
    size_t size;
    const char *image = read_file(image_path, &size);
    struct bench *bench = bench_create(build_path("tests/icebreaker.so"), 1);
    bench_add_panel(bench, "fdcg12864b", NULL);
    bench_write_flash(bench, RELEASED_FLASH_OFFSET, image, size);
    return bench;
}

static void the_released_boot_image_starts_from_flash(void **state)
{
    (void)state;
    struct bench *bench = board_with(FIRST("built/device.img"));
    bench_await(bench, "lcdfb_init: 0\n", LCDSIM_S);
    bench_await(bench, "sendings: 1\n", 100 * LCDSIM_MS);
    bench_destroy(bench);
}

static void a_released_program_finds_its_settings_on_the_board(void **state)
{
    (void)state;
    const char *flash = scratch_path("settings.flash");
    assert_succeeded(
        SHELL(10, "gzip -dc \"$1\" >\"$2\"", SECOND("built/settings.flash.gz"), flash));
    struct bench *bench = board_with(SECOND("built/settings.img"));
    bench_write_flash(bench, RELEASED_SETTINGS_AT, read_file(flash, NULL) + RELEASED_SETTINGS_AT,
                      SETTINGS_BYTES);

    /* The first two lines say that it found them, and what they hold. */
    struct outcome expected = RUN(10, "head", "-n", "2", SECOND("expected/settings.out"));
    bench_await(bench, expected.out, LCDSIM_S);
    bench_destroy(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_released_boot_image_starts_from_flash),
        cmocka_unit_test(a_released_program_finds_its_settings_on_the_board),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
