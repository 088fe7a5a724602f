#pragma once

#include <optional>
#include <string>
#include <string_view>

// The system's code pages: encodings_iconv.cpp and encodings_windows.cpp each define all of this.
namespace tourlab {

/// Names are those of iconv, such as "windows-1251" or "shift_jis", in either case.
bool knowsEncoding(const std::string& encoding);

/// As UTF-8. Nothing if the encoding is unknown, or if the bytes are not valid in it.
std::optional<std::string> textFromEncoding(std::string_view bytes, const std::string& encoding);

/// Never fails: the five bytes that Windows-1252 leaves undefined are read as Latin-1.
std::string textFromWindows1252(std::string_view bytes);

} // namespace tourlab
