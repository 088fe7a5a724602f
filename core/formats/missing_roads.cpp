#include "core/formats/missing_roads.hpp"

#include "core/support/text.hpp"

#include <algorithm>

namespace tourlab {
namespace {

constexpr Cost likelySentinel = 999'999;
constexpr Cost certainSentinel = 999'999'999;

Cost largestCostBelow(std::span<const Cost> costs, Cost bound) {
    Cost largest = 0;
    for (const Cost cost : costs) {
        largest = cost < bound && cost > largest ? cost : largest;
    }
    return largest;
}

/// Whether it is a number that people write for infinity, such as 9999, 1e6 or 2147483647.
bool looksLikeSentinel(Cost cost) {
    const auto isPowerOf = [](double number, double base) {
        double power = base;
        while (power < number) {
            power *= base;
        }
        return power == number;
    };
    return isPowerOf(cost + 1, 10) || isPowerOf(cost, 10) || (cost > 3e4 && isPowerOf(cost + 1, 2));
}

/// Whether the first zero off the diagonal is suspect. Two cities in the same place have a cost of
/// zero, but then their rows are equal too.
bool hasStrayZero(std::span<const Cost> costs, std::size_t cities) {
    for (std::size_t from = 0; from < cities; ++from) {
        const auto row = costs.subspan(from * cities, cities);
        for (std::size_t to = 0; to < cities; ++to) {
            if (row[to] == 0 && to != from) {
                return !std::ranges::equal(row, costs.subspan(to * cities, cities));
            }
        }
    }
    return false;
}

} // namespace

Sentinels findSentinels(std::span<const Cost> costs, std::size_t cities, const std::string& missing,
                        MatrixSource source) {
    Sentinels found;
    if (!missing.empty()) {
        if (const auto number = parseReal(missing)) {
            found.taken.push_back(*number);
        }
        return found;
    }
    const bool table = source == MatrixSource::Table;
    const Cost leastSentinel = table ? likelySentinel : certainSentinel;
    const auto size = static_cast<double>(cities);
    // Takes the largest costs as sentinels, for as long as each is far above the next or is too
    // large to add up exactly.
    for (Cost top = largestCostBelow(costs, noRoad); top >= 999 && found.taken.size() < 3;) {
        const Cost next = largestCostBelow(costs, top);
        const bool dwarfs = next > 0 && top > next * (looksLikeSentinel(top) ? 10 : 100 * size);
        if (top <= 0x1p53 / size && (!dwarfs || top < leastSentinel)) {
            const bool standsOut = dwarfs || (next > 0 && top > 2 * next &&
                                              looksLikeSentinel(top) && std::fmod(top, 10) == 9);
            found.doubtful = standsOut && table ? std::optional(top) : std::nullopt;
            break;
        }
        found.taken.push_back(std::exchange(top, next));
    }
    if (std::ranges::find(costs, -1) != costs.end()) {
        found.taken.push_back(-1);
    }
    if (table && !found.doubtful && found.taken.empty() &&
        std::ranges::find(costs, noRoad) == costs.end() && hasStrayZero(costs, cities)) {
        found.doubtful = 0;
    }
    return found;
}

void applySentinels(const Sentinels& sentinels, std::span<Cost> costs, const std::string& file,
                    bool guessed, std::vector<Diagnostic>& warnings) {
    const auto warn = [&](Diagnostic::Kind kind, Cost number) {
        warnings.push_back(
            {.place = {.file = file}, .kind = kind, .arguments = {formatNumber(number)}});
    };
    for (const Cost sentinel : sentinels.taken) {
        std::ranges::replace(costs, sentinel, noRoad);
        if (guessed && sentinel < 0) {
            warnings.push_back({.place = {.file = file},
                                .arguments = {"-1 was taken to mean that there is no road"}});
        } else if (guessed && sentinel < certainSentinel) {
            warn(Diagnostic::Kind::TakenForNoRoad, sentinel);
        }
    }
    if (sentinels.doubtful) {
        warn(Diagnostic::Kind::MayMeanNoRoad, *sentinels.doubtful);
    }
}

bool mayBeSentinel(Cost cost, const std::string& missing) {
    return cost == (missing.empty() ? -1 : parseReal(missing).value_or(0));
}

} // namespace tourlab
