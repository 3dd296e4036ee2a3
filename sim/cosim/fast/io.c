#include "io.h"

#include "fields.h"

enum { FLASH_BYTE_CLOCKS = 16, PROGRAM_OFFSET = 0x20000 /* lcdfb_soc's default */ };

static lcdsim_time time_of(const struct io *io, uint64_t clock)
{
    return edge_time(clock, io->machine->parts.clk_hz);
}

static void reset_own(struct io *io, uint64_t clock)
{
    if (io->alarm <= clock)
        io->alarm = UINT64_MAX;
    io->halted = false;
    io->ending = (struct soc_ending){0};
    spi_flash_select(io->machine->parts.flash, time_of(io, clock), false);
    uart_reset(&io->uart);
}

void io_configure(struct io *io, uint64_t clock)
{
    io->origin = clock;
    io->alarm = UINT64_MAX;
    io->load_requested = false;
    reset_own(io, clock);
    core_configure(&io->core);
    pins_configure(&io->pins, clock);
}

void io_restart(struct io *io, uint64_t clock)
{
    io->load_requested = true;
    reset_own(io, clock);
    core_reset(&io->core);
    pins_reset(&io->pins);
}

static uint32_t status(const struct io *io, uint64_t clock)
{
    return (uart_can_send(&io->uart, clock) ? IO_STATUS_CAN_SEND : 0) |
           (queue_length(&io->uart.queue) ? IO_STATUS_HAS_RECEIVED : 0) |
           (clock >= io->flash_ready ? IO_STATUS_FLASH_READY : 0) |
           (io->load_requested ? IO_STATUS_LOAD_REQUESTED : 0) | IO_STATUS_HAS_MULTIPLIER;
}

uint32_t io_load(struct io *io, uint64_t clock, uint32_t offset)
{
    const struct machine_parts *parts = &io->machine->parts;
    switch (offset) {
    case IO_STATUS:
        return status(io, clock);
    case IO_UART:
        return queue_pop(&io->uart.queue);
    case IO_CYCLES:
        return (uint32_t)(clock - io->origin);
    case IO_MICROS_LOW:
    case IO_MICROS_HIGH:
        return (uint32_t)(time_of(io, clock - io->origin) / LCDSIM_US >>
                          (offset == IO_MICROS_HIGH ? 32 : 0));
    case IO_FLASH:
        return io->flash_answer;
    case IO_WILD:
        return io->ending.wild_address;
    case IO_CLOCK_HZ:
        return parts->clk_hz;
    case IO_CLOCKS_PER_US:
        return (uint32_t)((((uint64_t)parts->clk_hz << 16) + 999999) / 1000000);
    case IO_MEMORY_BYTES:
        return RAM_BYTES;
    case IO_PROGRAM_OFFSET:
        return PROGRAM_OFFSET;
    case IO_BUILD:
        return SURROUNDINGS_PINS << IO_BUILD_PINS_SHIFT |
               SURROUNDINGS_BUTTONS << IO_BUILD_BUTTONS_SHIFT |
               (parts->has_user ? IO_BUILD_USER : 0) |
               (parts->has_fast_cpu ? IO_BUILD_FAST_CPU : 0);
    case IO_PRODUCT_LOW:
        return io->factor_a * io->factor_b;
    case IO_PRODUCT_HIGH:
        return (uint32_t)((uint64_t)io->factor_a * io->factor_b >> 32);
    default:
        return pins_load(&io->pins, offset);
    }
}

void io_store(struct io *io, uint64_t clock, uint32_t offset, uint32_t value)
{
    struct spi_flash *flash = io->machine->parts.flash;
    switch (offset) {
    case IO_UART:
        uart_send(&io->uart, clock, (uint8_t)value);
        break;
    case IO_BIT_CLOCKS:
        uart_set_bit_clocks(&io->uart, value);
        break;
    case IO_LED:
        core_run_until(&io->core, time_of(io, clock));
        core_set_led(&io->core, time_of(io, clock), value & 1);
        break;
    case IO_ALARM: /* it rings on equality, so one in the past takes a whole wrap */
        io->alarm = clock + (uint32_t)(value - (clock - io->origin) - 1) + 1;
        break;
    case IO_FLASH:
        io->flash_answer = spi_flash_exchange(flash, time_of(io, clock), (uint8_t)value);
        io->flash_ready = clock + FLASH_BYTE_CLOCKS + 1;
        break;
    case IO_FLASH_SELECT:
        spi_flash_select(flash, time_of(io, clock), value & 1);
        break;
    case IO_FACTOR_A:
        io->factor_a = value;
        break;
    case IO_FACTOR_B:
        io->factor_b = value;
        break;
    case IO_EXIT:
        io->ending.exit_status = value;
        io->halted = true;
        break;
    case IO_TRAP_PC:
        io->ending.trap_pc = value;
        break;
    case IO_TRAP_VALUE:
        io->ending.trap_value = value;
        break;
    case IO_TRAP:
        io->ending.trap_cause = value;
        io->ending.trapped = io->halted = true;
        break;
    default:
        pins_store(&io->pins, offset, value);
    }
}

void io_note_wild(struct io *io, const struct access *access)
{
    if (io->ending.wild)
        return;
    io->ending.wild = true;
    io->ending.wild_address = access->address;
    io->ending.wild_is_store = access->write;
}

uint32_t io_irq_lines(const struct io *io, uint64_t clock)
{
    return (uint32_t)(io->core.outputs.irq << IRQ_LCD0 | (clock >= io->alarm) << IRQ_TIMER |
                      io->ending.wild << IRQ_WILD | (io->pins.registers.changed != 0) << IRQ_PINS |
                      (queue_length(&io->uart.queue) > 0) << IRQ_UART |
                      io->pins.outputs.irq << IRQ_USER);
}

uint64_t io_next_irq(const struct io *io, uint64_t clock, uint32_t mask)
{
    uint64_t next = io->alarm > clock ? io->alarm : UINT64_MAX;
    if (mask & 1u << IRQ_PINS && io->pins.around_due < UINT64_MAX)
        next = earlier(next, io->pins.around_due + 1);
    return mask & 1u << IRQ_UART ? earlier(next, io->uart.due) : next;
}
