# `make help` lists the targets. `lcdfb sim --help` describes the panel options.

PANEL = @PANEL@
WIRING =@WIRING@
BOARD = @BOARD@
# The size of the FPGA, on a board that comes in several.
DEVICE =
# The default is small; an ECP5 board can have fast.
CPU =@CPU@

SOURCES = $(wildcard *.c *.cpp)
# Your own Verilog, with a module lcdfb_user.
RTL = $(wildcard *.v)
CFLAGS = -Wextra

RUN_FOR = 250ms
# More options for the simulator, such as --fast.
SIM_ARGS =

LCDFB ?= lcdfb
PROGRAM = $(if $(CPU),--cpu $(CPU) )$(SOURCES) -- $(CFLAGS)
DESIGN = $(strip --panel $(PANEL) $(WIRING) $(RTL:%=--rtl %))
SIM = "$(LCDFB)" sim $(DESIGN) $(SIM_ARGS)
TARGET = --board $(BOARD)$(if $(DEVICE), --device $(DEVICE)) $(DESIGN)

.PHONY: sim live window test accept bitstream flash load clean help

sim: | build ## Run the program and picture the panel in build/glass.png
	$(SIM) --run-for $(RUN_FOR) --shot build/glass.png $(PROGRAM)

live: ## Watch the panel in this terminal
	$(SIM) --live $(PROGRAM)

window: ## Try the program in a window, as fast as life; F1 is button 1
	$(SIM) --window --fast $(PROGRAM)

test: ## Fail unless the glass shows what test.script expects
	@rm -f -- *-actual.* *-diff.png
	$(SIM) --script test.script $(PROGRAM)

accept: ## Make what the program now draws the expected pictures
	$(SIM) --script test.script --update-shots $(PROGRAM)

bitstream: ## Build the SoC and the program for the board, in build/BOARD-PANEL
	"$(LCDFB)" bitstream $(TARGET) $(PROGRAM)

flash: ## Write them to the board's flash
	"$(LCDFB)" flash $(TARGET) $(PROGRAM)

load: ## Send only the program to a running board: [PORT=/dev/ttyUSB1]
	"$(LCDFB)" load --panel $(PANEL) $(if $(PORT),--port "$(PORT)") $(PROGRAM)

clean: ## Remove what was built
	rm -rf build

help: ## List the targets
	@sed -n 's/^\([a-z]*\):.*## /\1\t/p' Makefile | expand -t 12

build:
	@mkdir -p $@
