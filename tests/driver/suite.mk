# The driver, in programs that run on the SoC. An argument of a suite filters its tests.

DRIVER_SUITES := $(patsubst tests/driver/%.c,driver-%,$(wildcard tests/driver/*.c)) driver-corners
LONG_DRIVER_SUITES := driver-recovery driver-corners
SUITES += $(filter-out $(LONG_DRIVER_SUITES),$(DRIVER_SUITES))
LONG_SUITES += $(LONG_DRIVER_SUITES)
SIMULATING += $(DRIVER_SUITES)

DRIVER_TEST_NEEDS := $(wildcard tests/driver/*.h tests/driver/programs/*.h) $(TEST_SUPPORT)
link_driver_test = mkdir -p $(@D) && $(CC) $(TEST_CFLAGS) -Isw/include $< $(TEST_SUPPORT) \
    $(TEST_LIBS) -o $@

$(TESTS)/bin/driver-%: tests/driver/%.c $(DRIVER_TEST_NEEDS)
	@$(link_driver_test)

$(TESTS)/bin/driver-corners: tests/driver/modules.c $(DRIVER_TEST_NEEDS)
	@$(link_driver_test) -DCORNERS='"fast", "slow"'
