# The C library's sources. Whoever compiles them needs only sw/include on the include path.

include sw/fonts/fonts.mk
include sw/host/unicode/unicode.mk

DRAWING_SOURCES := $(wildcard sw/graphics/*.c sw/text/*.c sw/menu/*.c) $(FONT_SOURCES)
LIBRARY_SOURCES := $(wildcard sw/driver/*.c) $(DRAWING_SOURCES)

# For the SoC, the library is compiled for size, but for the files on which a call's time depends.
SPEED_FIRST_SOURCES := $(filter-out %/quadrant.c %/wide.c %/glyph.c, \
    $(wildcard sw/graphics/*.c)) \
    $(addprefix sw/text/,font.c font_cells.c glyph.c utf8.c print.c format.c conversion.c number.c)
SIZE_FIRST_SOURCES := $(filter-out $(SPEED_FIRST_SOURCES),$(LIBRARY_SOURCES))
SIZE_FIRST_FLAGS := -Os -msave-restore

# What the converters in sw/host/tool/convert need.
TOOL_CFLAGS += $(patsubst -I%,-isystem %,$(shell pkg-config --cflags freetype2 2>/dev/null))
TOOL_SOURCES += sw/text/unicode.c sw/text/utf8.c sw/text/unicode_tables.c
TOOL_LIBS += -lfreetype -lpng -ljpeg -lgif -lstb -lz
