/* rtl/soc/soc_io.v, Verilated, as C sees it. The fields are its ports. */
#ifndef TESTS_IO_RTL_H
#define TESTS_IO_RTL_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

struct io_inputs {
    bool rst, restart, access, we, wild, uart_rx, flash_miso;
    uint32_t address, wdata, buttons, pin_in;
};

struct io_outputs {
    bool led, sent, load_request, flash_cs_n, flash_sck, flash_mosi, halted, trapped;
    uint32_t rdata, irq, uart_bit_clocks, pin_out, pin_oe;
    uint32_t exit_status, trap_cause, trap_pc, trap_value;
};

void io_rtl_power_on(void);

/* Makes a rising edge. `sent` is as it was before the edge, and the rest as it is after. */
struct io_outputs io_rtl_clock(const struct io_inputs *in);

#ifdef __cplusplus
}
#endif

#endif
