# On the simulated SoC:
#   runtime: the C run-time. machine: time, interrupts, the UART and the address map.
#   inputs: buttons, pins, the encoder, settings and lcdfb_user. i2c.
#   soc-manual: the pages' examples.
# On the host:
#   soc-registers: what is generated. settings: the run-time's code, with a model of the flash.
#   flash-model, surroundings: sim/cosim/board. soc-io: the peripherals alone, in Icarus.
#   soc-twins, i2c-wires: the peripherals beside their twins of --fast.

SIMULATED_SOC := runtime machine inputs i2c soc-manual
HOSTED_SOC := soc-io soc-registers settings flash-model surroundings
PAIRED_SOC := soc-twins i2c-wires
SUITES += $(SIMULATED_SOC) $(HOSTED_SOC) $(PAIRED_SOC)
SIMULATING += $(SIMULATED_SOC)

$(addprefix $(TESTS)/bin/,inputs i2c soc-manual): tests/soc/scripted.h
$(addprefix $(TESTS)/bin/,$(SIMULATED_SOC)): $(TESTS)/bin/%: tests/soc/%.c $(TEST_SUPPORT)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $(filter %.c,$^) $(TEST_LIBS) -o $@

SURROUNDINGS_OBJECTS := $(patsubst %.c,$(BUILD)/host/%.o, \
    $(wildcard sim/cosim/board/*.c) $(filter sim/model/common/%,$(MODEL_SOURCES)))
$(TESTS)/bin/soc-registers: tests/soc/registers.c sw/soc/runtime/registers.h \
    $(SOC_REGISTER_GENERATOR)
$(TESTS)/bin/settings: $(addprefix tests/soc/,settings.c flash_bench.c flash_bench.h) \
    $(wildcard sw/soc/runtime/settings* sw/soc/runtime/flash.*) $(SURROUNDINGS_OBJECTS)
$(TESTS)/bin/soc-io: tests/soc/io.c
$(TESTS)/bin/flash-model: tests/soc/flash_model.c $(SURROUNDINGS_OBJECTS)
$(TESTS)/bin/surroundings: tests/soc/surroundings.c $(SURROUNDINGS_OBJECTS)
$(addprefix $(TESTS)/bin/,$(HOSTED_SOC)): tests/support/process.c
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $(MODEL_INCLUDES) $(filter %.c %.o,$^) $(TEST_LIBS) -lz -lm -o $@

VERILATED_IO := $(TESTS)/soc_io
$(VERILATED_IO).o: $(SOC_RTL) $(SOC_HEADERS) tests/soc/io_rtl.cpp tests/soc/io_rtl.h
	@rm -rf $(VERILATED_IO) && mkdir -p $(VERILATED_IO)
	@$(VERILATOR) --cc -O3 --Mdir $(VERILATED_IO) $(CORE_INCLUDES) -y rtl/soc -GFLASH_OFFSET=131072 \
	    rtl/soc/soc_io.v
	@root=$$($(VERILATOR) --getenv VERILATOR_ROOT)/include; \
	cat $(VERILATED_IO)/*.cpp tests/soc/io_rtl.cpp "$$root/verilated.cpp" "$$root/verilated_threads.cpp" | \
	    $(CXX) -std=gnu++17 -O1 -isystem "$$root" -isystem "$$root/vltstd" -I$(VERILATED_IO) \
	    -Itests/soc -c -x c++ - -o $@

$(TESTS)/bin/soc-twins: tests/soc/twins.c
$(TESTS)/bin/i2c-wires: tests/soc/i2c_wires.c
$(PAIRED_SOC:%=$(TESTS)/bin/%): tests/soc/pair.c tests/soc/pair.h $(VERILATED_IO).o $(TOOL_ARCHIVE)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) $(TOOL_CFLAGS) $(filter %.c %.o,$^) $(TOOL_ARCHIVE) $(TEST_LIBS) \
	    $(MODEL_LIBS) -lstdc++ -pthread -o $@
