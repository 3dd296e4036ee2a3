#include "unwind.h"

#include "rv32.h"
#include "symbols.h"

/* RV32I instructions, with their immediates masked off. */
#define IS_ADD_TO_SP(word)  (((word)&0x000FFFFF) == 0x00010113) /* addi sp, sp, N */
#define IS_SAVE_RA(word)    (((word)&0x01FFF07F) == 0x00112023) /* sw ra, N(sp) */
#define IS_JAL(word, link)  (((word)&0xFFF) == ((link) << 7 | 0x6F))
#define IS_JUMP(word, link) (((word)&0xFF7) == ((link) << 7 | 0x67)) /* jal or jalr */
enum { ZERO = 0, RA = 1, T0 = 5 };

/* Both count down from the stack pointer as it was on entry. */
struct layout {
    uint32_t size;
    uint32_t ra_slot; /* 0 while the return address is only in its register */
};

static uint32_t word_at(const struct cpu_state *state, uint32_t address)
{
    uint32_t index = (address - RAM_START) / 4;
    return index < RAM_WORDS ? state->ram[index] : 0;
}

/* Code built with -msave-restore calls libgcc for its prologue. Each routine starts by lowering the
   stack pointer, and the longer ones then say in t1 how much of that they will give back. */
static struct layout shared_prologue(const struct cpu_state *state, uint32_t routine)
{
    enum { LI_T1 = 0x00000313 };
    uint32_t first = word_at(state, routine), second = word_at(state, routine + 4);
    if (!IS_ADD_TO_SP(first))
        return (struct layout){0};
    int32_t given_back = (second & 0xFFFFF) == LI_T1 ? rv32_immediate(second) : 0;
    return (struct layout){(uint32_t)(given_back - rv32_immediate(first)), 4};
}

/* The first branch of the function that leads forward to `target`, or 0. */
static uint32_t branch_to(const struct cpu_state *state, uint32_t start, uint32_t target)
{
    for (uint32_t address = start; address < target; address += 4) {
        uint32_t word = word_at(state, address);
        if (RV32_OPCODE(word) == RV32_BRANCH &&
            address + (uint32_t)rv32_branch_offset(word) == target)
            return address;
    }
    return 0;
}

static struct layout layout_at(const struct cpu_state *state, uint32_t start, uint32_t pc)
{
    struct layout layout = {0};
    bool leaving = false;

    /* Code after a jump has the frame of the branch that leads to it, which can be before the
       prologue. */
    uint32_t from = pc;
    while (from > start && !IS_JUMP(word_at(state, from - 4), ZERO))
        from -= 4;
    uint32_t branch = branch_to(state, start, from);
    if (branch)
        layout = layout_at(state, start, branch);

    for (uint32_t address = branch ? from : start; address < pc; address += 4) {
        uint32_t word = word_at(state, address);
        if (IS_ADD_TO_SP(word) && rv32_immediate(word) < 0)
            layout.size += (uint32_t)-rv32_immediate(word);
        else if (IS_ADD_TO_SP(word))
            leaving = (uint32_t)rv32_immediate(word) == layout.size;
        else if (IS_SAVE_RA(word))
            layout.ra_slot = layout.size - (uint32_t)rv32_store_offset(word);
        else if (IS_JAL(word, T0))
            layout = shared_prologue(state, address + (uint32_t)rv32_jal_offset(word));
        else if (IS_JUMP(word, ZERO))
            leaving = false; /* what follows an epilogue is reached with the frame in place */
    }
    if (leaving)
        return (struct layout){0};
    return layout;
}

bool unwind(const struct image *image, const struct cpu_state *state, struct frame *frame)
{
    struct function function = function_at(image, frame->pc);
    if (!function.name)
        return false;
    struct layout layout = layout_at(state, function.start, frame->pc);
    uint32_t sp = frame->sp ? frame->sp + layout.size : 0;
    uint32_t call = (layout.ra_slot ? word_at(state, sp - layout.ra_slot) : frame->ra) - 4;
    *frame = (struct frame){.pc = call, .sp = sp};
    return IS_JUMP(word_at(state, call), RA);
}
