/*
 * A thermostat, on any module: a TMP102 on pins 0 and 1, and the LED for the heater. Buttons 1 to 3
 * are up, down and select, and a knob on pins 2 and 3 works too. The settings outlive a power cut.
 *   make sim PANEL=fdcg12864b APP=sw/examples/thermostat/thermostat.c SIM_ARGS='--fast --window'
 *
 * On an iCEBreaker, pins 0 to 2 drive LEDs, and neither the sensor nor the knob works there. With a
 * character panel, -DFIRST_PIN=3 moves both to pins 3 to 6:
 *   lcdfb flash --board icebreaker --panel fdcc1602g -DFIRST_PIN=3 thermostat.c
 * A graphic panel leaves too few pins for that. Snap off the section with the LEDs, and wire three
 * buttons of your own, as docs/wiring.md says.
 */
#include <stdio.h>
#include <stdlib.h>

#include <lcdfb.h>
#include <soc.h>

#ifndef FIRST_PIN
#define FIRST_PIN 0
#endif

enum { SCL = FIRST_PIN, SDA, KNOB_A, KNOB_B };
enum { SENSOR = 0x48, HYSTERESIS = 3 }; /* temperatures are in tenths of a degree */

static struct {
    int set_point, on;
} settings = {200, 1};

static const char *const modes[] = {"Off", "Auto"};
static const struct lcdfb_item items[] = {
    LCDFB_NUMBER("Set to", &settings.set_point, 50, 300, 5, 1, "°C"),
    LCDFB_CHOICE("Heating", &settings.on, modes),
};

static void show(struct lcdfb *lcd, const struct lcdfb_menu *menu, const char *status)
{
    lcdfb_begin_frame(lcd);
    lcdfb_clear_text(lcd);
    if (lcd->canvas.pixels) {
        lcdfb_fill_round_rect(&lcd->canvas, 0, 0, lcd->canvas.width, 32, 6, LCDFB_SET);
        lcdfb_draw_text_box(&lcd->canvas, 0, 0, lcd->canvas.width, 32, &lcdfb_font_prop20, status,
                            LCDFB_CENTER | LCDFB_MIDDLE, LCDFB_CLEAR);
    } else {
        lcdfb_print(lcd, 1, 0, status);
    }
    lcdfb_menu_draw(menu);
    lcdfb_end_frame(lcd);
}

int main(void)
{
    struct lcdfb lcd;
    struct lcdfb_menu menu;
    struct soc_i2c bus;
    lcdfb_init(&lcd, SOC_LCD0); /* the heating must work even if the panel does not */
    int row = lcd.canvas.pixels ? 5 : 1;
    lcdfb_menu_init(&menu, &lcd, row, lcdfb_rows(&lcd) - row, items, LCDFB_COUNT(items));
    soc_i2c_init(&bus, SCL, SDA, 100000);
    soc_start_encoder(KNOB_A, KNOB_B, 4);
    soc_load_settings(&settings, sizeof settings);

    for (bool heating = false, saved = true;; soc_delay_us(10000)) {
        lcdfb_menu_turn(&menu, soc_poll_encoder());
        if (lcdfb_menu_press(&menu, soc_poll_button()))
            saved = soc_save_settings(&settings, sizeof settings);

        uint8_t reading[2] = {0}; /* in 256ths of a degree */
        bool sensed = soc_i2c_transfer(&bus, SENSOR, NULL, 0, reading, 2) == SOC_I2C_OK;
        int now = (int16_t)(reading[0] << 8 | reading[1]) * 10 / 256;
        heating = sensed && settings.on &&
                  now < settings.set_point + (heating ? HYSTERESIS : -HYSTERESIS);
        soc_set_led(heating);

        char status[24];
        snprintf(status, sizeof status, "%s%d.%d°C %s", now < 0 ? "-" : "", abs(now) / 10,
                 abs(now) % 10, heating ? "heat" : "idle");
        show(&lcd, &menu, !sensed ? "No sensor" : !saved ? "Not saved" : status);
    }
}
