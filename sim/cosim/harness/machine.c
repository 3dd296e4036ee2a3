#include "machine.h"

#include "cosim/command/error.h"

uint64_t machine_edge_for(lcdsim_time time, uint32_t clk_hz)
{
    return time >= LCDSIM_NEVER ? UINT64_MAX : first_edge_from(time, clk_hz);
}

uint8_t machine_drive_panel(const struct machine *machine, lcdsim_time now, uint32_t pins)
{
    return lcdsim_step(machine->parts.model, now,
                       (struct lcdsim_pins){
                           .ctl = (uint8_t)(pins >> PIN_CTL),
                           .db = (uint8_t)(pins >> PIN_DB),
                           .db_oe = pins >> PIN_DB_OE & 1,
                           .shifter_dir = pins >> PIN_SHIFTER_DIR & 1,
                           .shifter_oe_n = pins >> PIN_SHIFTER_OE_N & 1,
                           .led = pins >> PIN_LED & 1,
                       });
}

void machine_note_load_request(struct machine *machine, lcdsim_time now)
{
    machine->reloaded = true;
    report("the UART got the loader's byte sequence at %s, so the SoC restarts and waits for a "
           "program, as a board does; --loader 0 ignores it",
           lcdsim_format_time(now).text);
}
