# runtime: the C run-time. machine: time, interrupts, the UART and the address map.

SUITES += runtime machine
SIMULATING += runtime machine

$(addprefix $(TESTS)/bin/,runtime machine): $(TESTS)/bin/%: tests/soc/%.c $(TEST_SUPPORT)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $^ $(TEST_LIBS) -o $@
