/* Drives rtl/lcdfb_user.v. It is also kept as an ELF, short enough for an event-driven simulator.
 */
#include <soc.h>
#include <stdio.h>

static volatile uint32_t *const user = (void *)SOC_USER;
static volatile uint32_t answer;

static void on_word(void *context)
{
    (void)context;
    answer = user[3];
}

int main(void)
{
    soc_attach_user(on_word, NULL);
    user[0] = 0x100;
    while (!answer)
        continue;
    puts(answer == 0x103 ? "answered" : "wrong");
    return 0;
}
