# The display cores' sources, and the files that come from the register map.

# Every folder but these two belongs to the cores.
CORE_RTL := rtl/lcdfb.v $(filter-out rtl/axi/% rtl/soc/%,$(wildcard rtl/*/*.v))
CORE_HEADERS := $(wildcard rtl/common/*.vh)
CORE_INCLUDES := -Irtl/common

REGISTER_GENERATOR := $(BUILD)/registers/generate
$(REGISTER_GENERATOR): rtl/registers/generate.c rtl/registers/registers.def
	@mkdir -p $(@D)
	@$(CC) $(HOST_CFLAGS) -o $@ $<

# They are checked in, so that a core or the driver can be used without a build step.
.PHONY: registers
registers: $(REGISTER_GENERATOR) ## Regenerate the register constants and their table
	$< verilog >rtl/common/lcdfb_registers.vh
	$< c >sw/include/lcdfb/registers.h
	$< markdown >docs/registers.md
