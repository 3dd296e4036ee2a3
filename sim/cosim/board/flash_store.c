#include "flash_store.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "model/common/choices.h"

enum { SMALLEST = 1 << 20, LARGEST = 16 << 20 };

/* Most runs never touch the flash, so its megabytes wait until one does. */
uint8_t *flash_store_bytes(struct flash_store *store)
{
    if (!store->bytes) {
        store->bytes = malloc(store->size);
        if (!store->bytes)
            abort();
        memset(store->bytes, FLASH_STORE_ERASED, store->size);
    }
    return store->bytes;
}

void flash_store_keep(struct flash_store *store, size_t start, size_t count)
{
    while (store->path && count > 0 && !store->failure) {
        ssize_t written =
            pwrite(store->file, flash_store_bytes(store) + start, count, (off_t)start);
        if (written < 0 && errno != EINTR)
            store->failure = errno;
        start += written > 0 ? (size_t)written : 0;
        count -= written > 0 ? (size_t)written : 0;
    }
}

static bool load(struct flash_store *store, struct lcdsim_error *error)
{
    const char *path = store->path;
    struct stat status;

    if (store->file < 0 || fstat(store->file, &status) != 0)
        return lcdsim_fail(error, "cannot open the flash %s: %s", path, strerror(errno));
    off_t size = status.st_size;
    if (!S_ISREG(status.st_mode) ||
        (size != 0 && (size < SMALLEST || size > LARGEST || size & (size - 1))))
        return lcdsim_fail(error,
                           "%s is no flash, which is a file of 1, 2, 4, 8 or 16 MiB; a file that "
                           "does not exist is created erased",
                           path);
    if (lockf(store->file, F_TLOCK, 0) != 0 && (errno == EACCES || errno == EAGAIN))
        return lcdsim_fail(error, "the flash %s is in use by another run", path);

    if (size == 0) {
        flash_store_keep(store, 0, store->size);
        if (store->failure && ftruncate(store->file, 0) != 0)
            store->failure = errno;
        return !store->failure ||
               lcdsim_fail(error, "cannot create the flash %s: %s", path, strerror(store->failure));
    }
    store->size = (size_t)size;
    return pread(store->file, flash_store_bytes(store), store->size, 0) == size ||
           lcdsim_fail(error, "cannot read all of the flash %s", path);
}

bool flash_store_open(struct flash_store *store, const char *path, size_t size,
                      struct lcdsim_error *error)
{
    *store = (struct flash_store){.size = size, .file = -1};
    if (!path)
        return true;
    store->path = strdup(path);
    if (!store->path)
        abort();
    store->file = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (load(store, error))
        return true;
    flash_store_close(store, &(struct lcdsim_error){0});
    return false;
}

bool flash_store_close(struct flash_store *store, struct lcdsim_error *error)
{
    if (store->file >= 0 && close(store->file) != 0 && !store->failure)
        store->failure = errno;
    bool ok = !store->failure || lcdsim_fail(error, "cannot write the flash %s: %s", store->path,
                                             strerror(store->failure));
    free(store->bytes);
    free(store->path);
    return ok;
}
