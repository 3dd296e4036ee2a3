# From Verilog to a bitstream. `lcdfb bitstream` copies every source into an empty folder and runs
# this there, with BOARD, DEVICE and the tools' paths in the environment. The YoWASP tools have a
# /tmp of their own, so no tool is ever given a path: only names in that folder.

BOARD_FILE ?= board.mk
include $(BOARD_FILE)

SEEDS ?= 1 2 3

# The UP5K is slow enough to need timing-driven mapping, and its RAM is the SPRAM.
synth_ice40 := synth_ice40 -abc9 -device u -spram
route_ice40 := --pcf $(CONSTRAINTS) --asc routed
pack_ice40 :=

synth_ecp5 := synth_ecp5
route_ecp5 := --lpf $(CONSTRAINTS) --textcfg routed
pack_ecp5 := --compress

.DELETE_ON_ERROR:
.PHONY: all facts
all: fpga.bits report.txt

# design.v defines the macros that the top uses, so it comes first.
netlist.json:
	@echo "lcdfb: synthesizing" >&2
	@"$$YOSYS" -q -l synth.log -w . -p 'read_verilog -defer design.v' \
	    -p 'read_verilog -defer $(filter-out design.v,$(sort $(wildcard *.v)))' \
	    -p '$(synth_$(FAMILY)) -top $(BOARD) -json $@'

# nextpnr fails when timing is missed, which another placement may cure.
routed: netlist.json
	@for seed in $(SEEDS); do \
	    echo "lcdfb: placing and routing, with seed $$seed" >&2; \
	    "$$NEXTPNR" -q -l route.log $(PART) --json $< $(route_$(FAMILY)) --seed $$seed && exit; \
	    grep -q '^ERROR: Max frequency' route.log || exit 1; \
	done; \
	echo "lcdfb: timing is missed with every seed; SEEDS='4 5 6' tries others" >&2; exit 1

fpga.bits: routed
	@"$$PACKER" $(pack_$(FAMILY)) $< $@

report.txt: routed
	@awk -f report.awk route.log >$@

# What sw/tool/board/board.c needs to know.
facts:
	@printf '%s\n' $(foreach name,FAMILY CONSTRAINTS DEVICE DEVICES MEMORY_KIB \
	    MEMORY_KIB_WITH_THREE FLASH_OFFSET PROGRAMMER,'$(name)=$($(name))')
