#include "port.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <poll.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "cosim/command/error.h"
#include "cosim/command/spawn.h"
#include "cosim/command/words.h"

static bool matches(const char *name, const char *const patterns[])
{
    while (*patterns && fnmatch(*patterns, name, 0) != 0)
        patterns++;
    return *patterns;
}

const char *port_find(const char *folder, const char *const patterns[])
{
    struct dirent **entries;
    struct words boards = {0};
    int count = scandir(folder, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++)
        if (matches(entries[i]->d_name, patterns))
            words_add(&boards, entries[i]->d_name);
    if (boards.count == 0)
        die("no board is listed in %s: plug one in, or name its port with PORT= or --port", folder);
    if (boards.count > 1)
        die("%s lists %zu boards, %s and %s among them: choose with PORT= or --port", folder,
            boards.count, boards.items[0], boards.items[1]);
    return formatted("%s/%s", folder, boards.items[0]);
}

static speed_t speed_of(int baud)
{
    static const struct {
        int baud;
        speed_t speed;
    } rates[] = {
        {9600, B9600},     {19200, B19200},     {38400, B38400},     {57600, B57600},
        {115200, B115200}, {230400, B230400},   {460800, B460800},   {500000, B500000},
        {921600, B921600}, {1000000, B1000000}, {2000000, B2000000}, {3000000, B3000000},
    };
    const char *known = "";
    for (size_t i = 0; i < sizeof rates / sizeof rates[0]; i++) {
        if (rates[i].baud == baud)
            return rates[i].speed;
        known = formatted("%s %d", known, rates[i].baud);
    }
    die("a port cannot be set to %d baud; the rates are:%s", baud, known);
}

void port_check_baud(int baud)
{
    speed_of(baud);
}

void port_set_baud(struct port port, int baud)
{
    struct termios mode;
    if (tcgetattr(port.file, &mode) != 0 || cfsetispeed(&mode, speed_of(baud)) != 0 ||
        cfsetospeed(&mode, speed_of(baud)) != 0 || tcsetattr(port.file, TCSANOW, &mode) != 0)
        die("cannot set %s to %d baud: %s", port.path, baud, strerror(errno));
}

struct port port_open(const char *path)
{
    struct port port = {path, open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)};
    if (port.file < 0)
        die("cannot open %s: %s%s", path, strerror(errno),
            errno == EACCES ? "; on Debian, join the group dialout" : "");

    struct termios mode;
    if (tcgetattr(port.file, &mode) != 0)
        die("%s is not a serial port", path);
    mode.c_iflag = mode.c_oflag = mode.c_lflag = 0;
    mode.c_cflag = CS8 | CREAD | CLOCAL;
    mode.c_cc[VMIN] = 1;
    mode.c_cc[VTIME] = 0;
    cfsetispeed(&mode, speed_of(LOADER_BAUD)); /* a speed of 0 would hang the line up */
    cfsetospeed(&mode, speed_of(LOADER_BAUD));
    if (tcsetattr(port.file, TCSANOW, &mode) != 0 || tcflush(port.file, TCIOFLUSH) != 0)
        die("cannot set %s to %d baud: %s", path, LOADER_BAUD, strerror(errno));
    return port;
}

static bool await(struct port port, short event, double deadline)
{
    for (double left; (left = deadline - wall_seconds()) > 0;)
        if (poll(&(struct pollfd){port.file, event, 0}, 1, (int)(left * 1000) + 1) > 0)
            return true;
    return false;
}

static size_t moved(struct port port, ssize_t result)
{
    if (result > 0)
        return (size_t)result;
    if (result == 0 || (errno != EAGAIN && errno != EINTR))
        die("%s has gone: was the board unplugged?", port.path);
    return 0;
}

void port_write(struct port port, const uint8_t *bytes, size_t size, double deadline)
{
    for (size_t done = 0; done < size && await(port, POLLOUT, deadline);)
        done += moved(port, write(port.file, bytes + done, size - done));
}

int port_read(struct port port, double deadline)
{
    uint8_t byte;
    while (await(port, POLLIN, deadline))
        if (moved(port, read(port.file, &byte, 1)))
            return byte;
    return -1;
}
