/* The same programs on each of the other controllers and buses, in both modes of the simulator. */
#include <string.h>

#include "run.h"

static void a_random_picture_arrives(void **state)
{
    static const char *const modes[] = {"--corner=typical", "--fast"};
    char *panel = strtok(strdup(*state), " "), *bus = strtok(NULL, " ");
    for (size_t i = 0; i < COUNT(modes); i++) {
        struct simulation run =
            SIMULATE(panel, "tests/driver/programs/pictures.c", "-DCASE=random_picture", "--bus",
                     bus, modes[i], "--", "-include", KNOT);
        ASSERT_DOTS(run, run.dots.height == 16 ? cell_dot(x, y, 5, 8) : scene_dot(x, y));
    }
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        TEST_ON(a_random_picture_arrives, "st7920-128x64 8"),
        TEST_ON(a_random_picture_arrives, "st7920-128x64 spi"),
        TEST_ON(a_random_picture_arrives, "st7565-128x64 spi"),
        TEST_ON(a_random_picture_arrives, "ssd1306-128x32 i2c"),
        TEST_ON(a_random_picture_arrives, "sh1106-128x64 spi"),
        TEST_ON(a_random_picture_arrives, "hd44780-16x2 i2c"),
    };
    return run_filtered("newer", tests, COUNT(tests), argc > 1 ? argv[1] : NULL);
}
