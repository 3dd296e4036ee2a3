/* Says where it came from, if its variables start as they should, and then hangs with interrupts
   off. */
#include <soc.h>
#include <stdio.h>

#define QUOTED(word) #word
#define TEXT(word)   QUOTED(word)

static volatile int zeroed[64], set = 42;

int main(void)
{
    int sum = set++;
    for (int i = 0; i < 64; i++)
        sum += zeroed[i]++;
    puts(sum == 42 ? "hello from " TEXT(NAME) : "bad variables");
    soc_set_interrupts(false);
    for (;;)
        continue;
}
