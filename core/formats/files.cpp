#include "core/formats/files.hpp"

#include "core/support/input_error.hpp"
#include "core/support/system.hpp"

#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <fstream>
#include <random>

namespace tourlab {
namespace {

namespace fs = std::filesystem;
using Writer = std::function<void(std::ostream&)>;

std::error_code lastSystemError() {
    return {errno != 0 ? errno : EIO, std::generic_category()};
}

std::error_code writeInPlace(const fs::path& path, const Writer& write) {
    errno = 0;
    std::ofstream file(path, std::ios::binary);
    write(file);
    file.close();
    return file ? std::error_code{} : lastSystemError();
}

std::error_code writeBesideAndRename(const fs::path& path, const Writer& write) {
    std::error_code ignored;
    fs::path draft = path;
    draft.replace_filename(fmt::format(".tourlab-{:08x}.part", std::random_device{}()));
    std::error_code error;
    try {
        error = writeInPlace(draft, write);
    } catch (...) {
        fs::remove(draft, ignored);
        throw;
    }
    if (!error) {
        if (const fs::file_status old = fs::status(path, ignored); fs::exists(old)) {
            fs::permissions(draft, old.permissions(), ignored);
        }
        error = replaceFile(draft, path);
    }
    if (error) {
        fs::remove(draft, ignored);
    }
    return error;
}

} // namespace

std::string pathText(const fs::path& path) {
#ifdef _WIN32
    const std::u8string text = path.generic_u8string();
#else
    const std::u8string text = path.u8string();
#endif
    return {text.begin(), text.end()};
}

fs::path pathFromText(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string readFile(const fs::path& path) {
    const auto checkSize = [&path](std::uintmax_t size) {
        if (size > maxFileBytes) {
            throw InputError(pathText(path), fmt::format("the file is past the limit of {} MB",
                                                         maxFileBytes >> 20U));
        }
    };
    std::error_code error;
    if (fs::is_directory(path, error)) {
        throw InputError(pathText(path), "this is a folder, not a file");
    }
    std::string bytes;
    if (const std::uintmax_t size = fs::file_size(path, error); !error) {
        checkSize(size);
        bytes.reserve(size);
    }
    errno = 0;
    std::ifstream file(path, std::ios::binary);
    std::array<char, 1U << 16U> buffer{};
    while (file.read(buffer.data(), buffer.size()) || file.gcount() > 0) {
        bytes.append(buffer.data(), static_cast<std::size_t>(file.gcount()));
        checkSize(bytes.size());
    }
    if (!file.eof()) {
        throw InputError(pathText(path), "cannot be read: " + lastSystemError().message());
    }
    return bytes;
}

void writeFile(const fs::path& path, std::string_view bytes) {
    writeFile(path, [bytes](std::ostream& file) { file << bytes; });
}

void writeFile(const fs::path& path, const Writer& write) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (fs::exists(status) && !fs::is_regular_file(status)) {
        error = writeInPlace(path, write); // a device or a pipe must not be replaced
    } else if (fs::exists(status) &&
               (status.permissions() & fs::perms::owner_write) == fs::perms::none) {
        error = std::make_error_code(
            std::errc::permission_denied); // a rename would replace a read-only file
    } else {
        const fs::path behindLinks = fs::weakly_canonical(path, error);
        error = writeBesideAndRename(error ? path : behindLinks, write);
    }
    if (error) {
        throw InputError(pathText(path), "cannot be written: " + error.message());
    }
}

} // namespace tourlab
