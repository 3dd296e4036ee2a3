# The `lcdfb` host command: every .c under sw/host/tool, the simulator's harness and the models.
# Other parts add what they need to TOOL_SOURCES, TOOL_CFLAGS and TOOL_LIBS.

LCDFB := $(BUILD)/bin/lcdfb

TOOL_SOURCES += $(wildcard sw/host/tool/*.c sw/host/tool/*/*.c sim/cosim/*/*.c) $(MODEL_SOURCES)
TOOL_CFLAGS += -Isw/host/tool -Isw -Isw/include $(MODEL_INCLUDES) -DVERSION='"$(VERSION)"'
TOOL_LIBS += $(MODEL_LIBS) -lgif -lunicorn -lz -ldl
TOOL_OBJECTS := $(patsubst %.c,$(BUILD)/host/%.o,$(sort $(TOOL_SOURCES)))

$(BUILD)/host/%.o: %.c
	@mkdir -p $(@D)
	@$(CC) $(HOST_CFLAGS) $(TOOL_CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/host/sw/host/tool/main.o: Makefile

$(LCDFB): $(TOOL_OBJECTS)
	@mkdir -p $(@D)
	@$(CC) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@.$$$$ && mv $@.$$$$ $@

-include $(TOOL_OBJECTS:.o=.d)
