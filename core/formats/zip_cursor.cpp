#include "core/formats/zip_cursor.hpp"

#include "core/support/input_error.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <array>
#include <clocale>
#ifdef __APPLE__
#include <xlocale.h>
#endif

namespace tourlab {
namespace {

/// libarchive converts an entry's name to the thread's locale, and drops a name that does not fit.
int readHeaderAsUtf8(archive* zip, archive_entry** entry) {
#ifdef _WIN32
    return archive_read_next_header(zip, entry); // which keeps names in UTF-16
#else
    static auto* const utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    auto* const former = uselocale(utf8);
    const int status = archive_read_next_header(zip, entry);
    uselocale(former);
    return status;
#endif
}

} // namespace

ZipCursor::ZipCursor(std::string_view bytes, std::string file, std::string_view damaged)
    : archive_(archive_read_new(), archive_read_free), file_(std::move(file)), damaged_(damaged) {
    // The seekable reader uses the zip's directory, which gives each size before unpacking.
    if (!archive_ || archive_read_support_format_zip_seekable(archive_.get()) != ARCHIVE_OK ||
        archive_read_open_memory(archive_.get(), std::to_address(bytes.begin()), bytes.size()) !=
            ARCHIVE_OK) {
        throw InputError(file_, damaged_);
    }
}

bool ZipCursor::next() {
    const int status = readHeaderAsUtf8(archive_.get(), &entry_);
    if (status < ARCHIVE_WARN) {
        throw InputError(file_, damaged_);
    }
    return status != ARCHIVE_EOF;
}

std::string ZipCursor::name() const {
#ifdef _WIN32
    const char* path = archive_entry_pathname_utf8(entry_);
#else
    const char* path = archive_entry_pathname(entry_);
#endif
    return path != nullptr ? path : "";
}

bool ZipCursor::isFile() const {
    return archive_entry_filetype(entry_) == AE_IFREG;
}

std::size_t ZipCursor::size() const {
    return static_cast<std::size_t>(archive_entry_size(entry_));
}

std::string ZipCursor::read() {
    std::string bytes;
    std::array<char, 1U << 16U> buffer{};
    for (la_ssize_t got = 1; got > 0;) {
        got = archive_read_data(archive_.get(), buffer.data(), buffer.size());
        if (got < 0 || bytes.size() + static_cast<std::size_t>(got) > size()) {
            throw InputError(file_, damaged_);
        }
        bytes.append(buffer.data(), static_cast<std::size_t>(got));
    }
    return bytes;
}

} // namespace tourlab
