#pragma once

#include "core/crossover/crossover.hpp"

#include <span>
#include <string_view>

namespace tourlab {

/// Every operator, in the order in which menus list them.
std::span<const CrossoverInfo> crossovers();

/// Throws InputError, naming those there are, if no operator has this key in either case.
const CrossoverInfo& crossoverNamed(std::string_view key);

} // namespace tourlab
