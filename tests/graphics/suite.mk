# The drawing library on the host, under the sanitizers. The text and converter suites link the
# same objects.

SANITIZED_CFLAGS := $(TEST_CFLAGS) -O1 -fsanitize=address,undefined -fno-sanitize-recover=all \
    -Isw/include -Itests/graphics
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

SUITES += shapes bitmaps
$(TESTS)/bin/shapes: $(call sanitized,tests/graphics/shapes.c tests/graphics/reference.c)
$(TESTS)/bin/bitmaps: $(call sanitized,tests/graphics/bitmaps.c)
$(TESTS)/bin/shapes $(TESTS)/bin/bitmaps: $(SANITIZED_DRAWING)
	$(link_sanitized)
