#pragma once

#include <memory>
#include <string>
#include <string_view>

struct archive;
struct archive_entry;

namespace tourlab {

/// Goes through the entries of a zip archive in memory, whose bytes must outlive it. If the archive
/// is damaged, it throws InputError with the file and the cause that it was given.
class ZipCursor {
public:
    ZipCursor(std::string_view bytes, std::string file, std::string_view damaged);

    /// Moves to the next entry, or at first to the first. False at the end.
    bool next();

    [[nodiscard]] std::string name() const;
    /// False for a folder or a link.
    [[nodiscard]] bool isFile() const;
    /// As the archive declares it.
    [[nodiscard]] std::size_t size() const;

    /// An entry that is longer than its declared size, or fails its checksum, is damaged.
    std::string read();

private:
    std::unique_ptr<archive, int (*)(archive*)> archive_;
    std::string file_;
    std::string damaged_;
    archive_entry* entry_ = nullptr;
};

} // namespace tourlab
