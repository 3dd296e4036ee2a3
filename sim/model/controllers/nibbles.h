/* The 4-bit mode of the HD44780 and of the ST7920, in which a byte is two strobes. */
#ifndef LCDSIM_NIBBLES_H
#define LCDSIM_NIBBLES_H

#include "model/engine/report.h"

struct nibbles {
    /* The first half of a byte. */
    bool waiting, lost;
    bool unseen; /* it came before a recording began */
    bool read, data;
    uint8_t value;

    /* The host's latest strobe. */
    struct {
        bool read, data;
        lcdsim_time ended;
    } previous;
};

#define NO_NIBBLES ((struct nibbles){.previous.ended = BEFORE_ALL})

/* For a recording that starts late, perhaps half-way through a byte. */
void lcdsim_nibbles_running(const struct lcdsim *model, struct nibbles *nibbles);

/* Is shown every strobe, and ends a fault's excuse once the chip and its host agree again. */
void lcdsim_nibbles_watch(struct lcdsim *model, struct nibbles *nibbles,
                          const struct access *strobe, bool wide_bus);

/* Joins two strobes into a byte. False after the first, and if either was not accepted. */
bool lcdsim_nibbles_join(struct lcdsim *model, struct nibbles *nibbles, struct access *access,
                         bool accepted);

/* A byte that has lost its first half has been reported once already. */
static inline bool is_half_lost(const struct nibbles *nibbles, const struct access *strobe)
{
    return nibbles->waiting && nibbles->lost && !strobe->whole;
}

/* The data lines during a read of `byte`. */
static inline uint8_t half_to_read(const struct nibbles *nibbles, uint8_t byte)
{
    return nibbles->waiting ? (uint8_t)(byte << 4) : byte;
}

#endif
