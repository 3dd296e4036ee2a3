#include <lcdfb/health.h>
#include <lcdfb/raw.h>

#include "core.h"

enum { PORTIONS = 128 }; /* of a lap; UPKEEP.INTERVAL is the time for one */

enum lcdfb_result lcdfb_set_upkeep(struct lcdfb *lcd, int lap_ms)
{
    TRY(need_core(lcd));
    if (lap_ms && (lap_ms < PORTIONS || lap_ms > PORTIONS * (int)LCDFB_REG_UPKEEP_INTERVAL))
        return LCDFB_INVALID;
    int interval = lap_ms / PORTIONS;
    write_register(lcd, LCDFB_REG_UPKEEP, (uint32_t)interval);
    return READ_FIELD(lcd, UPKEEP, INTERVAL) == interval ? LCDFB_OK : LCDFB_UNSUPPORTED;
}

struct lcdfb_counts lcdfb_counts(const struct lcdfb *lcd)
{
    uint32_t counts = lcd->controller ? read_register(lcd, LCDFB_REG_COUNTS) : 0;
    return (struct lcdfb_counts){
        .mismatches = (uint8_t)FROM_FIELD(LCDFB_REG_COUNTS_MISMATCHES, counts),
        .timeouts = (uint8_t)FROM_FIELD(LCDFB_REG_COUNTS_TIMEOUTS, counts),
        .repaints = (uint8_t)FROM_FIELD(LCDFB_REG_COUNTS_REPAINTS, counts),
    };
}

enum lcdfb_result lcdfb_reset_panel(struct lcdfb *lcd)
{
    TRY(lcdfb_raw_begin(lcd));
    change_control(lcd, LCDFB_REG_CONTROL_HOLD, LCDFB_REG_CONTROL_RESET);
    return lcdfb_await_start_(lcd);
}
