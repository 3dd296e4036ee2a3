// Generated from rtl/soc/registers/registers.def by `make registers`.
// It is included as ../soc/soc_registers.vh, so the cores' include path finds it too.
`ifndef SOC_REGISTERS_VH
`define SOC_REGISTERS_VH

`define SOC_IRQ_LCD0 0
`define SOC_IRQ_LCD1 1
`define SOC_IRQ_LCD2 2
`define SOC_IRQ_TIMER 3
`define SOC_IRQ_WILD 4
`define SOC_IRQ_PINS 5
`define SOC_IRQ_UART 6
`define SOC_IRQ_USER 7
`define SOC_IO_STATUS 8'h00
`define SOC_IO_STATUS_CAN_SEND 0
`define SOC_IO_STATUS_HAS_RECEIVED 1
`define SOC_IO_STATUS_FLASH_READY 2
`define SOC_IO_STATUS_LOAD_REQUESTED 3
`define SOC_IO_STATUS_HAS_MULTIPLIER 4
`define SOC_IO_UART 8'h04
`define SOC_IO_LED 8'h08
`define SOC_IO_CYCLES 8'h0C
`define SOC_IO_ALARM 8'h10
`define SOC_IO_FLASH 8'h14
`define SOC_IO_FLASH_SELECT 8'h18
`define SOC_IO_WILD 8'h1C
`define SOC_IO_CLOCK_HZ 8'h20
`define SOC_IO_CLOCKS_PER_US 8'h24
`define SOC_IO_MEMORY_BYTES 8'h28
`define SOC_IO_PROGRAM_OFFSET 8'h2C
`define SOC_IO_EXIT 8'h30
`define SOC_IO_TRAP_PC 8'h34
`define SOC_IO_TRAP_VALUE 8'h38
`define SOC_IO_TRAP 8'h3C
`define SOC_IO_BUILD 8'h40
`define SOC_IO_BUILD_PINS 5:0
`define SOC_IO_BUILD_BUTTONS 11:8
`define SOC_IO_BUILD_USER 12
`define SOC_IO_BUILD_FAST_CPU 13
`define SOC_IO_MICROS_LOW 8'h44
`define SOC_IO_MICROS_HIGH 8'h48
`define SOC_IO_BIT_CLOCKS 8'h4C
`define SOC_IO_BUTTONS 8'h50
`define SOC_IO_PRESSES 8'h54
`define SOC_IO_PINS 8'h60
`define SOC_IO_PINS_HIGH 8'h64
`define SOC_IO_PINS_LOW 8'h68
`define SOC_IO_PINS_DRIVE 8'h6C
`define SOC_IO_PINS_RELEASE 8'h70
`define SOC_IO_PINS_WATCHED 8'h74
`define SOC_IO_PINS_CHANGED 8'h78
`define SOC_IO_ENCODER_PINS 8'h80
`define SOC_IO_ENCODER_PINS_A 4:0
`define SOC_IO_ENCODER_PINS_B 12:8
`define SOC_IO_ENCODER 8'h84
`define SOC_IO_I2C_PINS 8'h90
`define SOC_IO_I2C_PINS_SCL 4:0
`define SOC_IO_I2C_PINS_SDA 12:8
`define SOC_IO_I2C_TIMING 8'h94
`define SOC_IO_I2C_TIMING_HALF_LOW 15:0
`define SOC_IO_I2C_TIMING_HIGH 31:16
`define SOC_IO_I2C 8'h98
`define SOC_IO_I2C_BITS 8:0
`define SOC_IO_I2C_START 9
`define SOC_IO_I2C_STOP 10
`define SOC_IO_I2C_BUSY 31
`define SOC_IO_FACTOR_A 8'hF0
`define SOC_IO_FACTOR_B 8'hF4
`define SOC_IO_PRODUCT_LOW 8'hF8
`define SOC_IO_PRODUCT_HIGH 8'hFC

`endif
