/* The protocol, from bytes to a grid and replies. In these strings \376 is the prefix. */
#include <string.h>

#include "../../sw/apps/serial-display/parser.h"
#include "sheet.h"

static struct module module;
static struct parser parser;
static char replies[64];
static size_t reply_count;

static void record(uint8_t byte)
{
    replies[reply_count++ % sizeof replies] = (char)byte;
}

static void start(int columns, int rows)
{
    parser = (struct parser){0};
    reply_count = 0;
    module_init(&module, columns, rows, record);
}

static void feed(const char *bytes, size_t size)
{
    while (size--)
        parser_take(&parser, &module, (uint8_t)*bytes++);
}

/* Rows end with |. Glyphs show as their numbers, and the block as #. */
static void assert_grid(const char *expected)
{
    char seen[256] = "", *at = seen;
    for (int row = 0; row < module.grid.rows; row++, *at++ = '|') {
        for (int column = 0; column < module.grid.columns; column++) {
            uint8_t code = module.grid.cells[row][column];
            *at++ = code < GLYPHS ? (char)('0' + code) : code == BLOCK ? '#' : (char)code;
        }
    }
    assert_string_equal(seen, expected);
}

#define FEED(bytes)            feed(bytes, sizeof bytes - 1)
#define AFTER(bytes, expected) (FEED(bytes), assert_grid(expected))
#define ASSERT_REPLIES(expected)                                                                   \
    do {                                                                                           \
        assert_int_equal(reply_count, sizeof expected - 1);                                        \
        assert_memory_equal(replies, expected, sizeof expected - 1);                               \
        reply_count = 0;                                                                           \
    } while (0)

static void text_wraps_and_scrolls_only_when_it_needs_the_row(void **state)
{
    (void)state;
    start(4, 2);
    AFTER("abcdefgh", "abcd|efgh|");
    AFTER("\376G\1\1A", "Abcd|efgh|");
    AFTER("\376G\4\2Hi", "efgH|i   |");
    AFTER("\376Rjklm", "mfgH|ijkl|");
    AFTER("\376DnopLOST", "mnop|ijkl|");
    AFTER("\376C\376Q\376Xx\ny\rz\n", "z   |    |");
    AFTER("\fab\b\376L\376L!\376H\376M?", "a?  |   !|");
    AFTER("\376G\11\1lost\n\376G\0\0+", "+?  |   !|");
}

static void bars_have_their_lengths_in_dots(void **state)
{
    (void)state;
    start(6, 2);
    AFTER("\376G\6\1%\376h\376|\1\1\0\27\376|\6\2\1\7", "####2%|    5#|");
    assert_int_equal(module.grid.glyphs[2][7], 0x1C);
    assert_int_equal(module.grid.glyphs[5][0], 0x03);
    AFTER("\376|\1\1\0\6", "#0   %|    5#|");
    AFTER("\376X\376v\376=\1\13\376=\2\144\376=\3\20\376=\3\1", "27    |770   |");
    assert_memory_equal(module.grid.glyphs[2], "\0\0\0\0\0\37\37\37", GLYPH_HEIGHT);
    FEED("\376s");
    assert_memory_equal(module.grid.glyphs[0], "\0\0\0\0\0\0\0\14", GLYPH_HEIGHT);
}

static void big_digits_take_four_rows_or_two(void **state)
{
    (void)state;
    start(8, 4);
    AFTER("\376n\376#\1\4\376#\5\2\376#\1\12", "# # 00# |#1# 11# |  # #   |  # #11 |");
    AFTER("\376X\376m\376o\2\7\10", "        |      #2|      #1|        |");
    start(4, 2);
    AFTER("\376#\1\7", "00# |  # |");
}

static void the_queries_are_answered_with_bytes_that_are_no_keys(void **state)
{
    (void)state;
    static const int sizes[][3] = {{16, 2, 0x34}, {24, 2, 0x08},  {21, 8, 0x09},
                                   {40, 2, 0x33}, {40, 16, 0x0A}, {8, 1, 0x01}};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        start(sizes[i][0], sizes[i][1]);
        FEED("\3767");
        assert_true(reply_count == 1 && replies[0] == sizes[i][2]);
    }
    FEED("\3766\3765");
    ASSERT_REPLIES("\1\20\0\0");
}

