/* What C cannot do: the first instructions of a program, and the way in and out of a trap. */
#include "machine.h"

.macro load_gp
    .option push
    .option norelax /* or the linker would work out gp from gp */
    la gp, __global_pointer$
    .option pop
.endm

/* Applies sw or lw to every register that a C function may change. */
.macro caller_saved op
    .set offset, 0
    .irp register, ra, t0, t1, t2, t3, t4, t5, t6, a0, a1, a2, a3, a4, a5, a6, a7
    \op \register, offset(sp)
    .set offset, offset + 4
    .endr
.endm

/* Naming these links the run-time's own, even if only the C library multiplies. */
    .globl __mulsi3, __muldi3, __mulsf3

    .section .text.start, "ax"
    .globl _start
_start:
    load_gp
    la sp, __stack_top
    la tp, __tls_base
    la t0, trap
    csrw mtvec, t0
    li t0, 1 << IRQ_WILD
    csrw CSR_IRQ_MASK, t0
    li t0, MIE_MEIE
    csrw mie, t0
    csrsi mstatus, MSTATUS_MIE
    tail __soc_run

/* The stack may be what went wrong and this CPU has no mscratch, so gp, a constant, stands in. */
trap:
    csrr gp, mcause
    bgez gp, fatal
    csrr gp, CSR_IRQ_PENDING
    andi gp, gp, 1 << IRQ_WILD
    bnez gp, fatal
    load_gp
    addi sp, sp, -64
    caller_saved sw
    csrr a0, CSR_IRQ_PENDING
    .weak __soc_interrupt /* a program that attaches no handler never gets here, and lacks it */
    call __soc_interrupt
    caller_saved lw
    addi sp, sp, 64
    mret

fatal:
    load_gp
    csrr a0, mcause
    csrr a1, mepc
    csrr a2, mtval
    mv a3, ra
    csrr a4, CSR_IRQ_PENDING
    la sp, __stack_top
    tail __soc_trap
