/* A 240x128 T6963C, graphics only. Runs go in auto mode, and a lone byte as a single write. */
#include "port.h"

enum { CD = CTL(0), RD_N = CTL(1), WR_N = CTL(2), RST_N = CTL(5) };
enum { IDLE = RST_N | RD_N | WR_N }; /* /CE stays low, as it may with one panel on the bus */
enum { WIDTH = 240, HEIGHT = 128, STRIDE = WIDTH / 8, READY = 0x03, AUTO_READY = 0x08 };
enum { SET_ADDRESS = 0x24, GRAPHIC_HOME = 0x42, GRAPHIC_AREA = 0x43, OR_MODE = 0x80 };
enum { GRAPHICS_ON = 0x98, AUTO_WRITE = 0xB0, AUTO_RESET = 0xB2, WRITE_INCREMENT = 0xC0 };

/* Leaving auto mode, a new address and coming back take as long as this many bytes. */
enum { BRIDGE = 8 };

static uint8_t shown[STRIDE * HEIGHT];
static int next_address = -1;

/* A read takes 150 ns. Two stores in a row are far enough apart for every other time. */
INLINE void write(uint32_t ready, uint32_t pins)
{
    uint32_t status;
    PORT = IDLE | CD;
    do {
        PORT = (IDLE | CD) & ~RD_N;
        SPACE_NS(150);
        status = PORT;
        PORT = IDLE | CD;
    } while (~status & ready);
    PORT = IDLE | DRIVE | pins;
    PORT = ((IDLE | DRIVE) & ~WR_N) | pins;
    PORT = IDLE | DRIVE | pins;
}

static void command_with(int operand, uint32_t code)
{
    write(READY, (uint32_t)operand & 0xFF);
    write(READY, (uint32_t)operand >> 8);
    write(READY, CD | code);
}

static void open(void)
{
    lcd.canvas = (struct lcdfb_canvas){(uint8_t *)frame, WIDTH, HEIGHT, .stride = STRIDE};
    soc_delay_us(2000);
    PORT = IDLE;
    command_with(0, GRAPHIC_HOME);
    command_with(STRIDE, GRAPHIC_AREA);
    write(READY, CD | OR_MODE);
    write(READY, CD | GRAPHICS_ON);
}

/* Sends the byte at `at`, and those after it for as long as they differ. Returns the next. */
static int send_run(int at, int end)
{
    const uint8_t *from = (const uint8_t *)frame + at, *stop = (const uint8_t *)frame + end;
    uint8_t *copy = shown + at, byte = *from;
    do {
        write(AUTO_READY, byte);
        *copy++ = byte;
    } while (++from < stop && (byte = *from) != *copy);
    return (int)(copy - shown);
}

/* Returns whether that leaves the controller in auto mode. */
static bool update_span(int at, int end, bool in_auto)
{
    const uint8_t *pixels = (const uint8_t *)frame;
    for (; at < end; at++) {
        if (pixels[at] == shown[at])
            continue;
        if (in_auto && at - next_address > BRIDGE) {
            write(AUTO_READY, CD | AUTO_RESET);
            in_auto = false;
        }
        if (!in_auto) {
            if (at != next_address)
                command_with(at, SET_ADDRESS);
            next_address = at;
            in_auto = at + 1 < end && pixels[at + 1] != shown[at + 1];
            if (!in_auto) {
                write(READY, shown[next_address++] = pixels[at]);
                write(READY, CD | WRITE_INCREMENT);
                continue;
            }
            write(READY, CD | AUTO_WRITE);
        }
        while (next_address <= at)
            next_address = send_run(next_address, end);
        at = next_address - 1;
    }
    return in_auto;
}

static void update(int left, int top, int right, int bottom)
{
    bool in_auto = false;
    int first = left >> 3, end = (right >> 3) + 1;
    if (end - first == STRIDE)
        in_auto = update_span(top * STRIDE, (bottom + 1) * STRIDE, in_auto);
    else
        for (int row = top * STRIDE; row <= bottom * STRIDE; row += STRIDE)
            in_auto = update_span(row + first, row + end, in_auto);
    if (in_auto)
        write(AUTO_READY, CD | AUTO_RESET);
}

const struct driver t6963c_driver = {open, update, shown, sizeof shown};
