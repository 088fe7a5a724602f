#pragma once

#include <set>
#include <string>
#include <string_view>

namespace tourlab::table {

/// The files of a zip archive in memory. The archive's bytes must outlive this object. The
/// constructor and read() throw InputError if the archive is damaged.
class ZipParts {
public:
    /// Refuses an archive whose XML files declare a total size above maxXmlBytes.
    ZipParts(std::string_view bytes, std::string file);

    [[nodiscard]] bool has(const std::string& name) const { return names_.contains(name); }
    /// Empty if there is no such file.
    [[nodiscard]] std::string read(const std::string& name) const;

private:
    std::string_view bytes_;
    std::string file_;
    std::set<std::string> names_;
};

} // namespace tourlab::table
