#include "core/formats/decode.hpp"

#include "core/formats/early_limits.hpp"
#include "core/formats/encodings.hpp"
#include "core/formats/files.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <boost/endian/conversion.hpp>
#include <boost/locale/encoding_utf.hpp>
#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <bit>
#include <memory>
#include <optional>
#include <vector>

namespace tourlab {
namespace {

using namespace std::string_view_literals;

/// Passes the unpacked data to `take` in pieces. This uses zlib, because libarchive's gzip filter
/// ignores the checksum and so would read a damaged file as other numbers.
void inflateGzip(std::string_view packed, std::string_view file, const auto& take) {
    z_stream stream{};
    if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) { // + 16 selects the gzip wrapper
        throw std::bad_alloc();
    }
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&stream, inflateEnd);
    stream.avail_in = static_cast<uInt>(packed.size());
    stream.next_in = reinterpret_cast<const Bytef*>(std::to_address(packed.begin()));
    std::array<char, 1U << 16U> buffer{};
    for (int status = Z_OK; status != Z_STREAM_END;) {
        stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
        stream.avail_out = buffer.size();
        status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END) {
            throw InputError(file, "the gzip data is damaged or cut short");
        }
        take(std::string_view(buffer.data(), buffer.size() - stream.avail_out));
        if (status == Z_STREAM_END && stream.avail_in > 0 && *stream.next_in == 0x1F) {
            status = inflateReset(&stream); // another member follows
        }
    }
}

/// Keeps only the start of a large file until its size is known to be within the limit, and then
/// unpacks it again.
std::string gunzip(std::string_view packed, std::string_view file) {
    std::string bytes;
    std::size_t size = 0;
    inflateGzip(packed, file, [&](std::string_view piece) {
        if (size < earlyCheckSizes.back()) {
            bytes += piece;
        }
        for (const std::size_t checkSize : earlyCheckSizes) {
            if (size < checkSize && checkSize <= bytes.size()) {
                checkStartOfFile(std::string_view(bytes).substr(0, checkSize), file);
            }
        }
        size += piece.size();
        if (size > maxFileBytes) {
            throw InputError(file, fmt::format("unpacked, the file is past the limit of {} MB",
                                               maxFileBytes >> 20U));
        }
    });
    if (bytes.size() < size) {
        bytes.clear();
        bytes.reserve(size);
        inflateGzip(packed, file, [&bytes](std::string_view piece) { bytes += piece; });
    }
    return bytes;
}

struct WideEncoding {
    std::size_t width; ///< in bytes
    std::endian order;
};

/// Detects UTF-16 and UTF-32 by the byte-order mark, or else by the zero bytes that ASCII
/// characters have in them.
std::optional<WideEncoding> wideEncodingOf(std::string_view bytes) {
    if (bytes.size() < 4) {
        return std::nullopt;
    }
    if (bytes.substr(2, 2) == "\0\0"sv) {
        return WideEncoding{.width = 4, .order = std::endian::little};
    }
    if (bytes.starts_with("\0\0"sv)) {
        return WideEncoding{.width = 4, .order = std::endian::big};
    }
    if (bytes.starts_with("\xFF\xFE") || (bytes[1] == 0 && bytes[3] == 0)) {
        return WideEncoding{.width = 2, .order = std::endian::little};
    }
    if (bytes.starts_with("\xFE\xFF") || (bytes[0] == 0 && bytes[2] == 0)) {
        return WideEncoding{.width = 2, .order = std::endian::big};
    }
    return std::nullopt;
}

bool isUtf8(std::string_view bytes) {
    namespace utf = boost::locale::utf;
    const char* next = std::to_address(bytes.begin());
    for (const char* const end = next + bytes.size(); next != end;) {
        const utf::code_point point = utf::utf_traits<char>::decode(next, end);
        if (point == utf::illegal || point == utf::incomplete) {
            return false;
        }
    }
    return true;
}

/// From UTF-16 or UTF-32, whichever has units of this type.
template <class Unit>
std::string fromWide(std::string_view bytes, std::endian order, std::string_view file) {
    namespace conv = boost::locale::conv;
    // Bytes after the last whole unit are dropped: an editor may have added one.
    std::basic_string<Unit> units(bytes.size() / sizeof(Unit), Unit{});
    bytes.copy(reinterpret_cast<char*>(units.data()), units.size() * sizeof(Unit));
    if (order != std::endian::native) {
        std::ranges::transform(units, units.begin(),
                               [](Unit unit) { return boost::endian::endian_reverse(unit); });
    }
    try {
        return conv::utf_to_utf<char>(units, conv::stop);
    } catch (const conv::conversion_error&) {
        throw InputError(file, "this is not a text file");
    }
}

std::string fromCodePage(std::string_view bytes, const std::string& encoding,
                         std::string_view file) {
    if (std::optional<std::string> text = textFromEncoding(bytes, encoding)) {
        return std::move(*text);
    }
    throw InputError(Diagnostic{
        .place = {.file = std::string(file)},
        .kind = Diagnostic::Kind::Unreadable,
        .arguments = {knowsEncoding(encoding)
                          ? "the text is not in the encoding " + quote(encoding)
                          : quote(encoding) + " is not an encoding that this system knows"}});
}

void unifyLineEnds(std::string& text) {
    std::size_t kept = 0;
    bool afterReturn = false;
    for (const char letter : text) {
        if (letter != '\n' || !afterReturn) {
            afterReturn = letter == '\r';
            text[kept++] = afterReturn ? '\n' : letter;
        } else {
            afterReturn = false;
        }
    }
    text.resize(kept);
}

void refuseContainers(std::string_view bytes, std::string_view file) {
    if (bytes.starts_with("PK\x03\x04")) {
        throw InputError(file, "this is a workbook or a zip archive, not a text file");
    }
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError(file, "this is an old Excel workbook, or one with a password; save the "
                               "sheet as CSV or .xlsx, "
                               "or copy its cells and paste them into the window");
    }
}

} // namespace

std::string decodeText(std::string bytes, std::string_view file) {
    std::vector<Diagnostic> ignored;
    return decodeText(std::move(bytes), file, {}, ignored);
}

std::string decodeText(std::string bytes, std::string_view file, const std::string& encoding,
                       std::vector<Diagnostic>& warnings) {
    if (bytes.starts_with("\x1F\x8B")) {
        bytes = gunzip(bytes, file);
    }
    refuseContainers(bytes, file);
    if (const auto wide = wideEncodingOf(bytes)) {
        bytes = wide->width == 2 ? fromWide<char16_t>(bytes, wide->order, file)
                                 : fromWide<char32_t>(bytes, wide->order, file);
    }
    while (bytes.starts_with("\xEF\xBB\xBF")) {
        bytes.erase(0, 3);
    }
    if (!isUtf8(bytes)) {
        bytes = encoding.empty() ? textFromWindows1252(bytes) : fromCodePage(bytes, encoding, file);
        if (encoding.empty()) {
            warnings.push_back(
                {.place = {.file = std::string(file)}, .kind = Diagnostic::Kind::EncodingGuessed});
        }
    }
    // DOS editors end a file with Ctrl-Z, and some transfers pad it with zeros.
    bytes.erase(bytes.find_last_not_of("\x1A\0"sv) + 1);
    if (bytes.find('\0') != std::string::npos) {
        throw InputError(file, "this is not a text file");
    }
    unifyLineEnds(bytes);
    return bytes;
}

} // namespace tourlab
