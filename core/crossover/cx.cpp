#include "core/crossover/crossover.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace tourlab {
namespace {

/// Cycle crossover (Oliver, Smith and Holland 1987). The positions fall into cycles over which the
/// parents hold the same cities, and the cycles are copied from each parent in turn. O(n).
class Cx {
public:
    explicit Cx(const Instance& instance) : placesInFirst_(instance.size()) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& /*options*/) {
        return {
            "Go to the first empty position. If the parents agree there, copy the city.",
            "Otherwise begin a cycle. Cycles are copied from the parents in turn, parent 1 first.",
            "Go to where parent 1 has the city that parent 2 has here, until the cycle closes."};
    }

    void cross(const Mating& mating, TourSpan child, auto& /*choices*/, auto& tracer) {
        for (std::uint32_t position = 0; position < child.size(); ++position) {
            placesInFirst_[mating.first[position]] = position;
        }
        std::ranges::fill(child, empty);
        std::size_t cycles = 0;
        for (std::size_t start = 0; start < child.size(); ++start) {
            if (child[start] != empty) {
                continue;
            }
            cycles += mating.first[start] != mating.second[start] ? 1U : 0U;
            const TourView donor = cycles % 2 == 1 ? mating.first : mating.second;
            for (std::size_t at = start; child[at] == empty;
                 at = placesInFirst_[mating.second[at]]) {
                child[at] = donor[at];
                tracer.step([&] { return describe(mating, cycles, start, at); });
            }
        }
    }

private:
    enum RuleLine : std::uint8_t { Agree, Begin, Follow };

    static constexpr City empty = ~City{0};

    [[nodiscard]] TraceStep describe(const Mating& mating, std::size_t cycle, std::size_t start,
                                     std::size_t at) const {
        const bool fromFirst = cycle % 2 == 1;
        const City city = (fromFirst ? mating.first : mating.second)[at];
        TraceStep step{.kind = StepKind::Decide,
                       .title = "The parents agree",
                       .sentence = fmt::format("Both parents have city {} at position {}.",
                                               cityNumber(city), at + 1),
                       .ruleLines = {Agree},
                       .offers = {{.city = city, .from = Origin::Both}},
                       .position = at,
                       .placed = city};
        if (mating.first[at] == mating.second[at]) {
            return step;
        }
        const std::size_t next = placesInFirst_[mating.second[at]];
        step.title = fmt::format("Cycle {}", cycle);
        step.offers.front().from = fromFirst ? Origin::First : Origin::Second;
        step.ruleLines = {at == start ? Begin : Follow};
        step.sentence = fmt::format(
            "Position {} takes city {} from parent {}. Parent 2's city here, {}, is at position {} "
            "in parent 1, {}.",
            at + 1, cityNumber(city), fromFirst ? 1 : 2, cityNumber(mating.second[at]), next + 1,
            next == start ? "which closes the cycle" : "so the cycle goes on there");
        return step;
    }

    std::vector<std::uint32_t> placesInFirst_;
};

} // namespace

CrossoverInfo cxInfo() {
    return {.key = "cx",
            .name = "CX",
            .title = "Cycle",
            .idea = "Every city keeps the position that it has in one parent or the other.",
            .hint = "Odd cycles come from parent 1, and even ones from parent 2.",
            .focus = TraceFocus::Positions,
            .copiesIdenticalParents = always,
            .create = CrossoverOf<Cx>::create};
}

} // namespace tourlab
