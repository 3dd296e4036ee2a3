/* memcpy, memmove and memset at every alignment, for sizes around each of their strides. */
#include <stdint.h>
#include <string.h>

#include "expect.h"

enum { ROOM = 96, SOURCE = 100 };
static const uint8_t sizes[] = {0, 1, 2, 3, 5, 8, 15, 18, 31, 32, 36, 63, 71};

static uint8_t area[ROOM] __attribute__((aligned(4))), source[ROOM] __attribute__((aligned(4)));

static void number(volatile uint8_t *bytes, int first)
{
    for (int i = 0; i < ROOM; i++)
        bytes[i] = (uint8_t)(first + i);
}

/* From `at`, `size` bytes count from `first` in steps of `step`; the rest are as they were. */
static void expect_area(int at, int size, int first, int step)
{
    for (int i = 0; i < ROOM; i++) {
        int inside = (unsigned)(i - at) < (unsigned)size;
        EXPECT(area[i] == (uint8_t)(inside ? first : i));
        first += inside ? step : 0;
    }
    number(area, 0);
}

int main(void)
{
    number(area, 0);
    number(source, SOURCE);
    for (unsigned i = 0; i < sizeof sizes; i++) {
        int size = sizes[i];
        for (int to = 8; to < 12; to++) {
            /* cppcheck-suppress memsetValueOutOfRange ; only the low byte may count */
            EXPECT(memset(area + to, 0x1A5, (size_t)size) == area + to);
            expect_area(to, size, 0xA5, 0);
            for (int from = 0; from < 4; from++) {
                EXPECT(memcpy(area + to, source + from, (size_t)size) == area + to);
                expect_area(to, size, SOURCE + from, 1);
                EXPECT(memmove(area + to, area + 4 + from, (size_t)size) == area + to);
                expect_area(to, size, 4 + from, 1);
            }
            EXPECT(memmove(area + to, area + 12, (size_t)size) == area + to);
            expect_area(to, size, 12, 1);
        }
    }
    puts("checked");
    return 0;
}
