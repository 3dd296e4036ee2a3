#include "process.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "check.h"

/* Blocks are chained so that they stay reachable, which keeps LeakSanitizer quiet. */
static char *keep(size_t size)
{
    static void **newest;
    void **block = calloc(1, sizeof *block + size);
    if (!block)
        abort();
    *block = newest;
    newest = block;
    return (char *)(block + 1);
}

const char *format(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    size_t size = (size_t)vsnprintf(NULL, 0, pattern, arguments) + 1;
    va_end(arguments);
    char *text = keep(size);
    va_start(arguments, pattern);
    vsnprintf(text, size, pattern, arguments);
    va_end(arguments);
    return text;
}

static const char *path_under(const char *variable, const char *name)
{
    const char *folder = getenv(variable);
    if (!folder)
        fail_msg("%s is not set: run this suite with `make test-NAME`", variable);
    return format("%s/%s", folder, name);
}

const char *scratch_path(const char *name)
{
    return path_under("LCDFB_SCRATCH", name);
}

const char *build_path(const char *name)
{
    return path_under("LCDFB_BUILD", name);
}

const char *read_file(const char *path, size_t *size)
{
    struct stat about = {0};
    FILE *file = fopen(path, "rb");
    if (!file || fstat(fileno(file), &about) != 0)
        fail_msg("cannot read %s", path);
    char *data = keep((size_t)about.st_size + 1);
    size_t got = fread(data, 1, (size_t)about.st_size, file);
    fclose(file);
    if (size)
        *size = got;
    return data;
}

void write_file(const char *path, const void *data, size_t size)
{
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(data, 1, size, file) != size || fclose(file) != 0)
        fail_msg("cannot write %s", path);
}

const char *scratch_file(const char *name, const char *text)
{
    const char *path = scratch_path(name);
    write_file(path, text, strlen(text));
    return path;
}

struct outcome run_argv(int seconds, const char *const argv[])
{
    const char *out = scratch_path(".stdout"), *err = scratch_path(".stderr");
    fflush(NULL);
    pid_t child = fork();
    assert_true(child >= 0);
    if (child == 0) {
        setpgid(0, 0);
        dup2(open(out, O_WRONLY | O_CREAT | O_TRUNC, 0600), STDOUT_FILENO);
        dup2(open(err, O_WRONLY | O_CREAT | O_TRUNC, 0600), STDERR_FILENO);
        execvp(argv[0], (char *const *)argv);
        perror(argv[0]);
        _exit(127);
    }

    int status = 0;
    time_t deadline = time(NULL) + seconds;
    while (waitpid(child, &status, WNOHANG) == 0) {
        if (time(NULL) > deadline) {
            kill(-child, SIGKILL);
            waitpid(child, &status, 0);
            fail_msg("%s still ran after %d s", argv[0], seconds);
        }
        nanosleep(&(struct timespec){.tv_nsec = 2000000}, NULL);
    }
    return (struct outcome){
        .status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
        .out = read_file(out, NULL),
        .err = read_file(err, NULL),
    };
}

void assert_succeeded(struct outcome outcome)
{
    if (outcome.status == 0)
        return;
    fprintf(stderr, "%s%s", outcome.out, outcome.err);
    fail_msg("exit status %d", outcome.status);
}

void assert_contains(const char *text, const char *part)
{
    if (text && strstr(text, part))
        return;
    fprintf(stderr, "%.4000s\n", text ? text : "(no text)");
    fail_msg("expected \"%s\" in the text above", part);
}

void assert_refused(struct outcome outcome, const char *part)
{
    assert_contains(outcome.err, part);
    assert_in_range(outcome.status, 1, 125);
    const char *end = strchr(outcome.err, '\n');
    if (end && !end[1])
        return;
    fprintf(stderr, "%s\n", outcome.err);
    fail_msg("expected the text above to be one line");
}
