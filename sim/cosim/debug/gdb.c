#include "gdb.h"

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <unistd.h>

#include "cosim/command/error.h"
#include "cosim/harness/rv32.h"
#include "requests.h"

/* GDB's own numbers, which are the same on every host. */
enum { GDB_INT = 2, GDB_ILL = 4, GDB_TRAP = 5, GDB_ABRT = 6, GDB_BUS = 10, GDB_SEGV = 11 };
enum { ABORT_STATUS = 134, IDLE_MS = 30, SEND_SECONDS = 5 };

struct gdb {
    int listener, client, port; /* the client is -1 while there is none */
    struct packet_reader reader;
    uint8_t input[512];
    ssize_t input_size, input_used;
    char last_frame[FRAME_LIMIT];

    struct target target;
    gdb_idler *idle;
    void *context;
    bool awaits_stop, interrupted, detached, trap_shown;
};

struct gdb *gdb_listen(int port)
{
    struct gdb *gdb = allocated(calloc(1, sizeof *gdb));
    struct sockaddr_in address = {.sin_family = AF_INET,
                                  .sin_port = htons((uint16_t)port),
                                  .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    gdb->client = -1;
    gdb->listener = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    if (gdb->listener < 0 ||
        setsockopt(gdb->listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int)) != 0 ||
        bind(gdb->listener, (struct sockaddr *)&address, size) != 0 ||
        listen(gdb->listener, 1) != 0 ||
        getsockname(gdb->listener, (struct sockaddr *)&address, &size) != 0)
        die("cannot listen for GDB on 127.0.0.1:%d: %s", port, strerror(errno));
    gdb->port = ntohs(address.sin_port);
    return gdb;
}

void gdb_take_charge(struct gdb *gdb, struct machine *machine, gdb_idler *idle, void *context)
{
    const struct image *image = machine->parts.image;
    const char *path = realpath(image->path, NULL);
    gdb->target = (struct target){.machine = machine, .elf_path = path ? path : image->path};
    gdb->idle = idle;
    gdb->context = context;
    machine->kind->set_breakpoints(machine, &(struct breakpoints){&image->entry, 1, false});
    report("waiting for GDB: gdb-multiarch -ex 'target remote 127.0.0.1:%d'", gdb->port);
}

static void hang_up(struct gdb *gdb)
{
    if (gdb->client >= 0)
        close(gdb->client);
    gdb->client = -1;
    gdb->awaits_stop = false;
    gdb->target.breakpoint_count = 0;
}

static void send_text(struct gdb *gdb, const char *text)
{
    ssize_t size = (ssize_t)strlen(text);
    if (gdb->client >= 0 && send(gdb->client, text, (size_t)size, MSG_NOSIGNAL) != size)
        hang_up(gdb);
}

static void send_packet(struct gdb *gdb, const char *text)
{
    packet_frame(gdb->last_frame, text);
    send_text(gdb, gdb->last_frame);
}

/* What GDB has been waiting for: S and a signal, W and an exit status, or X and a signal. */
static void send_stop(struct gdb *gdb, char kind, int number)
{
    char text[4];
    snprintf(text, sizeof text, "%c%02x", kind, number & 0xFF);
    if (gdb->awaits_stop)
        send_packet(gdb, text);
    gdb->awaits_stop = false;
}

static bool is_readable(int socket, int ms)
{
    return poll(&(struct pollfd){.fd = socket, .events = POLLIN}, 1, ms) > 0;
}

