#include "core/support/system.hpp"
#include "core/support/windows_text.hpp"

#include <fcntl.h>
#include <io.h>
#include <share.h>
#include <sys/stat.h>

#include <cstdlib>

namespace tourlab {

std::string environmentVariable(const std::string& name) {
    const wchar_t* value = _wgetenv(wideText(name).c_str());
    return value != nullptr ? utf8Text(value) : "";
}

std::error_code replaceFile(const std::filesystem::path& draft,
                            const std::filesystem::path& target) {
    if (const int file = _wopen(draft.c_str(), _O_RDWR | _O_NOINHERIT); file >= 0) {
        _commit(file);
        _close(file);
    }
    // A file cannot be replaced while it is open, and virus scanners open each new one briefly.
    for (int attempt = 1;; ++attempt) {
        if (MoveFileExW(draft.c_str(), target.c_str(),
                        MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0) {
            return {};
        }
        const DWORD error = GetLastError();
        if (error != ERROR_ACCESS_DENIED && error != ERROR_SHARING_VIOLATION) {
            return {static_cast<int>(error), std::system_category()};
        }
        if (attempt == 20) {
            return std::make_error_code(std::errc::device_or_resource_busy);
        }
        Sleep(50);
    }
}

FileLock lockFile(const std::filesystem::path& path) {
    const int file =
        _wsopen(path.c_str(), _O_RDWR | _O_CREAT | _O_NOINHERIT, _SH_DENYRW, _S_IREAD | _S_IWRITE);
    return {.descriptor = file, .heldByOther = file < 0 && _doserrno == ERROR_SHARING_VIOLATION};
}

void unlockFile(int descriptor) {
    _close(descriptor);
}

} // namespace tourlab
