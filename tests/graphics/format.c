/* The library's own printf conversions against the host's C library, on seeded values. */
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "sheet.h"

enum { CASES = 40000, SIZE = 700 };

static void agrees(const char *pattern, ...)
{
    char ours[SIZE], theirs[SIZE];
    va_list arguments;
    va_start(arguments, pattern);
    int size = lcdfb_vformat(ours, sizeof ours, pattern, arguments);
    int expected = vsnprintf(theirs, sizeof theirs, pattern, arguments);
    va_end(arguments);
    if (size != expected || memcmp(ours, theirs, size < SIZE ? (size_t)size + 1 : SIZE) != 0)
        fail_msg("'%s' gave %d, '%s', not %d, '%s'", pattern, size, ours, expected, theirs);
}

/* For what the C library leaves open. Null stands for a refusal. */
static void gives(const char *expected, const char *pattern, ...)
{
    char ours[SIZE];
    va_list arguments;
    va_start(arguments, pattern);
    int size = lcdfb_vformat(ours, sizeof ours, pattern, arguments);
    va_end(arguments);
    assert_int_equal(size, expected ? (int)strlen(expected) : -1);
    if (expected)
        assert_string_equal(ours, expected);
}

/* Some versions of glibc lose the zeros of a %#g that rounds up to a power of ten. */
static const char *random_pattern(const char *conversion)
{
    static char pattern[32];
    char *at = pattern + sprintf(pattern, "a%%%%%%");
    for (int flags = random_between(0, 3); flags > 0; flags--)
        *at++ = "-+ 0#"[random_between(0, strpbrk(conversion, "gG") ? 3 : 4)];
    if (random_between(0, 1))
        at += sprintf(at, "%d", random_between(1, 20));
    if (random_between(0, 2))
        at += sprintf(at, ".%.0d", random_between(0, 5));
    sprintf(at, "%sz", conversion);
    return pattern;
}

static int random_int(void)
{
    return random_between(INT_MIN, INT_MAX) >> random_between(0, 31);
}

static void fixed_point_has_the_c_librarys_digits(void **state)
{
    (void)state;
    seed_random(11);
    for (int i = 0; i < CASES; i++) {
        double mantissa = random_between(INT_MIN, INT_MAX) + random_between(0, INT_MAX) * 0x1p-31;
        agrees(random_pattern("f"), ldexp(mantissa, -random_between(2, 110)));
        agrees("%.*lf", random_between(0, 14), ldexp(mantissa, -random_between(28, 85)));
    }
}

static uint64_t random_bits(void)
{
    return (uint64_t)(unsigned)random_between(INT_MIN, INT_MAX) << 32 |
           (unsigned)random_between(INT_MIN, INT_MAX);
}

static void any_double_has_the_c_librarys_digits_in_every_style(void **state)
{
    (void)state;
    seed_random(15);
    static const char *const styles[] = {"f", "F", "e", "E", "g", "G", "a", "A"};
    static const double edges[] = {0,   -0.0, 5e-324, DBL_MIN, DBL_MAX,  INFINITY, -INFINITY, NAN,
                                   0.5, 9.5,  1e-4,   99999.5, 999999.5, 1e22,     0x1p28,    250};
    for (int i = 0; i < CASES / 4; i++) {
        uint64_t bits = random_bits();
        double value;
        memcpy(&value, &bits, sizeof value);
        if (i % 3)
            value = i % 3 == 1 ? edges[i / 3 % COUNT(edges)] : ldexp(random_int(), i % 90 - 50);
        agrees(random_pattern(styles[random_between(0, 7)]), value);
        agrees("%.*e %.*g", i % 300, value, i % 40, value);
    }
    gives("1.00 100. 1.0e+02", "%#.3g %#.3g %#.2g", 1.0, 100.0, 99.9);
    agrees("%.330f", 5e-324);
}

