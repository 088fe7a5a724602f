#pragma once

#include <filesystem>
#include <string>
#include <system_error>

// What the standard library leaves to the operating system. system_posix.cpp and system_windows.cpp
// each define all of it.
namespace tourlab {

/// In UTF-8, or empty if it is not set.
std::string environmentVariable(const std::string& name);

/// Puts `draft` in the place of `target` in one step. Its bytes reach the disk first, or a power
/// cut could leave an empty file in place of the old one.
std::error_code replaceFile(const std::filesystem::path& draft,
                            const std::filesystem::path& target);

struct FileLock {
    int descriptor = -1; ///< negative if there is no lock; errno then gives the cause
    bool heldByOther = false;
};

/// Makes the file if need be. The lock ends with unlockFile or with the process, and no child
/// process inherits it.
FileLock lockFile(const std::filesystem::path& path);
void unlockFile(int descriptor);

} // namespace tourlab
