#pragma once

#include "core/problem/tour.hpp"

#include <cmath>
#include <limits>

namespace tourlab {

/// In a matrix that is read, written or edited: there is no road from the one city to the other.
inline constexpr Cost noRoad = std::numeric_limits<Cost>::infinity();

/// What an instance charges for each missing road that a tour uses. The penalty is more than twice
/// what any tour's real roads can cost, so a tour with fewer missing roads always ranks first, and
/// every algorithm still sees finite sums. People are never shown such a sum: these functions split
/// it into missing roads and length.
struct RoadPenalty {
    Cost each = 0; ///< 0 where every road exists

    /// How many missing roads are in the cost of an edge, a tour or a part of a tour.
    [[nodiscard]] std::size_t missingIn(Cost cost) const {
        return each > 0 && cost >= each ? static_cast<std::size_t>(cost / each) : 0;
    }

    /// What the roads that do exist add up to.
    [[nodiscard]] Cost lengthIn(Cost cost) const {
        return cost - (static_cast<Cost>(missingIn(cost)) * each);
    }

    /// How many missing roads a change in cost adds; negative if it removes some.
    [[nodiscard]] long missingGained(Cost change) const {
        return each > 0 ? std::lround(change / each) : 0;
    }

    /// As excessPercent, but nothing for a tour with a missing road.
    [[nodiscard]] std::optional<double> excess(Cost cost, std::optional<Cost> optimum) const {
        return missingIn(cost) > 0 ? std::nullopt : excessPercent(cost, optimum);
    }

    /// Within a sentence: "73", "∞" for a missing road, or "∞ (2 missing roads)" for a sum.
    [[nodiscard]] std::string text(Cost cost) const;

    /// As a result: "73", or "uses 2 missing roads".
    [[nodiscard]] std::string result(Cost cost) const;
};

/// "1 missing road" or "2 missing roads"
std::string missingRoadsInWords(std::size_t count);

} // namespace tourlab
