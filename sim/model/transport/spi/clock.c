/* The edges on an SPI bus, with their times checked. */
#include "model/transport/spi/spi.h"

lcdsim_time lcdsim_spi_shortest_pulse(const struct lcdsim_panel *panel)
{
    return lcdsim_interface_of(panel)->spi->high;
}

void lcdsim_spi_misframed(struct lcdsim *model, const struct spi *spi, const char *detail)
{
    if (!spi->joined_late)
        lcdsim_breach(model, spi->garbled && is_recovering(model, 0), 0, "serial framing", "%s",
                      detail);
}

static void garble(struct lcdsim *model, struct spi *spi)
{
    spi->garbled = true;
    lcdsim_lose_sync(model, 0);
}

static void clock_rises(struct lcdsim *model, const struct spi_framing *framing)
{
    struct spi *spi = model->wires;
    const struct spi_timing *timing = model->interface->spi;
    spi_check(model, "select setup", spi->select_changed, timing->select_setup);
    spi_check(model, "clock cycle", spi->sampled, timing->cycle);
    spi_check(model, "clock low", spi->fell, timing->low);
    spi_check(model, "data setup", spi->mosi_changed, timing->data_setup);
    spi->sampled = model->now;
    spi->host_clocks++;
    if (!is_connected(model) || model->miswiring.dead_chips)
        return;
    int clocks = lcdsim_clocks_seen(model);
    for (int i = 0; i < clocks; i++) {
        spi->frame.shift = spi->frame.shift << 1 | !!(model->ctl & SPI_MOSI);
        spi->frame.bits++;
        framing->take_bit(model, spi);
        if (clocks > 1)
            garble(model, spi);
    }
    if (!clocks)
        garble(model, spi);
}

static void deselect(struct lcdsim *model, struct spi *spi)
{
    spi_check(model, "select hold", spi->sampled, model->interface->spi->select_hold);
    if (spi->frame.bits && spi->frame.phase != IGNORING)
        lcdsim_spi_misframed(model, spi, "the select ends in the middle of a byte");
    spi->frame = (struct spi_frame){0};
    spi->host_clocks = 0;
    spi->garbled = spi->joined_late = false;
}

static void note_data_changes(struct lcdsim *model, struct spi *spi, uint8_t changed)
{
    const struct spi_timing *timing = model->interface->spi;
    if (changed & SPI_MOSI) {
        spi_check(model, "data hold", spi->sampled, timing->data_hold);
        spi->mosi_changed = model->now;
    }
    if (changed & SPI_DC) {
        spi_check(model, "D/C hold", spi->dc_sampled, timing->dc_hold);
        spi->dc_changed = model->now;
    }
}

static void start(struct lcdsim *model, uint8_t ctl, bool selected)
{
    struct spi *spi = model->wires;
    spi->fell = spi->sampled = spi->dc_sampled = LONG_AGO;
    spi->mosi_changed = spi->dc_changed = spi->select_changed = LONG_AGO;
    spi->selected = selected;
    spi->joined_late = selected && model->config.recorded;
    model->ctl = ctl;
}

/* Of changes in one instant, the clock comes after the data and the select, but before a deselect:
 * so a setup or hold time of 0 is seen as that, and a coarse recording still gives the right bytes.
 */
uint8_t lcdsim_spi_settle(struct lcdsim *model, const struct spi_framing *framing, bool first)
{
    struct spi *spi = model->wires;
    uint8_t ctl = host_pins(model).ctl;
    bool selected = (ctl & framing->select_pin) == framing->selects;
    if (first)
        start(model, ctl, selected);
    uint8_t changed = ctl ^ model->ctl;
    model->ctl = ctl;

    if (lcdsim_apply_reset_pin(model, ctl, first) || !is_connected(model))
        spi->frame = (struct spi_frame){0};
    if ((selected || spi->selected) && (!is_connected(model) || model->faults.host_reset))
        garble(model, spi);
    note_data_changes(model, spi, changed);
    if (selected && !spi->selected)
        spi->select_changed = model->now;

    if (changed & SPI_SCK && !(ctl & SPI_SCK)) {
        spi_check(model, "clock high", spi->sampled, model->interface->spi->high);
        spi->fell = model->now;
    } else if (changed & SPI_SCK && (selected || spi->selected)) {
        clock_rises(model, framing);
    }
    if (spi->selected && !selected)
        deselect(model, spi);
    spi->selected = selected;
    lcdsim_show_connector(model, ctl, 0, first);
    return model->floating;
}
