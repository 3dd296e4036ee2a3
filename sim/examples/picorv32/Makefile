# lcdfb's driver and library on a PicoRV32, over AXI4-Lite: `make`, then look at build/glass.png.
#   make [PREFIX=where/lcdfb/is] [PICORV32=picorv32.v] [PANEL=fdcc1602g] [WIRING='--bus 4']
#        [APP=program.c] [ARGS='--corner slow']

PANEL := fdcg12864b
APP := program.c
CLK_HZ := 25000000
LCD_BASE := 43C00000
RISCV_CC ?= riscv64-unknown-elf-gcc

# From `pip install pythondata-cpu-picorv32`
ifndef PICORV32
PICORV32 := $(shell python3 -c \
    'import pythondata_cpu_picorv32 as p; print(p.data_file("picorv32.v"))' 2>/dev/null)
endif
ifeq ($(wildcard $(PICORV32)),)
$(error no PicoRV32: `pip install pythondata-cpu-picorv32`, or set PICORV32 to its picorv32.v)
endif

include ../common/common.mk

# The planes are not volatile. Without the last two flags, GCC drops the stores of an endless loop
# that calls nothing.
TARGET_FLAGS := --specs=picolibc.specs -march=rv32im -mabi=ilp32 -std=c11 -O2 -Wall -Wextra \
    $(if $(STRICT),-Werror) -ffunction-sections -fdata-sections -I$(ROOT)/include \
    -fno-tree-dse -fno-move-loop-stores

# picolibc's own start-up code and linker script, told where system_memory.v has room
LINK_FLAGS := --crt0=hosted -DPICOLIBC_INTEGER_PRINTF_SCANF -Wl,--gc-sections \
    -Wl,--defsym=__flash=0,--defsym=__flash_size=128K \
    -Wl,--defsym=__ram=128K,--defsym=__ram_size=128K

# All of lcdfb's C. A build folder keeps the fonts apart, since they are generated.
LIBRARY := $(wildcard $(patsubst %,$(SHARE)/sw/%/*.c,driver graphics text fonts) $(ROOT)/fonts/*.c)
OBJECTS := $(LIBRARY:$(ROOT)/%.c=$(OUT)/rv32/%.o)

.PHONY: run program simulator
run: program simulator
	$(OUT)/Vsystem +program=$(OUT)/program.hex --panel $(PANEL) $(WIRING) \
	    --shot $(OUT)/glass.png $(ARGS)

$(OUT)/rv32/%.o: $(ROOT)/%.c
	@mkdir -p $(@D)
	@$(RISCV_CC) $(TARGET_FLAGS) -MMD -MP -c $< -o $@
-include $(OBJECTS:.o=.d)

program: $(OBJECTS)
	@$(RISCV_CC) $(TARGET_FLAGS) $(LINK_FLAGS) -DLCD_BASE=0x$(LCD_BASE) $(APP) libc_hooks.c $^ \
	    -o $(OUT)/program.elf
	@$$($(RISCV_CC) -print-prog-name=objcopy) -O verilog $(OUT)/program.elf $(OUT)/program.hex

simulator:
	parameters=$$($(ROOT)/bin/lcdfb panels --panel $(PANEL) $(WIRING) --format verilog) && \
	$(VERILATE) --timescale 1ns/1ps -GLCD_BASE="32'h$(LCD_BASE)" \
	    -DLCD_PARAMETERS="$$(echo $$parameters | tr -d ' ')" --top-module system \
	    picorv32.vlt system.v system_memory.v $(PICORV32) $(CURDIR)/main.cpp
