#include "requests.h"

#include <stdio.h>
#include <string.h>

#include "cosim/harness/rv32.h"
#include "hex.h"

enum { REGISTER_COUNT = REGISTER_PC + 1, MOST_BYTES = PACKET_LIMIT / 2 };

#define REG(name, type)  "<reg name='" name "' bitsize='32' type='" type "'/>"
#define INT(name)        REG(name, "int")
#define POINTER(name)    REG(name, "data_ptr")
#define FOUR(a, b, c, d) INT(a) INT(b) INT(c) INT(d)

/* clang-format off */
static const char description[] =
    "<?xml version='1.0'?><target><architecture>riscv:rv32</architecture><osabi>none</osabi>"
    "<feature name='org.gnu.gdb.riscv.cpu'>"
    INT("zero") REG("ra", "code_ptr") POINTER("sp") POINTER("gp")
    POINTER("tp") INT("t0") INT("t1") INT("t2")
    POINTER("fp") INT("s1") INT("a0") INT("a1")
    FOUR("a2", "a3", "a4", "a5") FOUR("a6", "a7", "s2", "s3") FOUR("s4", "s5", "s6", "s7")
    FOUR("s8", "s9", "s10", "s11") FOUR("t3", "t4", "t5", "t6")
    REG("pc", "code_ptr") "</feature></target>";
/* clang-format on */

/* Null outside the memories: a load from a device would take time, and could change it. */
static const uint8_t *memory_at(const struct target *target, uint32_t address, uint32_t *room)
{
    if (address - RAM_START < RAM_BYTES) {
        *room = RAM_START + RAM_BYTES - address;
        return (const uint8_t *)target->cpu.ram + (address - RAM_START);
    }
    *room = ROM_START + ROM_BYTES - address;
    return address - ROM_START < ROM_BYTES
               ? (const uint8_t *)target->machine->parts.boot_rom + (address - ROM_START)
               : NULL;
}

static bool read_memory(const struct target *target, const char *rest, char *answer)
{
    uint32_t address, size, room;
    if (!take_number(&rest, &address, ',') || !take_number(&rest, &size, '\0'))
        return false;
    const uint8_t *bytes = memory_at(target, address, &room);
    return bytes && give_bytes(answer, bytes, earlier(earlier(size, room), MOST_BYTES));
}

static bool write_memory(struct target *target, const char *rest)
{
    uint32_t address, size;
    uint8_t bytes[MOST_BYTES];
    if (!take_number(&rest, &address, ',') || !take_number(&rest, &size, ':') ||
        size > MOST_BYTES || !take_bytes(rest, bytes, size) ||
        address - RAM_START > RAM_BYTES - size)
        return false;
    target->machine->kind->write_ram(target->machine, address - RAM_START, bytes, size);
    return true;
}

static bool read_register(const struct target *target, const char *rest, char *answer)
{
    uint32_t number;
    return take_number(&rest, &number, '\0') && number < REGISTER_COUNT &&
           give_bytes(answer, &target->cpu.registers[number], sizeof(uint32_t));
}

static bool set_register(struct target *target, uint32_t number, uint32_t value)
{
    if (number == 0 || value == target->cpu.registers[number])
        return true;
    if (!target->machine->kind->set_register(target->machine, (int)number, value))
        return false;
    target->cpu.registers[number] = value;
    return true;
}

static bool write_register(struct target *target, const char *rest)
{
    uint32_t number, value;
    return take_number(&rest, &number, '=') && number < REGISTER_COUNT &&
           take_bytes(rest, &value, sizeof value) && set_register(target, number, value);
}

/* The pc first, since only that can be refused. */
static bool write_registers(struct target *target, const char *rest)
{
    uint32_t values[REGISTER_COUNT];
    bool ok = take_bytes(rest, values, sizeof values);
    for (uint32_t number = REGISTER_PC; ok && number > 0; number--)
        ok = set_register(target, number, values[number]);
    return ok;
}

static bool change_breakpoint(struct target *target, const char *rest, bool wanted)
{
    uint32_t address, size, room;
    if (!take_number(&rest, &address, ',') || !take_number(&rest, &size, '\0') || address % 4 ||
        !memory_at(target, address, &room))
        return false;
    size_t i = 0;
    while (i < target->breakpoint_count && target->breakpoints[i] != address)
        i++;
    if (wanted && i == MAX_BREAKPOINTS)
        return false;
    if (wanted && i == target->breakpoint_count)
        target->breakpoints[target->breakpoint_count++] = address;
    if (!wanted && i < target->breakpoint_count)
        target->breakpoints[i] = target->breakpoints[--target->breakpoint_count];
    return true;
}

