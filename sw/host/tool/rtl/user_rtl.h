/* The user's Verilog, as copies that a tool can read in a folder of its own.
 *
 * The copies have plain names: user-01.v for a file given with --rtl, and user-02.inc for one that
 * another names. That is a file in an `include or a $readmem, or any string that ends in .hex or
 * .mem. It is looked for beside the file that names it, and then in the current folder. */
#ifndef RTL_USER_RTL_H
#define RTL_USER_RTL_H

#include "cosim/command/words.h"

/* Three lists of the same length. A text keeps the lines of its file. */
struct user_rtl {
    struct words paths, names, texts;
};

/* Dies unless every file is text, and one of them has the module lcdfb_user. No paths give no
   files. */
struct user_rtl user_rtl_read(const struct words *paths);

/* A tool's messages, with the user's paths in place of the copies' names. */
const char *user_rtl_restore_paths(const struct user_rtl *rtl, const char *messages);

/* "PATH:LINE" where `word` first stands in the code, after `before` unless that is null. Null if
   it stands nowhere. */
const char *user_rtl_find(const struct user_rtl *rtl, const char *before, const char *word);

#endif
