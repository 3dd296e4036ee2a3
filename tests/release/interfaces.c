/* Each release's ports, parameters, flags, Make targets and paths are all still there. */
#include <string.h>
#include <unistd.h>

#include "check.h"
#include "kept.h"
#include "simulate.h"

/* The sources that the releases' manuals list. Icarus only warns of an unknown parameter. */
static const char *run_in_icarus(const char *release, const char *top, const char *more_sources,
                                 const char *plusarg)
{
    struct outcome outcome =
        SHELL(300,
              "iverilog -g2005 -Irtl/common -s $1 -o \"$2\" $5/rtl/$1.v rtl/lcdfb.v rtl/common/*.v "
              "rtl/ks0108/*.v rtl/hd44780/*.v rtl/t6963c/*.v $3; vvp -n \"$2\" \"$4\"",
              top, scratch_path(top), more_sources, plusarg, release);
    assert_succeeded(outcome);
    assert_string_equal(outcome.err, "");
    /* Icarus 12 adds a line of its own at $finish. */
    return SHELL(10, "printf %s \"$1\" | sed '/: .finish called at /d'", outcome.out).out;
}

static void the_cores_keep_their_ports_and_parameters(void **state)
{
    assert_string_equal(run_in_icarus(*state, "kept_cores", "rtl/axi/lcdfb_axi.v", "+none"),
                        "PASS\n");
}

static const char *run_on_the_soc(const char *release, const char *elf, const char *user)
{
    const char *words = scratch_path("program.hex");
    assert_succeeded(SHELL(60,
                           "riscv64-unknown-elf-objcopy -O binary \"$1\" \"$2.bin\"; "
                           "{ echo @1000; od -An -v -tx4 \"$2.bin\"; } >\"$2\"",
                           elf, words));
    return run_in_icarus(release, "kept_soc",
                         format("%s %s", "rtl/soc/*.v " BUILD "/lib/lcdfb/VexRiscv_Min.v", user),
                         format("+program=%s", words));
}

static void the_soc_runs_with_its_later_inputs_open(void **state)
{
    (void)state;
    assert_contains(run_on_the_soc(FIRST(""), FIRST("built/tick.elf"), ""),
                    "exit 7391, trapped 0, led 1, flash 1\n");
    assert_contains(
        run_on_the_soc(SECOND(""), SECOND("built/user.elf"), SECOND("rtl/lcdfb_user.v")),
        "answered\nexit 0, trapped 0, led 0, flash 1\n");
}

static void for_each_line(const char *release, const char *list, void (*check)(char *line))
{
    char *rest = (char *)read_file(format("%s%s", release, list), NULL);
    for (char *line; (line = strtok_r(rest, "\n", &rest));)
        if (line[0] != '#')
            check(line);
}

static void check_command(char *line)
{
    struct outcome outcome =
        SHELL(600, "cd \"$1\"; set -f; \"$2\" $3", scratch_path("."), lcdfb_command(), line);
    if (outcome.status != 0)
        fail_msg("lcdfb %s\n%s", line, outcome.err);
}

static void every_command_takes_its_flags(void **state)
{
    assert_succeeded(SHELL(10, "rm -rf \"$2\"; cp -R \"$1\" \"$2\"", *state, scratch_path("kept")));
    for_each_line(*state, "commands.txt", check_command);
}

static void check_target(char *target)
{
    static const char *help;
    if (!help)
        help = format("\n%s", RUN(60, "make", "-s", "help").out);
    assert_contains(help, format("\n%s ", target));
}

static void check_variables(char *line)
{
    char *bar = strstr(line, " | ");
    assert_non_null(bar);
    *bar = '\0';
    struct outcome outcome = SHELL(60, "make -n BUILD=" BUILD " VENV=" VENV " $1", line);
    assert_succeeded(outcome);
    assert_contains(outcome.out, bar + 3);
}

static void make_has_every_target_and_variable(void **state)
{
    for_each_line(*state, "targets.txt", check_target);
    for_each_line(*state, "make.txt", check_variables);
}

static void check_path(char *path)
{
    if (access(path, R_OK) != 0)
        fail_msg("%s has gone from the tree", path);
    if (access(scratch_path(format("prefix/share/lcdfb/%s", path)), R_OK) != 0)
        fail_msg("%s has gone from an installation", path);
}

static void every_documented_path_is_in_the_tree_and_installed(void **state)
{
    assert_succeeded(SHELL(120, "PREFIX=$1 sw/host/install/install.sh install " BUILD " " VERSION,
                           scratch_path("prefix")));
    for_each_line(*state, "paths.txt", check_path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_RELEASE(the_cores_keep_their_ports_and_parameters),
        cmocka_unit_test(the_soc_runs_with_its_later_inputs_open),
        ON_EACH_RELEASE(every_command_takes_its_flags),
        ON_EACH_RELEASE(make_has_every_target_and_variable),
        ON_EACH_RELEASE(every_documented_path_is_in_the_tree_and_installed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
