#include "installed.h"

#include <dlfcn.h>
#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "error.h"
#include "file.h"

enum { LIST_LIMIT = 1 << 20 };

char *installed_path(const char *name)
{
    static char *command;
    static const char *prefix;
    if (!prefix) {
        command = realpath("/proc/self/exe", NULL);
        if (!command)
            die("cannot find where this command is installed: %s", strerror(errno));
        prefix = ends_with(command, "/" FAST_PROGRAM) ? dirname(dirname(dirname(command)))
                                                      : dirname(dirname(command));
    }
    char *path = formatted("%s/%s", prefix, name);
    if (access(path, F_OK) != 0)
        die("%s is missing: run `make tool` in a source tree, or install lcdfb again", path);
    return path;
}

void installed_list(struct words *words, const char *name)
{
    char *text = file_read(installed_path(formatted("lib/lcdfb/%s", name)), LIST_LIMIT, NULL);
    if (!text)
        exit(EXIT_FAILURE);
    words_split(words, text);
    free(text);
}

const void *load_module(const char *path, const char *symbol)
{
    void *module = dlopen(path, RTLD_NOW);
    const void *address = module ? dlsym(module, symbol) : NULL;
    if (!address)
        die("cannot load %s", dlerror());
    return address;
}
