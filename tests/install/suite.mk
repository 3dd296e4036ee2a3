# Set-up, installing, and a user's own project.

INSTALL_SUITES := setup new licences install
SUITES += setup new licences
LONG_SUITES += install
SIMULATING += new install

$(INSTALL_SUITES:%=$(TESTS)/bin/%): $(TESTS)/bin/%: tests/install/%.c $(TEST_SUPPORT) \
    $(wildcard tests/support/*.h)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $(MAKE_SETTINGS) $(filter %.c,$^) $(TEST_LIBS) -o $@

$(TESTS)/licences.tap: $(STAGED)
$(TESTS)/install.tap: $(MODEL_LIBRARY)
