#include "transfer.h"

#include <stdbool.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#include "boot/image.h"
#include "cosim/command/spawn.h"

enum { LOAD_REQUEST_BYTES = 16, CRC_BYTES = 4, SMALLEST_BLOCK = 16, MOST_RESTARTS = 8 };
enum { LARGEST_FRAME = sizeof(struct request) + LARGEST_BLOCK + CRC_BYTES };

/* In seconds. A USB adapter holds input back for 16 ms, and a full block takes 20 more. The last
   answer follows a CRC of the whole program, which takes up to half a second. */
#define USUAL_WAIT 0.1
#define LAST_WAIT  1.0

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static void ask(struct port port, struct request request, const uint8_t *block, size_t size,
                bool restart, double deadline)
{
    uint8_t frame[LARGEST_FRAME], line[LOAD_REQUEST_BYTES + 2 * LARGEST_FRAME + 2];
    memcpy(frame, &request, sizeof request);
    memcpy(frame + sizeof request, block, size);
    size += sizeof request;
    uint32_t crc = (uint32_t)crc32(0, frame, (uInt)size);
    memcpy(frame + size, &crc, CRC_BYTES);

    size_t length = 0;
    for (unsigned i = 0; restart && i < LOAD_REQUEST_BYTES; i++)
        line[length++] = (uint8_t)(~i << 4 | i);
    line[length++] = SLIP_END;
    for (size_t i = 0; i < size + CRC_BYTES; i++) {
        if (frame[i] == SLIP_END || frame[i] == SLIP_ESCAPE) {
            line[length++] = SLIP_ESCAPE;
            line[length++] = frame[i] == SLIP_END ? SLIP_ESCAPED_END : SLIP_ESCAPED_ESCAPE;
        } else {
            line[length++] = frame[i];
        }
    }
    line[length++] = SLIP_END;
    port_write(port, line, length, deadline);
}

/* Only the latest frame's answer counts: a restart since may have undone an earlier one. */
static bool listen_for(struct port port, uint32_t tag, struct answer *answer, double deadline)
{
    uint8_t frame[sizeof *answer + CRC_BYTES + 1] = {0};
    size_t size = 0;
    for (int byte, previous = 0; (byte = port_read(port, deadline)) >= 0; previous = byte) {
        if (byte == SLIP_END) {
            bool sound = size == sizeof frame - 1 && crc32(0, frame, (uInt)size) == CRC_RESIDUE;
            if (sound && memcmp(frame, &(uint32_t){~tag}, sizeof tag) == 0) {
                memcpy(answer, frame, sizeof *answer);
                return true;
            }
            size = 0;
        } else if (byte != SLIP_ESCAPE && size < sizeof frame) {
            frame[size++] = previous != SLIP_ESCAPE    ? (uint8_t)byte
                            : byte == SLIP_ESCAPED_END ? SLIP_END
                                                       : SLIP_ESCAPE;
        }
    }
    return false;
}

enum transfer_end transfer_run(struct transfer *transfer)
{
    /* Tags differ from run to run, so that a late answer to an earlier run is no answer. */
    struct request request = {.tag = (uint32_t)getpid() << 16};
    size_t block = LARGEST_BLOCK;
    unsigned misses = 0, restarts = 0;
    double slowest = 0, give_up = wall_seconds() + transfer->timeout;

    for (;; request.tag++) {
        /* The header goes alone, so that a hopeless image is refused at once. */
        size_t size = least(request.offset ? block : sizeof(struct image_header),
                            transfer->size - request.offset);
        double start = wall_seconds();
        double wait = (USUAL_WAIT + 2 * slowest) * (1 << least(misses, 4)) + (size ? 0 : LAST_WAIT);
        ask(transfer->port, request, transfer->image + request.offset, size,
            misses > 0 || transfer->answers == 0, start + wait);

        if (listen_for(transfer->port, request.tag, &transfer->answer, start + wait)) {
            double took = wall_seconds() - start;
            slowest = took > slowest ? took : slowest;
            transfer->answers++;
            uint32_t next = transfer->answer.received;
            if (transfer->answer.verdict != IMAGE_GOOD)
                return TRANSFER_REFUSED;
            if (size == 0 && next == request.offset)
                return TRANSFER_RUNNING;
            if (next > transfer->size)
                next = 0;
            if (next <= request.offset && ++restarts > MOST_RESTARTS)
                return TRANSFER_RESTARTS;
            request.offset = next;
            if (misses == 0)
                block = least(2 * block, LARGEST_BLOCK);
            misses = 0;
            give_up = wall_seconds() + transfer->timeout;
            if (transfer->progress)
                transfer->progress(next, transfer->size);
        } else if (wall_seconds() > give_up) {
            return TRANSFER_SILENCE;
        } else {
            /* Shorter frames stand a better chance on a noisy line. */
            block = block > SMALLEST_BLOCK ? block / 2 : SMALLEST_BLOCK;
            misses++;
            transfer->repeats++;
        }
    }
}
