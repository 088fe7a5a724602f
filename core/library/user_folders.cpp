#include "core/library/user_folders.hpp"

#include "core/formats/files.hpp"
#include "core/support/system.hpp"

namespace tourlab {
namespace {

/// Empty if the variable is not set.
std::filesystem::path folderInVariable(const std::string& name) {
    const std::filesystem::path folder = pathFromText(environmentVariable(name));
    return folder.has_filename() ? folder : folder.parent_path();
}

std::filesystem::path platformDataFolder() {
#if defined(_WIN32)
    return folderInVariable("LOCALAPPDATA");
#elif defined(__APPLE__)
    return "/" / folderInVariable("HOME") / "Library/Application Support";
#else
    // The XDG specification says to ignore a relative path.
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
