/* Apart from the other formats, since it costs a C++ build. */
#include "capture.h"

static void a_verilator_dump_gives_the_picture(void **state)
{
    (void)state;
    const char *picture = record(PANEL("hd44780-16x2")), *dump = scratch_path("verilator.vcd");
    assert_succeeded(RUN(600, "verilator", "--binary", "--trace", "-MAKEFLAGS",
                         "OPT_FAST=-O0 OPT_GLOBAL=-O0", "-Mdir", scratch_path("host"),
                         "tests/replay/replay_host.v"));
    assert_succeeded(RUN(60, scratch_path("host/Vreplay_host"), format("+dump=%s", dump)));
    assert_succeeded(REPLAY(dump, "--expect", picture));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_verilator_dump_gives_the_picture),
    };
    return cmocka_run_group_tests_name("replay-verilator", tests, NULL, NULL);
}
