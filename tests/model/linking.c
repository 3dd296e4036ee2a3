/* An object that was compiled with an earlier release's headers cannot reach the larger structs. */
#include <lcdsim.h>

#include "check.h"
#include "process.h"

static struct outcome link_with_library(const char *source)
{
    return SHELL(
        60, "printf '%s\\n' \"$1\" | cc -Isim/include -x c - -x none \"$2\" -lpng -lm -o \"$3\"",
        source, build_path("lib/liblcdsim.a"), scratch_path("bench"));
}

static void an_old_object_is_told_to_recompile(void **state)
{
    (void)state;
    static const char *const names[] = {"describe",   "modules",      "parameters",
                                        "set_option", "session_open", "create"};
    for (size_t i = 0; i < COUNT(names); i++) {
        struct outcome link = link_with_library(format(
            "extern char lcdsim_%s[]; int main(void) { return *lcdsim_%s; }", names[i], names[i]));
        assert_int_not_equal(link.status, 0);
        assert_contains(link.err, "recompile");
    }
    assert_succeeded(link_with_library(
        "#include <lcdsim.h>\nint main(void) { return !lcdsim_describe(0, 0, 0); }"));
}

#define QUOTED(text)    #text
#define LINK_NAME(name) QUOTED(name)

/* If one of these changes after a release, so must the number in lcdsim/version.h. */
static void the_structs_have_the_sizes_of_their_version(void **state)
{
    (void)state;
    if (sizeof(void *) != 8)
        skip();
    assert_string_equal(LINK_NAME(lcdsim_describe), "lcdsim_describe_v2");
    assert_string_equal(format("%zu %zu %zu %zu %zu %d", sizeof(struct lcdsim_module),
                               sizeof(struct lcdsim_panel_options), sizeof(struct lcdsim_panel),
                               sizeof(struct lcdsim_config), sizeof(struct lcdsim_options),
                               LCDSIM_PARAMETERS),
                        "56 216 312 96 3432 16");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_old_object_is_told_to_recompile),
        cmocka_unit_test(the_structs_have_the_sizes_of_their_version),
    };
    return cmocka_run_group_tests_name("model-linking", tests, NULL, NULL);
}
