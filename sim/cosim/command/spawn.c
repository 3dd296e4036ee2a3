#include "spawn.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "error.h"

enum { NOT_STARTED = 127 };

static const int stop_signals[] = {SIGINT, SIGTERM, SIGHUP};
enum { STOP_SIGNAL_COUNT = sizeof stop_signals / sizeof stop_signals[0] };
static volatile sig_atomic_t caught;

const char *tool_named(const char *variable, const char *usual)
{
    const char *name = getenv(variable);
    return name && *name ? name : usual;
}

double wall_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void catch_signal(int number)
{
    caught = number;
}

static _Noreturn void become(const struct spawn *job, int output, bool with_stderr)
{
    /* Its own process group lets the deadline reach its children too. */
    setpgid(0, 0);
    signal(SIGTTOU, SIG_IGN);
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    dup2(job->output ? output : STDERR_FILENO, STDOUT_FILENO);
    int messages = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
    if (with_stderr)
        dup2(output, STDERR_FILENO);
    if (!job->folder || chdir(job->folder) == 0)
        execvp(job->argv[0], (char *const *)job->argv);
    dup2(messages, STDERR_FILENO);
    report("cannot run %s: %s", job->argv[0], strerror(errno));
    _exit(NOT_STARTED);
}

/* The child holds the pipe open even if it writes nothing there, so its end wakes us at once. */
static bool await(pid_t child, int from, double deadline, FILE *output, int *status)
{
    struct pollfd watched = {.fd = from, .events = POLLIN};
    while (!caught && wall_seconds() < deadline) {
        if (poll(&watched, 1, watched.fd < 0 ? 1 : 100) > 0) {
            char piece[4096];
            ssize_t size = read(from, piece, sizeof piece);
            if (size > 0 && output)
                fwrite(piece, 1, (size_t)size, output);
            if (size == 0)
                watched.fd = -1;
        } else if (waitpid(child, status, WNOHANG) == child) {
            return true;
        }
    }
    kill(-child, SIGKILL);
    waitpid(child, status, 0);
    return false;
}

static bool supervise(const struct spawn *job, pid_t child, int from, int *status)
{
    struct sigaction before[STOP_SIGNAL_COUNT];
    caught = 0;
    for (int i = 0; i < STOP_SIGNAL_COUNT; i++) {
        sigaction(stop_signals[i], NULL, &before[i]);
        if (before[i].sa_handler != SIG_IGN)
            sigaction(stop_signals[i], &(struct sigaction){.sa_handler = catch_signal}, NULL);
    }
    size_t size;
    FILE *output = job->output ? allocated(open_memstream(job->output, &size)) : NULL;
    bool ended = await(child, from, wall_seconds() + job->seconds, output, status);
    if (output)
        fclose(output);
    for (int i = 0; i < STOP_SIGNAL_COUNT; i++)
        sigaction(stop_signals[i], &before[i], NULL);
    if (caught)
        raise(caught);
    return ended;
}

static int run(const struct spawn *job, bool with_stderr)
{
    int ends[2];
    fflush(NULL);
    pid_t child = pipe(ends) == 0 ? fork() : -1;
    if (child < 0)
        die("cannot run %s: %s", job->argv[0], strerror(errno));
    if (child == 0) {
        close(ends[0]);
        become(job, ends[1], with_stderr);
    }
    setpgid(child, child);
    close(ends[1]);
    int status = 0;
    bool ended = supervise(job, child, ends[0], &status);
    close(ends[0]);

    if (caught)
        report("%s was interrupted", job->argv[0]);
    else if (!ended)
        report("%s did not finish within %d s", job->argv[0], job->seconds);
    else if (!WIFEXITED(status))
        report("%s was killed by signal %d", job->argv[0], WTERMSIG(status));
    else if (WEXITSTATUS(status) != NOT_STARTED)
        return WEXITSTATUS(status);
    return SPAWN_FAILED;
}

int spawn(const struct spawn *job)
{
    return run(job, false);
}

int spawn_with_stderr(const struct spawn *job)
{
    return run(job, true);
}
