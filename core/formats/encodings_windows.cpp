#include "core/formats/encodings.hpp"
#include "core/support/text.hpp"
#include "core/support/windows_text.hpp"

#include <algorithm>
#include <map>

namespace tourlab {
namespace {

constexpr UINT asciiPage = 20127;

/// 0 if the name is unknown.
UINT codePageNamed(const std::string& encoding) {
    static const std::map<std::string, UINT> named{
        {"ASCII", asciiPage}, {"USASCII", asciiPage}, {"UTF8", CP_UTF8},   {"LATIN1", 28591},
        {"LATIN2", 28592},    {"LATIN9", 28605},      {"KOI8R", 20866},    {"KOI8U", 21866},
        {"SHIFTJIS", 932},    {"SJIS", 932},          {"EUCJP", 20932},    {"GBK", 936},
        {"GB2312", 936},      {"GB18030", 54936},     {"BIG5", 950},       {"EUCKR", 949},
        {"TIS620", 874},      {"MACINTOSH", 10000},   {"MACROMAN", 10000}, {"MACCYRILLIC", 10007}};
    static const std::map<std::string, UINT> numbered{
        {"WINDOWS", 0}, {"CP", 0}, {"IBM", 0}, {"ISO8859", 28590}};
    std::string name = upperCase(encoding);
    std::erase_if(name, [](char letter) { return letter == '-' || letter == '_'; });
    if (const auto found = named.find(name); found != named.end()) {
        return found->second;
    }
    for (const auto& [prefix, first] : numbered) {
        const auto number =
            name.starts_with(prefix) ? parseWhole(name.substr(prefix.size())) : std::nullopt;
        if (number && *number < 65536) {
            return first + static_cast<UINT>(*number);
        }
    }
    return 0;
}

} // namespace

bool knowsEncoding(const std::string& encoding) {
    const UINT page = codePageNamed(encoding);
    return page != 0 && IsValidCodePage(page) != 0;
}

std::optional<std::string> textFromEncoding(std::string_view bytes, const std::string& encoding) {
    const UINT page = codePageNamed(encoding);
    const std::wstring wide = wideText(bytes, page, MB_ERR_INVALID_CHARS);
    const bool lostHighBits = // which Windows drops from ASCII without a word
        page == asciiPage &&
        std::ranges::any_of(bytes, [](char byte) { return (byte & 0x80) != 0; });
    if (!knowsEncoding(encoding) || wide.empty() != bytes.empty() || lostHighBits) {
        return std::nullopt;
    }
    return utf8Text(wide);
}

std::string textFromWindows1252(std::string_view bytes) {
    return utf8Text(wideText(bytes, 1252));
}

} // namespace tourlab
