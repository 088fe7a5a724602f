#pragma once

#include "core/problem/instance.hpp"

#include <optional>
#include <string_view>

namespace tourlab {

/// Identifies a mutation. One that has no enumerator is given a value by mutations().
enum class Mutation : std::uint8_t { Swap, Insertion, Inversion, Segment, Scramble, Mixed, Near };

/// One mutation about to be made. The tour has at least three cities. It starts at city 1, and must
/// still do so afterwards.
struct MutationSite {
    TourSpan tour;
    std::size_t position; ///< where the mutation falls; never 0
    Random& random;       ///< the source of every other choice
    const Instance& instance;
    std::uint32_t neighbours; ///< how many cities count as near to each
    /// The second position, if it is not left to chance. The step-through sets it, and its tours
    /// and positions may then be any at all.
    std::optional<std::size_t> other{};

    /// `other`, or else a random position that is neither 0 nor `position`.
    [[nodiscard]] std::size_t drawOther() const;

    /// Draws the second position. Returns the cities from the lower to the higher, both included.
    [[nodiscard]] TourSpan drawStretch() const;
};

/// Cuts `stretch` in two at a random place, and exchanges the parts.
void exchangeParts(TourSpan stretch, Random& random);

/// A mutation's declaration.
struct MutationInfo {
    std::string_view key;   ///< in flags and files
    std::string_view label; ///< in the window
    std::string_view help;  ///< what it does, in a sentence
    /// Changes the tour in place. Any thread may call it, and it must not allocate.
    void (*mutate)(const MutationSite&);
    bool usesNeighbours = false;     ///< whether it reads Instance::neighbours
    std::optional<Mutation> value{}; ///< its enumerator, if it has one

    /// For a mutation that only rearranges drawStretch(): how to do that by hand, from the
    /// positions I and J. With a rule, it appears in the step-through.
    std::string_view rule{};
    bool shuffles = false; ///< whether the stretch may end up in any order
};

/// In the order of the list in core/CMakeLists.txt. Each has a `value`.
std::span<const MutationInfo> mutations();

const MutationInfo& infoOf(Mutation mutation);

} // namespace tourlab
