FUZZ_SOURCES_printf := $(addprefix sw/text/,format.c conversion.c number.c)
FUZZ_CFLAGS_printf := -Isw/include
