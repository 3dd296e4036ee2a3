# The C library's sources. Whoever compiles them needs only sw/include on the include path.

include sw/fonts/fonts.mk
include sw/host/unicode/unicode.mk

DRAWING_SOURCES := $(wildcard sw/graphics/*.c sw/text/*.c sw/menu/*.c) $(FONT_SOURCES)
LIBRARY_SOURCES := $(wildcard sw/driver/*.c) $(DRAWING_SOURCES)

# For the SoC, these are compiled for size: all but the code that a drawing call's time depends on.
SIZE_FIRST_FLAGS := -Os -msave-restore
SIZE_FIRST_SOURCES := $(wildcard sw/menu/*.c)

# What the converters in sw/host/tool/convert need.
TOOL_CFLAGS += $(patsubst -I%,-isystem %,$(shell pkg-config --cflags freetype2 2>/dev/null))
TOOL_SOURCES += sw/text/unicode.c sw/text/unicode_tables.c
TOOL_LIBS += -lfreetype -lpng -ljpeg -lgif -lstb -lz
