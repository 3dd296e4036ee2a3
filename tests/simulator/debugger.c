/* --gdb, with the real gdb-multiarch and with a client that misbehaves; and --profile. */
#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>

#include "background.h"
#include "modes.h"

#define PANEL "fdcg12864b"

static const char *mode;

static int start(void)
{
    START_SIM("--panel", PANEL, mode, "tests/simulator/programs/debugged.c", "-O0", "--gdb", "0");
    return atoi(background_says("target remote 127.0.0.1:"));
}

/* GDB is not told of the program: it asks the simulator. */
static const char *debug(int port, const char *commands)
{
    const char *file =
        scratch_file("commands", format("target remote 127.0.0.1:%d\n%s", port, commands));
    struct outcome outcome =
        SHELL(300, "DEBUGINFOD_URLS= exec gdb-multiarch -nx -batch -x \"$1\" 2>&1", file);
    assert_succeeded(outcome);
    return outcome.out;
}

static void gdb_stops_steps_reads_and_writes(void **state)
{
    (void)state;
    const char *said = debug(start(), "break add\ncontinue\ncontinue\nbacktrace\n"
                                      "print total\nset var amount = 20\nnext\nprint total\n"
                                      "finish\ndelete\nprint add(100)\n"
                                      "set $before = $pc\nstepi\nprint $pc - $before\n"
                                      "shell sleep 0.2\ncontinue\n");
    assert_contains(said, "#0  add (amount=2)");
    assert_contains(said, "debugged.c:33");
    assert_contains(said, "$1 = 1\n");
    assert_contains(said, "$2 = 21\n");
    assert_contains(said, "Value returned is $3 = 21\n");
    assert_contains(said, "$4 = 121\n");
    assert_contains(said, "$5 = 4\n");
    assert_contains(said, "exited normally");
    struct outcome outcome = background_end();
    assert_succeeded(outcome);
    assert_string_equal(outcome.out, "124 0\n"); /* and under 10 ms have passed */
}

static void gdb_watches_a_variable_by_stepping(void **state)
{
    (void)state;
    const char *said = debug(
        start(), "break add\ncontinue\nset can-use-hw-watchpoints 0\nwatch total\ncontinue\n");
    assert_contains(said, "Old value = 0\nNew value = 1\n");
    assert_succeeded(background_end());
}

/* GDB interrupts the program when it gets a SIGINT itself. */
static void control_c_stops_a_running_program(void **state)
{
    (void)state;
    const char *said = debug(start(), "break main\ncontinue\nset var spinning = 1\n"
                                      "shell (sleep 1; kill -INT $PPID) &\ncontinue\n"
                                      "print spinning > 1\n");
    assert_contains(said, "received signal SIGINT");
    assert_contains(said, "$1 = 1\n");
    assert_succeeded(background_end());
}

static void a_program_that_dies_has_a_backtrace(void **state)
{
    (void)state;
    static const char *const endings[][3] = {{"SIGTRAP", "debugged.c:17", "CPU trap"},
                                             {"SIGSEGV", "debugged.c:19", "wild address"},
                                             {"SIGABRT", "debugged.c:21", "aborted"}};
    for (size_t i = 0; i < COUNT(endings); i++) {
        const char *said = debug(start(), format("break main\ncontinue\nset var ending = %zu\n"
                                                 "continue\nbacktrace\ncontinue\n",
                                                 i + 1));
        assert_contains(said, format("received signal %s", endings[i][0]));
        assert_contains(said, endings[i][1]);
        assert_contains(said, "debugged.c:36");
        struct outcome outcome = background_end();
        assert_int_equal(outcome.status, 1);
        assert_contains(outcome.err, endings[i][2]);
        assert_contains(outcome.err, endings[i][1]);
    }
}

static void exchange(int server, const char *sent, const char *answer)
{
    assert_int_equal(write(server, sent, strlen(sent)), strlen(sent));
    assert_string_equal(receive(server, strlen(answer)), answer);
}

