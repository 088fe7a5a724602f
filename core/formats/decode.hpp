#pragma once

#include <string>
#include <string_view>

namespace tourlab {

/// Turns a file's bytes into UTF-8 with "\n" line ends. Unpacks gzip, reads UTF-8, UTF-16 and
/// UTF-32 with or without a byte-order mark, and takes other text as Windows-1252. Throws
/// InputError, naming `file`, for anything that is not text.
std::string decodeText(std::string bytes, std::string_view file);

} // namespace tourlab
