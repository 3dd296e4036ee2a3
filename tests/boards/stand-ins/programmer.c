/* Plays openFPGALoader and the board on its cable. The steps, their words and the exit status are
 * those of ice40.cpp, lattice.cpp and spiFlash.cpp in its version 0.10, which Debian 12 has.
 *
 *   FLASH            the file that is the board's flash
 *   CALLS            the file in which each call is noted
 *   CUT_AFTER        the power goes after this many steps, which STEPS, a file, counts across calls
 *   PROTECTED        while this file exists, the flash's first half is write-protected
 *   BAD_CELL         the byte at this address stays erased
 *   NEVER_CONFIGURES the FPGA starts from no bitstream
 *   FORGIVES_BLANK   as later versions do, an ECP5 that does not start from a blank flash passes
 *   SPLITS_LINES     as version 1.0 does, it ends the line before it says whether CDONE rose
 *   COMPLAINT        it only says this, and exits with COMPLAINT_STATUS
 */
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "programmer.h"

enum { BLOCK = 64 << 10, PAGE = 256, ERASED = 0xFF };

static unsigned char *flash, data[FLASH_FILE_BYTES];

static long number(const char *variable, long usual)
{
    const char *text = getenv(variable);
    return text ? atol(text) : usual;
}

static void step(void)
{
    if (!getenv("CUT_AFTER"))
        return;
    int counter = open(getenv("STEPS"), O_WRONLY | O_CREAT | O_APPEND, 0600);
    if (write(counter, "s", 1) != 1 || lseek(counter, 0, SEEK_CUR) > number("CUT_AFTER", 0))
        raise(SIGKILL);
    close(counter);
}

static bool is_blank(const unsigned char *bytes, size_t size)
{
    return bytes[0] == ERASED && memcmp(bytes, bytes + 1, size - 1) == 0;
}

/* An erase and a write each take two steps, so that a cut can leave either half done. */
static void erase(unsigned char *block)
{
    step();
    for (size_t i = 0; i < BLOCK; i++)
        block[i] |= 0x55;
    step();
    memset(block, ERASED, BLOCK);
}

static void write_page(unsigned char *page, const unsigned char *bytes, size_t size)
{
    if (is_blank(bytes, size))
        return;
    for (unsigned char spared = 0x55, half = 0; half < 2; half++, spared = 0) {
        step();
        for (size_t i = 0; i < size; i++)
            if (page + i - flash != number("BAD_CELL", -1))
                page[i] &= bytes[i] | spared;
    }
}

static bool erase_and_write(size_t offset, size_t size, bool unprotect)
{
    if (offset + size > FLASH_FILE_BYTES) {
        puts("flash overflow");
        return false;
    }
    if (getenv("PROTECTED") && access(getenv("PROTECTED"), F_OK) == 0 &&
        offset < FLASH_FILE_BYTES / 2) {
        puts("unlock blocks"); /* for this write only */
        if (!unprotect) {
            puts("Error: block protection is set\n       can't unlock without --unprotect-flash");
            return false;
        }
    }
    for (size_t at = offset; at < offset + size; at += BLOCK)
        erase(flash + at / BLOCK * BLOCK);
    for (size_t at = 0; at < size; at += PAGE)
        write_page(flash + offset + at, data + at, size - at < PAGE ? size - at : PAGE);
    puts("Writing: [=====] 100.00%\nDone");
    return true;
}

static bool verify(size_t offset, size_t size)
{
    step();
    for (size_t i = 0; i < size; i++) {
        if (flash[(offset + i) % FLASH_FILE_BYTES] != data[i]) {
            printf("Fail\nVerification failed at %zu\n", offset + i);
            return false;
        }
    }
    puts("Read flash : [=====] 100.00%\nDone");
    return true;
}

static bool configures(void)
{
    step();
    return !getenv("NEVER_CONFIGURES") && starts_with_bitstream(flash);
}

/* No failure changes the exit status. */
static int program_ice40(size_t offset, size_t size, bool unprotect, bool verifying)
{
    erase_and_write(offset, size, unprotect);
    if (verifying)
        verify(offset, size);
    if (getenv("SPLITS_LINES"))
        printf("Reset and Wait for CDONE:\n%s\n", configures() ? "Done" : "Fail");
    else
        printf("Wait for CDONE %s\n", configures() ? "DONE" : "FAIL");
    return EXIT_SUCCESS;
}

static int program_ecp5(size_t offset, size_t size, bool unprotect, bool verifying)
{
    bool written = erase_and_write(offset, size, unprotect) && (!verifying || verify(offset, size));
    bool started = configures();
    bool forgiven = !started && getenv("FORGIVES_BLANK") && is_blank(flash, PAGE);
    printf("Refresh: %s\n", started ? "DONE" : forgiven ? "DONE\nFlash is blank" : "FAIL");
    if (written && (started || forgiven))
        return EXIT_SUCCESS;
    puts("Error: Failed to program FPGA: std::exception");
    return EXIT_FAILURE;
}

/* The word after `option`, or null if that is absent. */
static const char *after(char **argv, const char *option)
{
    for (; *argv; argv++)
        if (strcmp(*argv, option) == 0)
            return argv[1];
    return NULL;
}

int main(int argc, char **argv)
{
    /* With no file to write, the protection is lifted for good. */
    if (strcmp(argv[argc - 1], "--unprotect-flash") == 0 && after(argv, "-b"))
        return unlink(getenv("PROTECTED")) != 0;

    FILE *calls = fopen(getenv("CALLS"), "a"), *input = fopen(argv[argc - 1], "rb");
    flash = mmap(NULL, FLASH_FILE_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED,
                 open(getenv("FLASH"), O_RDWR), 0);
    if (!calls || !input || flash == MAP_FAILED || !after(argv, "-b") || !after(argv, "-f"))
        abort();
    for (int i = 0; i < argc; i++)
        fprintf(calls, "%s%c", i ? argv[i] : "openFPGALoader", i + 1 < argc ? ' ' : '\n');
    fclose(calls);
    size_t size = fread(data, 1, sizeof data, input);
    fclose(input);

    if (getenv("COMPLAINT")) {
        puts(getenv("COMPLAINT"));
        return (int)number("COMPLAINT_STATUS", EXIT_FAILURE);
    }
    size_t offset = after(argv, "-o") ? strtoul(after(argv, "-o"), NULL, 0) : 0;
    bool is_ice40 = strcmp(after(argv, "-b"), "ice40_generic") == 0;
    return (is_ice40 ? program_ice40 : program_ecp5)(offset, size, after(argv, "--unprotect-flash"),
                                                     after(argv, "--verify"));
}
