/* --window, on SDL's driver that needs no display. */
#include <SDL.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "cosim/view/window/window.h"
#include "simulate.h"

enum { WIDTH = 40, HEIGHT = 30 };

extern const struct window_module lcdfb_window;
static const struct window_module *const sdl = &lcdfb_window;

static int open_window(void **state)
{
    const char *problem;
    *state = sdl->open("test", WIDTH, HEIGHT, &problem);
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

static void keys_work_the_buttons_and_the_encoder(void **state)
{
    SDL_PushEvent(&(SDL_Event){.key = {.type = SDL_KEYDOWN, .keysym.sym = SDLK_F2}});
    SDL_PushEvent(&(SDL_Event){.key = {.type = SDL_KEYDOWN, .repeat = 1, .keysym.sym = SDLK_F2}});
    SDL_PushEvent(&(SDL_Event){.key = {.type = SDL_KEYUP, .keysym.sym = SDLK_F2}});
    SDL_PushEvent(&(SDL_Event){.key = {.type = SDL_KEYDOWN, .keysym.sym = SDLK_PAGEDOWN}});
    SDL_PushEvent(&(SDL_Event){.key = {.type = SDL_KEYUP, .keysym.sym = SDLK_PAGEDOWN}});
    SDL_PushEvent(&(SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .y = 3}});
    assert_true(sdl->attend(*state));
    static const struct window_control wanted[] = {
        {.button = 2, .down = true}, {.button = 2}, {.clicks = -1}, {.clicks = 3}};
    struct window_control control;
    for (size_t i = 0; i < COUNT(wanted); i++) {
        assert_true(sdl->next_control(*state, &control));
        assert_int_equal(control.button, wanted[i].button);
        assert_int_equal(control.down, wanted[i].down);
        assert_int_equal(control.clicks, wanted[i].clicks);
    }
    assert_false(sdl->next_control(*state, &control));
    assert_int_equal(sdl->next_key(*state), -1);
}

static void only_a_window_asks_for_sdl(void **state)
{
    (void)state;
    assert_null(strstr(RUN(60, "ldd", lcdfb_command()).out, "SDL"));
    assert_refused(RUN(120, "env", "PKG_CONFIG_LIBDIR=/nowhere",
                       "PKG_CONFIG_PATH=", format("LCDFB_CACHE=%s", scratch_path("cache")),
                       lcdfb_command(), "sim", "--panel", "fdcg12864b", "--window", "--prepare"),
                   "install libsdl2-dev");
}

static void a_run_opens_its_window_or_says_why_not(void **state)
{
    (void)state;
    const char *source = program("int main(void) { puts(\"up\"); for (;;); }");
    assert_string_equal(SIMULATE("fdcg12864b", source, "--window", "--run-for", "2ms").outcome.out,
                        "up\n");
    assert_refused(RUN(120, "env", "SDL_VIDEODRIVER=none", lcdfb_command(), "sim", "--panel",
                       "fdcg12864b", source, "--window"),
                   "cannot open a window");
}

int main(void)
{
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(the_picture_is_shown_as_given, open_window, close_window),
        cmocka_unit_test_setup_teardown(keys_become_a_terminals_bytes, open_window, close_window),
        cmocka_unit_test_setup_teardown(keys_work_the_buttons_and_the_encoder, open_window,
                                        close_window),
        cmocka_unit_test(only_a_window_asks_for_sdl),
        cmocka_unit_test(a_run_opens_its_window_or_says_why_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
