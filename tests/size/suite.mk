# What a program holds when it is linked, and what the link refuses.

SUITES += size abi
SIMULATING += size abi

$(TESTS)/bin/size $(TESTS)/bin/abi: $(TESTS)/bin/%: tests/size/%.c $(TEST_SUPPORT)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $(filter %.c,$^) $(TEST_LIBS) -o $@
