# What a program holds when it is linked, and what the link refuses.

SUITES += size abi
SIMULATING += size abi

$(TESTS)/bin/size $(TESTS)/bin/abi: $(TESTS)/bin/%: tests/size/%.c $(TEST_SUPPORT) \
    $(MODEL_LIBRARY)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) -Isim/include $(filter %.c %.a,$^) $(MODEL_LIBS) $(TEST_LIBS) -o $@
