# bitstream, design, flashing and user_rtl: the commands, with stand-ins for the tools. wiring: the
# pull-ups and pins in the docs. boot, open_drain and ulx3s: each board's top as RTL. netlist: both
# boards, really built, and their netlists.

SUITES += bitstream design flashing user_rtl wiring boot
LONG_SUITES += open_drain ulx3s netlist

BENCH := tests/boards/bench
BENCH_SOURCES := $(wildcard $(BENCH)/*.c) sim/cosim/board/spi_flash.c sim/cosim/board/flash_store.c \
    tests/support/process.c
BENCH_HEADERS := $(wildcard $(BENCH)/*.h tests/boards/programs/*.h tests/support/*.h \
    sim/cosim/board/*.h)
BENCH_CFLAGS := $(TEST_CFLAGS) $(MODEL_INCLUDES) -I$(BENCH)
BOARD_RTL = $(SOC_VERILATOR_CONFIG) $(wildcard boards/*.v) $(SOC_RTL) $(CORE_RTL) $(SOC_CPU)

TOP_INPUTS = $(BOARD_RTL) $(CORE_HEADERS) $(SOC_HEADERS) $(STAGED_LIB)/boot.hex \
    $(filter-out %.c,$(wildcard $(BENCH)/* tests/boards/cells/*))
BOOTS := .BOOT_ROM("$(STAGED_LIB)/boot.hex")
NARROW_HD44780 := .CONTROLLER(2), .WIDTH(16), .HEIGHT(2), .BUS(4)
ONE_SPARE_LINE := -DSPARE_LINES="8'h08" -DSPARE_LINE_COUNT=1

$(TESTS)/icebreaker.so: boards/icebreaker/icebreaker.v $(TOP_INPUTS)
	@$(BENCH)/build.sh $@ icebreaker $(CORE_INCLUDES) -DSYNTHESIS $< $(BOARD_RTL) \
	    -DSOC_PARAMETERS='$(BOOTS)' $(ONE_SPARE_LINE)

$(TESTS)/icebreaker-i2c.so: boards/icebreaker/icebreaker.v $(TOP_INPUTS)
	@$(BENCH)/build.sh $@ icebreaker $(CORE_INCLUDES) -DSYNTHESIS $< $(BOARD_RTL) -DPANEL_ON_I2C \
	    -DSOC_PARAMETERS='$(BOOTS), .CONTROLLER(6), .BUS(2)' $(ONE_SPARE_LINE)

$(TESTS)/ulx3s.so: boards/ulx3s/ulx3s.v $(TOP_INPUTS)
	@$(BENCH)/build.sh $@ ulx3s $(CORE_INCLUDES) -DSYNTHESIS $< $(BOARD_RTL) -DONE_PANEL \
	    -DSOC_PANELS=1 -DSPARE_LINES="8'hFF" -DSPARE_LINE_COUNT=8 \
	    -DSOC_PARAMETERS='$(BOOTS), .FLASH_OFFSET(3145728), .LOADER(0), $(NARROW_HD44780)'

STAND_INS := tests/boards/stand-ins

$(TESTS)/bin/programmer: $(STAND_INS)/programmer.c $(STAND_INS)/programmer.h
	@mkdir -p $(@D)
	@$(CC) $(HOST_CFLAGS) $< -o $@

$(addprefix $(TESTS)/bin/,bitstream design flashing user_rtl): $(TESTS)/bin/%: tests/boards/%.c \
    $(STAND_INS)/stand_ins.c tests/support/process.c $(wildcard $(STAND_INS)/*.h tests/support/*.h)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $(MAKE_SETTINGS) $(filter %.c,$^) $(TEST_LIBS) -o $@

$(addprefix $(TESTS)/bin/,wiring boot open_drain ulx3s netlist): $(TESTS)/bin/%: tests/boards/%.c \
    $(BENCH_SOURCES) $(BENCH_HEADERS) $(MODEL_LIBRARY)
	@mkdir -p $(@D)
	@$(CC) $(BENCH_CFLAGS) $(filter %.c %.a,$^) $(MODEL_LIBS) $(TEST_LIBS) -ldl -lm -o $@

$(patsubst %,$(TESTS)/%.tap,bitstream design flashing user_rtl boot open_drain ulx3s netlist): \
    $(STAGED)
$(TESTS)/flashing.tap: $(TESTS)/bin/programmer
$(TESTS)/boot.tap: $(TESTS)/icebreaker.so
$(TESTS)/open_drain.tap: $(TESTS)/icebreaker-i2c.so
$(TESTS)/ulx3s.tap: $(TESTS)/ulx3s.so

# lint_board BOARD,PANELS,PARAMETERS
lint_board = $(VERILATOR) --lint-only -Wall $(LINT_WAIVERS) $$($(BENCH)/sources.sh $1 $(TESTS)/lint) \
    $(CORE_INCLUDES) boards/$1/$1.v $(BOARD_RTL) \
    -DSOC_PANELS=$2 $(ONE_SPARE_LINE) -DSOC_PARAMETERS=".BOOT_ROM(\"boot.hex\")$3"
THREE_CORES := ,.CONTROLLER(48'h000300020001),.WIDTH(48'h00f000100080),.HEIGHT(48'h008000020040)\
,.READBACK({3{16'd1}}),.BUS(48'h000800040008),.FONT({3{16'd8}}),.PAGES({3{16'd1}})\
,.RAM_BYTES({3{16'd8192}}),.T_MARGIN_NS({3{32'd20}}),.SUPPLY_MV({3{32'd5000}})

.PHONY: lint-boards
lint-boards:
	@$(call lint_board,icebreaker,1)
	@$(call lint_board,ulx3s,1)
	@$(call lint_board,ulx3s,3,$(THREE_CORES))
