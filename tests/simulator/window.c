/* --window, on SDL's driver that needs no display. */
#include <SDL.h>
#include <dlfcn.h>
#include <stdlib.h>

#include "check.h"
#include "simulate.h"
#include "view/window/window.h"

enum { WIDTH = 40, HEIGHT = 30 };

static const struct window_module *sdl;

static int open_window(void **state)
{
    const char *problem;
    void *module = dlopen(build_path("lib/lcdfb/window.so"), RTLD_NOW);
    sdl = module ? dlsym(module, WINDOW_SYMBOL) : NULL;
    *state = sdl ? sdl->open("test", WIDTH, HEIGHT, &problem) : NULL;
    return *state == NULL;
}

static int close_window(void **state)
{
    sdl->close(*state);
    return 0;
}

static void the_picture_is_shown_as_given(void **state)
{
    uint8_t given[WIDTH * HEIGHT * 3], shown[sizeof given];
    for (size_t i = 0; i < sizeof given; i++)
        given[i] = (uint8_t)(i * 37 >> 2);
    sdl->draw(*state, given);
    SDL_Window *window = NULL;
    for (Uint32 id = 1; id < 10 && !window; id++)
        window = SDL_GetWindowFromID(id);
    assert_int_equal(SDL_RenderReadPixels(SDL_GetRenderer(window), NULL, SDL_PIXELFORMAT_RGB24,
                                          shown, 3 * WIDTH),
                     0);
    assert_memory_equal(shown, given, sizeof given);
}

static void keys_become_a_terminals_bytes(void **state)
{
    SDL_PushEvent(&(SDL_Event){.text = {.type = SDL_TEXTINPUT, .text = "aé"}});
    SDL_PushEvent(&(SDL_Event){.key = {.type = SDL_KEYDOWN, .keysym.sym = SDLK_LSHIFT}});
    SDL_PushEvent(&(SDL_Event){.key = {.type = SDL_KEYDOWN, .keysym.sym = SDLK_UP}});
    SDL_PushEvent(&(SDL_Event){.key = {.type = SDL_KEYDOWN, .keysym.sym = SDLK_RETURN}});
    assert_true(sdl->attend(*state));
    for (const char *byte = "aé\033[A\n"; *byte; byte++)
        assert_int_equal(sdl->next_key(*state), (uint8_t)*byte);
    assert_int_equal(sdl->next_key(*state), -1);

    SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT});
    assert_false(sdl->attend(*state));
}

static void a_run_opens_its_window_or_says_why_not(void **state)
{
    (void)state;
    const char *source = program("int main(void) { puts(\"up\"); for (;;); }");
    assert_string_equal(SIMULATE("fecg240128a", source, "--window", "--run-for", "2ms").outcome.out,
                        "up\n");
    assert_refused(RUN(120, "env", "SDL_VIDEODRIVER=none", lcdfb_command(), "sim", "--panel",
                       "fecg240128a", source, "--window"),
                   "cannot open a window");
}

int main(void)
{
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(the_picture_is_shown_as_given, open_window, close_window),
        cmocka_unit_test_setup_teardown(keys_become_a_terminals_bytes, open_window, close_window),
        cmocka_unit_test(a_run_opens_its_window_or_says_why_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
