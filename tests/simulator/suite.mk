# `lcdfb sim` and the Make targets around it, as a user meets them: one suite for each file.

SIMULATOR_SUITES := $(patsubst tests/simulator/%.c,sim-%,$(wildcard tests/simulator/*.c))
SLOW_SIMULATOR_SUITES := sim-patience sim-waveform sim-serial sim-verilog sim-modes
SUITES += $(filter-out $(SLOW_SIMULATOR_SUITES),$(SIMULATOR_SUITES))
LONG_SUITES += $(SLOW_SIMULATOR_SUITES)
SIMULATING += $(SIMULATOR_SUITES)

$(TESTS)/bin/sim-arithmetic: tests/simulator/programs/products.h
$(TESTS)/bin/sim-recording: TEST_LIBS += -lgif
$(TESTS)/bin/sim-window: TEST_LIBS += -Isim $$(pkg-config --cflags --libs sdl2)
$(TESTS)/bin/sim-window: $(wildcard sim/cosim/view/window/*)

$(TESTS)/bin/sim-%: tests/simulator/%.c $(TEST_SUPPORT) $(wildcard tests/support/*.h tests/simulator/*.h)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $(MAKE_SETTINGS) $(filter %.c,$^) $(TEST_LIBS) -o $@
