# `make soak`: each job is WIRING-SEEDS, by the order of `wirings` in tests/cores/bench/cases.c.
# A seed gives six faults.

SOAK_JOBS := 0-168 1-84 2-84 3-168 4-10 5-10 6-10 7-10

$(TESTS)/bin/soak: tests/soak/soak.c $(CORE_BENCH_NEEDS)
	$(link_core_bench)

$(TESTS)/soak/%.txt: $(TESTS)/bin/soak FORCE
	@mkdir -p $(@D)
	@LCDFB_BUILD='$(abspath $(BUILD))' LCDFB_SCRATCH='$(abspath $(@D))' \
	    env -u MAKEFLAGS timeout 7200 $< $(subst -, ,$*) >$@ 2>&1 || { cat $@ >&2; exit 1; }
	@echo 'soak: job $* healed' >&2

.PHONY: soak
soak: $(SOAK_JOBS:%=$(TESTS)/soak/%.txt) ## Inject thousands of faults, and time the healing
	@echo '| Panel | Faults | Not healed | `glitch` | `power` | `unplug` | `stuck` | `ram` | `reset` | Left wrong without upkeep |'
	@echo '|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|'
	@grep -h '^|' $^
