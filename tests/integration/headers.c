/* Every public header stands alone in C++, and gives its functions C's linkage. */
#include "check.h"
#include "process.h"

static void every_header_works_from_cxx(void **state)
{
    (void)state;
    /* Declaring a function again as extern "C" is an error unless its header did so. */
    assert_succeeded(SHELL(300,
                           "for header in sw/include/*.h sw/include/lcdfb/*.h sw/soc/soc.h; do "
                           "{ echo \"#include \\\"$PWD/$header\\\"\"; "
                           "sed -En '/^typedef/d; s/^[a-z].*[ *]((lcdfb|soc)_[a-z0-9_]+)\\(.*/"
                           "extern \"C\" decltype(\\1) \\1;/p' $header; } | tee -a \"$1\" | "
                           "riscv64-unknown-elf-g++ @sw/soc/gcc.flags -std=c++11 -Wall -Wextra "
                           "${WERROR:+-Werror} -Isw/include -fsyntax-only -x c++ -; done",
                           scratch_path("checked.cpp")));
    const char *checked = read_file(scratch_path("checked.cpp"), NULL);
    assert_contains(checked, "decltype(lcdfb_describe)");
    assert_contains(checked, "decltype(soc_micros)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_header_works_from_cxx)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
