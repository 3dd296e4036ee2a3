# `lcdfb replay`, on captures that the models' bench makes and on those of real tools.

SUITES += replay-formats replay-exporters replay-packed replay-errors replay-serial
LONG_SUITES += replay-verilator

include tests/model/checked.mk

$(addprefix $(TESTS)/bin/replay-,formats exporters packed errors serial verilator): \
    $(TESTS)/bin/replay-%: $(TESTS)/model/tests/replay/%.o $(TESTS)/model/tests/replay/capture.o \
    $(MODEL_BENCH) $(MODEL_CHECKED_OBJECTS) | $(LCDFB)
	$(link_with_models)

$(TESTS)/replay-memory: tests/replay/memory.c
	@mkdir -p $(@D)
	@$(CC) $(HOST_CFLAGS) $< -o $@

.PHONY: replay-traces replay-real bench-replay
replay-traces: $(LCDFB) ## Replay other drivers' traces against their pictures: TRACES=folder
	@tests/replay/traces.sh $(LCDFB) "$$TRACES" $(BUILD)/traces

replay-real: $(LCDFB) ## Replay sigrok's captures of real HD44780 modules: TRACES=folder
	@tests/replay/real.sh $(LCDFB) "$$TRACES" $(BUILD)/real

bench-replay: $(TESTS)/replay-memory $(LCDFB) ## Measure replay's time and memory on long captures
	@$^
