# The cores alone, on the bench of tests/cores/bench. An argument of a suite filters its tests.

CORE_SUITES := $(patsubst tests/cores/%.c,cores-%,$(wildcard tests/cores/*.c))
CORE_BENCH := $(wildcard tests/cores/bench/*.c) tests/support/process.c
SUITES += $(CORE_SUITES)

$(TESTS)/bin/cores-%: tests/cores/%.c $(CORE_BENCH) $(wildcard tests/cores/bench/*.h) \
        $(MODEL_LIBRARY)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) -D_GNU_SOURCE -Isim/include -Isw/include $< $(CORE_BENCH) \
	    $(MODEL_LIBRARY) $(MODEL_LIBS) $(TEST_LIBS) -ldl -o $@
