# pack: boot images and ports on the host. loader: the boot ROM, on the bench of tests/boards.

SUITES += pack
LONG_SUITES += loader

LOADER_SOURCES := tests/loader/line.c $(addprefix sw/host/tool/,board/port.c board/transfer.c) \
    $(addprefix sim/cosim/command/,error.c spawn.c words.c)

$(addprefix $(TESTS)/bin/,pack loader): $(TESTS)/bin/%: tests/loader/%.c $(LOADER_SOURCES) \
    $(wildcard tests/loader/*.h sw/boot/*.h sw/host/tool/board/*.h) $(BENCH_SOURCES) $(BENCH_HEADERS) \
    $(MODEL_LIBRARY)
	@mkdir -p $(@D)
	@$(CC) $(BENCH_CFLAGS) -Isw -Isw/host/tool -Isim $(filter %.c %.a,$^) $(MODEL_LIBS) \
	    $(TEST_LIBS) -lz -ldl -o $@

$(TESTS)/pack.tap $(TESTS)/loader.tap: $(STAGED)
$(TESTS)/loader.tap: $(TESTS)/icebreaker.so
