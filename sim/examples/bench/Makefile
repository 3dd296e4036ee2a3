# A panel model in a Verilator bench: `make`, then look at build/glass.png.
#   make [PREFIX=where/lcdfb/is] [ARGS='--corner slow --log -']

CLK_HZ := 10000000

include ../common/common.mk

.PHONY: run
run:
	$(VERILATE) --top-module lcdfb $(SHARE)/rtl/lcdfb.v $(CURDIR)/bench.cpp
	$(OUT)/Vlcdfb --panel fdcg12864b --shot $(OUT)/glass.png $(ARGS)
