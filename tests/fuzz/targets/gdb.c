/* What a GDB sends. */
#include <stdlib.h>
#include <string.h>

#include "../target.h"
#include "cosim/debug/requests.h"

static uint32_t ram[RAM_WORDS], rom[ROM_WORDS];

static void require(bool promise)
{
    if (!promise)
        abort();
}

static void set_breakpoints(struct machine *machine, const struct breakpoints *breakpoints)
{
    (void)machine;
    for (size_t i = 0; i < breakpoints->count; i++)
        require(breakpoints->addresses[i] % 4 == 0);
}

static bool set_register(struct machine *machine, int number, uint32_t value)
{
    (void)machine;
    require(number > 0 && number <= REGISTER_PC);
    return number != REGISTER_PC || value % 4 == 0;
}

static void write_ram(struct machine *machine, uint32_t offset, const uint8_t *bytes, size_t size)
{
    (void)machine;
    require((uint64_t)offset + size <= RAM_BYTES);
    memcpy((uint8_t *)ram + offset, bytes, size);
}

/* A refusal changes nothing, and every answer makes a packet that can be read. */
static void ask(struct target *target, const char *request)
{
    char answer[PACKET_LIMIT + 1], frame[FRAME_LIMIT];
    struct target before = *target;
    enum request_result result = request_answer(target, request, answer);
    if (result != REQUEST_ANSWERED) {
        target_arm(target, result == REQUEST_STEP, false);
        return;
    }
    require(strcmp(answer, "E01") != 0 || (before.breakpoint_count == target->breakpoint_count &&
                                           memcmp(before.cpu.registers, target->cpu.registers,
                                                  sizeof before.cpu.registers) == 0));
    packet_frame(frame, answer);
    struct packet_reader reader = {0};
    for (const char *at = frame; *at; at++)
        require(packet_take(&reader, (uint8_t)*at) == (at[1] ? PACKET_NONE : PACKET_WHOLE));
}

/* A fuzzer seldom finds a checksum, so the text of a damaged packet is tried as well. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct machine_kind kind = {
        .set_breakpoints = set_breakpoints, .set_register = set_register, .write_ram = write_ram};
    struct machine machine = {.kind = &kind, .parts.boot_rom = rom};
    struct target target = {.machine = &machine, .elf_path = "/a #$}*.elf", .cpu.ram = ram};
    struct packet_reader reader = {0};
    target.cpu.registers[REGISTER_PC] = RAM_START;
    ram[0] = 0;
    for (size_t i = 0; i < size; i++) {
        enum packet_event event = packet_take(&reader, data[i]);
        if (event == PACKET_DAMAGED && reader.length <= PACKET_LIMIT)
            reader.text[reader.length] = '\0';
        if (event == PACKET_WHOLE || (event == PACKET_DAMAGED && reader.length <= PACKET_LIMIT))
            ask(&target, reader.text);
    }
    return 0;
}
