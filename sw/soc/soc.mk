# The SoC's RTL, and how to compile a program for it:
#   $(RISCV_CC) @sw/soc/gcc.flags -Isw/soc -T sw/soc/program.ld PROGRAM... $(SOC_RUNTIME)
# The run-time may also be linked as an archive.
#
# gcc.flags can hold no comments, so its reasons are here:
# -misa-spec=2.2 allows CSR instructions and still picks the rv32i libraries.
# -fno-tree-dse and -fno-move-loop-stores keep stores to the planes, which are not volatile.
#   Without them GCC drops the stores of an endless loop that calls nothing.
# -fno-delete-null-pointer-checks keeps a store through a null pointer, so that it is reported.
# C++ takes g++.flags as well, since there is no library for exceptions, type names or threads.

SOC_RTL := $(wildcard rtl/soc/*.v)
SOC_HEADERS := $(wildcard rtl/soc/*.vh)
SOC_VERILATOR_CONFIG := rtl/soc/lcdfb_soc.vlt
SOC_CPU = $(SITE_PACKAGES)/pythondata_cpu_vexriscv/verilog/VexRiscv_Min.v
SOC_FAST_CPU = $(dir $(SOC_CPU))VexRiscv.v
SOC_RUNTIME := $(wildcard sw/soc/runtime/*.c sw/soc/runtime/*.S)

SOC_REGISTER_GENERATOR := $(BUILD)/registers/generate-soc
$(SOC_REGISTER_GENERATOR): rtl/soc/registers/generate.c rtl/soc/registers/registers.def
	@mkdir -p $(@D)
	@$(CC) $(HOST_CFLAGS) -o $@ $<

.PHONY: soc-registers
registers: soc-registers
soc-registers: $(SOC_REGISTER_GENERATOR)
	$< verilog >rtl/soc/soc_registers.vh
	$< c >sw/soc/runtime/registers.h
	$< markdown >docs/soc-registers.md