static bool accept_client(struct gdb *gdb, int ms)
{
    if (!is_readable(gdb->listener, ms) || (gdb->client = accept(gdb->listener, NULL, NULL)) < 0)
        return false;
    fcntl(gdb->client, F_SETFD, FD_CLOEXEC);
    setsockopt(gdb->client, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
    setsockopt(gdb->client, SOL_SOCKET, SO_SNDTIMEO, &(struct timeval){.tv_sec = SEND_SECONDS},
               sizeof(struct timeval));
    gdb->reader = (struct packet_reader){0};
    gdb->input_size = gdb->input_used = 0;
    gdb->last_frame[0] = '\0';
    gdb->detached = false;
    return true;
}

/* Deals with acknowledgements itself. */
static enum packet_event next_event(struct gdb *gdb, int ms)
{
    if (gdb->input_used == gdb->input_size && is_readable(gdb->client, ms)) {
        gdb->input_used = 0;
        if ((gdb->input_size = recv(gdb->client, gdb->input, sizeof gdb->input, 0)) <= 0)
            hang_up(gdb);
    }
    while (gdb->client >= 0 && gdb->input_used < gdb->input_size) {
        enum packet_event event = packet_take(&gdb->reader, gdb->input[gdb->input_used++]);
        if (event == PACKET_WHOLE || event == PACKET_DAMAGED)
            send_text(gdb, event == PACKET_WHOLE ? "+" : "-");
        if (event == PACKET_REPEAT)
            send_text(gdb, gdb->last_frame);
        if (event == PACKET_WHOLE || event == PACKET_INTERRUPT)
            return event;
    }
    return PACKET_NONE;
}

/* Serves a stopped program until it is told to go on. A client that goes away leaves it stopped,
   for the next. */
static enum request_result serve(struct gdb *gdb, int signal)
{
    gdb->target.signal = signal;
    gdb->interrupted = false;
    send_stop(gdb, 'S', signal);
    while (gdb->idle(gdb->context)) {
        if ((gdb->client < 0 && !accept_client(gdb, IDLE_MS)) ||
            next_event(gdb, IDLE_MS) != PACKET_WHOLE)
            continue;
        char answer[PACKET_LIMIT + 1];
        enum request_result result = request_answer(&gdb->target, gdb->reader.text, answer);
        if (result == REQUEST_ANSWERED) {
            send_packet(gdb, answer);
            continue;
        }
        gdb->awaits_stop = true;
        gdb->detached = result == REQUEST_DETACH;
        if (gdb->detached)
            send_packet(gdb, "OK");
        if (gdb->detached || result == REQUEST_KILL)
            hang_up(gdb);
        return result;
    }
    return REQUEST_KILL;
}

static void watch_for_interrupt(struct gdb *gdb)
{
    if (gdb->interrupted)
        return;
    if (gdb->client < 0)
        gdb->interrupted = !gdb->detached || accept_client(gdb, 0);
    else
        gdb->interrupted = next_event(gdb, 0) == PACKET_INTERRUPT;
    if (gdb->interrupted)
        target_arm(&gdb->target, false, true);
}

static int signal_for_exception(const struct cpu_state *cpu)
{
    uint32_t offset = cpu->registers[REGISTER_PC] - RAM_START;
    if (offset >= RAM_BYTES)
        return GDB_SEGV;
    if (cpu->ram[offset / 4] == RV32_EBREAK || cpu->ram[offset / 4] == RV32_ECALL)
        return GDB_TRAP;
    return cpu->exception_cause == RV32_ILLEGAL ? GDB_ILL : GDB_BUS;
}

/* A program that dies is first shown as it was then. */
static void attend_ending(struct gdb *gdb)
{
    struct machine *machine = gdb->target.machine;
    const struct soc_ending ending = machine->kind->ending(machine);
    if (!ending.wild && !ending.trapped && ending.exit_status != ABORT_STATUS) {
        send_stop(gdb, 'W', (int)ending.exit_status);
    } else {
        machine->kind->inspect(machine, &gdb->target.cpu);
        if (!ending.trapped || !gdb->trap_shown)
            serve(gdb, ending.wild ? GDB_SEGV : ending.trapped ? GDB_ILL : GDB_ABRT);
        send_stop(gdb, 'X', gdb->target.signal);
    }
    hang_up(gdb);
    gdb->detached = true;
}

bool gdb_attend(struct gdb *gdb, enum machine_stop stop)
{
    struct target *target = &gdb->target;
    if (stop == MACHINE_ON_TIME)
        watch_for_interrupt(gdb);
    if (stop == MACHINE_ON_TIME || gdb->detached)
        return true;

    target->machine->kind->set_breakpoints(target->machine, NULL);
    if (stop == MACHINE_ENDED) {
        attend_ending(gdb);
        return true;
    }
    target->machine->kind->inspect(target->machine, &target->cpu);
    gdb->trap_shown = stop == MACHINE_AT_EXCEPTION;
    enum request_result result = serve(gdb, gdb->trap_shown    ? signal_for_exception(&target->cpu)
                                            : gdb->interrupted ? GDB_INT
                                                               : GDB_TRAP);
    target_arm(target, result == REQUEST_STEP, false);
    return result != REQUEST_KILL;
}

void gdb_close(struct gdb *gdb, int exit_status)
{
    send_stop(gdb, 'W', exit_status);
    hang_up(gdb);
    close(gdb->listener);
    free(gdb);
}
