// Verilator's headers, precompiled once for all configurations.
#include <verilated.h>
#include <verilated_dpi.h>

#if VM_TRACE_FST
#include <verilated_fst_c.h>
using Waveform = VerilatedFstC;
#elif VM_TRACE_VCD
#include <verilated_vcd_c.h>
using Waveform = VerilatedVcdC;
#endif
