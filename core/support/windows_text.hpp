#pragma once

#include <windows.h>

#include <string>
#include <string_view>

namespace tourlab {

/// From a code page, by default UTF-8, to Windows's UTF-16. Empty if the text is not valid under
/// `flags`.
inline std::wstring wideText(std::string_view text, UINT codePage = CP_UTF8, DWORD flags = 0) {
    std::wstring wide(text.size(), L'\0');
    const int length = static_cast<int>(text.size());
    wide.resize(static_cast<std::size_t>(
        MultiByteToWideChar(codePage, flags, text.data(), length, wide.data(), length)));
    return wide;
}

inline std::string utf8Text(std::wstring_view wide) {
    std::string text(3 * wide.size(), '\0');
    text.resize(static_cast<std::size_t>(
        WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), text.data(),
                            static_cast<int>(text.size()), nullptr, nullptr)));
    return text;
}

} // namespace tourlab
