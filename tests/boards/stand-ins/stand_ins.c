#include "stand_ins.h"

#include <stdlib.h>
#include <unistd.h>

static void stand_in(const char *variable, const char *name)
{
    char *script = realpath("tests/boards/stand-in.sh", NULL);
    unlink(scratch_path(name));
    assert_int_equal(symlink(script, scratch_path(name)), 0);
    setenv(variable, scratch_path(name), 1);
    free(script);
}

int start_afresh(void **state)
{
    static const char *const troubles[] = {
        "GOOD_SEED",      "SEEDS",      "CELLS",        "YOSYS_VERSION", "CUT_AFTER",
        "PROTECTED",      "COMPLAINT",  "BAD_CELL",     "FLASH_ARGS",    "NEVER_CONFIGURES",
        "FORGIVES_BLANK", "REAL_YOSYS", "SPLITS_LINES",
    };
    static int round;
    (void)state;
    for (size_t i = 0; i < COUNT(troubles); i++)
        unsetenv(troubles[i]);
    stand_in("YOSYS", "yosys");
    stand_in("NEXTPNR_ICE40", "nextpnr");
    stand_in("NEXTPNR_ECP5", "nextpnr");
    stand_in("ICEPACK", "packer");
    stand_in("ECPPACK", "packer");
    setenv("OPENFPGALOADER", build_path("tests/bin/programmer"), 1);
    setenv("LCDFB_CACHE", scratch_path(format("a $cache's %d", ++round)), 1);
    setenv("LCDFB_OUT", scratch_path(format("the \"out\" %d", round)), 1);
    setenv("CALLS", scratch_file("calls", ""), 1);
    return 0;
}

const char *calls(void)
{
    const char *text = read_file(scratch_path("calls"), NULL);
    scratch_file("calls", "");
    return text;
}

const char *design(void)
{
    return read_file(scratch_path("calls.design"), NULL);
}

const char *product(const char *name)
{
    return format("%s/%s", getenv("LCDFB_OUT"), name);
}

void assert_fails(struct outcome outcome, const char *message)
{
    assert_contains(outcome.err, message);
    assert_int_equal(outcome.status, 1);
}
