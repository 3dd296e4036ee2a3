/* One, two or four bytes of a row, for the loops that go down a column of them. */
#ifndef LCDFB_UNIT_H
#define LCDFB_UNIT_H

#include "raster.h"

ALWAYS_INLINE uint32_t load(const void *at, int size)
{
    return size == 4   ? *(const raster_word *)at
           : size == 2 ? *(const raster_half *)at
                       : *(const uint8_t *)at;
}

ALWAYS_INLINE void store(void *at, int size, uint32_t value)
{
    if (size == 4)
        *(raster_word *)at = value;
    else if (size == 2)
        *(raster_half *)at = (uint16_t)value;
    else
        *(uint8_t *)at = (uint8_t)value;
}

/* From the masks of its first and last byte, in any byte order. */
ALWAYS_INLINE uint32_t unit_mask(int size, unsigned first, unsigned last)
{
    raster_word masks = UINT32_MAX;
    ((uint8_t *)&masks)[0] = (uint8_t)first;
    ((uint8_t *)&masks)[size - 1] &= (uint8_t)last;
    return load(&masks, size);
}

#endif
