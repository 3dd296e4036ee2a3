/* A picture in an SDL2 window, and the keys typed at it. This is a shared object that is built
   at the first --window, so that nothing else needs SDL and the dozens of libraries behind it. */
#ifndef VIEW_WINDOW_H
#define VIEW_WINDOW_H

#include <stdbool.h>
#include <stdint.h>

#define WINDOW_SYMBOL "lcdfb_window"

struct window;

/* A button that goes down or up, or else clicks of the encoder. */
struct window_control {
    int button; /* from 1 */
    bool down;
    int clicks;
};

struct window_module {
    /* Null, and `problem` set, on failure. */
    struct window *(*open)(const char *title, int width, int height, const char **problem);
    void (*draw)(struct window *window, const uint8_t *rgb);

    /* Handles what the user has done. False once they have closed the window. */
    bool (*attend)(struct window *window);

    /* The bytes that a terminal would send for the keys, one at a time, or -1. */
    int (*next_key)(struct window *window);

    /* False if none waits. */
    bool (*next_control)(struct window *window, struct window_control *control);
    void (*close)(struct window *window);
};

#endif
