# The boards' front doors. Each is a thin call of the `lcdfb` command, which runs flow.mk.

BOARDS := $(patsubst boards/%/board.mk,%,$(wildcard boards/*/board.mk))

$(STAGED_LIB)/boot.hex: $(wildcard sw/boot/*) sw/soc/runtime/machine.h sw/soc/runtime/registers.h
	@mkdir -p $(@D)
	@sw/boot/build.sh $@

export LCDFB_VENV := $(abspath $(VENV))
bitstream flash bitstreams: export LCDFB_OUT := $(BUILD)

BOARD_FLAGS = $(call option_from,BOARD,board) $(call option_from,DEVICE,device) $(PANEL_FLAGS) \
    $(call option_from,MEMORY_KIB,memory-kib) $(call option_from,CLK_HZ,clk-hz) \
    $(call option_from,LOADER,loader) $(RTL_FLAGS) $(APP_FLAGS)

.PHONY: bitstream flash load bitstreams
bitstream: $(STAGED) ## Build for a board: BOARD=icebreaker|ulx3s PANEL=name APP=file.c [RTL=file.v] [CPU=fast]
	@exec $(LCDFB) bitstream $(BOARD_FLAGS)

flash: $(STAGED) ## Build for a board, as bitstream does, and write its flash
	@exec $(LCDFB) flash $(BOARD_FLAGS)

load: $(STAGED) ## Send a program to a running board: APP=file.c [PANEL=name] [PORT=/dev/ttyUSB1] [MONITOR=1]
	@exec $(LCDFB) load $(call option_from,PORT,port) $(if $(filter 1,$(MONITOR)),--monitor) \
	    $(call option_from,BAUD,baud) $(PANEL_FLAGS) $(APP_FLAGS)

# One after the other: each takes a core for minutes, and the same design is built only once.
MORE_PANELS := st7920-128x64 st7565-128x64 sh1106-128x64 'ssd1306-128x64 --bus i2c' \
    'hd44780-16x2 --bus i2c'
THREE_PANELS := fdcg12864b+fdcc1602g+fecg240128a
bitstreams: $(STAGED) ## Build every module for every board, and three at once for every ULX3S
	@for board in $(BOARDS); do for panel in $(MODULES) $(MORE_PANELS); do \
	    $(LCDFB) bitstream --board $$board --panel $$panel || exit; \
	done; done
	@for device in 12f 25f 45f 85f; do \
	    $(LCDFB) bitstream --board ulx3s --device $$device --panel $(THREE_PANELS) \
	        --out $(BUILD)/ulx3s-$$device-$(THREE_PANELS) || exit; \
	done
