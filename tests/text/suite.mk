# Text: on the host, and then on the simulated glass.

include tests/graphics/sanitized.mk

SUITES += fonts cells console text-on-glass test-card
SIMULATING += text-on-glass test-card

$(TESTS)/bin/fonts: $(call sanitized,tests/text/fonts.c)
$(TESTS)/bin/cells: $(call sanitized,tests/text/cells.c tests/text/mock.c sim/model/rom/rom.c)
$(TESTS)/bin/console: $(call sanitized,tests/text/console.c tests/text/mock.c)
$(TESTS)/bin/text-on-glass: $(call sanitized,tests/text/on_glass.c) $(SANITIZED_SUPPORT)
$(TESTS)/bin/test-card: $(call sanitized,tests/text/test_card.c) $(SANITIZED_SUPPORT)
$(addprefix $(TESTS)/bin/,fonts cells console text-on-glass test-card): $(SANITIZED_DRAWING)
	$(link_sanitized)
