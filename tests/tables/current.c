/* The generated tables are not stale, and the generator replaces them and nothing else. */
#include "check.h"
#include "process.h"

static struct outcome generate(const char *path)
{
    return RUN(10, build_path("tables/generate"), path);
}

static void the_generated_tables_are_current(void **state)
{
    (void)state;
    assert_succeeded(SHELL(60,
                           "for file in " TABLE_FILES "; do "
                           "\"$1\" $file | diff - $file || ! echo run make tables || exit; done",
                           build_path("tables/generate")));
}

#define SIZES "<!-- make tables: sizes -->\n"
#define END   "<!-- make tables: end -->\n"

static void a_stale_table_is_replaced(void **state)
{
    (void)state;
    struct outcome page = generate(scratch_file("page.md", "before\n" SIZES "old\n" END "after\n"));
    assert_succeeded(page);
    assert_contains(page.out, "before\n" SIZES "| `--panel` | Sizes |\n");
    assert_contains(page.out, " |\n" END "after\n");
}

static void a_misplaced_mark_is_refused(void **state)
{
    (void)state;
    assert_refused(generate(scratch_file("page.md", SIZES "prose\n")), "has no end");
    assert_refused(generate(scratch_file("page.md", SIZES "prose\n" SIZES END)), "out of turn");
    assert_refused(generate(scratch_file("page.md", "# make tables: new\n" END)), "no table 'new'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_generated_tables_are_current),
                                       cmocka_unit_test(a_stale_table_is_replaced),
                                       cmocka_unit_test(a_misplaced_mark_is_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
