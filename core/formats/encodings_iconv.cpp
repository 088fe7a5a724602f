#include "core/formats/encodings.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <stdexcept>

namespace tourlab {
namespace {

/// From one encoding to UTF-8.
class Converter {
public:
    explicit Converter(const std::string& encoding)
        : handle_(iconv_open("UTF-8", encoding.c_str())) {}
    ~Converter() {
        if (known()) {
            iconv_close(handle_);
        }
    }
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;

    [[nodiscard]] bool known() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

    /// Adds to `text` up to the first byte that is not valid, and returns the bytes from there on.
    std::string_view append(std::string_view bytes, std::string& text) {
        // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): iconv only reads them
        char* from = const_cast<char*>(std::to_address(bytes.begin()));
        std::size_t left = bytes.size();
        for (bool valid = known(); valid && left > 0;) {
            char* to = buffer_.data();
            std::size_t room = buffer_.size();
            valid = iconv(handle_, &from, &left, &to, &room) != ~std::size_t{0} || errno == E2BIG;
            text.append(buffer_.data(), to);
        }
        return bytes.substr(bytes.size() - left);
    }

private:
    iconv_t handle_;
    std::array<char, 1U << 16U> buffer_{};
};

} // namespace

bool knowsEncoding(const std::string& encoding) {
    return Converter(encoding).known();
}

std::optional<std::string> textFromEncoding(std::string_view bytes, const std::string& encoding) {
    std::string text;
    if (!Converter(encoding).append(bytes, text).empty()) {
        return std::nullopt;
    }
    return text;
}

std::string textFromWindows1252(std::string_view bytes) {
    Converter windows("WINDOWS-1252");
    Converter latin("ISO-8859-1");
    if (!windows.known() || !latin.known()) {
        throw std::runtime_error("this system cannot read text in Windows-1252");
    }
    std::string text;
    for (bytes = windows.append(bytes, text); !bytes.empty();
         bytes = windows.append(bytes.substr(1), text)) {
        latin.append(bytes.substr(0, 1), text);
    }
    return text;
}

} // namespace tourlab
