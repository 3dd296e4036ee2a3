/* Real bitstreams for both boards, and the very netlists that were routed, booting on the bench. */
#include <stdlib.h>
#include <string.h>

#include "bench.h"
#include "check.h"
#include "process.h"

enum { BUILD_SECONDS = 1500 };

struct build {
    const char *board, *panels, *flag, *options[2];
    const char *out; /* null until it is built */
    struct outcome outcome;
    const char *netlist, *library;
};

static struct build icebreaker = {"icebreaker", "fecg240128a", "-DPANELS=1",
                                  .options = {"--rtl=tests/boards/programs/squarer.v"}};
static struct build ulx3s = {"ulx3s", "fdcg12864b+fdcc1602g+fecg240128a", "-DPANELS=3",
                             .options = {"--device=25f", "--cpu=fast"}};

static struct outcome run_bitstream(const struct build *build, const char *out, const char *source,
                                    const char *flag)
{
    struct outcome outcome =
        RUN(BUILD_SECONDS, build_path("bin/lcdfb"), "bitstream", "--board", build->board, "--panel",
            build->panels, "--out", out, source, flag, build->options[0], build->options[1]);
    assert_succeeded(outcome);
    return outcome;
}

static struct build *built(struct build *build)
{
    if (build->out)
        return build;
    const char *out = scratch_path(build->board);
    build->outcome = run_bitstream(build, out, "tests/boards/programs/picture.c", build->flag);
    build->netlist = read_file(format("%s/netlist.v", out), NULL);
    build->out = out;
    return build;
}

static int count(const char *text, const char *part)
{
    int found = 0;
    for (; (text = strstr(text, part)); text++)
        found++;
    return found;
}

static double figure(const struct build *build, const char *label)
{
    assert_contains(build->outcome.out, label);
    return atof(strstr(build->outcome.out, label) + strlen(label));
}

static struct bench *power_up(struct build *build)
{
    if (!build->library) {
        const char *library = format("%s/bench.so", build->out);
        assert_succeeded(RUN(BUILD_SECONDS, "tests/boards/bench/build.sh", library, build->board,
                             format("%s/netlist.v", build->out)));
        build->library = library;
    }
    return bench_create(build->library, 1);
}

static void write_flash(struct bench *bench, uint32_t offset, const char *out, const char *name)
{
    size_t size;
    const char *bytes = read_file(format("%s/%s", out, name), &size);
    bench_write_flash(bench, offset, bytes, size);
}

static void assert_boots_and_draws(struct bench *bench)
{
    assert_true(bench_watch_start(bench) >= 100 * LCDSIM_US);
    bench_await(bench, "drawn\n", 300 * LCDSIM_MS);
    bench_assert_pictures(bench);
    assert_true(bench->pins.led);
    assert_true(bench->pins.backlight);
}

/* The tools run in the cache, and the YoWASP ones cannot see the host's /tmp by its name. */
static int use_cache_in_tmp(void **state)
{
    static char folder[] = "/tmp/lcdfb test XXXXXX";
    *state = mkdtemp(folder);
    return *state && setenv("LCDFB_CACHE", folder, 1) == 0 ? 0 : -1;
}

static int remove_cache(void **state)
{
    return RUN(60, "rm", "-rf", *state).status;
}

static void icebreaker_meets_24_mhz_and_leaves_1000_cells(void **state)
{
    (void)state;
    const struct build *build = built(&icebreaker);
    assert_contains(build->outcome.out, " 24 MHz needed");
    assert_true(figure(build, "  clock") >= 24);
    assert_true(figure(build, "SPRAMs") == 4);
    assert_true(figure(build, "DSP blocks") == 4 + 1); /* the multiplier, and squarer.v */
    assert_in_range(figure(build, "LUT4 cells"), 1, 5280 - 1000);
}

static void ulx3s_meets_50_mhz_with_three_panels_and_the_fast_cpu(void **state)
{
    (void)state;
    const struct build *build = built(&ulx3s);
    assert_contains(build->outcome.out, " 50 MHz needed");
    assert_true(figure(build, "  clock") >= 50);

    /* A 12F has 24 fewer, and 48 KiB less program RAM, so it keeps to its 32 if this does. */
    assert_in_range(figure(build, "block RAMs"), 1, 56);
}

