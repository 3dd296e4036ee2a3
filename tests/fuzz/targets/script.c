/* A script for the simulator. */
#include <stdlib.h>

#include "../target.h"
#include "cosim/script/script.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct script script;
    struct script_problem problem = {0};
    bool ok = script_parse(&script, data, size, &problem);
    if (!ok && !problem.error.text[0])
        abort();
    for (size_t i = 0; ok && i < script.count; i++)
        if (script.steps[i].time < 0 || script.steps[i].line <= (int)i)
            abort();
    script_free(&script);
    return 0;
}
