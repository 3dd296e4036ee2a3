/* The program that `lcdfb sim --fast` hands its arguments to. It alone links Unicorn, whose GPL 2
   is not compatible with the Apache licence of OpenSSL 3, which `lcdfb` gets by way of libzip. */
#include "cosim/command/error.h"
#include "sim/sim.h"

int main(int argc, char **argv)
{
    (void)argc;
    static struct request request;
    request_read(&request, argv);
    return with_output_flushed(sim_run(&request, fast_power_on));
}
