/* The files that the command needs beside itself: RTL, headers, libraries, templates. The build
   folder is laid out like an installation, so both are found from the command's own path. */
#ifndef SUPPORT_INSTALLED_H
#define SUPPORT_INSTALLED_H

#include "words.h"

/* The one program besides bin/lcdfb. */
#define FAST_PROGRAM "lib/lcdfb/lcdfb-fast"

/* The absolute path of a name such as "share/lcdfb/rtl". Dies if there is nothing there. */
char *installed_path(const char *name);

/* Adds the words of a list that the build left in lib/lcdfb. */
void installed_list(struct words *words, const char *name);

/* Loads a shared object and returns the address of `symbol` in it, or dies. */
const void *load_module(const char *path, const char *symbol);

#endif
