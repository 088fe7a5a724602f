#include "core/support/system.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

namespace tourlab {

std::string environmentVariable(const std::string& name) {
    // NOLINTNEXTLINE(concurrency-mt-unsafe): safe while no thread changes the environment
    const char* value = std::getenv(name.c_str());
    return value != nullptr ? value : "";
}

std::error_code replaceFile(const std::filesystem::path& draft,
                            const std::filesystem::path& target) {
    if (const int file = open(draft.c_str(), O_RDONLY | O_CLOEXEC); file >= 0) {
        fsync(file);
#ifdef F_FULLFSYNC
        fcntl(file, F_FULLFSYNC); // on macOS, fsync stops at the drive's own cache
#endif
        close(file);
    }
    std::error_code error;
    std::filesystem::rename(draft, target, error);
    return error;
}

FileLock lockFile(const std::filesystem::path& path) {
    const int file = open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    // A file system that has no locks, as on some clusters, is used without.
    if (file >= 0 && flock(file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        close(file);
        return {.heldByOther = true};
    }
    return {.descriptor = file};
}

void unlockFile(int descriptor) {
    close(descriptor);
}

} // namespace tourlab
