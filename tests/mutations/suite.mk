# `make mutations` breaks the cores, the driver and the SoC in each way that the tables here list.
# `make test` checks only that the tables still fit, and that their catchers exist.

MUTATION_TABLES := $(wildcard tests/mutations/*.txt)
ALL_MUTATIONS := $(shell grep -h '^[a-z]' $(MUTATION_TABLES))
MUTATIONS := $(ALL_MUTATIONS)
catchers_of = $(addprefix $(TESTS)/bin/,$(sort $(shell awk -v names=' $1 ' \
    '/^[a-z]/ { wanted = index(names, " " $$1 " ") } \
     wanted && $$1 == "test" { print "cores-" $$2 } wanted && $$1 == "suite" { print $$2 }' \
    $(MUTATION_TABLES))))

$(BUILD)/mutations/%.tap: $(call catchers_of,$(MUTATIONS)) $(STAGED) FORCE
	@mkdir -p $(@D)
	@VENV='$(VENV)' tests/mutations/catch.sh \
	    "$$(grep -lxF -- $* $(MUTATION_TABLES) | head -n 1)" $* $(BUILD) | tee $@
	@test -s $@

.PHONY: mutations
mutations: $(MUTATIONS:%=$(BUILD)/mutations/%.tap) ## Break the code, and see each break caught: [MUTATIONS=name]
	@tests/support/summary.sh $^

SUITES += mutation-table
$(TESTS)/mutation-table.tap: $(call catchers_of,$(ALL_MUTATIONS))
$(TESTS)/bin/mutation-table: tests/mutations/table.c tests/support/process.c
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $^ $(TEST_LIBS) -o $@
