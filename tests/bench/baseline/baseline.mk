# A second installation of the `lcdfb` command, whose SoC has a GPIO port in place of the core.

BASELINE := $(BENCHMARK)/baseline
BASELINE_SOURCES := tests/bench/baseline/lcdfb.v \
    $(filter-out $(CORE_RTL),$(SIMULATOR_SOURCES))

# The command is a copy, because it looks for the rest beside its own file.
$(BASELINE)/bin/lcdfb: $(STAGED) FORCE
	@mkdir -p $(@D) $(BASELINE)/lib/lcdfb $(BASELINE)/share
	@ln -sfnr . $(BASELINE)/share/lcdfb
	@ln -sfr $(STAGED_CPUS) $(STAGED_LIB)/liblcdfb.a $(STAGED_LIB)/libsoc.a $(STAGED_LIB)/boot.hex \
	    $(BASELINE)/lib/lcdfb
	@echo $(BASELINE_SOURCES) >$(BASELINE)/lib/lcdfb/simulator.list
	@cp $(LCDFB) $@
