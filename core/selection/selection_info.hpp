#pragma once

#include "core/problem/tour.hpp"

#include <optional>
#include <string_view>

namespace tourlab {

/// Identifies a selection scheme. One that has no enumerator is given a value by selections().
enum class Selection : std::uint8_t { Remainder, Roulette, Rank, Tournament, Everyone };

/// A population whose shares of the mating pool are to be worked out.
struct Weighing {
    std::span<const Cost> costs;
    std::span<double> copies;       ///< to fill: each tour's expected copies, which average 1
    std::span<std::uint32_t> spare; ///< working memory, one number for each tour
    std::uint32_t contestants;      ///< the size of a tournament
};

/// Shares in proportion to 1 / cost.
void weighByFitness(const Weighing& weighing);
/// Shares in proportion to each tour's chance of being the cheapest of `contestants` random tours.
void weighByRank(const Weighing& weighing, std::uint32_t contestants);

/// How expected copies become whole ones.
enum class Sampling : std::uint8_t {
    Remainder, ///< the whole part for certain, and one more with the fraction as its chance
    Wheel,     ///< a spin of a roulette wheel for each place in the pool
};

/// A selection scheme's declaration.
struct SelectionInfo {
    std::string_view key;           ///< in flags and files
    std::string_view label;         ///< in the window
    std::string_view help;          ///< what it does, in a sentence or two
    void (*weigh)(const Weighing&); ///< must not allocate
    Sampling sampling;
    bool usesContestants = false;
    std::optional<Selection> value{}; ///< its enumerator, if it has one
};

/// In the order of the list in core/CMakeLists.txt. Each has a `value`.
std::span<const SelectionInfo> selections();

const SelectionInfo& infoOf(Selection selection);

} // namespace tourlab
