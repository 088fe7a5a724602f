#include "core/library/user_folders.hpp"

#include <cstdlib>
#include <string>
#include <string_view>

namespace tourlab {
namespace {

/// Empty if the variable is not set.
std::filesystem::path folderInVariable(std::string_view name) {
#ifdef _WIN32
    const wchar_t* value = _wgetenv(std::wstring(name.begin(), name.end()).c_str());
#else
    // NOLINTNEXTLINE(concurrency-mt-unsafe): safe while no thread changes the environment
    const char* value = std::getenv(std::string(name).c_str());
#endif
    if (value == nullptr) {
        return {};
    }
    const std::filesystem::path folder(value);
    return folder.has_filename() ? folder : folder.parent_path();
}

std::filesystem::path platformDataFolder() {
#if defined(_WIN32)
    return folderInVariable("LOCALAPPDATA");
#elif defined(__APPLE__)
    return "/" / folderInVariable("HOME") / "Library/Application Support";
#else
    // The XDG specification has a relative path ignored.
    const std::filesystem::path chosen = folderInVariable("XDG_DATA_HOME");
    return chosen.is_absolute() ? chosen : "/" / folderInVariable("HOME") / ".local/share";
#endif
}

} // namespace

std::filesystem::path userDataFolder() {
    return platformDataFolder() / "tourlab";
}

std::filesystem::path userTsplibFolder() {
    const std::filesystem::path chosen = folderInVariable("TOURLAB_TSPLIB_DIR");
    return chosen.empty() ? userDataFolder() / "tsplib" : chosen;
}

} // namespace tourlab
