// Verilator's headers, precompiled once for all configurations.

// $display goes to stderr, since stdout is the UART.
#define VL_PRINTF(...)  fprintf(stderr, __VA_ARGS__)
#define VL_VPRINTF(...) vfprintf(stderr, __VA_ARGS__)
#define VL_USER_FATAL
#define VL_USER_FINISH
#define VL_USER_STOP

#include <verilated.h>
#include <verilated_dpi.h>

#if VM_TRACE
#include <verilated_save.h>
#endif

#if VM_TRACE_FST
#include <verilated_fst_c.h>
#elif VM_TRACE_VCD
#include <verilated_vcd_c.h>
#endif