static void keys_are_sent_or_kept_until_polled(void **state)
{
    (void)state;
    start(4, 2);
    module_press(&module, 3);
    FEED("\376O");
    module_press(&module, 1);
    module_press(&module, 2);
    ASSERT_REPLIES("C");
    FEED("\376&\376&\376&");
    ASSERT_REPLIES("\301B\0");
    for (int i = 0; i < 2 * KEY_BUFFER; i++)
        module_press(&module, 1);
    FEED("\376E\376&\376A");
    module_press(&module, 6);
    ASSERT_REPLIES("\0F");
}

static void the_backlight_follows_its_commands_and_its_timer(void **state)
{
    (void)state;
    start(4, 2);
    FEED("\376\231\376\376F\376W\1\376V\2");
    assert_true(!module.lit && module.brightness == 254 && module.output);
    FEED("\376B\2");
    module_pass_time(&module, 119999);
    assert_true(module.lit);
    module_pass_time(&module, 1);
    assert_false(module.lit);
    FEED("\376B\0");
    module_pass_time(&module, UINT32_MAX);
    assert_true(module.lit);
}

static void an_unknown_or_cut_off_command_loses_nothing_after_it(void **state)
{
    (void)state;
    start(4, 2);
    AFTER("\376!a\376Pxb\376@ignored!c\376N\10abcdefghd", "abcd|    |");
    AFTER("\376G\1\376\376G\1\2e\376V\376Mf", "abcd|e f |");
    FEED("\376N\1\2\3");
    parser_pass_time(&parser, PATIENCE_MS - 1);
    FEED("\4");
    parser_pass_time(&parser, PATIENCE_MS - 1);
    AFTER("g", "abcd|e f |");
    parser_pass_time(&parser, PATIENCE_MS);
    AFTER("h", "abcd|e fh|");
    assert_int_equal(module.grid.glyphs[1][0], 0);
}

/* A colour or a level can be any byte, the prefix too. */
static void the_arguments_of_an_ignored_command_are_no_text(void **state)
{
    (void)state;
    start(4, 2);
    AFTER("\376\303\1\376a\376\304\6b\376\305\6c", "abc |    |");
    AFTER("\376\320r\376bd\376\321(\2e", "abcd|e   |");
}

static void after_any_bytes_and_a_pause_it_obeys_again(void **state)
{
    (void)state;
    seed_random(41);
    for (int i = 0; i < 2000; i++) {
        start(random_between(1, 90), random_between(1, 40));
        for (int n = 0; n < 500; n++) {
            int kind = random_between(0, 3);
            parser_take(&parser, &module,
                        kind ? random_between(0, kind == 1   ? 255
                                                 : kind == 2 ? 127
                                                             : 12)
                             : 0xFE);
            assert_in_range(module.grid.column, 0, module.grid.columns);
            assert_in_range(module.grid.row, 0, module.grid.rows - 1);
        }
        parser_pass_time(&parser, PATIENCE_MS);
        FEED("\376Xk");
        assert_int_equal(module.grid.cells[0][0], 'k');
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_wraps_and_scrolls_only_when_it_needs_the_row),
        cmocka_unit_test(bars_have_their_lengths_in_dots),
        cmocka_unit_test(big_digits_take_four_rows_or_two),
        cmocka_unit_test(the_queries_are_answered_with_bytes_that_are_no_keys),
        cmocka_unit_test(keys_are_sent_or_kept_until_polled),
        cmocka_unit_test(the_backlight_follows_its_commands_and_its_timer),
        cmocka_unit_test(an_unknown_or_cut_off_command_loses_nothing_after_it),
        cmocka_unit_test(the_arguments_of_an_ignored_command_are_no_text),
        cmocka_unit_test(after_any_bytes_and_a_pause_it_obeys_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
