// The file of --wave. The first write that fails ends the run, with a message.
#include <cerrno>
#include <cstring>
#include <fstream>

class Waveform
{
  public:
    void open(Vdesign &top, const char *name)
    {
        path = name;
        top.trace(&writer, 99);
        errno = 0;
        writer.open(path);
        if (!writer.isOpen())
            give_up(path);
        check();
    }

    void dump(int64_t time)
    {
        errno = 0;
        writer.dump(static_cast<uint64_t>(time));
        check();
    }

    void close()
    {
        errno = 0;
        writer.close();
        check();
        if (VM_TRACE_FST && !is_whole_fst())
            give_up(path, "it does not read back whole, as on a full disk");
    }

  private:
    [[noreturn]] static void give_up(const char *path, const char *why = strerror(errno))
    {
        fprintf(stderr, "lcdfb: cannot write %s: %s\n", path, why);
        exit(EXIT_FAILURE);
    }

    // The writer of FST files reports nothing. It leaves some failures in errno.
    void check() const
    {
        if (errno == ENOSPC || errno == EDQUOT || errno == EFBIG || errno == EIO)
            give_up(path);
    }

    // The others show in the file. It is a chain of blocks, each a byte for its type and then its
    // length in eight, highest first, which counts those eight.
    bool is_whole_fst() const
    {
        std::ifstream file(path, std::ios::binary | std::ios::ate);
        const std::streamoff size = file.tellg();
        std::streamoff at = 0;
        while (at < size && file.seekg(at + 1)) {
            uint64_t length = 0;
            for (int i = 0; i < 8; i++)
                length = length << 8 | static_cast<uint8_t>(file.get());
            if (length < 8 || length > static_cast<uint64_t>(size))
                return false;
            at += 1 + static_cast<std::streamoff>(length);
        }
        return size > 0 && at == size;
    }

    const char *path = nullptr;

#if VM_TRACE_FST
    VerilatedFstC writer;
#else
    struct File : VerilatedVcdFile {
        const char *const &path;
        explicit File(const char *const &name) : path(name)
        {
        }
        ssize_t write(const char *bytes, ssize_t size) override
        {
            ssize_t written = VerilatedVcdFile::write(bytes, size);
            if (written < 0 && errno != EAGAIN && errno != EINTR)
                give_up(path);
            return written;
        }
    } file{path};
    VerilatedVcdC writer{&file};
#endif
};
