/* Verilator, Icarus and Yosys take the same designs without a word, and refuse the same ones. */
#include <stdio.h>
#include <string.h>

#include "check.h"
#include "process.h"

#define SOURCES "$(ls rtl/lcdfb.v rtl/*/*.v | grep -v ^rtl/soc/ | tr '\\n' ' ')"

/* Each elaborates the top "$1" with the parameters in "$2", and may write to "$3". */
static const char *const tools[] = {
    "\"${VERILATOR:-verilator}\" --lint-only -Wall --default-language 1364-2005 -Irtl/common "
    "--top-module $1 $(for p in $2; do echo -G$p; done) " SOURCES,

    "iverilog -g2005 -Wall -Irtl/common -o \"$3\" -s $1 "
    "$(for p in $2; do echo -P$1.$p; done) " SOURCES,

    "yosys -q -p \"read_verilog -defer -Irtl/common " SOURCES "; hierarchy -check -top $1 "
    "$(for p in $2; do printf -- '-chparam %s %s ' ${p%=*} ${p#*=}; done); proc; check -assert\"",
};

static const char *elaborate(size_t tool, const char *top, const char *parameters, int *status)
{
    struct outcome outcome = SHELL(120, tools[tool], top, parameters, scratch_path("design"));
    *status = outcome.status;
    return format("%s%s", outcome.out, outcome.err);
}

static void each_core_elaborates_without_a_warning(void **state)
{
    (void)state;
    /* Between them, these take every generate branch. */
    static const char *const designs[][2] = {
        {"lcdfb", ""},
        {"lcdfb_ks0108", "WIDTH=192 READBACK=0"},
        {"lcdfb", "CONTROLLER=2 WIDTH=16 HEIGHT=2"},
        {"lcdfb_hd44780", "COLUMNS=40 ROWS=4 BUS=4 READBACK=0"},
        {"lcdfb", "CONTROLLER=3 RAM_BYTES=4096"},
        {"lcdfb_t6963c", "FONT=6"},
        {"lcdfb_hd44780", "BUS=2"},
        {"lcdfb", "CONTROLLER=4"},
        {"lcdfb_st7920", "BUS=1"},
        {"lcdfb", "CONTROLLER=5 BUS=1"},
        {"lcdfb_paged", "BUS=2 HEIGHT=32"},
        {"lcdfb_paged", "CONTROLLER=7"},
        {"lcdfb_axi", ""},
    };
    for (size_t i = 0; i < COUNT(designs); i++)
        for (size_t tool = 0; tool < COUNT(tools); tool++) {
            int status;
            const char *said = elaborate(tool, designs[i][0], designs[i][1], &status);
            if (status != 0 || *said)
                fail_msg("%s %s: status %d from %s\n%s", designs[i][0], designs[i][1], status,
                         tools[tool], said);
        }
}

