/* Says what squarer.v makes of 3, and whether a product is right. Then it saves the number of a
   button, and loads it again. */
#include <soc.h>
#include <stdio.h>

static void say(const char *what, int number)
{
    fputs(what, stdout);
    putchar('0' + number);
    putchar('\n');
}

int main(void)
{
    *(volatile int *)SOC_USER = 3;
    say("squared ", *(volatile int *)SOC_USER);

    volatile uint32_t a = 0xFEDCBA98, b = 0x89ABCDEF;
    say("multiplied ", (uint64_t)a * b == UINT64_C(0xFEDCBA98) * 0x89ABCDEF);

    int button;
    while ((button = soc_poll_button()) == 0)
        continue;
    say("pressed ", button);

    char saved[] = "button ?", loaded[sizeof saved];
    saved[7] = (char)('0' + button);
    if (soc_save_settings(saved, sizeof saved) && soc_load_settings(loaded, sizeof loaded))
        say("loaded ", loaded[7] - '0');
    return 0;
}
