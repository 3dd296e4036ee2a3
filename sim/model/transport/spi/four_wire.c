/* Bytes of eight bits, told apart as commands or data by a pin. */
#include "model/transport/spi/spi.h"

static void take_bit(struct lcdsim *model, struct spi *spi)
{
    if (spi->frame.bits < 8)
        return;
    spi->frame.bits = 0;
    /* Once the chip has miscounted, its eighth clock is not the one that the host times D/C for. */
    if (!spi->garbled) {
        spi_check(model, "D/C setup", spi->dc_changed, model->interface->spi->dc_setup);
        spi->dc_sampled = model->now;
    }
    lcdsim_deliver_byte(model, (struct access){.data = model->ctl & SPI_DC,
                                               .value = (uint8_t)spi->frame.shift,
                                               .garbled = spi->garbled});
}

static uint8_t settle(struct lcdsim *model, bool first)
{
    static const struct spi_framing framing = {SPI_CS_N, 0, take_bit};
    return lcdsim_spi_settle(model, &framing, first);
}

static uint8_t idle(const struct lcdsim_panel *panel)
{
    (void)panel;
    return SPI_CS_N | SPI_RST_N;
}

const struct transport lcdsim_spi_four_wire = {
    .state_size = sizeof(struct spi),
    .wire_faults = FAULT_BIT(CLOCK),
    .idle = idle,
    .shortest_pulse = lcdsim_spi_shortest_pulse,
    .settle = settle,
};
