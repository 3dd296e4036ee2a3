# The C library's sources. Whoever compiles them needs only sw/include on the include path.

include sw/fonts/fonts.mk
include sw/host/unicode/unicode.mk

DRAWING_SOURCES := $(wildcard sw/graphics/*.c sw/text/*.c sw/menu/*.c) $(FONT_SOURCES)
LIBRARY_SOURCES := $(wildcard sw/driver/*.c) $(DRAWING_SOURCES)

# For the SoC, the library is compiled for size, but for the files whose loops set a call's time.
# Those too share the code that saves registers, unless a whole call takes only some hundred clocks.
SHORT_CALL_SOURCES := $(addprefix sw/driver/,frame.c transfer.c) \
    $(addprefix sw/graphics/,fill.c line.c rect.c) \
    $(addprefix sw/text/,conversion.c format.c number.c print.c)
LOOP_SOURCES := $(filter-out %/frame.c %/glyph.c %/polygon.c %/quadrant.c %/scroll.c \
    %/triangle.c %/wide.c,$(wildcard sw/graphics/*.c)) \
    $(addprefix sw/text/,font.c font_cells.c glyph.c utf8.c)

# Two of GCC's passes copy much code in the round shapes, and make them no quicker. Every
# program holds the run-time's report of a trap, whose speed is of no account.
ROUND_SOURCES := sw/graphics/cropped.c sw/graphics/round.c
library_flags = $(if $(filter %/runtime/trap.c,$1),-Os -msave-restore) \
    $(if $(filter $1,$(ROUND_SOURCES)),-fno-thread-jumps -fno-tree-pre) \
    $(if $(filter $1,$(filter-out $(SHORT_CALL_SOURCES),$(LIBRARY_SOURCES))), \
    -msave-restore $(if $(filter $1,$(LOOP_SOURCES)),,-Os))

# What the converters in sw/host/tool/convert need.
TOOL_CFLAGS += $(patsubst -I%,-isystem %,$(shell pkg-config --cflags freetype2 2>/dev/null))
TOOL_SOURCES += sw/text/unicode.c sw/text/utf8.c sw/text/unicode_tables.c
TOOL_LIBS += -lfreetype -lpng -ljpeg -lgif -lstb -lz
