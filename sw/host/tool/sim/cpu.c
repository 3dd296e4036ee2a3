#include "cpu.h"

#include <string.h>

#include "cosim/command/error.h"

static void take_cpu(const struct option *option, const char *name)
{
    if (strcmp(name, "small") != 0 && strcmp(name, "fast") != 0)
        die("there is no CPU '%s': choose small or fast", name);
    *(bool *)option->target = strcmp(name, "fast") == 0;
}

void options_add_cpu(struct options *options, bool *fast)
{
    const struct option rows[] = {
        {"cpu", "small|fast", "The SoC's CPU (default small). Fast has caches, and needs an ECP5",
         .take = take_cpu, .target = fast},
        {0},
    };
    options_add(options, rows);
}

const char *cpu_verilog(bool fast)
{
    return fast ? "VexRiscv.v" : "VexRiscv_Min.v";
}
