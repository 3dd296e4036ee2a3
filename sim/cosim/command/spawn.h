/* Running other programs: never through a shell, and never without a deadline. */
#ifndef SUPPORT_SPAWN_H
#define SUPPORT_SPAWN_H

struct spawn {
    const char *const *argv; /* null-terminated; argv[0] is looked up in PATH */
    int seconds;             /* the program and its children are killed after this long */
    const char *folder;      /* where it runs; null for here */
    char **output;           /* receives its stdout; if null, that goes to our stderr */
};

enum { SPAWN_FAILED = -1 };

/* Returns the exit status. If the program cannot start, is killed or runs out of time, reports
   that and returns SPAWN_FAILED. A signal that ends this process meanwhile ends it too. */
int spawn(const struct spawn *job);

/* The same, and `output` receives its stderr too. */
int spawn_with_stderr(const struct spawn *job);

/* The tool that the environment variable names, or else `usual`. */
const char *tool_named(const char *variable, const char *usual);

/* Seconds since some fixed moment, for deadlines. */
double wall_seconds(void);

#endif