static void another_program_is_not_placed_and_routed_again(void **state)
{
    (void)state;
    const char *first = built(&icebreaker)->out, *second = scratch_path("second");
    struct outcome outcome =
        run_bitstream(&icebreaker, second, "tests/boards/programs/greet.c", "-DNAME=second");
    assert_null(strstr(outcome.err, "routing"));
    assert_memory_equal(read_file(format("%s/lcdfb.bin", first), NULL),
                        read_file(format("%s/lcdfb.bin", second), NULL), 0x20000);
}

static void every_data_pad_and_pin_keeps_its_output_enable(void **state)
{
    (void)state;
    const char *ice40 = built(&icebreaker)->netlist, *ecp5 = built(&ulx3s)->netlist;
    assert_int_equal(count(ice40, ".OUTPUT_ENABLE(") - count(ice40, ".OUTPUT_ENABLE(1'"), 8 + 4);
    assert_int_equal(count(ecp5, ".T(") - count(ecp5, ".T(1'"), 8 + 4 + 8 + 1);
}

static void ecp5_flash_clock_goes_through_usrmclk(void **state)
{
    (void)state;
    const char *netlist = built(&ulx3s)->netlist;
    assert_int_equal(count(netlist, ".USRMCLKI(") - count(netlist, ".USRMCLKI(1'"), 1);
    assert_null(strstr(netlist, "output flash_sck"));
}

static void icebreaker_netlist_boots_from_sleeping_flash_and_draws(void **state)
{
    (void)state;
    struct build *build = built(&icebreaker);
    struct bench *bench = power_up(build);
    write_flash(bench, 0, build->out, "lcdfb.bin");
    bench_add_panel(bench, "fecg240128a", NULL);
    assert_int_equal(bench->pins.clk_hz, 24000000);
    assert_boots_and_draws(bench);
    bench_assert_read_strobe(bench, 0);
    bench_destroy(bench);
}

static void icebreaker_netlist_reads_a_button_and_saves_a_setting(void **state)
{
    (void)state;
    struct bench *bench = power_up(built(&icebreaker));
    bench->flash_speed = 100;
    bench_write_program(bench, 0x20000, "tests/boards/programs/front.c");
    bench->inputs.buttons = 1 << 2;
    bench_await(bench, "squared 9\nmultiplied 1\npressed 3\nloaded 3\n", 100 * LCDSIM_MS);

    const uint8_t *settings = spi_flash_bytes(bench->flash) + 0x20000 + (256 << 10);
    int found = 0;
    for (int at = 0; at < 64 << 10; at++)
        found += memcmp(settings + at, "button 3", 8) == 0;
    assert_int_equal(found, 1);
    bench_destroy(bench);
}

static void ulx3s_netlist_boots_from_flash_and_draws_on_three_panels(void **state)
{
    (void)state;
    struct build *build = built(&ulx3s);
    struct bench *bench = power_up(build);
    write_flash(bench, 0, build->out, "lcdfb.bit");
    write_flash(bench, 3 << 20, build->out, "program.img");
    bench_add_panel(bench, "fdcg12864b", NULL);
    bench_add_panel(bench, "fdcc1602g", "4");
    bench_add_panel(bench, "fecg240128a", NULL);
    assert_int_equal(bench->pins.clk_hz, 50000000);
    assert_boots_and_draws(bench);
    bench_assert_read_strobe(bench, 0);
    bench_assert_read_strobe(bench, 1);
    bench_destroy(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(icebreaker_meets_24_mhz_and_leaves_1000_cells),
        cmocka_unit_test(ulx3s_meets_50_mhz_with_three_panels_and_the_fast_cpu),
        cmocka_unit_test(another_program_is_not_placed_and_routed_again),
        cmocka_unit_test(every_data_pad_and_pin_keeps_its_output_enable),
        cmocka_unit_test(ecp5_flash_clock_goes_through_usrmclk),
        cmocka_unit_test(icebreaker_netlist_boots_from_sleeping_flash_and_draws),
        cmocka_unit_test(icebreaker_netlist_reads_a_button_and_saves_a_setting),
        cmocka_unit_test(ulx3s_netlist_boots_from_flash_and_draws_on_three_panels),
    };
    return cmocka_run_group_tests(tests, use_cache_in_tmp, remove_cache);
}
