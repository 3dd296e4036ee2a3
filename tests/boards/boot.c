/* The iCEBreaker's top, as RTL, from configuration to a running program. */
#include <stdlib.h>
#include <string.h>

#include "../../sw/boot/image.h"
#include "bench.h"
#include "check.h"
#include "process.h"

enum { FLASH_OFFSET = 0x20000 };
#define BOOT_TIME (40 * LCDSIM_MS)

struct packed {
    uint8_t *bytes;
    size_t size;
};

static struct packed pack(const char *source, const char *flag)
{
    const char *path = scratch_path("program.img");
    assert_succeeded(RUN(120, build_path("bin/lcdfb"), "pack", "-o", path, source, flag));
    struct packed image;
    image.bytes = (uint8_t *)read_file(path, &image.size);
    return image;
}

static struct packed greeter(void)
{
    return pack("tests/boards/programs/greet.c", "-DNAME=flash");
}

static struct bench *board_with(struct packed image, int seed)
{
    struct bench *bench = bench_create(build_path("tests/icebreaker.so"), seed);
    bench_write_flash(bench, FLASH_OFFSET, image.bytes, image.size);
    return bench;
}

static void program_from_flash_draws_its_picture(void **state)
{
    (void)state;
    struct bench *bench = board_with(pack("tests/boards/programs/picture.c", "-DPANELS=1"), 1);
    bench_add_panel(bench, "fdcg12864b", NULL);
    bench_await(bench, "drawn\n", 300 * LCDSIM_MS);
    bench_assert_pictures(bench);
    assert_int_equal(bench->pins.clk_hz, 24000000);
    assert_true(bench->pins.led);
    assert_true(bench->pins.backlight);
    bench_destroy(bench);
}

static void pins_rest_and_reset_lasts_100_us_after_lock(void **state)
{
    (void)state;
    for (int seed = 1; seed <= 16; seed++) {
        struct bench *bench = bench_create(build_path("tests/icebreaker.so"), seed);
        bench_add_panel(bench, "fdcg12864b", NULL);
        assert_true(bench_watch_start(bench) >= 100 * LCDSIM_US);
        bench_destroy(bench);
    }
}

/* greet.c greets only if its variables, zeroed and not, are as C promises. */
static void program_starts_whatever_the_ram_held(void **state)
{
    (void)state;
    struct packed image = greeter();
    for (int seed = 1; seed <= 4; seed++) {
        struct bench *bench = board_with(image, seed);
        bench_await(bench, "\n", BOOT_TIME);
        assert_string_equal(bench->uart.heard, "hello from flash\n");
        bench_destroy(bench);
    }
}

static void flash_is_woken_before_it_is_read(void **state)
{
    (void)state;
    struct bench *bench = board_with(greeter(), 1);
    assert_true(bench->flash.awake_at == LCDSIM_NEVER);
    bench_await(bench, "hello from flash\n", BOOT_TIME);
    assert_true(bench->flash.awake_at < bench->now);
    assert_int_equal(bench->flash.ignored, 0);
    bench_destroy(bench);
}

static void button_starts_the_program_afresh(void **state)
{
    (void)state;
    struct bench *bench = board_with(greeter(), 1);
    bench_await(bench, "hello from flash\n", BOOT_TIME);
    bench->inputs.pressed = true;
    bench_run(bench, 10 * LCDSIM_US);
    bench->inputs.pressed = false;
    bench_await(bench, "hello from flash\n", BOOT_TIME);
    bench_destroy(bench);
}

static void assert_not_run(struct packed image, const char *reason)
{
    struct bench *bench = board_with(image, 1);
    bench_await(bench, "\n", BOOT_TIME);
    assert_string_equal(
        bench->uart.heard,
        format("lcdfb: the program in flash is %s; waiting for `make load`\r\n", reason));
    bench_run(bench, 100 * LCDSIM_US);
    assert_true(bench->pins.led);
    bench_destroy(bench);
}

static void assert_not_run_with_flip(struct packed image, size_t at, const char *reason)
{
    image.bytes[at] ^= 0x10;
    assert_not_run(image, reason);
    image.bytes[at] ^= 0x10;
}

static void bad_flash_contents_are_named_and_never_run(void **state)
{
    (void)state;
    struct packed image = greeter();
    assert_not_run((struct packed){image.bytes, 0}, "missing");
    assert_not_run((struct packed){image.bytes, image.size / 2}, "damaged");
    assert_not_run_with_flip(image, offsetof(struct image_header, version),
                             "in another format version");
    assert_not_run_with_flip(image, offsetof(struct image_header, entry), "damaged");
    assert_not_run_with_flip(image, sizeof(struct image_header), "damaged");
    assert_not_run_with_flip(image, image.size - 1, "damaged");
    assert_not_run(pack("tests/boards/programs/oversized.c", "-Wl,--defsym=__memory_size=1M"),
                   "too large");
}

static void trap_is_reported_over_the_uart(void **state)
{
    (void)state;
    struct bench *bench = board_with(pack("tests/boards/programs/wild.c", NULL), 1);
    bench_await(bench, "trap: wild address (0x12345670) near pc 0x4000", BOOT_TIME);
    bench_destroy(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(program_from_flash_draws_its_picture),
        cmocka_unit_test(pins_rest_and_reset_lasts_100_us_after_lock),
        cmocka_unit_test(program_starts_whatever_the_ram_held),
        cmocka_unit_test(flash_is_woken_before_it_is_read),
        cmocka_unit_test(button_starts_the_program_afresh),
        cmocka_unit_test(bad_flash_contents_are_named_and_never_run),
        cmocka_unit_test(trap_is_reported_over_the_uart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
