/* Settings in the flash: power cuts, wear, the documented layout, and flashes that fail. */
#include <string.h>
#include <zlib.h>

#include "../../sw/soc/soc.h"
#include "check.h"
#include "flash_bench.h"
#include "model/common/random.h"

enum { NONE = -1 };

/* Settings number `n`, which differ from all others throughout. */
static const uint8_t *settings(int n)
{
    static uint8_t bytes[SOC_SETTINGS_MAX + 1];
    random_fill(&(struct random){(uint64_t)n}, bytes, sizeof bytes);
    return bytes;
}

static void save(int n, size_t size)
{
    assert_true(soc_save_settings(settings(n), size));
}

static bool loads(int n, size_t size)
{
    static const uint8_t untouched[SOC_SETTINGS_MAX + 1];
    uint8_t loaded[sizeof untouched] = {0};
    size_t count = soc_load_settings(loaded, size) ? size : 0;

    assert_memory_equal(loaded + count, untouched, sizeof loaded - count);
    return n == NONE ? count == 0 : count == size && memcmp(loaded, settings(n), size) == 0;
}

static void only_the_last_saved_size_loads(void **state)
{
    (void)state;
    assert_true(loads(NONE, 12));
    save(1, 12);
    assert_true(loads(1, 12) && loads(NONE, 11) && loads(NONE, 13));
    save(2, SOC_SETTINGS_MAX);
    assert_true(loads(2, SOC_SETTINGS_MAX) && loads(NONE, 12));
    assert_false(soc_save_settings(settings(3), SOC_SETTINGS_MAX + 1));
    assert_false(soc_save_settings(NULL, 4));
    assert_true(loads(2, SOC_SETTINGS_MAX));
    assert_true(soc_save_settings(NULL, 0) && loads(NONE, SOC_SETTINGS_MAX));
}

static void cut_at_every_moment(int old, size_t size)
{
    static uint8_t before[SECTORS * SECTOR];
    int moment = 0, kept_old = 0;

    memcpy(before, bench.area, sizeof before);
    for (; save_with_cut(settings(old + 1), size, moment); moment++) {
        bool is_old = loads(old, size);
        assert_true(is_old || loads(old + 1, size));
        kept_old += is_old;
        save(old + 2, size);
        assert_true(loads(old + 2, size));
        memcpy(bench.area, before, sizeof before);
    }
    assert_in_range(kept_old, 50, moment - 1);
    assert_true(loads(old + 1, size));
}

static void a_cut_at_any_moment_leaves_the_old_or_the_new(void **state)
{
    (void)state;
    cut_at_every_moment(NONE, 1024);
    cut_at_every_moment(0, 1024); /* in the same sector */
    for (int n = 2; n < 3 * SECTORS; n++)
        save(n, 1024);
    cut_at_every_moment(3 * SECTORS - 1, 1024); /* over the oldest sector */
    assert_int_equal(bench.erases[2], 1);
}

static void cut_after_cut_loses_nothing(void **state)
{
    (void)state;
    struct random random = {7};
    int kept = NONE, cuts = 0;
    size_t kept_size = 1;

    for (int n = 0; n < 3000; n++) {
        size_t size = 8 + (size_t)random_below(&random, n % 5 ? 60 : 1500);
        bool cut = save_with_cut(settings(n), size, random_below(&random, n % 2 ? 400 : 4000));
        if (!cut || loads(n, size))
            kept = n, kept_size = size;
        assert_true(loads(kept, kept_size));
        cuts += cut;
    }
    assert_in_range(cuts, 500, 2500);
}

static void wear_is_even_and_an_unchanged_save_causes_none(void **state)
{
    (void)state;
    enum { SIZE = 32, IN_SECTOR = 102, LAPS = 2 };
    for (int n = 0; n < IN_SECTOR * SECTORS * LAPS; n++)
        save(n, SIZE);
    int programs = bench.programs;
    save(IN_SECTOR * SECTORS * LAPS - 1, SIZE);
    assert_int_equal(bench.programs, programs);
    for (int n = 0; n < SECTORS; n++)
        assert_int_equal(bench.erases[n], LAPS);
}

static void put_word(uint8_t *at, uint32_t word)
{
    for (int i = 0; i < 4; i++)
        at[i] = (uint8_t)(word >> 8 * i);
}

