# The panel models as a static library. Link $(MODEL_LIBRARY) and then $(MODEL_LIBS), and compile
# with $(MODEL_INCLUDES); or compile $(MODEL_SOURCES) in with the same flags.

MODEL_FOLDERS := $(addprefix sim/,model/* model/controllers/* model/transport/* trace)
MODEL_GLYPHS := $(BUILD)/generated/lcdsim_glyphs.c
MODEL_RETIRED := sim/model/common/retired.c
MODEL_SOURCES := $(filter-out $(MODEL_RETIRED),$(wildcard $(MODEL_FOLDERS:%=%/*.c))) $(MODEL_GLYPHS)
MODEL_HEADERS := $(wildcard sim/include/*.h sim/include/lcdsim/* $(MODEL_FOLDERS:%=%/*.h) \
    $(MODEL_FOLDERS:%=%/*.def))
MODEL_INCLUDES := -Isim/include -Isim
# Only sim/trace needs the first two, so a bench that replays nothing can leave them out.
MODEL_LIBS := -lzip -lz -lpng -lm
MODEL_LIBRARY := $(BUILD)/lib/liblcdsim.a
MODEL_OBJECTS := $(patsubst %.c,$(BUILD)/model/%.o,$(MODEL_SOURCES) $(MODEL_RETIRED))

$(BUILD)/model/%.o: %.c $(MODEL_HEADERS)
	@mkdir -p $(@D)
	@$(CC) $(HOST_CFLAGS) -fPIC $(MODEL_INCLUDES) -c $< -o $@

$(MODEL_LIBRARY): $(MODEL_OBJECTS)
	@mkdir -p $(@D)
	@rm -f $@
	@$(AR) qcs $@ $^

$(MODEL_GLYPHS): $(wildcard sim/model/rom/rom.[ch] sim/model/rom/generator/*)
	@mkdir -p $(@D)
	@$(CC) $(HOST_CFLAGS) $(MODEL_INCLUDES) $(filter %.c,$^) \
	    $$(pkg-config --cflags --libs freetype2) -o $(@:.c=)
	@$(@:.c=) $(call quote,$(X11_FONTS)/6x12.pcf.gz) sim/model/rom/generator/drawn.txt >$@
