# Each core alone through synthesis, and through place and route. host/fit.c reads the logs.

FIT := $(BENCHMARK)/fit
FIT_CORES := hd44780 ks0108 t6963c
FIT_SOURCES := $(CORE_RTL) $(CORE_HEADERS) tests/bench/fit/fit_harness.v
FIT_SIZES := $(foreach core,$(FIT_CORES),$(FIT)/$(core).default.size $(FIT)/$(core).least.size)
FIT_CLOCKS := $(foreach core,$(FIT_CORES),$(FIT)/$(core).ice40.clock $(FIT)/$(core).ecp5.clock)

fit_default :=
fit_least := -chparam UPKEEP 0 -chparam COUNTERS 0 -chparam BACKLIGHT 0

fit_hd44780 := -set CONTROLLER 2 -set WIDTH 16 -set HEIGHT 2
fit_ks0108 := -set CONTROLLER 1 -set WIDTH 128 -set HEIGHT 64
fit_t6963c := -set CONTROLLER 3 -set WIDTH 240 -set HEIGHT 128

fit_mhz_ice40 := 40
fit_mhz_ecp5 := 100
fit_synth_ice40 := synth_ice40 -abc9 -device u
fit_synth_ecp5 := synth_ecp5
fit_route_ice40 = $(call fit_tool,NEXTPNR_ICE40,nextpnr-ice40) --up5k --package sg48
fit_route_ecp5 = $(call fit_tool,NEXTPNR_ECP5,nextpnr-ecp5) --25k --package CABGA381 --speed 6

# One at a time whatever -j is, since each is heavy. YoWASP's tools are given no paths.
fit_tool = flock lock nice $(call quote,$(or $($1),$(abspath $(VENV))/bin/yowasp-$2))
fit_yosys = $(call fit_tool,YOSYS,yosys) -q -p 'read_verilog -defer $(fit_verilog)'
fit_verilog = $(notdir $(filter %.v,$(FIT_SOURCES)))

# In a stem such as ks0108.ice40
fit_core = $(basename $*)
fit_kind = $(subst .,,$(suffix $*))

$(FIT)/sources: $(FIT_SOURCES) tests/bench/fit/fit.mk
	@mkdir -p $(@D)
	@cp $(FIT_SOURCES) $(@D)
	@touch $@

$(FIT)/%.size: $(FIT)/sources
	@cd $(@D) && $(fit_yosys) -p 'hierarchy -top lcdfb_$(fit_core) $(fit_$(fit_kind))' \
	    -p 'synth_ice40; tee -q -o $(@F) stat'

$(FIT)/%.clock: $(FIT)/sources
	@cd $(@D) && $(fit_yosys) \
	    -p 'chparam $(fit_$(fit_core)) -set CLK_HZ $(fit_mhz_$(fit_kind))000000 fit_harness' \
	    -p '$(fit_synth_$(fit_kind)) -top fit_harness -json $*.json'
	@cd $(@D) && $(fit_route_$(fit_kind)) --json $*.json --freq $(fit_mhz_$(fit_kind)) \
	    --timing-allow-fail --seed 1 >$(@F) 2>&1 || { tail $(@F) >&2; exit 1; }
