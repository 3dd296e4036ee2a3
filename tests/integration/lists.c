/* What is listed once reaches all that needs it: FuseSoC's core files name what is in the tree and
 * its version, Make has each panel option, and the SoC passes on any parameter of a core. */
#include <string.h>

#include "check.h"
#include "process.h"

static const char *output_of(const char *line)
{
    struct outcome outcome = SHELL(10, line, NULL);
    assert_succeeded(outcome);
    return outcome.out;
}

static void each_verilog_file_is_in_one_core_file(void **state)
{
    (void)state;
    const char *present = output_of("find rtl -path rtl/soc -prune -o "
                                    "\\( -name '*.v' -o -name '*.vh' \\) -print | sort");
    const char *listed = output_of("for core in $(find rtl -name '*.core'); do "
                                   "sed -n \"s|^      - \\([^:]*\\).*|${core%/*}/\\1|p\" $core; "
                                   "done | sort");
    assert_contains(present, "rtl/lcdfb.v\n");
    assert_string_equal(listed, present);
}

static void every_name_has_the_version_of_the_project(void **state)
{
    (void)state;
    assert_string_equal(
        output_of("grep -rhoE --include='*.core' 'lcdfb:rtl:[a-z0-9_]+[^\"]*' rtl | "
                  "cut -d : -f 4 | sort -u"),
        VERSION "\n");
}

static void make_has_a_variable_for_each_panel_option(void **state)
{
    (void)state;
    assert_contains(output_of("make -n BUILD=" BUILD " VENV=" VENV
                              " replay PANEL=p POLL_AFTER=w CHIP=c ADDRESS=a BUS_HZ=h"),
                    "--panel 'p' --poll-after 'w' --chip 'c' --address 'a' --bus-hz 'h'");
}

static void the_soc_passes_on_parameters_that_it_does_not_list(void **state)
{
    (void)state;
    const char *top = scratch_file(
        "top.v",
        "`define SOC_OWN_PARAMETERS .COUNTERS(n == 1 ? 0 : 1),\n"
        "module top;\n"
        "    lcdfb_soc #(.PANELS(2), .CONTROLLER({16'd1, 16'd1}), .WIDTH({2{16'd128}}),\n"
        "        .HEIGHT({2{16'd64}}), .BUS({2{16'd8}}), .SELECTS({2{16'o0421}})) soc ();\n"
        "    initial $display(\"%0d %0d\", soc.panel[0].core.COUNTERS,\n"
        "        soc.panel[1].core.COUNTERS);\n"
        "endmodule\n");
    struct outcome outcome =
        SHELL(60,
              "iverilog -g2005 -Irtl/common -s top -o \"$2\" \"$1\" rtl/lcdfb.v "
              "rtl/*/*.v " BUILD "/lib/lcdfb/VexRiscv_Min.v; vvp -n \"$2\"",
              top, scratch_path("top"));
    assert_succeeded(outcome);
    assert_string_equal(outcome.out, "1 0\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_verilog_file_is_in_one_core_file),
        cmocka_unit_test(every_name_has_the_version_of_the_project),
        cmocka_unit_test(make_has_a_variable_for_each_panel_option),
        cmocka_unit_test(the_soc_passes_on_parameters_that_it_does_not_list),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
