# The scripts that run the suites and add them up.

SUITES += totals
$(TESTS)/bin/totals: tests/support/totals.c tests/support/process.c
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $^ $(TEST_LIBS) -o $@
