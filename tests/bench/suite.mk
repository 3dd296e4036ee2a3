# The benchmark. It is no part of `make test`; docs/performance.md explains it.

BENCHMARK := $(BUILD)/benchmark
BENCHMARK_PARTS := speed moments bus peers panels buses changes baseline loads drawing \
    programs arithmetic fit simulator
PARTS ?= $(BENCHMARK_PARTS)

BENCHMARK_OBJECTS := $(patsubst %.c,$(BUILD)/host/%.o,$(wildcard tests/bench/host/*.c) \
    $(addprefix sim/cosim/command/,error.c file.c spawn.c words.c) $(MODEL_SOURCES))
-include $(BENCHMARK_OBJECTS:.o=.d)

$(BENCHMARK)/bench: $(BENCHMARK_OBJECTS)
	@mkdir -p $(@D)
	@$(CC) $(LDFLAGS) $^ $(MODEL_LIBS) -o $@

$(BENCHMARK)/moments: tests/bench/moments/moments.c $(CORE_BENCH_NEEDS)
	$(link_core_bench)

include tests/bench/fit/fit.mk tests/bench/baseline/baseline.mk

.PHONY: bench bench-docs
bench: $(if $(filter fit,$(PARTS)),$(FIT_SIZES) $(FIT_CLOCKS))
bench: $(if $(filter moments,$(PARTS)),$(BENCHMARK)/moments)
bench: $(BENCHMARK)/bench $(STAGED) $(BASELINE)/bin/lcdfb ## Measure speed, size and clock rate [PARTS='speed fit'] [ONLY=text]
	@rm -f $(BENCHMARK)/*.md $(BENCHMARK)/*.svg
	@LCDFB_BUILD='$(abspath $(BUILD))' LCDFB_SCRATCH='$(abspath $(BENCHMARK))' env -u MAKEFLAGS \
	    $(BENCHMARK)/bench $(LCDFB) $(BENCHMARK) "$${TRACES:-../shared/traces}" $(PARTS)

bench-docs: override export ONLY :=
bench-docs: bench ## Run the bench, and put its tables and the chart in docs/performance.md
	@tests/bench/refresh.sh $(BENCHMARK) docs
