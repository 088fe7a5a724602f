#pragma once

#include "core/formats/tsplib.hpp"

namespace tourlab {

/// With the warnings as the terminal words them.
Instance readTsplib(std::string_view text, const std::string& file,
                    std::vector<std::string>& warnings);

} // namespace tourlab
