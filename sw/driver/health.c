#include <lcdfb/health.h>

#include "sync.h"

enum { PORTIONS = 128 }; /* of a lap; UPKEEP.INTERVAL is the time for one */

enum lcdfb_result lcdfb_set_upkeep(struct lcdfb *lcd, int lap_ms)
{
    TRY(need_core(lcd));
    if (lap_ms && (lap_ms < PORTIONS || lap_ms > PORTIONS * (int)LCDFB_REG_UPKEEP_INTERVAL))
        return LCDFB_INVALID;
    if (!READ_FIELD(lcd, BUILD, UPKEEP))
        return LCDFB_UNSUPPORTED;
    write_register(lcd, LCDFB_REG_UPKEEP, (uint32_t)(lap_ms / PORTIONS));
    return LCDFB_OK;
}

struct lcdfb_counts lcdfb_counts(const struct lcdfb *lcd)
{
    uint32_t status = lcd->controller ? read_register(lcd, LCDFB_REG_STATUS) : 0;
    return (struct lcdfb_counts){
        .faults = (uint8_t)FROM_FIELD(LCDFB_REG_STATUS_FAULTS, status),
        .repaints = (uint8_t)FROM_FIELD(LCDFB_REG_STATUS_REPAINTS, status),
    };
}

enum lcdfb_result lcdfb_reset_panel(struct lcdfb *lcd)
{
    TRY(need_flow(lcd));
    TRY(lcdfb_hold_(lcd));
    lcdfb_resume_(lcd, LCDFB_REG_CONTROL_RESET);
    return lcdfb_await_start_(lcd);
}
