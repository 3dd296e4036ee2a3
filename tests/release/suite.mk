# What users wrote and stored with each release: see README.md.

RELEASE_SUITES := release-programs release-interfaces
SUITES += $(RELEASE_SUITES) release-boot
SIMULATING += $(RELEASE_SUITES)

$(RELEASE_SUITES:%=$(TESTS)/bin/%): $(TESTS)/bin/release-%: tests/release/%.c $(TEST_SUPPORT) \
    tests/release/kept.h $(wildcard tests/support/*.h)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $(MAKE_SETTINGS) $(filter %.c,$^) $(TEST_LIBS) -o $@

$(TESTS)/bin/release-boot: tests/release/boot.c tests/release/kept.h \
    $(BENCH_SOURCES) $(BENCH_HEADERS) $(MODEL_LIBRARY)
	@mkdir -p $(@D)
	@$(CC) $(BENCH_CFLAGS) $(filter %.c %.a,$^) $(MODEL_LIBS) $(TEST_LIBS) -ldl -o $@

$(RELEASE_SUITES:%=$(TESTS)/%.tap): $(MODEL_LIBRARY)
$(TESTS)/release-boot.tap: $(TESTS)/icebreaker.so

# These leave the SoC's later ports open, and name signals that they do not read.
LINTED_APART += tests/release/%
.PHONY: lint-release
lint-release:
	@for top in tests/release/*/rtl/kept_*.v; do \
	    $(VERILATOR) --lint-only -Wall -Wno-PINMISSING -Wno-UNUSEDSIGNAL --timing $(LINT_WAIVERS) \
	        --timescale 1ns/1ps $(CORE_INCLUDES) -y "$$(dirname $$top)" \
	        --top-module "$$(basename $$top .v)" $$top \
	        $(SOC_VERILATOR_CONFIG) $(SOC_RTL) $(CORE_RTL) rtl/axi/lcdfb_axi.v $(SOC_CPU) || exit; \
	done
