/* The examples in docs/text.md and docs/converting.md, taken from the pages. */
#include <string.h>

#include "check.h"
#include "manual.h"
#include "simulate.h"

#define TRUETYPE "/usr/share/fonts/truetype/lato/Lato-Regular.ttf"

/* Its includes go before main. */
static struct simulation run(const char *panel, const char *code)
{
    const char *statements = *code == '#' ? strstr(code, "\n\n") : code;
    return SIMULATE(panel,
                    program(format("%.*s\nint main(void) {\n"
                                   "struct lcdfb lcd;\n"
                                   "if (lcdfb_init(&lcd, SOC_LCD0)) return 100;\n"
                                   "%s return lcdfb_sync(&lcd);\n}",
                                   (int)(statements - code), code, statements)),
                    "--fast");
}

static void the_text_pages_examples_show_what_it_says(void **state)
{
    (void)state;
    static const char *const shown[] = {"Grüβe, 25ﾟC", "I \uFFFD 21ﾟ", "1200 rpm",
                                        NULL,          NULL,           "Sensor 1: 25ﾟC"};
    for (size_t i = 0; i < COUNT(shown); i++) {
        const char *code = example("docs/text.md", "c", (int)i);
        if (shown[i])
            assert_contains(run("hd44780-20x2", code).cells, shown[i]);
        else
            assert_true(count_dots(run("fdcg12864b", code).dots) > 200);
    }
    assert_null(example("docs/text.md", "c", COUNT(shown)));
}

static void the_converting_pages_commands_make_what_its_program_draws(void **state)
{
    (void)state;
    /* Two GIFs are joined: the first without its last byte, the second without its 19 of header. */
    assert_succeeded(SHELL(120,
                           format("cd \"$1\"; PATH=$(dirname \"$2\"):$PATH; cp " TRUETYPE " .\n"
                                  "pbmmake -black 10 10 | pnmtopng >logo.png\n"
                                  "pbmmake -black 4 4 | pamtogif >one.gif\n"
                                  "{ head -c -1 one.gif; tail -c +20 one.gif; } >spinner.gif\n%s",
                                  example("docs/converting.md", "sh", 0)),
                           scratch_path(""), lcdfb_command()));
    struct dots dots = run("fdcg12864b", example("docs/converting.md", "c", 0)).dots;
    assert_true(dot_at(dots, 27, 27) && !dot_at(dots, 28, 27));
    assert_true(dot_at(dots, 112, 48) && !dot_at(dots, 111, 48));
    assert_true(count_dots(dots) > 28 * 28 + 16 * 16 + 200);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_text_pages_examples_show_what_it_says),
        cmocka_unit_test(the_converting_pages_commands_make_what_its_program_draws),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
