FUZZ_SOURCES_script := $(addprefix sim/cosim/,script/script.c script/text.c script/tokens.c command/error.c)
