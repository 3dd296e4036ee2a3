# `make soak` runs soak.c once for each panel and corner, and `make test-long` runs a sample.

SOAK_SEEDS ?= 3
SOAK_JOBS := $(foreach wiring,0 1 2 3 8 9,$(wiring)-typical $(wiring)-fast $(wiring)-slow) \
    $(foreach wiring,4 5 6 7 10,$(wiring)-slow) \
    $(foreach wiring,11 12 13 14 15 16 17 18 19,$(wiring)-typical)

LONG_SUITES += soak
$(TESTS)/bin/soak: tests/soak/soak.c tests/soak/episode.c tests/soak/episode.h $(RIG_NEEDS)
	$(call link_rig,tests/soak/episode.c)

$(TESTS)/soak/%.txt: $(TESTS)/bin/soak FORCE
	@mkdir -p $(@D)
	@LCDFB_BUILD='$(abspath $(BUILD))' LCDFB_SCRATCH='$(abspath $(@D))' env -u MAKEFLAGS \
	    timeout 36000 $< $(subst -, ,$*) 0 $(SOAK_SEEDS) >$@ 2>&1 || { cat $@ >&2; exit 1; }
	@echo 'soak: job $* passed' >&2

.PHONY: soak
soak: $(SOAK_JOBS:%=$(TESTS)/soak/%.txt) ## Inject overlapping faults under the driver: [SOAK_SEEDS=3]
	@echo '| Panel | Corner | Faults | OK | Too late | No sign | Worst healing, ms |'
	@echo '|---|---|--:|--:|--:|--:|--:|'
	@grep -h '^|' $^
