/* Linked first into a program for the fast CPU. The library serves both CPUs, so it multiplies and
 * divides by calls, which these answer with the CPU's own instructions. */
    .attribute arch, "rv32im"

.macro function name, instructions:vararg
    .section .text.\name, "ax"
    .weak \name
    .type \name, @function
\name:
    \instructions
    ret
    .size \name, . - \name
.endm

.macro multiply_64
    mul a1, a1, a2
    mul a3, a3, a0
    add a1, a1, a3
    mulhu a3, a0, a2
    mul a0, a0, a2
    add a1, a1, a3
.endm

    function __mulsi3, mul a0, a0, a1
    function __divsi3, div a0, a0, a1
    function __udivsi3, divu a0, a0, a1
    function __modsi3, rem a0, a0, a1
    function __umodsi3, remu a0, a0, a1
    function __muldi3, multiply_64
