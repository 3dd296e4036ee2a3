/* A picture in an SDL2 window, and the keys typed at it. This is a shared object of its own, so
   that a run without a window does not load SDL and the dozens of libraries behind it. */
#ifndef VIEW_WINDOW_H
#define VIEW_WINDOW_H

#include <stdbool.h>
#include <stdint.h>

#define WINDOW_SYMBOL "lcdfb_window"

struct window;

struct window_module {
    /* Null, and `problem` set, on failure. */
    struct window *(*open)(const char *title, int width, int height, const char **problem);
    void (*draw)(struct window *window, const uint8_t *rgb);

    /* Handles what the user has done. False once they have closed the window. */
    bool (*attend)(struct window *window);

    /* The bytes that a terminal would send for the keys, one at a time, or -1. */
    int (*next_key)(struct window *window);
    void (*close)(struct window *window);
};

#endif
