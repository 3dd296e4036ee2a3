/* Generated from rtl/soc/registers/registers.def by `make registers`. */
/* A register is its byte offset; a field is its mask, and _SHIFT its lowest bit. */
/* clang-format off */
#ifndef SOC_REGISTERS_H
#define SOC_REGISTERS_H

#define IRQ_LCD0 0
#define IRQ_LCD1 1
#define IRQ_LCD2 2
#define IRQ_TIMER 3
#define IRQ_WILD 4
#define IRQ_PINS 5
#define IRQ_UART 6
#define IRQ_USER 7
#define IO_STATUS 0x00
#define IO_STATUS_CAN_SEND 0x00000001u
#define IO_STATUS_HAS_RECEIVED 0x00000002u
#define IO_STATUS_FLASH_READY 0x00000004u
#define IO_STATUS_LOAD_REQUESTED 0x00000008u
#define IO_STATUS_HAS_MULTIPLIER 0x00000010u
#define IO_UART 0x04
#define IO_LED 0x08
#define IO_CYCLES 0x0C
#define IO_ALARM 0x10
#define IO_FLASH 0x14
#define IO_FLASH_SELECT 0x18
#define IO_WILD 0x1C
#define IO_CLOCK_HZ 0x20
#define IO_CLOCKS_PER_US 0x24
#define IO_MEMORY_BYTES 0x28
#define IO_PROGRAM_OFFSET 0x2C
#define IO_EXIT 0x30
#define IO_TRAP_PC 0x34
#define IO_TRAP_VALUE 0x38
#define IO_TRAP 0x3C
#define IO_BUILD 0x40
#define IO_BUILD_PINS 0x0000003Fu
#define IO_BUILD_PINS_SHIFT 0
#define IO_BUILD_BUTTONS 0x00000F00u
#define IO_BUILD_BUTTONS_SHIFT 8
#define IO_BUILD_USER 0x00001000u
#define IO_BUILD_FAST_CPU 0x00002000u
#define IO_MICROS_LOW 0x44
#define IO_MICROS_HIGH 0x48
#define IO_BIT_CLOCKS 0x4C
#define IO_BUTTONS 0x50
#define IO_PRESSES 0x54
#define IO_PINS 0x60
#define IO_PINS_HIGH 0x64
#define IO_PINS_LOW 0x68
#define IO_PINS_DRIVE 0x6C
#define IO_PINS_RELEASE 0x70
#define IO_PINS_WATCHED 0x74
#define IO_PINS_CHANGED 0x78
#define IO_ENCODER_PINS 0x80
#define IO_ENCODER_PINS_A 0x0000001Fu
#define IO_ENCODER_PINS_A_SHIFT 0
#define IO_ENCODER_PINS_B 0x00001F00u
#define IO_ENCODER_PINS_B_SHIFT 8
#define IO_ENCODER 0x84
#define IO_I2C_PINS 0x90
#define IO_I2C_PINS_SCL 0x0000001Fu
#define IO_I2C_PINS_SCL_SHIFT 0
#define IO_I2C_PINS_SDA 0x00001F00u
#define IO_I2C_PINS_SDA_SHIFT 8
#define IO_I2C_TIMING 0x94
#define IO_I2C_TIMING_HALF_LOW 0x0000FFFFu
#define IO_I2C_TIMING_HALF_LOW_SHIFT 0
#define IO_I2C_TIMING_HIGH 0xFFFF0000u
#define IO_I2C_TIMING_HIGH_SHIFT 16
#define IO_I2C 0x98
#define IO_I2C_BITS 0x000001FFu
#define IO_I2C_BITS_SHIFT 0
#define IO_I2C_START 0x00000200u
#define IO_I2C_STOP 0x00000400u
#define IO_I2C_BUSY 0x80000000u
#define IO_FACTOR_A 0xF0
#define IO_FACTOR_B 0xF4
#define IO_PRODUCT_LOW 0xF8
#define IO_PRODUCT_HIGH 0xFC

#ifndef __ASSEMBLER__
#include <stdint.h>

struct io_registers {
    uint32_t status;
    uint32_t uart;
    uint32_t led;
    uint32_t cycles;
    uint32_t alarm;
    uint32_t flash;
    uint32_t flash_select;
    uint32_t wild;
    uint32_t clock_hz;
    uint32_t clocks_per_us;
    uint32_t memory_bytes;
    uint32_t program_offset;
    uint32_t exit;
    uint32_t trap_pc;
    uint32_t trap_value;
    uint32_t trap;
    uint32_t build;
    uint32_t micros_low;
    uint32_t micros_high;
    uint32_t bit_clocks;
    uint32_t buttons;
    uint32_t presses;
    uint32_t free_from_58[2];
    uint32_t pins;
    uint32_t pins_high;
    uint32_t pins_low;
    uint32_t pins_drive;
    uint32_t pins_release;
    uint32_t pins_watched;
    uint32_t pins_changed;
    uint32_t free_from_7c[1];
    uint32_t encoder_pins;
    uint32_t encoder;
    uint32_t free_from_88[2];
    uint32_t i2c_pins;
    uint32_t i2c_timing;
    uint32_t i2c;
    uint32_t free_from_9c[21];
    uint32_t factor_a;
    uint32_t factor_b;
    uint32_t product_low;
    uint32_t product_high;
};
#endif

#endif
