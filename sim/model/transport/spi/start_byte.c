/* The ST7920's framing: 1 1 1 1 1 RW RS 0, and then D7-D4 0 0 0 0 D3-D0 0 0 0 0 for each byte. Data
 * never has five ones in a row, so those begin a start byte wherever they come. */
#include "model/transport/spi/spi.h"

enum { SYNC_ONES = 5, START_RW = 4, START_RS = 2, START_ZERO = 1, PADDING = 0x0f0f };

static void ignore_rest(struct lcdsim *model, struct spi *spi, const char *why)
{
    lcdsim_spi_misframed(model, spi, why);
    spi->frame.phase = IGNORING;
}

static void begin_start_byte(struct lcdsim *model, struct spi *spi)
{
    struct spi_frame *frame = &spi->frame;
    if (frame->phase == IN_DATA && frame->bits != SYNC_ONES)
        lcdsim_spi_misframed(model, spi, "a start byte cuts into a byte");
    *frame = (struct spi_frame){.bits = SYNC_ONES, .phase = IN_START_BYTE};
    spi->joined_late = false;
    /* An extra clock can forge five ones, but not at the start of one of the host's bytes. */
    spi->garbled &= spi->host_clocks % 8 != SYNC_ONES;
}

static void end_start_byte(struct lcdsim *model, struct spi *spi)
{
    struct spi_frame *frame = &spi->frame;
    frame->bits = 0;
    frame->phase = IN_DATA;
    frame->data = frame->shift & START_RS;
    if (frame->shift & START_RW)
        ignore_rest(model, spi, "the start byte asks for a read");
    else if (frame->shift & START_ZERO)
        ignore_rest(model, spi, "the start byte does not end in 0");
}

static void end_byte(struct lcdsim *model, struct spi *spi)
{
    struct spi_frame *frame = &spi->frame;
    frame->bits = 0;
    if (frame->shift & PADDING)
        lcdsim_spi_misframed(model, spi, "a nibble is not followed by four zeros");
    uint8_t value = (frame->shift >> 8 & 0xf0) | (frame->shift >> 4 & 0x0f);
    lcdsim_deliver_byte(
        model, (struct access){.data = frame->data, .value = value, .garbled = spi->garbled});
}

static void take_bit(struct lcdsim *model, struct spi *spi)
{
    struct spi_frame *frame = &spi->frame;
    frame->ones = frame->shift & 1 ? frame->ones + 1 : 0;
    if (frame->ones == SYNC_ONES)
        begin_start_byte(model, spi);
    else if (frame->phase == IN_START_BYTE && frame->bits == 8)
        end_start_byte(model, spi);
    else if (frame->phase == IN_DATA && frame->bits == 16)
        end_byte(model, spi);
    else if (frame->phase == AWAITING_START && frame->bits == 16)
        ignore_rest(model, spi, "there is no start byte after the select");
}

static uint8_t settle(struct lcdsim *model, bool first)
{
    static const struct spi_framing framing = {SPI_CS, SPI_CS, take_bit};
    return lcdsim_spi_settle(model, &framing, first);
}

static uint8_t idle(const struct lcdsim_panel *panel)
{
    (void)panel;
    return SPI_RST_N;
}

const struct transport lcdsim_spi_start_byte = {
    .state_size = sizeof(struct spi),
    .wire_faults = FAULT_BIT(CLOCK),
    .idle = idle,
    .shortest_pulse = lcdsim_spi_shortest_pulse,
    .settle = settle,
};
