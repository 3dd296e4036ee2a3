/* What make does about missing packages. Stand-ins for apt-get, sudo and Python write a log, and
   nothing is really installed. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "check.h"
#include "process.h"

static const char apt_get[] =
    "#!/bin/sh\n"
    "echo \"apt-get $*\" | tee -a \"$MACHINE/log\"\n"
    "[ ! -e \"$MACHINE/offline\" ] || exit 100\n"
    "case $* in *install*verilator*) cp \"$MACHINE/bin/sudo\" \"$VERILATOR\" ;; esac\n";

static const char python[] =
    "#!/bin/sh\n"
    "case $2 in\n"
    "venv) mkdir -p \"$3/bin\"; cp \"$0\" \"$3/bin/python\"; cp \"$0\" \"$3/bin/pip\" ;;\n"
    "pip) echo \"$*\" >>\"$MACHINE/log\"; for pin; do case $pin in *==*)\n"
    "  name=$(echo \"$pin\" | tr - _ | sed s/==/-/)\n"
    "  mkdir -p \"${0%/*}/../lib/python3/site-packages/$name.dist-info\" ;; esac; done ;;\n"
    "esac\n";

static void add_command(const char *name, const char *script)
{
    assert_int_equal(chmod(scratch_file(format("machine/bin/%s", name), script), 0755), 0);
}

/* This machine, but for Verilator and the virtual environment. */
static int fresh_machine(void **state)
{
    (void)state;
    const char *machine = scratch_path("machine");
    assert_succeeded(SHELL(10, "rm -rf \"$1\"; mkdir -p \"$1/bin\"; : >\"$1/log\"", machine));
    setenv("MACHINE", machine, 1);
    add_command("apt-get", apt_get);
    add_command("sudo", "#!/bin/sh\nexec \"$@\"\n");
    add_command("python", python);
    return 0;
}

static struct outcome make_with(const char *path, const char *goal, const char *setting)
{
    return RUN(60, "env", format("PATH=%s", path), "make", "-s", "--eval", "work: ; @echo worked",
               format("VENV=%s", scratch_path("machine/venv")),
               format("PYTHON=%s", scratch_path("machine/bin/python")),
               format("VERILATOR=%s", scratch_path("machine/bin/verilator")), "AUTO_INSTALL=1",
               goal, setting);
}

static struct outcome make(const char *goal, const char *setting)
{
    return make_with(format("%s:%s", scratch_path("machine/bin"), getenv("PATH")), goal, setting);
}

static const char *installs(void)
{
    return read_file(scratch_path("machine/log"), NULL);
}

static void what_is_missing_is_named_and_installed_once(void **state)
{
    (void)state;
    struct outcome first = make("work", NULL);
    assert_succeeded(first);
    assert_string_equal(first.out, "worked\n");
    assert_contains(first.err, "missing Debian packages: verilator\n");
    assert_contains(first.err, ": pythondata-cpu-vexriscv==");
    const char *log = installs();
    assert_contains(log, "install -y --no-install-recommends verilator\n");
    assert_contains(log, " pythondata-cpu-vexriscv==");
    assert_null(strstr(log, "yowasp"));

    struct outcome second = make("work", NULL);
    assert_string_equal(second.out, "worked\n");
    assert_string_equal(second.err, "");
    assert_string_equal(installs(), log);
}

static void a_variable_turns_installing_off(void **state)
{
    (void)state;
    struct outcome outcome = make("work", "AUTO_INSTALL=0");
    assert_int_not_equal(outcome.status, 0);
    assert_contains(outcome.err, "missing Debian packages: verilator\n");
    assert_string_equal(outcome.out, "");
    assert_string_equal(installs(), "");
}

static void a_tool_named_by_the_user_is_not_installed(void **state)
{
    (void)state;
    assert_succeeded(make("work", "VERILATOR=true"));
    assert_null(strstr(installs(), "apt-get"));
}

static void help_installs_nothing(void **state)
{
    (void)state;
    struct outcome outcome = make("help", NULL);
    assert_succeeded(outcome);
    assert_contains(outcome.out, "\ndemo ");
    assert_string_equal(installs(), "");
}

static void a_failed_install_stops_the_build(void **state)
{
    (void)state;
    scratch_file("machine/offline", "");
    struct outcome outcome = make("work", NULL);
    assert_int_not_equal(outcome.status, 0);
    assert_contains(outcome.err, "could not install verilator");
    assert_string_equal(outcome.out, "");
}

static void another_system_gets_a_list(void **state)
{
    (void)state;
    assert_succeeded(SHELL(10,
                           "rm \"$1/apt-get\"; for tool in make getconf dirname printenv grep tr "
                           "mkdir; do ln -s \"$(command -v $tool)\" \"$1\"; done",
                           scratch_path("machine/bin")));
    struct outcome outcome = make_with(scratch_path("machine/bin"), "work", NULL);
    assert_int_not_equal(outcome.status, 0);
    const char *advice = strstr(outcome.err, "this is not Debian: install");
    assert_non_null(advice);
    assert_contains(advice, " verilator ");
    assert_string_equal(installs(), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(what_is_missing_is_named_and_installed_once, fresh_machine),
        cmocka_unit_test_setup(a_variable_turns_installing_off, fresh_machine),
        cmocka_unit_test_setup(a_tool_named_by_the_user_is_not_installed, fresh_machine),
        cmocka_unit_test_setup(help_installs_nothing, fresh_machine),
        cmocka_unit_test_setup(a_failed_install_stops_the_build, fresh_machine),
        cmocka_unit_test_setup(another_system_gets_a_list, fresh_machine),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
