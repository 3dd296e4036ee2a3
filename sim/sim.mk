# The simulator's front doors. Each is a thin call of the `lcdfb` command.

MODULES := fdcg12864b fb12864gl lg12864b fdcc1602g fecg240128a

# --panel 'x' --bus '4' ..., from those of the variables that are set.
option_from = $(if $(value $1),--$2 $(call quote,$(value $1)))
PANEL_OPTIONS := $(shell sed -n 's/^PANEL_OPTION."\([^"]*\)".*/\1/p' sim/model/panel/options.def)
variable_for = $(shell echo $1 | tr a-z- A-Z_)
PANEL_FLAGS = $(strip $(foreach name,$(PANEL_OPTIONS),$(call option_from,$(call variable_for,$(name)),$(name))))

# The file that a variable names, as one word that cannot be taken for an option. Not every shell
# expands the ~ in APP=~/app.c.
hash := \#
starts_with = $(filter $2%,$(firstword $(value $1)))
path_from = $(if $(call starts_with,$1,~/),$$HOME$${$1$(hash)?},$(if $(call starts_with,$1,-),./)$$$1)
file_from = $(if $(value $1),"$(path_from)")

# Some systems put the host's own CPU in the environment.
cpu_is_hosts = $(and $(filter environment,$(origin CPU)),$(filter-out small fast,$(value CPU)))
CPU_FLAGS = $(if $(value CPU),$(if $(cpu_is_hosts),,$(call option_from,CPU,cpu) ))

# APP is a source, or the name of a folder in sw/apps.
is_ready_app = $(and $(filter 1,$(words $(value APP))),$(filter $(notdir $(wildcard sw/apps/*)),$(value APP)))
APP_FLAGS = $(CPU_FLAGS)$(if $(is_ready_app),--app $(value APP),$(call file_from,APP))

# RTL is one file, whatever its name, or else a list of them.
rtl_flag = --rtl $(call quote,$(if $(filter ~/%,$(firstword $1)),$(patsubst ~/%,$(HOME)/%,$1),$1))
rtl_is_one = $(shell test -e $(call quote,$(value RTL)) && echo yes)
RTL_FLAGS = $(if $(value RTL),$(if $(rtl_is_one),$(call rtl_flag,$(value RTL)), \
    $(foreach file,$(value RTL),$(call rtl_flag,$(file)))))

.PHONY: sim replay demo demo-docs
sim: $(STAGED) ## Run a program: PANEL=name APP=file.c [CPU=fast] [SIM_ARGS='--shot glass.png']
	@exec $(LCDFB) sim $(PANEL_FLAGS) $(call option_from,CLK_HZ,clk-hz) $(call option_from,LOADER,loader) \
	    $(RTL_FLAGS) $(APP_FLAGS) $(value SIM_ARGS)

replay: $(LCDFB) ## Feed a pin trace to a panel model: PANEL=name TRACE=file.vcd [SIM_ARGS=...]
	@exec $(LCDFB) replay $(PANEL_FLAGS) $(call file_from,TRACE) $(value SIM_ARGS)

# The five modules' simulators, built ahead of the runs that would queue for them.
SIMULATORS := $(MODULES:%=simulator-%)
.PHONY: $(SIMULATORS)
$(SIMULATORS): simulator-%: $(STAGED)
	@$(LCDFB) sim --panel $* --prepare

demo: $(MODULES:%=$(BUILD)/demo/%.png) ## Run the demo on the five modules, into build/demo

demo-docs: demo ## Run the demo, and put its pictures in the README
	@cp $(MODULES:%=$(BUILD)/demo/%.png) docs/demo

$(BUILD)/demo/%.png: $(STAGED) FORCE
	@mkdir -p $(@D)
	@$(LCDFB) sim --panel $* $(wildcard sw/demo/*.c) -DPANEL_NAME='"$*"' --shot $@ </dev/null
	@echo $@
