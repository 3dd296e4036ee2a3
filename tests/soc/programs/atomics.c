/* C11's atomics, against a handler that does the same to the same objects. */
#include <soc.h>
#include <stdatomic.h>

#include "expect.h"

struct triple {
    int a, b, c;
};

static atomic_uchar small;
static atomic_short medium;
static atomic_int word, turns;
static atomic_ullong wide;
static _Atomic float real;
static _Atomic struct triple triple;
static atomic_flag flag = ATOMIC_FLAG_INIT;
static atomic_int winners;

static void add_to_all(void *unused)
{
    (void)unused;
    small++;
    medium -= 2;
    atomic_fetch_add(&word, 3);
    wide += 0x180000000;
    real += 1;
    struct triple old = triple;
    while (!atomic_compare_exchange_weak(&triple, &old, ((struct triple){old.a + 1, 0, old.c - 1})))
        continue;
    turns++;
}

static void contend(void *unused)
{
    (void)unused;
    soc_attach_timer(0, NULL, NULL);
    winners += !atomic_flag_test_and_set(&flag);
    word++;
    turns = 1;
}

/* The interrupt comes at each instruction in turn. */
static void race_for_flag(void)
{
    for (int lead = 0; lead < 200; lead++) {
        atomic_flag_clear(&flag);
        winners = turns = word = 0;
        soc_set_interrupts(false);
        soc_attach_timer(1000, contend, NULL);
        *(volatile uint32_t *)0x80000010 = soc_cycles() + 30 + (uint32_t)lead;
        soc_set_interrupts(true);
        winners += !atomic_flag_test_and_set(&flag);
        word++;
        while (!turns)
            continue;
        EXPECT(winners == 1 && word == 2);
    }
}

int main(void)
{
    soc_attach_timer(333, add_to_all, NULL);
    for (int i = 0; i < 100; i++)
        add_to_all(NULL);
    soc_attach_timer(0, NULL, NULL);

    int n = turns;
    struct triple last = atomic_exchange(&triple, ((struct triple){7, 8, 9}));
    EXPECT(n > 120 && small == n % 256 && medium == -2 * n && word == 3 * n && real == n);
    EXPECT(wide == 0x180000000ull * n && last.a == n && last.c == -n &&
           atomic_load(&triple).b == 8);

    word = 0xC;
    EXPECT(atomic_fetch_or(&word, 0xA) == 0xC && atomic_fetch_and(&word, 0x7) == 0xE);
    EXPECT(atomic_fetch_xor(&word, 0x3) == 0x6 && atomic_exchange(&word, 1) == 0x5);
    EXPECT(!atomic_compare_exchange_strong(&word, &n, 2) && n == 1 && atomic_is_lock_free(&word));
    atomic_thread_fence(memory_order_seq_cst);
    race_for_flag();
    puts("checked");
    return 0;
}
