/* A server for GDB on the loopback. While the program is stopped, so is the whole run. */
#ifndef DEBUG_GDB_H
#define DEBUG_GDB_H

#include "cosim/harness/machine.h"

struct gdb;

/* Called often while the program is stopped. False ends the run. */
typedef bool gdb_idler(void *context);

/* Dies if the port cannot be had; 0 takes any that is free. */
struct gdb *gdb_listen(int port);

/* Has the machine stop at its first instruction, and says how to attach. */
void gdb_take_charge(struct gdb *gdb, struct machine *machine, gdb_idler *idle, void *context);

/* To be called after every stretch of the run. Returns when the program is to go on, or has ended;
   false if the run is to be given up. */
bool gdb_attend(struct gdb *gdb, enum machine_stop stop);

void gdb_close(struct gdb *gdb, int exit_status);

#endif
