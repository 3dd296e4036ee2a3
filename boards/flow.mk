# From Verilog to a bitstream. `lcdfb bitstream` copies every source into an empty folder and runs
# this there, with BOARD, DEVICE, SEEDS and the tools in the environment. The YoWASP tools have a
# /tmp of their own, so no tool is ever given a path: only names in that folder.

BOARD_FILE ?= board.mk
include $(BOARD_FILE)
-include $(FAMILY).mk

.DELETE_ON_ERROR:
.PHONY: all facts
all: fpga.bits report.txt

# design.v defines the macros that the top uses, so it comes first. The user's files come last, so
# that their macros reach nothing of ours, and are SystemVerilog, as they are to the simulator.
users := $(sort $(wildcard user-*.v))
ours := design.v $(filter-out design.v $(users),$(sort $(wildcard *.v)))

# netlist.v is the same netlist for a simulator, which would see loops in vectors that it does not
# see in single bits. The command shows synth.out, with the user's paths put back.
netlist.json:
	@echo "lcdfb: synthesizing" >&2
	@mkdir -p soc && cp soc_registers.vh soc # for the peripherals' include of ../soc
	@"$$YOSYS" -q -l synth.log -w . -p 'read_verilog -defer -Isoc $(ours)' \
	    $(if $(users),-p 'read_verilog -defer -sv $(users)') \
	    -p '$(synth) -top $(BOARD) -json $@' \
	    -p 'splitnets; opt_clean -purge; rename -hide; write_verilog -noattr netlist.v' \
	    >synth.out 2>&1

# nextpnr fails when timing is missed, which another placement may cure. Those after the first
# give timing more weight, which gains a few percent and takes twice as long to route.
routed: netlist.json
	@harder=; for seed in $$SEEDS; do \
	    echo "lcdfb: placing and routing, with seed $$seed" >&2; \
	    "$$NEXTPNR" -q -l route.log $(PART) --json $< $(route_options) $$harder --seed $$seed && \
	        exit; \
	    harder='--placer-heap-timingweight 60 --placer-heap-critexp 4'; \
	    grep -q '^ERROR: Max frequency' route.log && continue; \
	    awk -v failed=1 -f report.awk route.log >&2; exit 1; \
	done; \
	echo "lcdfb: timing is missed with every seed; SEEDS='4 5 6' tries others, and route.log" \
	    "has the slowest path" >&2; exit 1

fpga.bits: routed
	@"$$PACKER" $(pack_options) $< $@

report.txt: routed
	@awk -f report.awk route.log >$@

# What sw/host/tool/board/board.c needs to know.
facts:
	@printf '%s\n' $(foreach name,FAMILY CONSTRAINTS DEVICE DEVICES MEMORY_KIB \
	    MEMORY_KIB_WITH_THREE FLASH_OFFSET PROGRAMMER SERIAL_PORT_NAME IS_DEFAULT_BOARD \
	    ROUTER_NAME ROUTER_VARIABLE PACKER_NAME PACKER_VARIABLE BITSTREAM_NAME \
	    CARRIES_PROGRAM TAKES_FAST_CPU FAST_CPU_CACHE_KIB,'$(name)=$($(name))')
