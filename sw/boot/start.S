/* The first instructions after reset. */
    .section .text.start, "ax"
    .globl _start
_start:
    li sp, 0x40000800 /* IMAGE_LOWEST_ADDRESS */
    call boot
    fence.i /* the program came in as data, so no cache may stand between it and the CPU */
    jr a0
