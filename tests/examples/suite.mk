# The examples and the demo, on the simulated glass.

SUITES += examples
SIMULATING += examples

$(TESTS)/bin/examples: tests/examples/examples.c $(TEST_SUPPORT) $(wildcard tests/support/*.h)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $(filter %.c,$^) $(TEST_LIBS) -o $@
