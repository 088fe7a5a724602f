#include "core/formats/table/zip_parts.hpp"

#include "core/formats/xml.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <memory>

namespace tourlab::table {
namespace {

constexpr std::string_view damaged = "the workbook is damaged, cut short or locked with a password";

class ZipCursor {
public:
    ZipCursor(std::string_view bytes, const std::string& file)
        : archive_(archive_read_new(), archive_read_free), file_(file) {
        // The seekable reader uses the zip's directory, which gives each size before unpacking.
        if (!archive_ || archive_read_support_format_zip_seekable(archive_.get()) != ARCHIVE_OK ||
            archive_read_open_memory(archive_.get(), std::to_address(bytes.begin()),
                                     bytes.size()) != ARCHIVE_OK) {
            throw InputError(file_, damaged);
        }
    }

    bool next() {
        const int status = archive_read_next_header(archive_.get(), &entry_);
        if (status < ARCHIVE_WARN) {
            throw InputError(file_, damaged);
        }
        return status != ARCHIVE_EOF;
    }

    [[nodiscard]] std::string name() const {
        const char* path = archive_entry_pathname(entry_);
        return path != nullptr ? path : "";
    }

    [[nodiscard]] std::size_t size() const {
        return static_cast<std::size_t>(archive_entry_size(entry_));
    }

    /// Throws InputError if the entry is longer than its declared size, or fails its checksum.
    std::string read() {
        std::string bytes;
        std::array<char, 1U << 16U> buffer{};
        for (la_ssize_t got = 1; got > 0;) {
            got = archive_read_data(archive_.get(), buffer.data(), buffer.size());
            if (got < 0 || bytes.size() + static_cast<std::size_t>(got) > size()) {
                throw InputError(file_, damaged);
            }
            bytes.append(buffer.data(), static_cast<std::size_t>(got));
        }
        return bytes;
    }

private:
    std::unique_ptr<archive, decltype(&archive_read_free)> archive_;
    const std::string& file_;
    archive_entry* entry_ = nullptr;
};

} // namespace

ZipParts::ZipParts(std::string_view bytes, std::string file)
    : bytes_(bytes), file_(std::move(file)) {
    std::size_t total = 0;
    for (ZipCursor cursor(bytes_, file_); cursor.next();) {
        const std::string name = cursor.name();
        names_.insert(name);
        total += name.ends_with(".xml") || name.ends_with(".rels")
                     ? std::min(cursor.size(), maxXmlBytes + 1)
                     : 0;
        if (total > maxXmlBytes) {
            throw InputError(
                file_,
                fmt::format(
                    "unpacked, the workbook is past the limit of {} MB; save the sheet as CSV",
                    maxXmlBytes >> 20U));
        }
    }
}

std::string ZipParts::read(const std::string& name) const {
    for (ZipCursor cursor(bytes_, file_); cursor.next();) {
        if (cursor.name() == name) {
            if (cursor.size() > maxXmlBytes) {
                throw InputError(file_, damaged);
            }
            return cursor.read();
        }
    }
    return {};
}

} // namespace tourlab::table
