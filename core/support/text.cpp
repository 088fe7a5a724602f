#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <memory>

#ifdef TOURLAB_FAST_FLOAT
#include <fast_float/fast_float.h>
#endif

namespace tourlab {
namespace {

template <class Number>
auto readNumberAt(const char* begin, const char* end, Number& value) {
    return std::from_chars(begin, end, value);
}

#ifdef TOURLAB_FAST_FLOAT
/// libc++ has no from_chars for double before version 20, nor for older versions of macOS.
auto readNumberAt(const char* begin, const char* end, double& value) {
    return fast_float::from_chars(begin, end, value);
}
#endif

template <class Number>
std::optional<Number> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    Number value{};
    const char* const begin = std::to_address(text.begin());
    const char* const end = begin + text.size();
    const auto [stop, error] = readNumberAt(begin, end, value);
    if (error != std::errc{} || stop != end) {
        return std::nullopt;
    }
    return value;
}

bool isUtf8ContinuationByte(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    const std::size_t first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) {
        return {};
    }
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string upperCase(std::string_view text) {
    std::string upper(text);
    for (char& letter : upper) {
        if (letter >= 'a' && letter <= 'z') {
            letter = static_cast<char>(letter - 'a' + 'A');
        }
    }
    return upper;
}

std::string_view takeWord(std::string_view& text, std::string_view separators) {
    text.remove_prefix(std::min(text.find_first_not_of(separators), text.size()));
    const std::string_view word = text.substr(0, text.find_first_of(separators));
    text.remove_prefix(word.size());
    return word;
}

std::vector<std::string_view> splitWords(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> words;
    for (auto word = takeWord(text, separators); !word.empty(); word = takeWord(text, separators)) {
        words.push_back(word);
    }
    return words;
}

std::optional<double> parseReal(std::string_view text) {
    const auto value = parseNumber<double>(text);
    return value && std::isfinite(*value) ? value : std::nullopt;
}

std::optional<std::uint64_t> parseWhole(std::string_view text) {
    return parseNumber<std::uint64_t>(text);
}

std::string formatNumber(double value) {
    if (value == std::floor(value) && std::abs(value) < 1e16) {
        return fmt::format("{:.0f}", value);
    }
    return fmt::format("{:.10g}", value);
}

std::string quote(std::string_view text) {
    std::size_t length = 40;
    if (text.size() <= length) {
        return '"' + printable(text) + '"';
    }
    while (length > 0 && isUtf8ContinuationByte(text[length])) {
        --length;
    }
    return '"' + printable(text.substr(0, length)) + "...\"";
}

std::string printable(std::string_view text) {
    std::string safe(text);
    std::ranges::replace_if(
        safe, [](char byte) { return static_cast<unsigned char>(byte) < 0x20 || byte == 0x7F; },
        ' ');
    return safe;
}

std::string listInWords(std::span<const std::string> items, std::string_view conjunction) {
    std::string list;
    for (std::size_t index = 0; index < items.size(); ++index) {
        if (index > 0) {
            list += index + 1 == items.size() ? fmt::format(" {} ", conjunction) : ", ";
        }
        list += items[index];
    }
    return list;
}

} // namespace tourlab
