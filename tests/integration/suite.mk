# The cores in someone else's SoC. lists: the FuseSoC core files against the tree. tools: the RTL in
# Verilator, Icarus and Yosys. bench, picorv32, litex: the examples. fusesoc: every core's targets.

INTEGRATION_SUITES := $(addprefix integration-,lists headers bench)
INTEGRATION_LONG_SUITES := $(addprefix integration-,tools fusesoc picorv32 litex)
SUITES += $(INTEGRATION_SUITES)
LONG_SUITES += $(INTEGRATION_LONG_SUITES)

$(TESTS)/bin/integration-%: tests/integration/%.c $(TEST_SUPPORT) $(wildcard tests/support/*.h)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $(MAKE_SETTINGS) $(filter %.c,$^) $(TEST_LIBS) -o $@

$(TESTS)/integration-bench.tap $(TESTS)/integration-picorv32.tap: libs
$(TESTS)/integration-lists.tap: $(STAGED)
$(TESTS)/integration-litex.tap: $(MODEL_LIBRARY)
SIMULATING += integration-litex
