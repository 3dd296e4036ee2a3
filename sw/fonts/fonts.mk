# The fonts that the library ships, converted from the public-domain misc-fixed ones.
# Each is its X11 font and then any further options for `lcdfb font`.

drawn = --overlay $(BUILD)/fonts/drawn/$1.bdf

FONT_4x6 := 4x6 $(call drawn,4x6)
FONT_5x8 := 5x8 $(call drawn,5x8)
FONT_6x10 := 6x10 $(call drawn,6x10)
FONT_6x13 := 6x13 $(call drawn,6x13)
FONT_10x20 := 10x20 $(call drawn,10x20)
FONT_prop12 := 6x12 --proportional
FONT_bold13 := 7x13B $(call drawn,7x13B) --proportional

# This one stands in for what a character ROM lacks, so it has the ROMs' 5x7 capitals, and also
# katakana and the symbols that some ROM has.
FONT_6x8 := 6x12 $(call drawn,6x8) $(call drawn,katakana) --ascent 7 --descent 1 \
    --range 0x192,0x221A,0x221E,0x2264-0x2265,0x25B2,0x25B6,0x25BC,0x25C0,0x25CB,0x25CF \
    --range 0x2665,0x266A,0xFF61-0xFF9F

# A program that also has the fixed font holds the dots of these only once.
FONT_prop8 := $(FONT_6x8) --proportional
FONT_prop20 := $(FONT_10x20) --proportional

FONTS := 4x6 5x8 6x8 6x10 6x13 10x20 prop8 prop12 bold13 prop20
CONVERTED_FONTS := $(FONTS:%=$(BUILD)/fonts/lcdfb_font_%.c)
FONT_SOURCES := $(CONVERTED_FONTS) $(BUILD)/fonts/lcdfb_grid_font.c

# ASCII, Latin-1, Latin Extended-A, Romanian, Greek, Cyrillic; then punctuation, units and arrows.
FONT_RANGES := --range 0x20-0x7E,0xA0-0x17F,0x218-0x21B,0x384-0x3CE,0x400-0x45F,0x490-0x491 \
    --range 0x2013-0x2014,0x2018-0x201E,0x2022,0x2026,0x20AC,0x2116,0x2126,0x2212,0x2190-0x2193

DRAWN_FONTS := $(patsubst sw/%.txt,$(BUILD)/%.bdf,$(wildcard sw/fonts/drawn/*.txt))

$(DRAWN_FONTS): $(BUILD)/%.bdf: sw/%.txt sw/fonts/drawn_to_bdf.awk
	@mkdir -p $(@D)
	@awk -f sw/fonts/drawn_to_bdf.awk $< >$@

$(CONVERTED_FONTS): $(BUILD)/fonts/lcdfb_font_%.c: sw/fonts/fonts.mk $(DRAWN_FONTS) \
    $(wildcard sw/host/tool/convert/*) | $(BUILD)/bin/lcdfb
	@$(BUILD)/bin/lcdfb font $(call quote,$(X11_FONTS)/$(firstword $(FONT_$*)).pcf.gz) \
	    $(wordlist 2,99,$(FONT_$*)) $(FONT_RANGES) --compact --name lcdfb_font_$* -o $@

$(BUILD)/fonts/lcdfb_grid_font.c: sw/host/grid-font/generate.c sw/text/glyph.c \
    $(BUILD)/fonts/lcdfb_font_6x8.c
	@$(CC) $(HOST_CFLAGS) -Isw/include $^ -o $(@D)/generate-grid-font
	@$(@D)/generate-grid-font >$@