static const struct refusal {
    const char *top, *parameters, *need;
} refusals[] = {
    {"lcdfb", "BUS=4", "BUS_8_on_a_graphic_panel"},
    {"lcdfb", "CONTROLLER=15", "CONTROLLER_1_to_7"},
    {"lcdfb", "HEIGHT=65", "HEIGHT_up_to_64_on_a_KS0108"},
    {"lcdfb_ks0108", "WIDTH=256", "WIDTH_a_multiple_of_8_up_to_192_on_a_KS0108"},
    {"lcdfb_ks0108", "WIDTH=0", "WIDTH_a_multiple_of_8_up_to_192_on_a_KS0108"},
    {"lcdfb_hd44780", "ROWS=3", "1_2_or_4_rows_on_an_HD44780"},
    {"lcdfb", "CONTROLLER=2 WIDTH=16", "1_2_or_4_rows_on_an_HD44780"},
    {"lcdfb_hd44780", "COLUMNS=41", "rows_of_up_to_40_cells_or_one_of_80_on_an_HD44780"},
    {"lcdfb_hd44780", "T_POLL_AFTER_NS=6000000", "T_POLL_AFTER_NS_within_half_of_the_deadline"},
    {"lcdfb_hd44780", "T_READY_WAIT_NS=100001", "T_READY_WAIT_NS_of_at_most_100_us"},
    {"lcdfb_t6963c", "WIDTH=648 HEIGHT=16", "WIDTH_of_1_to_80_cells_on_a_T6963C"},
    {"lcdfb_t6963c", "HEIGHT=100", "HEIGHT_a_multiple_of_8_up_to_256_on_a_T6963C"},
    {"lcdfb_hd44780", "BUS=16", "BUS_4_or_8_on_an_HD44780"},
    {"lcdfb_hd44780", "SPLIT=1", "a_16x1_panel_for_SPLIT"},
    {"lcdfb_hd44780", "FONT=10", "FONT_8_or_one_unsplit_row_for_FONT_10"},
    {"lcdfb_hd44780", "BUS=2 READBACK=1", "READBACK_0_and_one_HD44780_on_I2C"},
    {"lcdfb", "CONTROLLER=4 WIDTH=192", "128_by_64_dots_on_this_controller"},
    {"lcdfb", "CONTROLLER=4 READBACK=0", "BUS_1_for_SPI_on_an_ST7920_that_is_not_read"},
    {"lcdfb_st7920", "BUS=2", "BUS_8_or_4_or_1_for_SPI_on_an_ST7920"},
    {"lcdfb_paged", "HEIGHT=48", "HEIGHT_64_or_32_on_an_SSD1306"},
    {"lcdfb_paged", "CONTROLLER=5 BUS=2", "BUS_1_for_SPI_or_2_for_an_OLED_on_I2C"},
    {"lcdfb_paged", "COLUMN_OFFSET=2", "COLUMN_OFFSET_up_to_4_and_0_on_an_SSD1306"},
    {"lcdfb_paged", "CONTROLLER=5 BIAS=8", "BIAS_9_or_7"},
    {"lcdfb_t6963c", "FONT=7", "FONT_8_or_6_on_a_T6963C"},
    {"lcdfb_t6963c", "RAM_BYTES=32768", "RAM_BYTES_4096_or_8192"},
    {"lcdfb_t6963c", "PAGES=3", "1_or_2_PAGES_that_fit_in_RAM_BYTES"},
    {"lcdfb_t6963c", "RAM_BYTES=4096", "1_or_2_PAGES_that_fit_in_RAM_BYTES"},
};

static void impossible_parameters_are_refused_in_plain_words(void **state)
{
    (void)state;
    for (const struct refusal *each = refusals; each < refusals + COUNT(refusals); each++)
        for (size_t tool = 0; tool < COUNT(tools); tool++) {
            int status;
            const char *said = elaborate(tool, each->top, each->parameters, &status);
            if (status == 0 || !strstr(said, format("lcdfb_needs_%s", each->need)))
                fail_msg("%s %s: status %d from %s\n%s", each->top, each->parameters, status,
                         tools[tool], said);
        }
}

static void every_refusal_in_the_rtl_is_tried(void **state)
{
    (void)state;
    struct outcome found =
        SHELL(10, "sed -n 's/^ *lcdfb_needs_\\([^ ]*\\).*/\\1/p' " SOURCES, NULL);
    assert_succeeded(found);
    assert_true(*found.out);

    char need[128];
    for (int length; sscanf(found.out, "%127s%n", need, &length) == 1; found.out += length) {
        size_t i = 0;
        while (i < COUNT(refusals) && strcmp(refusals[i].need, need) != 0)
            i++;
        if (i == COUNT(refusals))
            fail_msg("add a case of lcdfb_needs_%s to refusals[]", need);
    }
}

static void the_axi_adapter_keeps_the_protocol_under_random_timing(void **state)
{
    (void)state;
    struct outcome outcome =
        SHELL(120, "iverilog -g2005 -o \"$1\" rtl/axi/*.v rtl/axi/bench/*.v; vvp -N \"$1\"",
              scratch_path("axi"));
    assert_succeeded(outcome);
    assert_contains(outcome.out, "PASS");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_core_elaborates_without_a_warning),
        cmocka_unit_test(impossible_parameters_are_refused_in_plain_words),
        cmocka_unit_test(every_refusal_in_the_rtl_is_tried),
        cmocka_unit_test(the_axi_adapter_keeps_the_protocol_under_random_timing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
