# The parts of the manual and of FuseSoC's files that come from the controllers' descriptions and
# the constraints. They are checked in, and the suite notices a stale one.

TABLE_FILES := docs/models.md docs/simulator.md docs/wiring.md rtl/lcdfb.core
TABLE_GENERATOR := $(BUILD)/tables/generate

$(TABLE_GENERATOR): $(filter-out %/current.c,$(wildcard tests/tables/*.[ch])) \
    $(wildcard tests/boards/bench/*.h) sim/cosim/command/error.c sim/cosim/command/words.c \
    $(MODEL_LIBRARY) Makefile
	@mkdir -p $(@D)
	@$(CC) $(HOST_CFLAGS) $(MODEL_INCLUDES) -DVERSION='"$(VERSION)"' $(filter %.c %.a,$^) \
	    $(MODEL_LIBS) -o $@

.PHONY: tables
tables: $(TABLE_GENERATOR) ## Regenerate the tables of panels, options and wiring, and FuseSoC's list
	@for file in $(TABLE_FILES); do \
	    $< $$file >$(<D)/page && { cmp -s $(<D)/page $$file || cp $(<D)/page $$file; } || exit; \
	done

SUITES += tables
$(TESTS)/tables.tap: $(TABLE_GENERATOR)
$(TESTS)/bin/tables: tests/tables/current.c tests/support/process.c tests/tables/suite.mk
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) -DTABLE_FILES='"$(TABLE_FILES)"' $(filter %.c,$^) $(TEST_LIBS) -o $@
