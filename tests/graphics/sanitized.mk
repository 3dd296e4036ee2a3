# The drawing library and its tests, compiled for the host under the sanitizers.

ifndef SANITIZED_CFLAGS
SANITIZED_CFLAGS := $(TEST_CFLAGS) -O1 -fsanitize=address,undefined -fno-sanitize-recover=all \
    -Isw/include $(MODEL_INCLUDES) -Itests/graphics
sanitized = $(patsubst %.c,$(BUILD)/sanitized/%.o,$1)
SANITIZED_DRAWING := $(call sanitized,$(DRAWING_SOURCES) tests/graphics/sheet.c)

$(BUILD)/sanitized/%.o: %.c
	@mkdir -p $(@D)
	@$(CC) $(SANITIZED_CFLAGS) -MMD -MP -c $< -o $@

# The recipe for a suite whose prerequisites are such objects.
define link_sanitized
@mkdir -p $(@D)
@$(CC) $(SANITIZED_CFLAGS) $(filter %.o,$^) $(TEST_LIBS) -o $@
endef

-include $(shell find $(BUILD)/sanitized -name '*.d' 2>/dev/null)

SANITIZED_SUPPORT := $(call sanitized,$(TEST_SUPPORT))
endif
