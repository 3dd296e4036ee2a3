# lcdfb's driver and library on LiteX's own CPU, in litex_sim: `make`, then look at build/glass.png.
#   make [PREFIX=where/lcdfb/is] [PYTHON=one/with/litex] [PANEL=fdcc1602g]

PANEL := fdcg12864b
PYTHON := python3

include ../common/common.mk

export PYTHONPATH := $(SHARE)/sw/host/litex$(if $(PYTHONPATH),:$(PYTHONPATH))
export PYTHONDONTWRITEBYTECODE := 1

.PHONY: run icebreaker
# LiteX's own way of running the simulator drops its exit status, which tells of a breach.
run:
	$(PYTHON) simulate.py --panel $(PANEL) --out $(OUT)
	cd $(OUT)/gateware && sh build_sim.sh >build.log
	cd $(OUT)/gateware && true | timeout 300 obj_dir/Vsim

# A build that misses timing must not leave an earlier one's bitstream.
icebreaker:
	rm -f $(OUT)/icebreaker/gateware/icebreaker.bin
	$(PYTHON) icebreaker.py --build --output-dir $(OUT)/icebreaker $(ARGS)