static void ties_and_their_neighbours_round_as_the_c_library_does(void **state)
{
    (void)state;
    seed_random(12);
    for (int i = 0; i < CASES; i++) {
        int places = random_between(0, 9), odd = 2 * random_between(0, 49999) + 1;
        double tie = i & 1 ? ldexp(odd, -places - 1) : odd / 2.0 / pow(10, places);
        agrees("%.*e", places % 5, 5.0 * odd);
        agrees("%.*f %.*f %.*f", places, tie, places, nextafter(tie, 0), places,
               nextafter(tie, INFINITY));
    }
    agrees("%.1f %.0f %f %.2f %.5f", 99.95, 9.5, -0.0, -5e-324, 4294967295.999999);
}

static void whole_numbers_and_text_match_the_c_library(void **state)
{
    (void)state;
    seed_random(13);
    static const char *const conversions[] = {"d", "i",  "u",  "o",   "x",
                                              "X", "hd", "hu", "hhd", "hhx"};
    static const char *const wide[] = {"lld", "llu", "llo", "llX", "ld", "zu", "td", "jd"};
    for (int i = 0; i < CASES; i++) {
        agrees(random_pattern(conversions[i % COUNT(conversions)]), random_int());
        agrees(random_pattern(wide[i % COUNT(wide)]), (long long)random_bits() >> i / 8 % 64);
        agrees("%*.*ld|%lu", random_between(-9, 9), random_between(-2, 9), (long)random_int(),
               (unsigned long)(unsigned)random_int());
        agrees("%*.*s|%3c|%-2c", random_between(-9, 9), random_between(-2, 9), "text", 'a', 0);
    }
    agrees("%d %d %.0d %#.0o %lld %p %lc", INT_MIN, INT_MAX, 0, 0, LLONG_MIN, (void *)0x2A, 'w');
}

static void numbered_arguments_come_in_any_order(void **state)
{
    (void)state;
    agrees("%3$s %1$.*4$f %2$*5$lld%% %3$s", 2.25, 1LL << 40, "°C", 1, -20);
    gives(NULL, "%2$d", 1, 2);
}

static void text_that_does_not_fit_is_cut_and_counted(void **state)
{
    (void)state;
    char text[8] = "-------";
    assert_int_equal(lcdfb_format(NULL, 0, "%5.2f V", 3.14159), 7);
    assert_int_equal(lcdfb_format(text, 4, "%5.2f V", 3.14159), 7);
    assert_memory_equal(text, " 3.\0---", sizeof text);
    agrees("%*d.", SIZE - 1, 1);
    agrees("%999999d", 1);
}

static void the_rarest_patterns_do_as_the_header_says(void **state)
{
    (void)state;
    int count = 0;
    gives("%5y %n 7 100%", "%5y %n %d 100%", 7, &count);
    gives("(null) 0", "%s %p", (char *)NULL, (void *)NULL);
    gives(NULL, "%Lf", 1.5L);
    gives("  aЖ€🔔|Ж |aЖ", "%12ls|%-3lc|%.5ls", L"aЖ€🔔", 0x416, L"aЖ€");
    gives(NULL, "%*d", INT_MIN, 1);
    gives(NULL, "%.99999999999d", 1);
}

static void no_pattern_makes_it_overrun(void **state)
{
    (void)state;
    seed_random(14);
    for (int i = 0; i < CASES; i++) {
        static const char alphabet[] = "%%%%-+ 0019.*dxuc$#q";
        char pattern[12] = "";
        for (int n = random_between(0, 11); n--;)
            pattern[n] = alphabet[random_between(0, sizeof alphabet - 2)];
        char text[9];
        int size = lcdfb_format(text, sizeof text, pattern, 7, -3, 0, 99, 1, 2, 3, 4, 5, 6, 7);
        assert_true(size < 0 || text[size < 8 ? size : 8] == '\0');
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fixed_point_has_the_c_librarys_digits),
        cmocka_unit_test(ties_and_their_neighbours_round_as_the_c_library_does),
        cmocka_unit_test(whole_numbers_and_text_match_the_c_library),
        cmocka_unit_test(any_double_has_the_c_librarys_digits_in_every_style),
        cmocka_unit_test(numbered_arguments_come_in_any_order),
        cmocka_unit_test(text_that_does_not_fit_is_cut_and_counted),
        cmocka_unit_test(the_rarest_patterns_do_as_the_header_says),
        cmocka_unit_test(no_pattern_makes_it_overrun),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
