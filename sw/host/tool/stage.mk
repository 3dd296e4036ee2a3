# What `lcdfb` looks for beside itself. $(BUILD) is laid out like an installation, with links in
# share/lcdfb where an installation has copies. A rule that runs `lcdfb sim` or `lcdfb compile`
# depends on $(STAGED).

STAGED_LIB := $(BUILD)/lib/lcdfb
STAGED_FOLDERS := rtl sw sim boards constraints
STAGED_CPUS := $(addprefix $(STAGED_LIB)/,$(notdir $(SOC_CPU) $(SOC_FAST_CPU)))
STAGED := $(LCDFB) $(LCDFB_FAST) $(STAGED_FOLDERS:%=$(BUILD)/share/lcdfb/%) $(STAGED_CPUS) \
    $(addprefix $(STAGED_LIB)/,liblcdfb.a liblcdfb-small.a libsoc.a fast_cpu.o simulator.list boot.hex)

export LCDFB_CACHE ?= $(abspath $(BUILD))/cache

.PHONY: tool
tool: $(STAGED) ## Build the lcdfb command, in build/bin
	@:

$(STAGED_FOLDERS:%=$(BUILD)/share/lcdfb/%):
	@mkdir -p $(@D)
	@ln -sfnr $(@F) $@

STAGED_INCLUDES := $(wildcard sw/include/* sim/include/*)

.PHONY: libs
libs: $(STAGED) $(MODEL_LIBRARY) ## Add the models and headers, so that build/ serves as a PREFIX
	@mkdir -p $(BUILD)/include
	@ln -sfr $(STAGED_INCLUDES) $(BUILD)/include

# One package holds both.
$(STAGED_CPUS): $(SOC_CPU)
	@mkdir -p $(@D)
	@cp $(<D)/$(@F) $@

$(STAGED_LIB)/fast_cpu.o: $(BUILD)/rv32/sw/soc/fast_cpu.S.o
	@mkdir -p $(@D)
	@cp $< $@

# A list is rewritten only when it changes, so what depends on it notices a file that is gone.
define write_list
@mkdir -p $(@D)
@echo $1 | cmp -s - $@ || echo $1 >$@
endef

# Names are relative to share/lcdfb. The command adds the CPU's Verilog.
SIMULATOR_SOURCES := $(SOC_VERILATOR_CONFIG) $(sort $(wildcard sim/cosim/harness/shim/*)) \
    $(sort $(SOC_RTL) $(SOC_HEADERS) $(CORE_RTL) $(CORE_HEADERS))
$(STAGED_LIB)/simulator.list: FORCE
	$(call write_list,$(SIMULATOR_SOURCES))

# The mapped folder tells sim/cosim/harness/verdict.c the library's lines from the user's.
$(BUILD)/rv32/%.o: % sw/soc/gcc.flags sw/library.mk
	@mkdir -p $(@D)
	@$(RISCV_CC) @sw/soc/gcc.flags $(call library_flags,$<) \
	    -std=c11 $(WARNINGS) -Isw/include -fdebug-prefix-map="$$PWD"=/lcdfb-library -MMD -MP \
	    -c $< -o $@

RV32_ARCHIVES := liblcdfb libsoc
RV32_liblcdfb := $(LIBRARY_SOURCES:%=$(BUILD)/rv32/%.o)
RV32_libsoc := $(SOC_RUNTIME:%=$(BUILD)/rv32/%.o)
-include $(foreach archive,$(RV32_ARCHIVES),$(RV32_$(archive):.o=.d))

$(RV32_ARCHIVES:%=$(BUILD)/rv32/%.list): $(BUILD)/rv32/%.list: FORCE
	$(call write_list,$(RV32_$*))

$(STAGED_LIB)/liblcdfb.a: $(RV32_liblcdfb)
$(STAGED_LIB)/libsoc.a: $(RV32_libsoc)
$(RV32_ARCHIVES:%=$(STAGED_LIB)/%.a): $(STAGED_LIB)/%.a: $(BUILD)/rv32/%.list
	@mkdir -p $(@D)
	@"$$($(RISCV_CC) -print-prog-name=ar)" qcs $@.$$$$ $(RV32_$*) && mv $@.$$$$ $@

# A released name, which users' Makefiles may link.
$(STAGED_LIB)/liblcdfb-small.a: $(STAGED_LIB)/liblcdfb.a
	@ln -sf $(<F) $@
