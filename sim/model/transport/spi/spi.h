/* SPI, which cannot read. clock.c times the edges and takes a bit as SCK rises, at whichever level
 * that rests. Each of the two framings makes bytes of the bits. */
#ifndef LCDSIM_SPI_H
#define LCDSIM_SPI_H

#include "model/transport/common.h"

/* Eight bits, and a D/C pin that is read with the last. The select is active low. */
extern const struct transport lcdsim_spi_four_wire;

/* The ST7920's: a start byte, and then each byte as two padded nibbles. The select is active high.
 */
extern const struct transport lcdsim_spi_start_byte;

enum { SPI_DC = 1, SPI_CS = 1, SPI_MOSI = 2, SPI_SCK = 4, SPI_CS_N = 8, SPI_RST_N = 32 };

/* Least times. Setup and hold count from a rise of SCK. */
struct spi_timing {
    lcdsim_time cycle, high, low;
    lcdsim_time data_setup, data_hold;
    lcdsim_time dc_setup, dc_hold;
    lcdsim_time select_setup, select_hold;
};

/* What the chip has shifted in. A select's edge or a reset clears it. */
struct spi_frame {
    int bits;
    unsigned shift;

    /* With a start byte. */
    enum { AWAITING_START, IN_START_BYTE, IN_DATA, IGNORING } phase;
    int ones; /* in a row */
    bool data;
};

struct spi {
    bool selected;
    lcdsim_time fell, mosi_changed, dc_changed, select_changed;
    lcdsim_time sampled, dc_sampled; /* the latest rise that took MOSI, and that took D/C */
    unsigned host_clocks;            /* since the select, as the host counts them */
    bool garbled;                    /* a fault has moved the chip's count away from that */
    bool joined_late;                /* a recording began after the select */
    struct spi_frame frame;
};

struct spi_framing {
    uint8_t select_pin, selects; /* a mask of ctl, and its level when active */
    void (*take_bit)(struct lcdsim *model, struct spi *spi);
};

uint8_t lcdsim_spi_settle(struct lcdsim *model, const struct spi_framing *framing, bool first);
lcdsim_time lcdsim_spi_shortest_pulse(const struct lcdsim_panel *panel);

/* Reports a breach unless `limit` has passed since then. */
static inline void spi_check(struct lcdsim *model, const char *rule, lcdsim_time since,
                             lcdsim_time limit)
{
    if (model->now - since < limit && is_connected(model))
        check_least(model, is_restarting(model), 0, rule, model->now - since, limit);
}

/* Reports bits that make no byte, unless they began before the recording did. */
void lcdsim_spi_misframed(struct lcdsim *model, const struct spi *spi, const char *detail);

#endif
