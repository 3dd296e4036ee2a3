/* docs/licences.md against what the programs are linked with. */
#include <string.h>

#include "check.h"
#include "process.h"

static void every_linked_library_is_listed(void **state)
{
    (void)state;
    const char *page = read_file("docs/licences.md", NULL);
    const char *names =
        SHELL(10, "readelf -d \"$1\" \"$2\" | sed -n 's/.*NEEDED.*\\[\\(lib[^.]*\\).*/\\1/p'",
              build_path("bin/lcdfb"), build_path("lib/lcdfb/lcdfb-fast"))
            .out;
    assert_contains(names, "libunicorn\n");
    for (const char *end; (end = strchr(names, '\n')); names = end + 1)
        assert_contains(page, format("`%.*s`", (int)(end - names), names));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_linked_library_is_listed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
