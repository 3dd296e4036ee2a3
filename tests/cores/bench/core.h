/* One Verilated `lcdfb` module, in a shared object of its own. */
#ifndef BENCH_CORE_H
#define BENCH_CORE_H

#include <stdint.h>

struct core {
    uint8_t *rst, *cyc, *stb, *we, *sel, *db_in;
    uint16_t *adr;
    uint32_t *dat_w;

    const uint8_t *ack, *irq, *ctl, *db_out, *db_oe, *shifter_dir, *shifter_oe_n, *backlight;
    const uint32_t *dat_r;

    void *design;
    void (*clock)(void *design); /* a rising edge, which samples the inputs */
    void (*close)(void *design);
};

/* Flip-flops without an initial value start at random, by the seed. */
typedef void core_opener(struct core *core, int seed);

#endif
