# The `lcdfb` host command: every .c under sw/host/tool, the simulator's harness and the models.
# Other parts add what they need to TOOL_SOURCES, TOOL_CFLAGS and TOOL_LIBS.

LCDFB := $(BUILD)/bin/lcdfb
LCDFB_FAST := $(BUILD)/lib/lcdfb/lcdfb-fast

TOOL_SOURCES += $(wildcard sw/host/tool/*.c sw/host/tool/*/*.c sim/cosim/*/*.c) $(MODEL_SOURCES)
TOOL_CFLAGS += -Isw/host/tool -Isw -Isw/include $(MODEL_INCLUDES) -DVERSION='"$(VERSION)"'
TOOL_LIBS += $(MODEL_LIBS) -lgif -lz -ldl
TOOL_OBJECTS := $(patsubst %.c,$(BUILD)/host/%.o,$(sort $(TOOL_SOURCES)))

$(BUILD)/host/%.o: %.c
	@mkdir -p $(@D)
	@$(CC) $(HOST_CFLAGS) $(TOOL_CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/host/sw/host/tool/main.o: Makefile

# Each program takes from the archive only what it calls. Unicorn and libzip must never meet in
# one: fast/main.c says why.
TOOL_ARCHIVE := $(BUILD)/host/tool.a
$(TOOL_ARCHIVE): $(filter-out %/main.o,$(TOOL_OBJECTS))
	@$(AR) qcs $@.$$$$ $^ && mv $@.$$$$ $@

$(LCDFB): $(BUILD)/host/sw/host/tool/main.o $(TOOL_ARCHIVE)
	@mkdir -p $(@D)
	@$(CC) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@.$$$$ && mv $@.$$$$ $@

$(LCDFB_FAST): $(BUILD)/host/sw/host/tool/fast/main.o $(TOOL_ARCHIVE)
	@mkdir -p $(@D)
	@$(CC) $(LDFLAGS) $^ -lunicorn -lgif -lpng -lz -lm -ldl -o $@.$$$$ && mv $@.$$$$ $@

-include $(TOOL_OBJECTS:.o=.d)
