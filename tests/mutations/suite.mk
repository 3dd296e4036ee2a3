# `make mutations` breaks the RTL in each way of table.txt. `make test` checks only that the table
# still fits the RTL.

MUTATION_TABLE := tests/mutations/table.txt
MUTATIONS := $(shell grep '^[a-z]' $(MUTATION_TABLE))
CATCHING_SUITES := $(sort $(shell awk '$$1 == "test" { print "cores-" $$2 }' $(MUTATION_TABLE)))

$(BUILD)/mutations/%.tap: $(CATCHING_SUITES:%=$(TESTS)/bin/%) FORCE
	@mkdir -p $(@D)
	@VENV='$(VENV)' tests/mutations/catch.sh $(MUTATION_TABLE) $* $(BUILD) | tee $@
	@test -s $@

.PHONY: mutations
mutations: $(MUTATIONS:%=$(BUILD)/mutations/%.tap) ## Break the RTL, and see each break caught: [MUTATIONS=name]
	@tests/support/summary.sh $^

SUITES += mutation-table
$(TESTS)/bin/mutation-table: tests/mutations/table.c tests/support/process.c
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $^ $(TEST_LIBS) -o $@
