# The cores alone, on the bench of tests/cores/bench. An argument of a suite filters its tests.

CORE_SUITES := $(patsubst tests/cores/%.c,cores-%,$(wildcard tests/cores/*.c))
LONG_CORE_SUITES := cores-budget cores-clocks cores-hazards cores-healing cores-load \
    cores-makes cores-serial cores-variants
SUITES += $(filter-out $(LONG_CORE_SUITES),$(CORE_SUITES))
LONG_SUITES += $(LONG_CORE_SUITES)

$(TESTS)/bin/cores-%: tests/cores/%.c $(CORE_BENCH_NEEDS)
	$(link_core_bench)

$(TESTS)/cores-registers.tap: $(REGISTER_GENERATOR)
$(TESTS)/cores-budget.tap: $(foreach core,hd44780 ks0108 t6963c,$(BUILD)/benchmark/fit/$(core).default.size)
