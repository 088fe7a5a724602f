#pragma once

#include "core/support/diagnostic.hpp"

namespace tourlab {

/// Adds each one's terminal text, without its place, to `warnings`.
void appendCauses(std::span<const Diagnostic> diagnostics, std::vector<std::string>& warnings);

} // namespace tourlab
