# The driver, in programs that run on the SoC. An argument of a suite filters its tests.

DRIVER_SUITES := $(patsubst tests/driver/%.c,driver-%,$(wildcard tests/driver/*.c)) driver-corners
LONG_DRIVER_SUITES := driver-newer driver-recovery driver-corners
SUITES += $(filter-out $(LONG_DRIVER_SUITES),$(DRIVER_SUITES))
LONG_SUITES += $(LONG_DRIVER_SUITES)
SIMULATING += $(DRIVER_SUITES)

DRIVER_TEST_NEEDS := $(wildcard tests/driver/*.h tests/driver/programs/*.h tests/support/*.h) \
    $(TEST_SUPPORT)
link_driver_test = mkdir -p $(@D) && $(CC) $(TEST_CFLAGS) -Isw/include $< $(TEST_SUPPORT) \
    $(TEST_LIBS) -o $@

$(TESTS)/bin/driver-%: tests/driver/%.c $(DRIVER_TEST_NEEDS)
	@$(link_driver_test)

$(TESTS)/driver-manual.tap: $(MODEL_LIBRARY)

$(TESTS)/bin/driver-corners: tests/driver/modules.c $(DRIVER_TEST_NEEDS)
	@$(link_driver_test) -DCORNERS='"fast", "slow"'

# The driver compiled for this computer, on the bench of tests/cores: see rig/rig.h.

RIG_SUITES := $(patsubst tests/driver/on_host/%.c,driver-%,$(wildcard tests/driver/on_host/*.c))
LONG_RIG_SUITES := driver-buses driver-wiring driver-reads driver-sizes
SUITES += $(filter-out $(LONG_RIG_SUITES),$(RIG_SUITES))
LONG_SUITES += $(LONG_RIG_SUITES)

HOST_DRIVER := $(patsubst sw/driver/%.c,$(TESTS)/host-driver/%.o,$(wildcard sw/driver/*.c))
RIG_NEEDS = $(wildcard tests/driver/rig/*) $(HOST_DRIVER) $(CORE_BENCH_NEEDS)

$(TESTS)/host-driver/%.o: sw/driver/%.c tests/driver/rig/port.h \
        $(wildcard sw/driver/*.h sw/include/lcdfb/*.h)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) -Isw/include -include tests/driver/rig/port.h -c $< -o $@

# $1 is further sources.
define link_rig
@mkdir -p $(@D)
@$(CC) $(TEST_CFLAGS) -D_GNU_SOURCE -Isim/include -Isw/include $< $1 \
    tests/driver/rig/rig.c $(HOST_DRIVER) $(CORE_BENCH) $(MODEL_LIBRARY) $(MODEL_LIBS) \
    $(TEST_LIBS) -ldl -o $@
endef

$(RIG_SUITES:%=$(TESTS)/bin/%): $(TESTS)/bin/driver-%: tests/driver/on_host/%.c $(RIG_NEEDS)
	$(link_rig)
