/* --live, seen from the far end of a pseudo-terminal. */
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "check.h"
#include "simulate.h"

enum { WIDTH = 128, HEIGHT = 64, PATIENCE_MS = 300000 };

struct session {
    int terminal, status;
    char screen[1 << 20];
    size_t length;
};

static _Noreturn void become_simulator(const char *terminal)
{
    setsid();
    int own = open(terminal, O_RDWR);
    for (int stream = 0; stream < 3; stream++)
        dup2(own, stream);
    execl(lcdfb_command(), "lcdfb", "sim", "--panel", "fdcg12864b", "--live", "--time-limit", "5s",
          "tests/simulator/programs/keys.c", "--shot", scratch_path("live.pbm"), (char *)NULL);
    _exit(127);
}

/* False once the other end has closed. */
static bool read_more(struct session *session)
{
    if (poll(&(struct pollfd){.fd = session->terminal, .events = POLLIN}, 1, PATIENCE_MS) != 1)
        return false;
    ssize_t got = read(session->terminal, session->screen + session->length,
                       sizeof session->screen - session->length - 1);
    session->length += got > 0 ? (size_t)got : 0;
    session->screen[session->length] = '\0';
    return got > 0;
}

static const struct session *watch(int columns, int rows, const char *keys)
{
    static struct session session;
    session.length = 0;
    session.terminal = posix_openpt(O_RDWR | O_NOCTTY);
    assert_int_equal(grantpt(session.terminal) | unlockpt(session.terminal), 0);
    ioctl(session.terminal, TIOCSWINSZ, &(struct winsize){.ws_col = columns, .ws_row = rows});
    pid_t child = fork();
    assert_true(child >= 0);
    if (child == 0)
        become_simulator(ptsname(session.terminal));

    while (read_more(&session) && !strstr(session.screen, "ready"))
        continue;
    assert_int_equal(write(session.terminal, keys, strlen(keys)), strlen(keys));
    while (read_more(&session))
        continue;
    struct termios modes;
    assert_int_equal(tcgetattr(session.terminal, &modes), 0);
    close(session.terminal);
    waitpid(child, &session.status, 0);
    assert_int_equal(modes.c_lflag & (ICANON | ECHO), ICANON | ECHO);
    return &session;
}

static const char *last_drawing_of_row(const char *screen, int row)
{
    const char *move = format("\033[%dH", row + 1), *last = NULL;
    for (const char *at = screen; (at = strstr(at, move)); at++)
        last = at + strlen(move);
    assert_non_null(last);
    return last;
}

/* Bit 2 * y + x is the dot at (x, y) of the character, which is passed over. */
static unsigned take_dots(const char **text)
{
    static const int braille_places[8] = {0, 2, 4, 1, 3, 5, 6, 7};
    const unsigned char *bytes = (const unsigned char *)*text;
    *text += *bytes == ' ' ? 1 : 3;
    if (*bytes == ' ')
        return 0;
    unsigned code = (bytes[0] & 15u) << 12 | (bytes[1] & 63u) << 6 | (bytes[2] & 63u), dots = 0;
    if (code >> 8 != 0x28)
        return code == 0x2580 ? 1 : code == 0x2584 ? 4 : code == 0x2588 ? 5 : 0;
    for (int bit = 0; bit < 8; bit++)
        dots |= (code >> bit & 1) << braille_places[bit];
    return dots;
}

static void assert_screen_shows_the_bars(const struct session *session, int across, int down)
{
    assert_int_equal(session->status, 0);
    struct dots glass = read_dots(scratch_path("live.pbm"));
    assert_int_equal(count_dots(glass), 30 + 90 + 10 + 40);
    for (int y = 0; y < HEIGHT; y++) {
        const char *text = last_drawing_of_row(session->screen, y / down);
        for (int x = 0; x < WIDTH; x += across) {
            unsigned dots = take_dots(&text) >> 2 * (y % down);
            for (int i = 0; i < across; i++)
                assert_int_equal(dots >> i & 1, dot_at(glass, x + i, y));
        }
    }
    assert_null(strstr(session->screen, "3914"));
}

static void a_large_terminal_gets_half_blocks(void **state)
{
    (void)state;
    assert_screen_shows_the_bars(watch(132, 50, "3914q"), 1, 2);
}

static void a_small_terminal_gets_braille(void **state)
{
    (void)state;
    assert_screen_shows_the_bars(watch(80, 24, "3914q"), 2, 4);
}

static void control_c_gives_the_terminal_back(void **state)
{
    (void)state;
    const struct session *session = watch(80, 24, "\003");
    assert_int_equal(WEXITSTATUS(session->status), 128 + SIGINT);
    assert_contains(session->screen, "\033[r");
}

int main(void)
{
    /* A suite started in the background inherits this signal ignored. */
    signal(SIGINT, SIG_DFL);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_large_terminal_gets_half_blocks),
        cmocka_unit_test(a_small_terminal_gets_braille),
        cmocka_unit_test(control_c_gives_the_terminal_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
