#pragma once

#include "core/support/diagnostic.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace tourlab {

/// Turns a file's bytes into UTF-8 with "\n" line ends. Unpacks gzip, reads UTF-8, UTF-16 and
/// UTF-32 with or without a byte-order mark, and takes other text as Windows-1252. Throws
/// InputError, naming `file`, for anything that is not text.
std::string decodeText(std::string bytes, std::string_view file);

/// The same, but text that is not Unicode is taken to be in `encoding`, such as "windows-1250". If
/// that is empty, the guess is added to `warnings`.
std::string decodeText(std::string bytes, std::string_view file, const std::string& encoding,
                       std::vector<Diagnostic>& warnings);

} // namespace tourlab
