# Each folder here is a suite or several: its suite.mk builds cmocka programs under
# $(TESTS)/bin and names them in SUITES (for `make test`) or LONG_SUITES (for `make test-long`).
# A suite that runs `lcdfb sim` is also named in SIMULATING, so that the command and the five
# modules' simulators are built once, before it starts.

TESTS := $(BUILD)/tests
TEST_SUPPORT := tests/support/process.c tests/support/simulate.c
TEST_CFLAGS := $(HOST_CFLAGS) -Itests/support
TEST_LIBS := -lcmocka
# For a suite that runs make itself.
MAKE_SETTINGS := -DBUILD='"$(BUILD)"' -DVENV='"$(VENV)"' -DVERSION='"$(VERSION)"'
SUITES :=
LONG_SUITES :=
SIMULATING :=

include tests/cores/bench/link.mk $(wildcard tests/*/suite.mk)

.PHONY: test test-long
$(SIMULATING:%=$(TESTS)/%.tap): $(SIMULATORS)
.PRECIOUS: $(TESTS)/%.tap
.SECONDARY: $(addprefix $(TESTS)/bin/,$(SUITES) $(LONG_SUITES))
$(TESTS)/%.tap: $(TESTS)/bin/% FORCE
	@tests/support/run-suite.sh $< $@ $(BUILD)

# `make test-NAME` runs one suite.
test-%: $(TESTS)/%.tap
	@tests/support/summary.sh $<

test: $(SUITES:%=$(TESTS)/%.tap) ## Run the tests
	@tests/support/summary.sh $^

test-long: $(LONG_SUITES:%=$(TESTS)/%.tap) ## Run the tests that take minutes
	@tests/support/summary.sh $^

# Make passes over a suite that is not built yet, and comes back to it last. The netlists take as
# long as all the rest, so they must start first.
ifneq ($(filter test-long,$(MAKECMDGOALS)),)
$(LONG_SUITES:%=$(TESTS)/%.tap): | $(LONG_SUITES:%=$(TESTS)/bin/%) $(SIMULATORS)
endif
