#include "model/faults/miswire.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "model/common/choices.h"

/* Of two bridged lines, the low one wins. */
static uint8_t damage(const struct miswiring *wiring, uint8_t byte, uint8_t floating)
{
    byte = (uint8_t)((byte & ~wiring->stuck_low) | wiring->stuck_high);
    uint8_t result = byte;
    for (int line = 0; line < 8; line++)
        if (wiring->bridged[line] & ~byte)
            result &= (uint8_t) ~(1 << line);
    return (uint8_t)((result & ~wiring->open) | (floating & wiring->open));
}

uint8_t lcdsim_miswired_to_panel(const struct miswiring *wiring, uint8_t byte, uint8_t floating)
{
    uint8_t sent = damage(wiring, byte, floating), result = 0;
    for (int line = 0; line < 8; line++)
        result |= (uint8_t)((sent >> line & 1) << wiring->goes_to[line]);
    return result;
}

uint8_t lcdsim_miswired_to_host(const struct miswiring *wiring, uint8_t byte, uint8_t floating)
{
    uint8_t result = 0;
    for (int line = 0; line < 8; line++)
        result |= (uint8_t)((byte >> wiring->goes_to[line] & 1) << line);
    return damage(wiring, result, floating);
}

/* The digit after `prefix`, with `rest` after that and nothing more if `rest` is empty; or -1. */
static int digit_between(const char *text, const char *prefix, const char *rest)
{
    size_t length = strlen(prefix);
    if (strncasecmp(text, prefix, length) != 0 || !isdigit((unsigned char)text[length]))
        return -1;
    const char *after = text + length + 1;
    return (*rest ? strncasecmp(after, rest, strlen(rest)) == 0 : !*after) ? text[length] - '0'
                                                                           : -1;
}

static bool miswire_line(struct miswiring *wiring, int line, const char *how)
{
    int bridge = digit_between(how, "bridge-d", ""), swap = digit_between(how, "swap-d", "");
    if (strcasecmp(how, "stuck-low") == 0) {
        wiring->stuck_low |= 1 << line;
    } else if (strcasecmp(how, "stuck-high") == 0) {
        wiring->stuck_high |= 1 << line;
    } else if (strcasecmp(how, "open") == 0) {
        wiring->open |= 1 << line;
    } else if (bridge >= 0 && bridge < 8 && bridge != line) {
        wiring->bridged[line] |= 1 << bridge;
        wiring->bridged[bridge] |= 1 << line;
    } else if (swap >= 0 && swap < 8 && swap != line) {
        uint8_t other = wiring->goes_to[swap];
        wiring->goes_to[swap] = wiring->goes_to[line];
        wiring->goes_to[line] = other;
    } else {
        return false;
    }
    wiring->data = true;
    return true;
}

static bool miswire(struct lcdsim *model, const char *text)
{
    int line = digit_between(text, "d", "="), chip = digit_between(text, "chip", "=");
    if (line >= 0 && line < 8 && model->panel.transport == LCDSIM_PARALLEL)
        return miswire_line(&model->miswiring, line, text + strlen("d0="));
    if (chip < 1 || chip > model->panel.chips || strcasecmp(text + strlen("chip1="), "dead") != 0)
        return model->controller->miswire && model->controller->miswire(model, text);
    model->miswiring.dead_chips |= 1 << (chip - 1);
    return true;
}

bool lcdsim_miswire(struct lcdsim *model, const char *text, struct lcdsim_error *error)
{
    const char *own = model->controller->miswirings;
    const char *lines = model->panel.transport == LCDSIM_PARALLEL
                            ? "dN=stuck-low, dN=stuck-high, dN=open, dN=bridge-dM, dN=swap-dM, "
                            : "";
    return miswire(model, text) ||
           lcdsim_fail(error, "'%.80s' is not a miswiring of %s; use %schipN=dead%s%s", text,
                       model->panel.module->name, lines, own ? ", " : "", own ? own : "");
}
