# `make fuzz` looks for inputs that upset a parser. Copy what it finds into corpus/, which
# `make test` plays with gcc's sanitizers.

SUITES += fuzz-corpus
FUZZ := $(BUILD)/fuzz
FUZZ_SECONDS ?= 60

include tests/model/checked.mk

$(TESTS)/bin/fuzz-corpus: $(addprefix $(TESTS)/model/tests/,fuzz/corpus.o fuzz/parsers.o \
    support/process.o) $(MODEL_CHECKED_OBJECTS)
	$(link_with_models)

$(FUZZ)/parsers: tests/fuzz/parsers.c $(MODEL_SOURCES) $(MODEL_HEADERS)
	@mkdir -p $(FUZZ)/corpus
	@clang $(HOST_CFLAGS) -w -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
	    $(MODEL_INCLUDES) $(filter %.c,$^) $(MODEL_LIBS) -o $@

.PHONY: fuzz
fuzz: $(FUZZ)/parsers ## Fuzz the parsers of captures, shots and options: [FUZZ_SECONDS=60]
	@$< -max_total_time=$(FUZZ_SECONDS) -timeout=10 -max_len=2048 -close_fd_mask=2 -verbosity=0 \
	    -print_final_stats=1 -artifact_prefix=$(FUZZ)/ $(FUZZ)/corpus tests/fuzz/corpus
