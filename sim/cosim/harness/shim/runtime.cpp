// Verilator's run-time library, compiled once for all configurations.
#include "prelude.h"

#include <verilated.cpp>
#include <verilated_threads.cpp>

#if VM_TRACE
#include <verilated_save.cpp>
#endif

#if VM_TRACE_FST
#include <verilated_fst_c.cpp>
#elif VM_TRACE_VCD
#include <verilated_vcd_c.cpp>
#endif

static void give_up(const char *task, int line)
{
    fprintf(stderr, "lcdfb: your Verilog called %s on line %d, which a board cannot do\n", task,
            line);
    exit(EXIT_FAILURE);
}

void vl_finish(const char *, int line, const char *)
{
    give_up("$finish", line);
}

void vl_stop(const char *, int line, const char *)
{
    give_up("$stop, $error or $fatal", line);
}

// Verilator's own aborts, after a flush of the waveform that can wait for ever on its lock.
void vl_fatal(const char *, int, const char *, const char *message)
{
    fprintf(stderr, "lcdfb: the simulator failed: %s\n", message);
    exit(EXIT_FAILURE);
}