/* The request ends in ANNEX:OFFSET,SIZE. */
static bool read_document(const char *document, const char *rest, char *answer)
{
    uint32_t offset, size;
    rest += strcspn(rest, ":");
    if (!take_text(&rest, ":") || !take_number(&rest, &offset, ',') ||
        !take_number(&rest, &size, '\0') || offset > strlen(document))
        return false;
    size = (uint32_t)earlier(size, MOST_BYTES);
    snprintf(answer, PACKET_LIMIT, "%c%.*s", strlen(document + offset) > size ? 'm' : 'l',
             (int)size, document + offset);
    return true;
}

/* An empty answer tells GDB that the request is unknown. */
static bool answer_query(const struct target *target, const char *rest, char *answer)
{
    if (take_text(&rest, "Xfer:features:read:"))
        return read_document(description, rest, answer);
    if (take_text(&rest, "Xfer:exec-file:read:"))
        return read_document(target->elf_path, rest, answer);
    if (take_text(&rest, "Supported"))
        snprintf(answer, PACKET_LIMIT, "PacketSize=%x;qXfer:features:read+;qXfer:exec-file:read+",
                 PACKET_LIMIT);
    else /* "Not attached" makes GDB end the run when it quits. */
        strcpy(answer, take_text(&rest, "Attached") ? "0" : "");
    return true;
}

static bool carry_out(struct target *target, const char *request, char *answer)
{
    const char *rest = request + (*request != '\0');
    strcpy(answer, "OK");
    switch (*request) {
    case '?':
        snprintf(answer, PACKET_LIMIT, "S%02x", target->signal);
        return true;
    case 'g':
        return give_bytes(answer, target->cpu.registers, sizeof target->cpu.registers);
    case 'G':
        return write_registers(target, rest);
    case 'p':
        return read_register(target, rest, answer);
    case 'P':
        return write_register(target, rest);
    case 'm':
        return read_memory(target, rest, answer);
    case 'M':
        return write_memory(target, rest);
    case 'q':
        return answer_query(target, rest, answer);
    case 'H': /* there is one thread */
        return true;
    case 'Z':
    case 'z':
        if (take_text(&rest, "0,") || take_text(&rest, "1,"))
            return change_breakpoint(target, rest, *request == 'Z');
        break;
    }
    *answer = '\0';
    return true;
}

enum request_result request_answer(struct target *target, const char *request,
                                   char answer[PACKET_LIMIT + 1])
{
    /* C and S pass a signal on, which means nothing here. */
    uint8_t signal;
    bool with_signal = (*request == 'C' || *request == 'S') && take_bytes(request + 1, &signal, 1);
    if (strcmp(request, "c") == 0 || (with_signal && *request == 'C'))
        return REQUEST_CONTINUE;
    if (strcmp(request, "s") == 0 || with_signal)
        return REQUEST_STEP;
    if (strcmp(request, "k") == 0)
        return REQUEST_KILL;
    if (strcmp(request, "D") == 0)
        return REQUEST_DETACH;
    if (!carry_out(target, request, answer))
        strcpy(answer, "E01");
    return REQUEST_ANSWERED;
}

static uint32_t next_pc(const uint32_t registers[REGISTER_COUNT], uint32_t word)
{
    uint32_t pc = registers[REGISTER_PC], first = registers[RV32_RS1(word)];
    switch (RV32_OPCODE(word)) {
    case RV32_JAL:
        return pc + (uint32_t)rv32_jal_offset(word);
    case RV32_JALR:
        return (first + (uint32_t)rv32_immediate(word)) & ~1u;
    case RV32_BRANCH:
        if (rv32_branches(word, first, registers[RV32_RS2(word)]))
            return pc + (uint32_t)rv32_branch_offset(word);
    }
    return pc + 4;
}

/* A step thus passes over the handlers of any interrupts that come meanwhile. */
void target_arm(struct target *target, bool step, bool anywhere)
{
    struct breakpoints breakpoints = {target->breakpoints, target->breakpoint_count, anywhere};
    if (step) {
        uint32_t word = RV32_MRET, room;
        const uint8_t *code = memory_at(target, target->cpu.registers[REGISTER_PC] & ~3u, &room);
        if (code)
            memcpy(&word, code, sizeof word);
        if (word == RV32_MRET)
            breakpoints.anywhere = true;
        else
            target->breakpoints[breakpoints.count++] = next_pc(target->cpu.registers, word) & ~3u;
    }
    target->machine->kind->set_breakpoints(target->machine, &breakpoints);
}
