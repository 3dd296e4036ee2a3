# Installs what the goals need. This happens while Make reads this file, so it is over before any
# rule runs, whatever -j is, and the files included later can look into the packages.

SETUP := $(dir $(lastword $(MAKEFILE_LIST)))setup.sh
AUTO_INSTALL ?= 1
VENV ?= build/venv

# Tools. Name another on the command line or in the environment.
PYTHON ?= python3
VERILATOR ?= verilator
RISCV_CC ?= riscv64-unknown-elf-gcc
X11_FONTS ?= /usr/share/fonts/X11/misc
CLANG_FORMAT ?= clang-format
CPPCHECK ?= cppcheck
SHELLCHECK ?= shellcheck
OPENFPGALOADER ?= openFPGALoader
export CXX VERILATOR RISCV_CC

# The groups of debian.txt and pypi.txt that each goal needs. Any other goal needs `sim`.
# An FPGA tool that the user has named is not installed. `lcdfb bitstream` installs its own.
unless_named = $(if $(filter undefined,$(origin $1)),$2)
fpga_groups := $(call unless_named,YOSYS,yosys) $(call unless_named,NEXTPNR_ICE40,ice40) \
    $(call unless_named,NEXTPNR_ECP5,ecp5)
NEEDS_help := nothing
NEEDS_clean := nothing
NEEDS_dist := nothing
NEEDS_uninstall := nothing
NEEDS_sim := sim $(if $(filter --window,$(value SIM_ARGS)),window)
NEEDS_test := sim test window
NEEDS_test-long := sim test window long fusesoc litex $(fpga_groups)
NEEDS_test-newest := sim test lint newest long
NEEDS_test-debian := debian
NEEDS_lint := sim test window lint
NEEDS_format := lint
NEEDS_bench := sim $(fpga_groups)
NEEDS_bench-docs := $(NEEDS_bench)
NEEDS_flash := sim flash
NEEDS_unicode := sim test
NEEDS_formal := sim yosys formal
NEEDS_mutations := sim test yosys formal
NEEDS_mutations-check := nothing
NEEDS_soak := sim test
NEEDS_fuzz := sim fuzz
NEEDS_setup := sim test window long lint flash fusesoc litex newest yosys ice40 ecp5 formal
needs_of = $(or $(NEEDS_$1),$(if $(filter test-%,$1),$(NEEDS_test-long)), \
    $(if $(filter lint-%,$1),$(NEEDS_lint)),sim)

setup_groups := $(filter-out nothing,$(sort $(foreach goal,$(MAKECMDGOALS),$(call needs_of,$(goal)))))
setup_variables := AUTO_INSTALL VENV PYTHON CC CXX VERILATOR RISCV_CC X11_FONTS \
    CLANG_FORMAT CPPCHECK SHELLCHECK OPENFPGALOADER
dry_run := $(findstring n,$(firstword -$(MAKEFLAGS)))

# One word for the shell, whatever is in it.
quote = '$(subst ','\'',$1)'

ifneq ($(if $(dry_run),,$(setup_groups)),)
setup_environment := $(foreach name,$(setup_variables),$(name)=$(call quote,$($(name))))
ifneq ($(shell $(setup_environment) $(SETUP) $(setup_groups) && echo ready),ready)
$(error set-up did not finish)
endif
endif

SITE_PACKAGES := $(firstword $(wildcard $(VENV)/lib/python3*/site-packages))

.PHONY: setup
setup: ## Install all that any target needs, ahead of time
	@:
