/* A 16x2 HD44780 on an 8-bit bus. */
#include <string.h>

#include "port.h"

enum { RS = CTL(0), RW = CTL(1), E = CTL(2) };
enum { COLUMNS = 16, ROWS = 2, SECOND_LINE = 0x40, BUSY = 0x80 };
enum { EIGHT_BITS_TWO_LINES = 0x38, DISPLAY_ON = 0x0C, INCREMENT = 0x06, SET_ADDRESS = 0x80 };

static uint8_t shown[ROWS][COLUMNS];
static int next_address = -1;

/* The module's sheet: 140 ns of address setup, 450 of E high, 360 to read and 1200 a cycle. */
INLINE void strobe(uint32_t pins)
{
    PORT = DRIVE | pins;
    SPACE_NS(140);
    PORT = DRIVE | pins | E;
    SPACE_NS(450);
    PORT = DRIVE | pins;
}

INLINE void write(uint32_t pins)
{
    uint32_t status;
    do {
        PORT = RW;
        SPACE_NS(140);
        PORT = RW | E;
        SPACE_NS(360);
        status = PORT;
        PORT = RW;
        SPACE_NS(300);
    } while (status & BUSY);
    strobe(pins);
}

static void open(void)
{
    static const uint16_t waits_us[] = {40000, 4100, 100};
    lcd.text = (struct lcdfb_text){memset(frame, ' ', sizeof shown), COLUMNS, ROWS,
                                   .stride = COLUMNS, .rom = LCDFB_ROM_CYRILLIC};
    for (int i = 0; i < 3; i++) {
        soc_delay_us(waits_us[i]);
        strobe(EIGHT_BITS_TWO_LINES);
    }
    soc_delay_us(100);
    static const uint8_t settings[] = {EIGHT_BITS_TWO_LINES, INCREMENT, DISPLAY_ON};
    for (size_t i = 0; i < sizeof settings; i++) {
        write(settings[i]);
        soc_delay_us(1);
    }
}

static void update(int left, int top, int right, int bottom)
{
    const uint8_t(*cells)[COLUMNS] = (const void *)frame;
    for (int row = top; row <= bottom; row++)
        for (int column = left; column <= right; column++) {
            uint8_t cell = cells[row][column];
            if (cell == shown[row][column])
                continue;
            int address = row * SECOND_LINE + column;
            if (address != next_address) {
                write(SET_ADDRESS | (uint32_t)address);
                SPACE_NS(500);
            }
            write(RS | cell);
            shown[row][column] = cell;
            next_address = address + 1;
        }
}

const struct driver hd44780_driver = {open, update, shown, sizeof shown};
