#include "window.h"

#include <SDL.h>

struct window {
    SDL_Window *frame;
    SDL_Renderer *renderer;
    SDL_Texture *texture;
    int width;
    uint8_t keys[256], front, back; /* the indices wrap with the queue */
    struct window_control controls[256];
    uint8_t controls_front, controls_back;
};

static void close_window(struct window *window)
{
    if (window->renderer)
        SDL_DestroyRenderer(window->renderer);
    if (window->frame)
        SDL_DestroyWindow(window->frame);
    SDL_Quit();
    SDL_free(window);
}

/* With no display, SDL falls back on a driver that shows nothing. */
static bool has_display(void)
{
    const char *driver = SDL_GetCurrentVideoDriver();
    bool unseen = SDL_strcmp(driver, "offscreen") == 0 || SDL_strcmp(driver, "dummy") == 0;
    if (unseen && !SDL_getenv("SDL_VIDEODRIVER"))
        return SDL_SetError("there is no display") == 0;
    return true;
}

static SDL_Window *create_frame(const char *title, int width, int height)
{
    SDL_Rect screen;
    double scale = 1;
    if (SDL_GetDisplayUsableBounds(0, &screen) == 0)
        scale = SDL_min(1, 0.9 * SDL_min((double)screen.w / width, (double)screen.h / height));
    return SDL_CreateWindow(title, SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED,
                            (int)(scale * width), (int)(scale * height), SDL_WINDOW_RESIZABLE);
}

static struct window *open_window(const char *title, int width, int height, const char **problem)
{
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_RENDER_SCALE_QUALITY, "linear");
    struct window *window = SDL_calloc(1, sizeof *window);
    if (window && SDL_Init(SDL_INIT_VIDEO) == 0 && has_display() &&
        (window->frame = create_frame(title, width, height)) &&
        (window->renderer = SDL_CreateRenderer(window->frame, -1, 0)) &&
        (window->texture = SDL_CreateTexture(window->renderer, SDL_PIXELFORMAT_RGB24,
                                             SDL_TEXTUREACCESS_STREAMING, width, height))) {
        SDL_RenderSetLogicalSize(window->renderer, width, height);
        window->width = width;
        return window;
    }
    *problem = window ? SDL_strdup(SDL_GetError()) : "out of memory";
    if (window)
        close_window(window);
    return NULL;
}

static void present(struct window *window)
{
    SDL_RenderClear(window->renderer);
    SDL_RenderCopy(window->renderer, window->texture, NULL, NULL);
    SDL_RenderPresent(window->renderer);
}

static void draw(struct window *window, const uint8_t *rgb)
{
    SDL_UpdateTexture(window->texture, NULL, rgb, 3 * window->width);
    present(window);
}

/* The keys that make no text event. */
static const char *key_bytes(SDL_Keycode key)
{
    static const struct {
        SDL_Keycode key;
        const char *bytes;
    } keys[] = {
        {SDLK_RETURN, "\n"},    {SDLK_KP_ENTER, "\n"}, {SDLK_TAB, "\t"},
        {SDLK_ESCAPE, "\033"},  {SDLK_UP, "\033[A"},   {SDLK_DOWN, "\033[B"},
        {SDLK_RIGHT, "\033[C"}, {SDLK_LEFT, "\033[D"}, {SDLK_BACKSPACE, "\177"},
    };
    for (size_t i = 0; i < SDL_arraysize(keys); i++)
        if (keys[i].key == key)
            return keys[i].bytes;
    return "";
}

static void type(struct window *window, const char *bytes)
{
    while (*bytes && (uint8_t)(window->back + 1) != window->front)
        window->keys[window->back++] = (uint8_t)*bytes++;
}

static void add_control(struct window *window, struct window_control control)
{
    if ((uint8_t)(window->controls_back + 1) != window->controls_front)
        window->controls[window->controls_back++] = control;
}

static void take_key(struct window *window, const SDL_KeyboardEvent *event)
{
    SDL_Keycode key = event->keysym.sym;
    bool down = event->type == SDL_KEYDOWN;
    if (key >= SDLK_F1 && key <= SDLK_F6 && !event->repeat)
        add_control(window, (struct window_control){.button = key - SDLK_F1 + 1, .down = down});
    else if (down && (key == SDLK_PAGEUP || key == SDLK_PAGEDOWN))
        add_control(window, (struct window_control){.clicks = key == SDLK_PAGEUP ? 1 : -1});
    else if (down)
        type(window, key_bytes(key));
}

static bool attend(struct window *window)
{
    SDL_Event event;
    while (SDL_PollEvent(&event)) {
        if (event.type == SDL_QUIT)
            return false;
        if (event.type == SDL_TEXTINPUT)
            type(window, event.text.text);
        else if (event.type == SDL_KEYDOWN || event.type == SDL_KEYUP)
            take_key(window, &event.key);
        else if (event.type == SDL_MOUSEWHEEL && event.wheel.y)
            add_control(window, (struct window_control){.clicks = event.wheel.y});
        else if (event.type == SDL_WINDOWEVENT)
            present(window);
    }
    return true;
}

static int next_key(struct window *window)
{
    return window->front == window->back ? -1 : window->keys[window->front++];
}

static bool next_control(struct window *window, struct window_control *control)
{
    if (window->controls_front == window->controls_back)
        return false;
    *control = window->controls[window->controls_front++];
    return true;
}

const struct window_module lcdfb_window = {open_window, draw,         attend,
                                           next_key,    next_control, close_window};
