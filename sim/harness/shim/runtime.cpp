// Verilator's run-time library, compiled once for all configurations.
#include <verilated.cpp>
#include <verilated_threads.cpp>

#if VM_TRACE_FST
#include <verilated_fst_c.cpp>
#elif VM_TRACE_VCD
#include <verilated_vcd_c.cpp>
#endif
