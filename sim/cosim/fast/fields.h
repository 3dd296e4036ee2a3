/* The peripherals' registers, by the names that the run-time has for them. */
#ifndef FAST_FIELDS_H
#define FAST_FIELDS_H

#include "cosim/board/surroundings.h"
#include "soc/runtime/registers.h"

#define FIELD(value, name) (((value) & (name)) >> name##_SHIFT)
#define PIN_IN(value, name)                                                                        \
    (UINT32_C(1) << (((value) & (name)) >> name##_SHIFT) % SURROUNDINGS_PINS)

#endif
