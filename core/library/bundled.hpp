#pragma once

#include <span>
#include <string_view>

namespace tourlab {

/// An instance that is compiled into the program.
struct BundledInstance {
    std::string_view name;
    std::string_view extension;
    std::string_view summary; ///< a few words for a menu
};

/// Smallest first.
std::span<const BundledInstance> bundledInstances();

/// Null if there is none of that name.
const BundledInstance* bundledNamed(std::string_view name);

/// The one that a first launch shows.
inline constexpr std::string_view defaultInstance = "uniform50";

/// Table 1 of the paper.
inline constexpr std::string_view exampleInstance = "ahmed7";

} // namespace tourlab
