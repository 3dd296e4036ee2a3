# The `lcdfb` host command: every .c under sw/tool, and the panel models.
# Other parts add what they need to TOOL_SOURCES, TOOL_CFLAGS and TOOL_LIBS.

LCDFB := $(BUILD)/bin/lcdfb

TOOL_SOURCES += $(wildcard sw/tool/*.c sw/tool/*/*.c) $(MODEL_SOURCES)
TOOL_CFLAGS += -Isw/tool -Isim/include -Isw/include $(MODEL_CFLAGS) -DVERSION='"$(VERSION)"'
TOOL_LIBS += $(MODEL_LIBS) -lm
TOOL_OBJECTS := $(patsubst %.c,$(BUILD)/host/%.o,$(sort $(TOOL_SOURCES)))

$(BUILD)/host/%.o: %.c
	@mkdir -p $(@D)
	@$(CC) $(HOST_CFLAGS) $(TOOL_CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/host/sw/tool/main.o: Makefile

$(LCDFB): $(TOOL_OBJECTS)
	@mkdir -p $(@D)
	@$(CC) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@.$$$$ && mv $@.$$$$ $@

-include $(TOOL_OBJECTS:.o=.d)
