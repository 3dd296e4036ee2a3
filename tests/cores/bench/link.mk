# Links a program with the bench: its rule lists the source first, then CORE_BENCH_NEEDS.

CORE_BENCH := $(wildcard tests/cores/bench/*.c) tests/support/process.c
CORE_BENCH_NEEDS := $(CORE_BENCH) $(wildcard tests/cores/bench/*.h) $(MODEL_LIBRARY) \
    sw/include/lcdfb/registers.h

define link_core_bench
@mkdir -p $(@D)
@$(CC) $(TEST_CFLAGS) -D_GNU_SOURCE -Itests/cores -Isim/include -Isw/include $< $(CORE_BENCH) \
    $(MODEL_LIBRARY) $(MODEL_LIBS) $(TEST_LIBS) -ldl -o $@
endef
