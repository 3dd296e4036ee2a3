# pack: boot images and ports on the host. loader: the boot ROM, on the bench of tests/boards.

SUITES += pack loader

LOADER_SOURCES := tests/loader/line.c $(addprefix sw/tool/,board/port.c board/transfer.c \
    support/error.c support/spawn.c support/words.c)

$(addprefix $(TESTS)/bin/,pack loader): $(TESTS)/bin/%: tests/loader/%.c $(LOADER_SOURCES) \
    $(wildcard tests/loader/*.h sw/boot/*.h sw/tool/board/*.h) $(BENCH_SOURCES) $(BENCH_HEADERS) \
    $(MODEL_LIBRARY)
	@mkdir -p $(@D)
	@$(CC) $(BENCH_CFLAGS) -Isw/tool $(filter %.c %.a,$^) $(MODEL_LIBS) $(TEST_LIBS) -lz -ldl -o $@

$(TESTS)/pack.tap $(TESTS)/loader.tap: $(KIT)
$(TESTS)/loader.tap: $(TESTS)/icebreaker.so
