/* --pty on a real pseudo-terminal, and the loader's byte sequence. */
#include <stdlib.h>
#include <sys/stat.h>
#include <termios.h>

#include "background.h"
#include "modes.h"

#define PANEL    "fdcg12864b"
#define SEQUENCE "\xF0\xE1\xD2\xC3\xB4\xA5\x96\x87\x78\x69\x5A\x4B\x3C\x2D\x1E\x0F"

static const char *mode;

static const char *link_path(void)
{
    return scratch_path("a port");
}

static int open_port(void)
{
    int port;
    for (int ms = 0; (port = open(link_path(), O_RDWR | O_NOCTTY)) < 0; ms += POLL_MS) {
        assert_true(ms < PATIENCE_MS);
        poll(NULL, 0, POLL_MS);
    }
    return port;
}

static void set_rate(int port, speed_t rate)
{
    struct termios settings;
    assert_int_equal(tcgetattr(port, &settings), 0);
    cfsetospeed(&settings, rate);
    assert_int_equal(tcsetattr(port, TCSANOW, &settings), 0);
}

static void every_byte_passes_at_the_programs_rate(void **state)
{
    (void)state;
    const char *source = program(
        "int main(void) { static char got[256]; soc_set_baud(115200); putchar('>');"
        "got[0] = getchar(); uint32_t start = soc_micros();"
        "for (int i = 1; i < 256; i++) got[i] = getchar(); uint32_t us = soc_micros() - start;"
        "fwrite(got, 1, 256, stdout); printf(\"%05lu\", us); }");
    START_SIM("--panel", PANEL, mode, source, "--pty", link_path());
    int port = open_port();
    set_rate(port, B115200);
    char all[256];
    for (size_t i = 0; i < sizeof all; i++)
        all[i] = (char)i;
    assert_string_equal(receive(port, 1), ">");
    assert_int_equal(write(port, all, sizeof all), sizeof all);
    assert_memory_equal(receive(port, sizeof all), all, sizeof all);
    assert_in_range(atoi(receive(port, 5)), 22000, 22300); /* 255 bytes of 86.8 us */
    struct outcome outcome = background_end();
    close(port);
    assert_succeeded(outcome);
    assert_string_equal(outcome.out, "");
    assert_string_equal(outcome.err, "");
    struct stat about;
    assert_int_not_equal(lstat(link_path(), &about), 0);
}

static void what_a_board_would_lose_is_noted(void **state)
{
    (void)state;
    START_SIM("--panel", PANEL, mode, program("int main(void) { for (;;); }"), "--pty",
              link_path());
    int port = open_port();
    set_rate(port, B9600);
    assert_int_equal(write(port, format("%300s", ""), 300), 300);
    background_says("is set to 9600 baud and the UART to 1000000");
    background_says("are lost, as on a board");
    close(port);
    assert_refused(RUN(60, lcdfb_command(), "sim", "--panel", PANEL, "--pty", link_path()),
                   "exists");
    kill(background, SIGTERM);
    assert_int_equal(background_end().status, 128 + SIGTERM);
    assert_int_not_equal(unlink(link_path()), 0);
}

/* Under --fast a store to a plane takes longer than on a board, and that must cost no byte. */
static void a_picture_at_full_rate_reaches_a_plane_whole(void **state)
{
    (void)state;
    const char *source =
        program("int main(void) { static struct lcdfb lcd; lcdfb_open(&lcd, SOC_LCD0);"
                "putchar('>'); fread(lcd.canvas.pixels, 1, 3840, stdin); putchar('.'); }");
    START_SIM("--panel", "fecg240128a", mode, source, "--pty", link_path(), "--time-limit", "5s");
    int port = open_port();
    assert_string_equal(receive(port, 1), ">");
    assert_int_equal(write(port, format("%3840s", ""), 3840), 3840);
    assert_string_equal(receive(port, 1), ".");
    assert_string_equal(background_end().err, "");
    close(port);
}

static void picocom_talks_to_the_program(void **state)
{
    (void)state;
    const char *source = program("int main(void) { soc_set_baud(19200); int key = getchar();"
                                 "printf(\"got %c\", key); getchar(); }");
    START_SIM("--panel", PANEL, mode, source, "--pty", link_path());
    close(open_port());
    const char *line =
        "mkfifo \"$2\"; { printf x; grep -qz -m 1 . \"$2\"; } | picocom -q -b 19200 \"$1\" |"
        "{ head -c 5; echo >\"$2\"; }; rm \"$2\"";
    assert_string_equal(SHELL(300, line, link_path(), scratch_path("done")).out, "got x");
    kill(background, SIGTERM);
    background_end();
}

/* The sequence must be heard at the loader's rate, whatever the program has set. */
static void lcdfb_load_replaces_the_running_program(void **state)
{
    (void)state;
    const char *first = program("int main(void) { soc_set_baud(9600); putchar('>'); for (;;); }");
    START_SIM("--panel", PANEL, mode, first, "--pty", link_path());
    int port = open_port();
    assert_string_equal(receive(port, 1), ">");
    close(port);
    assert_succeeded(RUN(300, lcdfb_command(), "load", "--port", link_path(),
                         strcmp(mode, FAST_CPU) == 0 ? FAST_CPU : "--cpu=small",
                         program("int main(void) { soc_delay_us(5000); return 42; }")));
    struct outcome outcome = background_end();
    assert_contains(outcome.err, "the loader's byte sequence");
    assert_contains(outcome.err, "main returned 42");
}

static struct outcome send_sequence(const char *loader)
{
    const char *source =
        program("int main(void) { for (int i = 0; i < 17; i++) getchar(); puts(\"all\"); }");
    return SHELL(300,
                 "exec \"$1\" sim --panel " PANEL
                 " \"$2\" \"$3\" --loader \"$4\" --run-for 3ms <\"$5\"",
                 lcdfb_command(), source, mode, loader, scratch_file("data", SEQUENCE "."));
}

static void the_loaders_sequence_restarts_a_program_as_on_a_board(void **state)
{
    (void)state;
    struct outcome outcome = send_sequence("1");
    assert_string_equal(outcome.out, "");
    assert_contains(outcome.err, "--loader 0 ignores it");
    outcome = send_sequence("0");
    assert_string_equal(outcome.out, "all\n");
    assert_string_equal(outcome.err, "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BACKGROUND_TEST(every_byte_passes_at_the_programs_rate),
        BACKGROUND_TEST(what_a_board_would_lose_is_noted),
        BACKGROUND_TEST(a_picture_at_full_rate_reaches_a_plane_whole),
        BACKGROUND_TEST(picocom_talks_to_the_program),
        BACKGROUND_TEST(lcdfb_load_replaces_the_running_program),
        cmocka_unit_test(the_loaders_sequence_restarts_a_program_as_on_a_board),
    };
    return IN_BOTH_MODES(tests, mode) || ON_FAST_CPU(tests, mode);
}
