/* What the release added to the SoC, worked by script/inputs.script. It is also kept as an ELF. */
#include <lcdfb.h>
#include <soc.h>

#include "show.h"

enum { SCL, SDA, KNOB_A, KNOB_B, SWITCH, LAMP, SENSOR = 0x48 };

static volatile int changes, key;

static void on_change(void *context)
{
    (void)context;
    changes++;
}

static void on_key(void *context)
{
    (void)context;
    key = soc_poll_key();
}

static void use_i2c(void)
{
    struct soc_i2c bus;
    uint8_t pointer = 2, limit[2];
    SHOW(soc_i2c_init(&bus, SCL, SDA, 400000));
    SHOW(bus.deadline_us);
    SHOW(soc_i2c_transfer(&bus, SENSOR, &pointer, 1, limit, sizeof limit));
    SHOW(limit[0] << 8 | limit[1]);
    SHOW(soc_i2c_transfer(&bus, SENSOR + 1, NULL, 0, NULL, 0));
    SHOW(soc_i2c_transfer(&bus, 0x80, NULL, 0, NULL, 0));
}

static void use_pins(void)
{
    SHOW(soc_pin_count() >= 16 && soc_button_count() >= 6);
    SHOW(soc_set_pin(LAMP, false));
    SHOW(soc_set_pin_mode(LAMP, SOC_PIN_OUTPUT));
    SHOW(soc_set_pin_mode(SWITCH, SOC_PIN_INPUT));
    SHOW(soc_set_pin_mode(32, SOC_PIN_OPEN_DRAIN));
    SHOW(soc_get_pin(SWITCH));
    SHOW(soc_attach_pin(SWITCH, on_change, NULL));
    SHOW(soc_start_encoder(KNOB_A, KNOB_B, 4));
}

int main(void)
{
    struct lcdfb lcd;
    SHOW(soc_set_baud(1000000));
    SHOW(soc_set_baud(300));
    SHOW(soc_attach_user(on_change, NULL));
    soc_attach_uart(on_key, NULL);
    use_i2c();
    use_pins();
    uint64_t start = soc_micros();
    SHOW(lcdfb_init(&lcd, SOC_LCD0));
    SHOW(soc_micros() - start > 10000);
    lcdfb_print(&lcd, 0, 0, "Ready");

    while (!key)
        continue;
    SHOW(soc_buttons());
    lcdfb_printf(&lcd, 0, 1, "%c %d %d %d", key, soc_poll_button(), soc_poll_encoder(), changes);
    return lcdfb_sync(&lcd);
}
