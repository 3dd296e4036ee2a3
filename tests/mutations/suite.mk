# `make mutations` breaks the cores, the driver and the SoC in each way that the tables here list.
# The tables quote source text, so `make test` leaves them alone and tries only the scripts.

MUTATION_TABLES := $(wildcard tests/mutations/*.txt)
MUTATIONS := $(shell grep -h '^[a-z]' $(MUTATION_TABLES))
catchers_of = $(addprefix $(TESTS)/bin/,$(sort $(shell awk -v names=' $1 ' \
    '/^[a-z]/ { wanted = index(names, " " $$1 " ") } \
     wanted && $$1 == "test" { print "cores-" $$2 } wanted && $$1 == "suite" { print $$2 }' \
    $(MUTATION_TABLES))))

$(BUILD)/mutations/%.tap: $(call catchers_of,$(MUTATIONS)) $(STAGED) FORCE
	@mkdir -p $(@D)
	@VENV='$(VENV)' tests/mutations/catch.sh \
	    "$$(grep -lxF -- $* $(MUTATION_TABLES) | head -n 1)" $* $(BUILD) | tee $@
	@test -s $@

.PHONY: mutations mutations-check
mutations-check: ## See that each mutation still applies and has its catcher; builds nothing
	@tests/mutations/check.sh '$(SUITES) $(LONG_SUITES)' $(MUTATION_TABLES)

mutations: mutations-check $(MUTATIONS:%=$(BUILD)/mutations/%.tap) ## Break the code, and see each break caught: [MUTATIONS=name]
	@tests/support/summary.sh $(filter %.tap,$^)

SUITES += mutation-tools
$(TESTS)/bin/mutation-tools: tests/mutations/tools.c tests/support/process.c
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $^ $(TEST_LIBS) -o $@
