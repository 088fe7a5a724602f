#pragma once

#include "core/formats/decode.hpp"

namespace tourlab {

/// With the warnings as the terminal words them.
std::string decodeText(std::string bytes, std::string_view file, const std::string& encoding,
                       std::vector<std::string>& warnings);

} // namespace tourlab
