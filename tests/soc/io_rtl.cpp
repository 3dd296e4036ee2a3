#include "io_rtl.h"

#include <memory>

#include "Vsoc_io.h"

static VerilatedContext context;
static std::unique_ptr<Vsoc_io> top;

void io_rtl_power_on(void)
{
    context.threads(1);
    top.reset();
    top = std::make_unique<Vsoc_io>(&context);
    top->listen = true;
}

io_outputs io_rtl_clock(const io_inputs *in)
{
    top->rst = in->rst;
    top->restart = in->restart;
    top->access = in->access;
    top->we = in->we;
    top->wild = in->wild;
    top->uart_rx = in->uart_rx;
    top->flash_miso = in->flash_miso;
    top->address = in->address / 4;
    top->wdata = in->wdata;
    top->buttons = in->buttons;
    top->pin_in = in->pin_in;
    top->clk = false;
    top->eval();

    io_outputs out;
    out.sent = top->sent;
    top->clk = true;
    top->eval();
    out.led = top->led;
    out.load_request = top->load_request;
    out.flash_cs_n = top->flash_cs_n;
    out.flash_sck = top->flash_sck;
    out.flash_mosi = top->flash_mosi;
    out.halted = top->halted;
    out.trapped = top->trapped;
    out.rdata = top->rdata;
    out.irq = top->irq;
    out.uart_bit_clocks = top->uart_bit_clocks;
    out.pin_out = top->pin_out;
    out.pin_oe = top->pin_oe;
    out.exit_status = top->exit_status;
    out.trap_cause = top->trap_cause;
    out.trap_pc = top->trap_pc;
    out.trap_value = top->trap_value;
    return out;
}
