/* The first instructions after reset. */
    .section .text.start, "ax"
    .globl _start
_start:
    li sp, 0x40000800 /* IMAGE_LOWEST_ADDRESS */
    call boot
    jr a0
