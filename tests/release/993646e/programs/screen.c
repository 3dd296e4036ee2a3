/* What the release added to the library, on any panel. It is also kept as an object and an ELF. */
#include <lcdfb.h>
#include <soc.h>

#include "show.h"

extern const struct lcdfb_animation picture_steps;
extern const struct lcdfb_font font_compact;

static int level = 215, mode, actions;
static const char *const modes[] = {"Off", "On"};

static void act(void)
{
    actions++;
}

static const struct lcdfb_item inner[] = {
    LCDFB_ACTION("Act", act),
    {.kind = LCDFB_ITEM_CHOICE, .label = "Same", .value = &mode, .count = 2, .choices = modes},
};
static const struct lcdfb_item items[] = {
    LCDFB_NUMBER("Set", &level, 100, 300, 5, 1, "C"),
    LCDFB_CHOICE("Mode", &mode, modes),
    LCDFB_LIST("More", inner),
};

/* Each is followed by words that the library must leave alone. */
static struct {
    struct lcdfb lcd;
    uint32_t after_lcd[4];
    struct lcdfb_console console;
    uint32_t after_console[4];
    struct lcdfb_menu menu;
    uint32_t after_menu[4];
    struct lcdfb_diagnosis found;
    uint32_t after_found[4];
} own;

static void use_the_console(void)
{
    SHOW(lcdfb_console_init(&own.console, &own.lcd));
    SHOW(lcdfb_console_printf(&own.console, "gone\033[2J\033[1;9H%s\033[K", "ANSI"));
    SHOW(lcdfb_console_write(&own.console, "e\xCC", 2));
    SHOW(lcdfb_console_write(&own.console, "\x81", 1));
}

static void use_a_menu(struct lcdfb_menu *menu)
{
    const struct lcdfb_item *number = &items[0], *list = &items[2];
    printf("%d %d %d %d %s %d %d\n", number->least, number->most, number->step, number->decimals,
           number->unit, list->items->action == act, LCDFB_COUNT(items));
    SHOW(lcdfb_menu_init(menu, &own.lcd, 1, 1, items, LCDFB_COUNT(items)));
    SHOW(lcdfb_menu_press(menu, LCDFB_KEY_SELECT));
    SHOW(menu->editing);
    lcdfb_menu_turn(menu, 3);
    SHOW(lcdfb_menu_press(menu, LCDFB_KEY_SELECT));
    static const int keys[] = {LCDFB_KEY_DOWN, LCDFB_KEY_DOWN, LCDFB_KEY_SELECT, LCDFB_KEY_SELECT,
                               LCDFB_KEY_BACK, LCDFB_KEY_UP,   LCDFB_KEY_UP};
    for (int i = 0; i < LCDFB_COUNT(keys); i++)
        lcdfb_menu_press(menu, keys[i]);
    printf("%d %d %d\n", level, mode, actions);
    SHOW(lcdfb_menu_draw(menu));
}

static void use_the_assets(struct lcdfb_canvas *canvas)
{
    const struct lcdfb_animation *steps = &picture_steps;
    printf("%d %d %d %d\n", steps->frame_count, steps->plays, steps->frames[0].width,
           (int)steps->milliseconds[0]);
    SHOW(lcdfb_animation_frame(steps, 0));
    SHOW(lcdfb_animation_frame(steps, steps->milliseconds[0]));
    uint32_t elapsed_ms = 0;
    for (int i = 0; i < 3; elapsed_ms += steps->milliseconds[i++])
        SHOW(lcdfb_animate(canvas, 42 * i, 24, steps, elapsed_ms));
    SHOW(lcdfb_draw_text(canvas, 0, 40, &font_compact, "j→j", LCDFB_SET));
    SHOW(lcdfb_draw_text(canvas, 40, 40, &lcdfb_font_6x8, "Łódź Ωμ", LCDFB_SET));
}

int main(void)
{
    struct lcdfb *lcd = &own.lcd;
    SHOW(lcdfb_init(lcd, SOC_LCD0));
    SHOW(lcdfb_self_test(lcd, &own.found));
    SHOW(own.found.small_ram);

    SHOW(lcdfb_begin_frame(lcd));
    SHOW(lcdfb_sync(lcd));
    use_the_console();
    SHOW(lcdfb_write(lcd, 0, 0, "bytes!", 5));
    SHOW(lcdfb_print_code(lcd, 5, 0, 0x23));
    SHOW(lcdfb_print(lcd, 6, 0, "\uE125"));
    use_a_menu(&own.menu);
    if (lcd->controller != LCDFB_HD44780)
        use_the_assets(&lcd->canvas);
    SHOW(lcdfb_end_frame(lcd));
    SHOW(lcdfb_verify(lcd));

    uint32_t touched = 0;
    for (int i = 0; i < 4; i++)
        touched |= own.after_lcd[i] | own.after_console[i] | own.after_menu[i] | own.after_found[i];
    SHOW(touched);
    return 0;
}
