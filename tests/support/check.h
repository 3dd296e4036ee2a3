/* cmocka, with the headers that it expects first. */
#ifndef TESTS_CHECK_H
#define TESTS_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

#define COUNT(array) (sizeof(array) / sizeof(array)[0])

/* For a compiler that a test runs: its warnings are errors under `make WERROR=1`, as in CI. */
#define WERROR (getenv("WERROR") && *getenv("WERROR") ? "-Werror" : "-Wno-error")

#endif
