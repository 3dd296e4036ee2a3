# The models, driven pin by pin from C.

MODEL_SUITES := model-timing model-ks0108 model-hd44780 model-t6963c model-faults model-shots \
    model-excuses model-panels model-parts model-spi model-i2c model-paged model-st7920 model-linking
SUITES += $(MODEL_SUITES)

include tests/model/checked.mk

$(MODEL_SUITES:%=$(TESTS)/bin/%): $(TESTS)/bin/model-%: $(TESTS)/model/tests/model/%.o \
    $(MODEL_BENCH) $(MODEL_CHECKED_OBJECTS)
	$(link_with_models)

$(TESTS)/model-linking.tap: $(MODEL_LIBRARY)

# Each size and setting here is a simulator of its own to build.
LONG_SUITES += model-runs
SIMULATING += model-runs

$(TESTS)/bin/model-runs: tests/model/runs.c $(TEST_SUPPORT) $(wildcard tests/support/*.h)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $(filter %.c,$^) $(TEST_LIBS) -o $@