static void lay_out(uint8_t *sector, uint32_t version, uint32_t generation, int n)
{
    memset(sector, 0xFF, SECTOR);
    memcpy(sector, "lcst", 4);
    put_word(sector + 4, version);
    put_word(sector + 8, generation);
    put_word(sector + 12, (uint32_t)crc32(0, sector, 12));
    put_word(sector + 16, 0xFFFA0005);
    put_word(sector + 20, (uint32_t)crc32(0, settings(n), 5));
    memcpy(sector + 24, settings(n), 5);
}

static void the_layout_is_as_documented(void **state)
{
    (void)state;
    uint8_t expected[SECTOR];
    lay_out(expected, 1, 1, 1);
    save(1, 5);
    assert_memory_equal(bench.area, expected, SECTOR);

    lay_out(bench.area + 9 * SECTOR, 1, 7, 2);
    assert_true(loads(2, 5));
    lay_out(bench.area + 3 * SECTOR, 2, 8, 3);
    assert_true(loads(NONE, 5));
    save(4, 5);
    assert_true(loads(4, 5));
    lay_out(expected, 2, 8, 3);
    assert_memory_equal(bench.area + 3 * SECTOR, expected, SECTOR);
}

static void other_data_and_damage_are_never_loaded(void **state)
{
    (void)state;
    random_fill(&(struct random){3}, bench.area, SECTORS * SECTOR);
    assert_true(loads(NONE, 40));
    for (int n = 1; n <= 3; n++)
        save(n, 40);
    bench.area[16 + 48 + 20] ^= 1;
    assert_true(loads(3, 40));
    bench.area[16 + 2 * 48 + 20] ^= 1;
    assert_true(loads(1, 40));
}

static void a_flash_that_fails_is_reported_and_keeps_the_old(void **state)
{
    (void)state;
    bench.worn = 0x0003;
    save(1, 3000);
    bench.worn = 0xFFFB;
    assert_false(soc_save_settings(settings(2), 3000));
    bench.worn = 0;
    bench.write_protected = true;
    assert_false(soc_save_settings(settings(2), 30));
    bench.write_protected = false;

    static const int floating[] = {0x00, 0xFF, 0x01}; /* the last is busy for ever */
    for (size_t i = 0; i < COUNT(floating); i++) {
        lcdsim_time start = bench.now;
        bench.miso = floating[i];
        assert_false(soc_save_settings(settings(2), 30));
        assert_true(bench.now - start < 1200 * LCDSIM_MS && loads(NONE, 3000));
    }
    bench.miso = -1;
    assert_true(loads(1, 3000));
}

static void send(const uint8_t *bytes, size_t count)
{
    spi_flash_select(bench.flash, bench.now, true);
    while (count--)
        spi_flash_exchange(bench.flash, bench.now, *bytes++);
    spi_flash_select(bench.flash, bench.now, false);
}

static void a_sleeping_or_erasing_flash_is_waited_for(void **state)
{
    (void)state;
    save(1, 20);
    send((const uint8_t[]){0xB9}, 1);
    assert_true(loads(1, 20));
    send((const uint8_t[]){0x06}, 1);
    send((const uint8_t[]){0x20, 0, 0, 0}, 4);
    assert_true(loads(1, 20));
}

#define ON_ERASED_FLASH(test) cmocka_unit_test_setup_teardown(test, bench_open, bench_close)

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        ON_ERASED_FLASH(only_the_last_saved_size_loads),
        ON_ERASED_FLASH(a_cut_at_any_moment_leaves_the_old_or_the_new),
        ON_ERASED_FLASH(cut_after_cut_loses_nothing),
        ON_ERASED_FLASH(wear_is_even_and_an_unchanged_save_causes_none),
        ON_ERASED_FLASH(the_layout_is_as_documented),
        ON_ERASED_FLASH(other_data_and_damage_are_never_loaded),
        ON_ERASED_FLASH(a_flash_that_fails_is_reported_and_keeps_the_old),
        ON_ERASED_FLASH(a_sleeping_or_erasing_flash_is_waited_for),
    };
    cmocka_set_test_filter(argc > 1 ? argv[1] : "*");
    return cmocka_run_group_tests(tests, NULL, NULL);
}
