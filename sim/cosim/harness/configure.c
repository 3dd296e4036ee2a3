#include "configure.h"

#include <string.h>

#include "cosim/command/error.h"

enum { RESET_CLOCKS = 8 };

struct soc_memories configure_soc(const struct machine_parts *parts, const struct soc_shim *shim,
                                  struct soc *soc, struct soc_inputs *inputs)
{
    struct soc_memories memories = shim->configure(soc);
    if (memories.ram_words != RAM_WORDS || memories.rom_words != ROM_WORDS)
        die("the SoC's memories are not of the sizes in sim/cosim/harness/image.h");
    image_load(parts->image, memories.ram, parts->seed);
    memcpy(memories.rom, parts->boot_rom, ROM_BYTES);

    *inputs = (struct soc_inputs){.start_address = parts->image->entry,
                                  .pins = UINT32_MAX,
                                  .rst = true,
                                  .uart_rx = true,
                                  .flash_miso = true};
    struct soc_outputs outputs;
    shim->run_bare(soc, *inputs, RESET_CLOCKS, &outputs);
    return memories;
}
