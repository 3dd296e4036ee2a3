# The driver and the libraries as a package of LiteX's software tree, whose builder runs this.

include ../include/generated/variables.mak
include $(SOC_DIRECTORY)/software/common.mak
include $(LIBLCDFB_DIRECTORY)/lcdfb.mak

CFLAGS += -std=c11 -O2 -fbuiltin -fno-exceptions -ffunction-sections -fdata-sections
CFLAGS += $(if $(filter 1,$(WERROR)),-Werror)

# A source tree's build folder keeps the fonts apart, since they are generated.
ROOT := $(abspath $(LCDFB_SHARE)/../..)
SOURCES := $(wildcard $(patsubst %,$(LCDFB_SHARE)/sw/%/*.c,driver graphics text menu fonts) \
    $(ROOT)/fonts/*.c)
OBJECTS := $(SOURCES:$(ROOT)/%.c=%.o)

liblcdfb.a: $(OBJECTS)
	@$(RM) $@
	$(AR) qcs $@ $^

$(OBJECTS): %.o: $(ROOT)/%.c
	@mkdir -p $(@D)
	$(compile)

-include $(OBJECTS:.o=.d)
