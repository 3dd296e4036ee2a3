#include "trace/archive.h"

#include <stdlib.h>
#include <string.h>

/* Idle samples pack as tightly as a file that is made to unpack without end, so only the size can
 * tell the two apart. */
#define MOST_PACKED_MIB   256
#define MOST_UNPACKED_GIB 2

static bool load(struct archive *archive)
{
    struct source *source = &archive->input->source;
    size_t room = 0;
    do {
        size_t count = (size_t)(source->end - source->at);
        if (archive->size + count > (size_t)MOST_PACKED_MIB << 20)
            return lcdsim_input_fail(archive->input, "the zip file is over %d MiB",
                                     MOST_PACKED_MIB);
        if (archive->size + count > room) {
            uint8_t *bytes = realloc(archive->bytes, room = 2 * room + SOURCE_BLOCK);
            if (!bytes)
                return lcdsim_input_fail(archive->input, "out of memory");
            archive->bytes = bytes;
        }
        memcpy(archive->bytes + archive->size, source->at, count);
        archive->size += count;
    } while (lcdsim_source_refill(source));
    return !source->problem || lcdsim_input_fail(archive->input, "%s", source->problem);
}

static bool is_damaged(struct archive *archive, const char *how)
{
    return lcdsim_input_fail(archive->input, "the zip file is damaged or cut short (%s)", how);
}

static bool check_unpacked_size(struct archive *archive)
{
    uint64_t room = (uint64_t)MOST_UNPACKED_GIB << 30;
    zip_stat_t stat;
    for (zip_uint64_t i = 0; zip_stat_index(archive->zip, i, 0, &stat) == 0; i++) {
        if (stat.size > room)
            return lcdsim_input_fail(archive->input,
                                     "the zip file unpacks to more than %d GiB; if that is meant, "
                                     "pipe it in through `sigrok-cli -i FILE -O vcd`",
                                     MOST_UNPACKED_GIB);
        room -= stat.size;
    }
    return true;
}

bool lcdsim_archive_open(struct archive *archive, struct input *input)
{
    archive->input = input;
    if (!load(archive))
        return false;
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t *source = zip_source_buffer_create(archive->bytes, archive->size, 0, &error);
    archive->zip = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : NULL;
    if (!archive->zip) {
        zip_source_free(source);
        is_damaged(archive, zip_error_strerror(&error));
    }
    zip_error_fini(&error);
    return archive->zip && check_unpacked_size(archive);
}

static void leave_member(struct archive *archive)
{
    if (archive->member)
        zip_fclose(archive->member);
    archive->member = NULL;
}

bool lcdsim_archive_enter(struct archive *archive, const char *name)
{
    zip_stat_t stat;
    leave_member(archive);
    if (archive->input->failed || zip_stat(archive->zip, name, 0, &stat) != 0)
        return false;
    archive->left = stat.size;
    archive->member = zip_fopen_index(archive->zip, stat.index, 0);
    return archive->member || is_damaged(archive, zip_strerror(archive->zip));
}

size_t lcdsim_archive_read(struct archive *archive, void *bytes, size_t size)
{
    size_t count = 0;
    while (archive->member && count < size) {
        zip_int64_t more = zip_fread(archive->member, (uint8_t *)bytes + count, size - count);
        if (more < 0 || (uint64_t)more > archive->left)
            is_damaged(archive, more < 0 ? zip_file_strerror(archive->member)
                                         : "a member is larger than its index says");
        if (more <= 0 || archive->input->failed) {
            leave_member(archive);
            break;
        }
        archive->left -= (uint64_t)more;
        count += (size_t)more;
    }
    return count;
}

void lcdsim_archive_close(struct archive *archive)
{
    leave_member(archive);
    if (archive->zip)
        zip_discard(archive->zip);
    free(archive->bytes);
}
