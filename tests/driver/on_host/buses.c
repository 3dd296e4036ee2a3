/* The driver on the ST7920, the paged controllers and the I2C backpack. */
#include "../rig/rig.h"

static bool can_tell_a_missing_panel(void)
{
    return rig.bench->panel.transport != LCDSIM_SPI;
}

static void ok_is_said_only_of_a_panel_that_is_there(void **state)
{
    struct setup setup = setup_of(state);
    EACH_FLOAT(setup)
    {
        rig_power_on(setup);
        assert_ok(rig_init());
        assert_ok(lcdfb_set_upkeep(&lcd, 0));
        assert_ok(lcdfb_sync(&lcd));
        bench_inject(rig.bench, "unplug@0us+400ms");
        if (!can_tell_a_missing_panel()) {
            assert_ok(lcdfb_sync(&lcd));
            return;
        }
        assert_true(is_panel_error(lcdfb_sync(&lcd)));
        if (rig.bench->panel.transport == LCDSIM_I2C) {
            assert_result(lcdfb_sync(&lcd), LCDFB_NO_PANEL);
            assert_int_equal(lcdfb_events(&lcd), LCDFB_LOST);
            return; /* its lines do not float */
        }
    }
}

static void a_restart_and_the_display_switch_keep_the_picture(void **state)
{
    rig_start(setup_of(state));
    assert_ok(lcdfb_raw_begin(&lcd));
    assert_ok(lcdfb_raw_end(&lcd));
    assert_ok(lcdfb_set_display(&lcd, false));
    assert_ok(lcdfb_sync(&lcd));
    struct lcdsim_glass glass;
    lcdsim_glass(rig.bench->model, &glass);
    for (int i = 0; i < glass.stride * glass.height; i++)
        assert_int_equal(glass.bits[i], 0);
    assert_ok(lcdfb_set_display(&lcd, true));
    assert_ok(lcdfb_sync(&lcd));
    assert_glass(rig.bench);
}

static void contrast_and_flip_reach_the_chip(void **state)
{
    rig_start(setup_of(state));
    if (lcd.controller < LCDFB_ST7565) {
        assert_result(lcdfb_set_contrast(&lcd, 0), LCDFB_UNSUPPORTED);
        assert_result(lcdfb_set_flip(&lcd, true), LCDFB_UNSUPPORTED);
        return;
    }
    assert_result(lcdfb_set_contrast(&lcd, 256), LCDFB_INVALID);
    assert_ok(lcdfb_set_contrast(&lcd, 200));
    assert_ok(lcdfb_set_flip(&lcd, true));
    assert_ok(lcdfb_sync(&lcd));
    assert_int_equal(lcdsim_setting(rig.bench->model, "contrast"),
                     lcd.controller == LCDFB_ST7565 ? 50 : 200);

    struct lcdsim_glass glass;
    lcdsim_glass(rig.bench->model, &glass);
    for (int y = 0; y < glass.height; y++)
        for (int x = 0; x < glass.width; x++)
            assert_int_equal(lcdsim_dot(&glass, glass.width - 1 - x, glass.height - 1 - y),
                             lcd.canvas.pixels[y * lcd.canvas.stride + x / 8] >> (7 - x % 8) & 1);

    /* The next program starts upright, with nothing left of the last. */
    assert_ok(lcdfb_init(&lcd, lcd.driver.base));
    assert_glass(rig.bench);
}

static void an_st7920_is_read_back_and_tested(void **state)
{
    struct lcdfb_diagnosis found;
    rig_start(setup_of(state));
    assert_ok(lcdfb_set_upkeep(&lcd, 0));
    bench_inject(rig.bench, "power@60ms+1ms"); /* on a quiet bus, so the core does not notice */
    rig_run(120 * LCDSIM_MS);
    assert_ok(lcdfb_sync(&lcd));
    assert_glass(rig.bench);

    assert_ok(lcdfb_self_test(&lcd, &found));
    assert_glass(rig.bench);
    rig_miswire("d5=stuck-low");
    assert_true(is_panel_error(lcdfb_verify(&lcd)));
}

int main(int argc, char **argv)
{
    for (size_t i = 0; i < COUNT(newer_wirings); i++) {
        ADD_TEST(ok_is_said_only_of_a_panel_that_is_there, newer_wirings[i]);
        ADD_TEST(a_restart_and_the_display_switch_keep_the_picture, newer_wirings[i]);
        ADD_TEST(contrast_and_flip_reach_the_chip, newer_wirings[i]);
        if (i < 2)
            ADD_TEST(an_st7920_is_read_back_and_tested, newer_wirings[i]);
    }
    return run_added("buses", argc, argv);
}
