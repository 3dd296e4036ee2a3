FUZZ_SOURCES_rtl := $(wildcard sw/host/tool/rtl/*) sw/host/tool/board/messages.c \
    sim/cosim/command/file.c sim/cosim/command/words.c
FUZZ_CFLAGS_rtl := -Isw/host/tool
