/* A core assumes no more about the controller's state than it can know. */
#include "bench/cases.h"
#include "bench/picture.h"
#include "check.h"

enum { KS0108_PAGE_5 = 0xBD, T6963C_AUTO_WRITE = 0xB0, T6963C_AUTO_READ = 0xB1 };
enum { T6963C_GROUP_BYTES = 512 };

/* Upkeep would move the address between the steps of a test, and mend what went wrong. */
static struct bench *open_without_upkeep(void **state)
{
    struct bench *bench = bench_open(setup_of(state));
    bench_store(bench, LCDFB_REG_UPKEEP, 0, 4);
    assert_shown(bench);
    return bench;
}

static void hold_and_send(struct bench *bench, uint32_t command)
{
    bench_store(bench, LCDFB_REG_CONTROL, LCDFB_REG_CONTROL_HOLD, 4);
    bench_await(bench, LCDFB_REG_STATUS_HELD, LCDSIM_MS);
    bench_store(bench, LCDFB_REG_RAW, command, 4);
    bench_await(bench, LCDFB_REG_STATUS_IDLE, LCDSIM_MS);
}

/* The run ends one group and the jump starts another, so no unchanged item comes between them. */
static void a_jump_after_a_run_sets_the_address(void **state)
{
    struct bench *bench = open_without_upkeep(state);
    int end = (bench->canvas_at / T6963C_GROUP_BYTES + 2) * T6963C_GROUP_BYTES;
    for (int at = end - 16; at < end; at += 4)
        bench_store(bench, at, UINT32_MAX, 4);
    bench_store(bench, end + T6963C_GROUP_BYTES, UINT32_MAX, 4);
    assert_shown(bench);
    bench_close(bench);
}

/* The hold falls in the middle of the first page. */
static void the_page_is_set_again_after_a_hold(void **state)
{
    struct bench *bench = open_without_upkeep(state);
    for (int at = 0; at < bench->canvas_stride; at += 4)
        bench_store(bench, bench->canvas_at + at, UINT32_MAX, 4);
    bench_run(bench, 200 * LCDSIM_US);
    hold_and_send(bench, KS0108_PAGE_5);
    bench_store(bench, LCDFB_REG_CONTROL, 0, 4);
    assert_false(glass_is_right(bench));
    assert_shown(bench);
    bench_close(bench);
}

/* A fault would lead there too, but through the reset pin, which may not be wired. */
static void waking_ends_an_auto_mode(void **state)
{
    struct bench *bench = open_without_upkeep(state);
    for (uint32_t mode = T6963C_AUTO_WRITE; mode <= T6963C_AUTO_READ; mode++) {
        hold_and_send(bench, mode);
        draw_everything(bench);
        bench_store(bench, LCDFB_REG_CONTROL, LCDFB_REG_CONTROL_RESTART, 4);
        assert_shown(bench);
        assert_int_equal(BENCH_FIELD(bench, STATUS, FAULTS), 0);
    }
    bench_close(bench);
}

int main(int argc, char **argv)
{
    struct setup ks0108 = PANEL("fdcg12864b", PLAIN), t6963c = PANEL("fecg240128a", PLAIN);
    ks0108.clk_hz = t6963c.clk_hz = HEALING_HZ;
    ADD_TEST(a_jump_after_a_run_sets_the_address, t6963c);
    ADD_TEST(the_page_is_set_again_after_a_hold, ks0108);
    ADD_TEST(waking_ends_an_auto_mode, t6963c);
    return run_added("assumptions", argc, argv);
}
