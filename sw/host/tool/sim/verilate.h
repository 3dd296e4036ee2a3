/* A Verilog design and a shim from sim/cosim/harness/shim, as a shared object in the cache. */
#ifndef SIM_VERILATE_H
#define SIM_VERILATE_H

#include "rtl/user_rtl.h"
#include "verilator.h"

struct design {
    const char *key;     /* starts the name of its folder */
    const char *subject; /* for messages: "the simulator for ..." */
    const char *shim;    /* NAME.cpp, around the module lcdsim_NAME of NAME.sv */
    const char *symbol;
    const char *macro;        /* for that module: NAME or NAME=TEXT */
    const char *second_macro; /* likewise, or null */
    bool users_only;          /* it has none of lcdfb's RTL */
    bool has_cpu, has_fast_cpu;
    struct user_rtl user;
    enum wave_format wave;
    bool announce; /* say so if there is a build to wait for */
};

/* Builds it if need be, and returns the address of its symbol. Dies on any trouble. */
const void *verilated(const struct design *design);

#endif
