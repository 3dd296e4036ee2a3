#include "trace/source.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#define GZIP_ONLY (16 + MAX_WBITS)

struct gunzip {
    z_stream stream;
    uint8_t packed[SOURCE_BLOCK];
    uint64_t bytes_in, bytes_out;
    bool in_member; /* a file may hold several, end to end */
};

static size_t read_bytes(struct source *source, uint8_t *bytes)
{
    size_t count = fread(bytes, 1, SOURCE_BLOCK, source->file);
    if (!count && ferror(source->file))
        source->problem = strerror(errno);
    return count;
}

static bool has_packed_bytes(struct source *source)
{
    struct gunzip *gunzip = source->gunzip;
    if (!gunzip->stream.avail_in) {
        gunzip->stream.next_in = gunzip->packed;
        gunzip->stream.avail_in = (uInt)read_bytes(source, gunzip->packed);
        gunzip->bytes_in += gunzip->stream.avail_in;
    }
    return gunzip->stream.avail_in;
}

static size_t unpack(struct source *source)
{
    struct gunzip *gunzip = source->gunzip;
    z_stream *stream = &gunzip->stream;
    stream->next_out = source->block;
    stream->avail_out = SOURCE_BLOCK;
    while (stream->avail_out && !source->problem) {
        if (!has_packed_bytes(source) && !gunzip->in_member)
            break;
        int result = inflate(stream, Z_NO_FLUSH);
        gunzip->in_member = result != Z_STREAM_END;
        if (result == Z_STREAM_END)
            inflateReset(stream);
        else if (result != Z_OK)
            source->problem =
                result == Z_BUF_ERROR ? "the gzip file is cut short" : "the gzip file is damaged";
    }
    size_t count = SOURCE_BLOCK - stream->avail_out;
    gunzip->bytes_out += count;
    if (gunzip->bytes_out > most_unpacked(gunzip->bytes_in))
        source->problem = "the gzip file unpacks to more than 64 MiB plus 100 times its size; "
                          "if that is meant, pipe it in through zcat";
    return count;
}

bool lcdsim_source_refill(struct source *source)
{
    size_t count = 0;
    if (!source->problem)
        count = source->gunzip ? unpack(source) : read_bytes(source, source->block);
    source->at = source->block;
    source->end = source->block + count;
    return count;
}

bool lcdsim_source_begins(const struct source *source, const char *bytes, size_t count)
{
    return (size_t)(source->end - source->at) >= count && memcmp(source->at, bytes, count) == 0;
}

static void start_gunzip(struct source *source)
{
    struct gunzip *gunzip = calloc(1, sizeof *gunzip);
    if (!gunzip || inflateInit2(&gunzip->stream, GZIP_ONLY) != Z_OK) {
        free(gunzip);
        source->problem = "out of memory";
        return;
    }
    gunzip->bytes_in = (uint64_t)(source->end - source->at);
    gunzip->stream.avail_in = (uInt)gunzip->bytes_in;
    gunzip->stream.next_in = memcpy(gunzip->packed, source->block, gunzip->bytes_in);
    source->gunzip = gunzip;
}

void lcdsim_source_open(struct source *source, FILE *file)
{
    source->file = file;
    source->problem = NULL;
    source->gunzip = NULL;
    lcdsim_source_refill(source);
    if (lcdsim_source_begins(source, "\x1f\x8b", 2)) {
        start_gunzip(source);
        lcdsim_source_refill(source);
    }
}

void lcdsim_source_close(struct source *source)
{
    if (source->gunzip)
        inflateEnd(&source->gunzip->stream);
    free(source->gunzip);
    source->gunzip = NULL;
}