static const char *packet(const char *text)
{
    uint8_t sum = 0;
    for (const char *at = text; *at; at++)
        sum += (uint8_t)*at;
    return format("$%s#%02x", text, sum);
}

static void malformed_packets_do_no_harm(void **state)
{
    (void)state;
    static const char *const refused[] = {"m40000000",
                                          "m0,4",
                                          "m100000000,4",
                                          "M40004000,4:0000",
                                          "M4001fffe,4:00000000",
                                          "M40004000,ffffffff:00",
                                          "M40004000,2:zz00",
                                          "p21",
                                          "P2=00",
                                          "G00",
                                          "Z0,40004001,4",
                                          "qXfer:features:read:target.xml:ffffff,10"};
    int port = start(), server = socket(AF_INET, SOCK_STREAM, 0);
    struct sockaddr_in address = {.sin_family = AF_INET,
                                  .sin_port = htons((uint16_t)port),
                                  .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    assert_int_equal(connect(server, (struct sockaddr *)&address, sizeof address), 0);
    exchange(server, "noise$k#00", "-");
    exchange(server, packet(format("m%9000d", 0)), "-");
    exchange(server, format("$cut short%s", packet("cheese")), "+$#00");
    for (size_t i = 0; i < COUNT(refused); i++)
        exchange(server, packet(refused[i]), "+$E01#a6");
    exchange(server, "$M4000", "");
    close(server);

    /* The kernel's table has the listener, in state 0A, on 127.0.0.1 alone. */
    assert_succeeded(
        SHELL(10, "grep -q \"$1\" /proc/net/tcp", format("0100007F:%04X 00000000:0000 0A", port)));
    assert_contains(debug(port, "continue\n"), "exited normally");
    assert_string_equal(background_end().out, "6 0\n");
}

static unsigned long long clocks_in(const char *profile, const char *function)
{
    const char *row = strstr(profile, format("%%  %s\n", function));
    assert_non_null(row);
    while (row[-1] != '\n')
        row--;
    return strtoull(row, NULL, 10);
}

/* The program times its own functions, which the profile must agree with. */
static void a_profile_has_every_clock_the_dearest_first(void **state)
{
    (void)state;
    const char *source = program(
        "#define WORK(name, n) __attribute__((noipa)) void name(void)"
        "{ for (volatile int i = 0; i < n; i++); }\n WORK(cheap, 100) WORK(dear, 2000)\n"
        "int main(void) { uint32_t start = soc_cycles(); dear(); start = soc_cycles() - start;"
        "cheap(); printf(\"%lu\", start); for (;;); }");
    struct outcome outcome = RUN(300, lcdfb_command(), "sim", "--panel", PANEL, mode, source,
                                 "--profile", "-", "--run-for", "4ms");
    assert_succeeded(outcome);
    unsigned long long timed = strtoull(outcome.out, NULL, 10), sum = 0, before = ~0ull;
    assert_in_range(clocks_in(outcome.err, "dear"), timed - 50, timed);
    assert_in_range(clocks_in(outcome.err, "cheap"), timed / 21, timed / 19);
    for (const char *row = outcome.err; (row = strchr(row, '\n')) && *++row; sum += before) {
        assert_true(strtoull(row, NULL, 10) <= before);
        before = strtoull(row, NULL, 10);
    }
    assert_in_range(sum, 4 * 24000 - 10, 4 * 24000 + 10);
    assert_string_equal(SIMULATE(PANEL, mode, source, "--run-for", "4ms").outcome.out, outcome.out);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BACKGROUND_TEST(gdb_stops_steps_reads_and_writes),
        BACKGROUND_TEST(gdb_watches_a_variable_by_stepping),
        BACKGROUND_TEST(control_c_stops_a_running_program),
        BACKGROUND_TEST(a_program_that_dies_has_a_backtrace),
        BACKGROUND_TEST(malformed_packets_do_no_harm),
        cmocka_unit_test(a_profile_has_every_clock_the_dearest_first),
    };
    return IN_BOTH_MODES(tests, mode) || ON_FAST_CPU(tests, mode);
}
