#include "core/formats/decode.hpp"

#include "core/formats/files.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <boost/locale/encoding_utf.hpp>
#include <fmt/core.h>
#include <iconv.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>
#include <optional>

namespace tourlab {
namespace {

using namespace std::string_view_literals;
namespace conv = boost::locale::conv;

std::string gunzip(std::string_view packed, std::string_view file) {
    z_stream stream{};
    if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) { // + 16 selects the gzip wrapper
        throw std::bad_alloc();
    }
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&stream, inflateEnd);
    stream.avail_in = static_cast<uInt>(packed.size());
    stream.next_in = reinterpret_cast<const Bytef*>(std::to_address(packed.begin()));
    std::string bytes;
    std::array<char, 1U << 16U> buffer{};
    for (int status = Z_OK; status != Z_STREAM_END;) {
        stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
        stream.avail_out = buffer.size();
        status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END) {
            throw InputError(file, "the gzip data is damaged or cut short");
        }
        bytes.append(buffer.data(), buffer.size() - stream.avail_out);
        if (bytes.size() > maxFileBytes) {
            throw InputError(file, fmt::format("unpacked, the file is past the limit of {} MB",
                                               maxFileBytes >> 20U));
        }
        if (status == Z_STREAM_END && stream.avail_in > 0 && *stream.next_in == 0x1F) {
            status = inflateReset(&stream); // another member follows
        }
    }
    return bytes;
}

struct WideEncoding {
    std::size_t width;
    bool bigEndian;
};

/// By the byte-order mark, or else by the zero bytes that ASCII characters have in wide encodings.
std::optional<WideEncoding> wideEncodingOf(std::string_view bytes) {
    if (bytes.size() < 4) {
        return std::nullopt;
    }
    if (bytes.substr(2, 2) == "\0\0"sv) {
        return WideEncoding{.width = 4, .bigEndian = false};
    }
    if (bytes.starts_with("\0\0"sv)) {
        return WideEncoding{.width = 4, .bigEndian = true};
    }
    if (bytes.starts_with("\xFF\xFE") || (bytes[1] == 0 && bytes[3] == 0)) {
        return WideEncoding{.width = 2, .bigEndian = false};
    }
    if (bytes.starts_with("\xFE\xFF") || (bytes[0] == 0 && bytes[2] == 0)) {
        return WideEncoding{.width = 2, .bigEndian = true};
    }
    return std::nullopt;
}

template <class Unit>
std::string fromWide(std::string_view bytes, bool bigEndian) {
    std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
    for (std::size_t index = 0; index < units.size() * sizeof(Unit); ++index) {
        const std::size_t byte = index % sizeof(Unit);
        const std::size_t shift = 8 * (bigEndian ? sizeof(Unit) - 1 - byte : byte);
        Unit& unit = units[index / sizeof(Unit)];
        unit = static_cast<Unit>(unit |
                                 (std::uint32_t{static_cast<std::uint8_t>(bytes[index])} << shift));
    }
    return conv::utf_to_utf<char>(units, conv::stop);
}

bool isUtf8(std::string_view bytes) {
    namespace utf = boost::locale::utf;
    for (const auto* next = bytes.begin(); next != bytes.end();) {
        const utf::code_point point = utf::utf_traits<char>::decode(next, bytes.end());
        if (point == utf::illegal || point == utf::incomplete) {
            return false;
        }
    }
    return true;
}

std::string fromWindows1252(std::string_view bytes) {
    // It differs from Latin-1 only in these 32 places.
    constexpr auto from0x80 = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ"sv;
    std::u16string units;
    units.reserve(bytes.size());
    for (const char byte : bytes) {
        const auto code = static_cast<std::uint8_t>(byte);
        units.push_back(code >= 0x80 && code < 0xA0 ? from0x80[code - 0x80U] : char16_t{code});
    }
    return conv::utf_to_utf<char>(units);
}

std::string fromCodePage(std::string bytes, const std::string& encoding, std::string_view file) {
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw InputError(file, quote(encoding) + " is not an encoding that this system knows");
    }
    const std::unique_ptr<void, decltype(&iconv_close)> closer(converter, iconv_close);
    std::string text;
    std::array<char, 1U << 16U> buffer{};
    char* from = bytes.data();
    for (std::size_t left = bytes.size(); left > 0;) {
        char* to = buffer.data();
        std::size_t room = buffer.size();
        if (iconv(converter, &from, &left, &to, &room) == ~std::size_t{0} && errno != E2BIG) {
            throw InputError(file, "the text is not in the encoding " + quote(encoding));
        }
        text.append(buffer.data(), to);
    }
    return text;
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
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError(file, "this is a workbook or a zip archive; save the sheet as CSV and "
                               "open that, or copy its cells and paste them into the window");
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
        try {
            bytes = wide->width == 2 ? fromWide<char16_t>(bytes, wide->bigEndian)
                                     : fromWide<char32_t>(bytes, wide->bigEndian);
        } catch (const conv::conversion_error&) {
            throw InputError(file, "this is not a text file");
        }
    }
    while (bytes.starts_with("\xEF\xBB\xBF")) {
        bytes.erase(0, 3);
    }
    if (!isUtf8(bytes)) {
        bytes = encoding.empty() ? fromWindows1252(bytes)
                                 : fromCodePage(std::move(bytes), encoding, file);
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

std::string decodeText(std::string bytes, std::string_view file, const std::string& encoding,
                       std::vector<std::string>& warnings) {
    std::vector<Diagnostic> diagnostics;
    std::string text = decodeText(std::move(bytes), file, encoding, diagnostics);
    appendCauses(diagnostics, warnings);
    return text;
}

} // namespace tourlab
