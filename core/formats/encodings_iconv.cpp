#include "core/formats/encodings.hpp"

#include <boost/locale/utf.hpp>
#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <iterator>
#include <memory>
#include <stdexcept>

namespace tourlab {
namespace {

enum class InvalidByte : std::uint8_t { Fail, ReadAsLatin1 };

/// Nothing if iconv does not know the encoding.
std::optional<std::string> iconvToUtf8(std::string_view bytes, const std::string& encoding,
                                       InvalidByte invalidByte) {
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        return std::nullopt;
    }
    const std::shared_ptr<void> closer(converter, iconv_close);
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): iconv only reads them
    char* from = const_cast<char*>(std::to_address(bytes.begin()));
    std::string text;
    std::array<char, 1U << 16U> buffer{};
    for (std::size_t left = bytes.size(); left > 0;) {
        char* to = buffer.data();
        std::size_t room = buffer.size();
        const bool invalid =
            iconv(converter, &from, &left, &to, &room) == ~std::size_t{0} && errno != E2BIG;
        text.append(buffer.data(), to);
        if (invalid && invalidByte == InvalidByte::Fail) {
            return std::nullopt;
        }
        if (invalid) {
            boost::locale::utf::utf_traits<char>::encode(static_cast<unsigned char>(*from++),
                                                         std::back_inserter(text));
            --left;
        }
    }
    return text;
}

} // namespace

bool knowsEncoding(const std::string& encoding) {
    return textFromEncoding("", encoding).has_value();
}

std::optional<std::string> textFromEncoding(std::string_view bytes, const std::string& encoding) {
    return iconvToUtf8(bytes, encoding, InvalidByte::Fail);
}

std::string textFromWindows1252(std::string_view bytes) {
    if (auto text = iconvToUtf8(bytes, "WINDOWS-1252", InvalidByte::ReadAsLatin1)) {
        return std::move(*text);
    }
    throw std::runtime_error("this system cannot read text in Windows-1252");
}

} // namespace tourlab
