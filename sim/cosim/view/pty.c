#define _DEFAULT_SOURCE /* for cfmakeraw() */
#include "pty.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "cosim/command/error.h"

enum { DRAIN_MS = 500, DRAIN_STEP_MS = 5, RATE_TOLERANCE_PERCENT = 3 };

/* No UART here runs at this, so it shows that the other program has set no rate. */
#define UNSET_SPEED B50

struct pty {
    const char *link;
    int master;
    int slave; /* kept open, so that the settings and unread bytes outlast the other program */
    uint8_t input[256];
    ssize_t size, used;
    uint32_t rate;
    bool rate_noted, loss_noted;
};

/* exit() has to find it. */
static struct pty the_pty;

static void remove_link(void)
{
    if (the_pty.link)
        unlink(the_pty.link);
    the_pty.link = NULL;
}

/* A run that was killed leaves a link to a terminal that is gone. */
static bool is_stale_link(const char *link)
{
    char target[64] = "";
    return readlink(link, target, sizeof target - 1) > 0 && strncmp(target, "/dev/pts/", 9) == 0 &&
           access(target, F_OK) != 0;
}

void pty_check_link(const char *link)
{
    struct stat about;
    if (lstat(link, &about) == 0 && !is_stale_link(link))
        die("%s exists, and --pty will not replace it", link);
}

struct pty *pty_open(const char *link)
{
    struct pty *pty = &the_pty;
    if (is_stale_link(link))
        unlink(link);
    const char *name = NULL;
    struct termios settings;
    pty->master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC | O_NONBLOCK);
    if (pty->master < 0 || grantpt(pty->master) != 0 || unlockpt(pty->master) != 0 ||
        !(name = ptsname(pty->master)) ||
        (pty->slave = open(name, O_RDWR | O_NOCTTY | O_CLOEXEC)) < 0 ||
        tcgetattr(pty->slave, &settings) != 0)
        die("cannot make a pseudo-terminal: %s", strerror(errno));
    cfmakeraw(&settings);
    cfsetspeed(&settings, UNSET_SPEED);
    if (tcsetattr(pty->slave, TCSANOW, &settings) != 0 || symlink(name, link) != 0)
        die("cannot make %s: %s", link, strerror(errno));
    pty->link = link;
    atexit(remove_link);
    return pty;
}

/* 0 if the other program has set none, or an unusual one. */
static uint32_t rate_of(const struct pty *pty)
{
    static const uint32_t rates[][2] = {
        {B1200, 1200},       {B2400, 2400},       {B4800, 4800},       {B9600, 9600},
        {B19200, 19200},     {B38400, 38400},     {B57600, 57600},     {B115200, 115200},
        {B230400, 230400},   {B460800, 460800},   {B500000, 500000},   {B921600, 921600},
        {B1000000, 1000000}, {B2000000, 2000000}, {B3000000, 3000000},
    };
    struct termios settings;
    if (tcgetattr(pty->master, &settings) == 0)
        for (size_t i = 0; i < sizeof rates / sizeof rates[0]; i++)
            if (rates[i][0] == cfgetospeed(&settings))
                return rates[i][1];
    return 0;
}

static void check_rate(struct pty *pty, uint32_t baud)
{
    uint32_t rate = pty->rate_noted ? 0 : rate_of(pty);
    if (rate == 0 || labs((long)rate - (long)baud) * 100 <= (long)baud * RATE_TOLERANCE_PERCENT)
        return;
    report("note: %s is set to %u baud and the UART to %u, which a board would garble", pty->link,
           rate, baud);
    pty->rate_noted = true;
}

int pty_next_key(struct pty *pty, bool room, uint32_t baud)
{
    if (pty->used >= pty->size) {
        pty->used = 0;
        if ((pty->size = read(pty->master, pty->input, sizeof pty->input)) <= 0)
            return -1;
        pty->rate = rate_of(pty);
        check_rate(pty, baud);
    }
    if (!room && !pty->loss_noted) {
        report("note: the UART's queue is full, so bytes from %s are lost, as on a board",
               pty->link);
        pty->loss_noted = true;
    }
    return pty->input[pty->used++];
}

void pty_show(struct pty *pty, uint8_t byte, uint32_t baud)
{
    check_rate(pty, baud);
    /* With nobody reading, the terminal fills and the rest is dropped, as by a serial port. */
    if (write(pty->master, &byte, 1) < 0 && errno != EAGAIN && errno != EINTR)
        die("cannot write to %s: %s", pty->link, strerror(errno));
}

uint32_t pty_rate(const struct pty *pty)
{
    return pty->rate;
}

void pty_close(struct pty *pty)
{
    struct pollfd unread = {.fd = pty->slave, .events = POLLIN};
    for (int ms = 0; ms < DRAIN_MS && poll(&unread, 1, DRAIN_STEP_MS) > 0; ms += DRAIN_STEP_MS)
        poll(NULL, 0, DRAIN_STEP_MS);
    remove_link();
    close(pty->slave);
    close(pty->master);
}
