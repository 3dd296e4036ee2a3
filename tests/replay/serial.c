/* Serial buses, from the trace that --pins writes to the picture that `lcdfb replay` gives. */
#include "../model/serial.h"

#include <string.h>

#include "capture.h"

static struct lcdsim_session *session;

/* The bench goes on, but with a running panel whose pins are recorded. */
static void begin_recording(const char *panel, const char *bus)
{
    struct lcdsim_options options = {.panel = PANEL(panel, .bus = bus),
                                     .config = {.start = LCDSIM_RUNNING},
                                     .pins = scratch_path("pins.vcd")};
    struct lcdsim_error error;
    plug_in(options.panel, options.config);
    lcdsim_destroy(bench.model);
    session = lcdsim_session_open(&options, &error);
    assert_non_null(session);
    bench.model = lcdsim_session_model(session);
    bench.nibbles = bench.panel.bus == 4;
    apply();
}

static const char *end_recording(void)
{
    lcdsim_session_close(session, bench.now + US);
    bench.model = NULL;
    return scratch_path("pins.vcd");
}

/* Blank, but for 8 dots at the top left. */
static const char *picture_with(uint8_t dots)
{
    char pbm[10 + 1024] = "P4\n128 64\n";
    pbm[10] = (char)dots;
    write_file(scratch_path("expected.pbm"), pbm, sizeof pbm);
    return scratch_path("expected.pbm");
}

static void a_page_controller_replays_with_or_without_its_initialisation(void **state)
{
    (void)state;
    static const char *const panels[][2] = {
        {"st7565-128x64", "spi"}, {"ssd1306-128x64", "i2c"}, {"sh1106-128x64", "spi"}};
    for (size_t i = 0; i < 2 * COUNT(panels); i++) {
        const char *bus = panels[i / 2][1];
        begin_recording(panels[i / 2][0], bus);
        if (i % 2)
            initialise();
        commands(BYTES(0xb0, 0x10, bench.panel.controller == LCDSIM_SH1106 ? 2 : 0));
        write_data(0);
        write_data(1);
        const char *trace = end_recording();
        assert_null(strstr(read_file(trace, NULL), " db "));
        struct outcome replay = REPLAY("--bus", bus, trace, "--expect", picture_with(0x40));
        assert_succeeded(replay);
        assert_int_equal(strstr(replay.err, "does not begin by initialising") == NULL, i % 2);
    }
}

static void a_backpack_replays_to_its_text(void **state)
{
    (void)state;
    begin_recording("hd44780-8x1", "i2c");
    command(0x82);
    write_text("I2C");
    const char *trace = end_recording();
    assert_succeeded(REPLAY("--bus", "i2c", trace, "--expect", text_file("i2c.txt", "  I2C\n")));
    assert_contains(REPLAY("--bus", "i2c", "--address", "0x3f", trace).err, "nothing was written");
    assert_contains(REPLAY("--bus", "i2c", "--map", "db=sda", trace).err, "it has sda scl led");
}

static void a_hasty_byte_to_an_st7920_is_lost_only_at_a_named_speed(void **state)
{
    (void)state;
    begin_recording("st7920-128x64", "spi");
    commands(BYTES(0x80, 0x80));
    serial_write(true, 0xa5);
    const char *trace = end_recording();
    static const struct {
        const char *option, *value;
        uint8_t dots;
        bool breach;
    } runs[] = {{"--seed", "0", 0xa5, true},
                {"--corner", "typical", 0x00, true},
                {"--busy", "20us", 0xa5, false}};
    for (size_t i = 0; i < COUNT(runs); i++) {
        struct outcome replay = REPLAY("--bus", "spi", runs[i].option, runs[i].value, trace,
                                       "--expect", picture_with(runs[i].dots));
        assert_int_equal(replay.status, runs[i].breach);
        assert_int_equal(strstr(replay.err, "write while busy") != NULL, runs[i].breach);
        assert_null(strstr(replay.err, "differs"));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_page_controller_replays_with_or_without_its_initialisation),
        cmocka_unit_test(a_backpack_replays_to_its_text),
        cmocka_unit_test(a_hasty_byte_to_an_st7920_is_lost_only_at_a_named_speed),
    };
    return cmocka_run_group_tests_name("replay-serial", tests, NULL, NULL);
}
