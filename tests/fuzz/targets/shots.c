/* A PBM file, as --expect reads it. */
#include <stdlib.h>

#include "../target.h"
#include "model/glass/shot.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct lcdsim_glass glass;
    FILE *file = fmemopen((void *)data, size, "rb");
    if (!lcdsim_read_pbm(file, &glass) && (size_t)(glass.stride * glass.height) > sizeof glass.bits)
        abort();
    fclose(file);
    return 0;
}
