/* The 32-bit product. It is not in multiply.c with the others, because libgcc's floating point calls
 * it from assembly, and counts on it changing only a0 to a3. */
#include "machine.h"

    .section .text.__mulsi3, "ax"
    .weak __mulsi3
    .type __mulsi3, @function
__mulsi3:
    lw a2, __soc_multiplier
    csrrci a3, mstatus, MSTATUS_MIE
    beqz a2, .Lshift_and_add
    sw a0, IO_FACTOR_A(a2)
    sw a1, IO_FACTOR_B(a2)
    lw a0, IO_PRODUCT_LOW(a2)
    csrw mstatus, a3
    ret

.Lshift_and_add: /* into a2, which is 0 */
    csrw mstatus, a3
1:  andi a3, a1, 1
    srli a1, a1, 1
    beqz a3, 2f
    add a2, a2, a0
2:  slli a0, a0, 1
    bnez a1, 1b
    mv a0, a2
    ret
    .size __mulsi3, . - __mulsi3
