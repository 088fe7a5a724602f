#include "core/crossover/crossover.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab {
namespace {

enum class CxCycles : std::uint8_t { Alternate, CountAgreed, One, Random, First };

constexpr auto cxVariants = std::to_array<Variant>(
    {{"alternate", "in turn",
      "The parents take turns to give a cycle. A position at which they agree takes no turn."},
     {"every", "in turn, counting single cities",
      "The same, but a position at which they agree takes a turn too."},
     {"one", "only the first from parent 1",
      "The first cycle comes from parent 1, and all the rest from parent 2."},
     {"random", "each at random", "A coin is tossed for each cycle."},
     {"first", "only position 1's from parent 1",
      "The cycle through position 1 comes from parent 1, even if the parents agree there. They "
      "always do in a run, so the child is then parent 2."}});
constexpr OperatorSetting cxCycles{
    .key = "cx_cycles",
    .label = "CX cycles",
    .help = "Which parent gives each cycle; under every, a position at which the parents agree "
            "takes a turn too",
    .variants = cxVariants};

bool countsAgreedPositions(CxCycles variant) {
    return variant == CxCycles::CountAgreed || variant == CxCycles::First;
}

/// Cycle crossover (Oliver, Smith and Holland 1987). The positions fall into cycles over which the
/// parents hold the same cities, and each cycle is copied from one parent. O(n).
class Cx {
public:
    explicit Cx(const Instance& instance) : positionsInFirst_(instance.size()) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& options) {
        constexpr std::string_view onlyFirst = "Otherwise begin a cycle. The first is copied from "
                                               "parent 1, and all others from parent 2.";
        constexpr std::array<std::string_view, 5> donors{
            "Otherwise begin a cycle. Cycles are copied from the parents in turn, parent 1 first.",
            "Otherwise begin a cycle. Cycles are copied from the parents in turn, parent 1 first.",
            onlyFirst, "Otherwise begin a cycle, and copy it from either parent, at random.",
            onlyFirst};
        return {
            countsAgreedPositions(cxCycles.in<CxCycles>(options))
                ? "Go to the first empty position. If the parents agree there, copy the city; "
                  "that counts as a cycle."
                : "Go to the first empty position. If the parents agree there, copy the city.",
            donors.at(cxCycles.in(options)),
            "Go to where parent 1 has the city that parent 2 has here, until the cycle closes."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        const auto variant = cxCycles.in<CxCycles>(mating.options);
        for (std::uint32_t position = 0; position < child.size(); ++position) {
            positionsInFirst_[mating.first[position]] = position;
        }
        std::ranges::fill(child, empty);
        std::size_t cycles = 0;
        for (std::size_t start = 0; start < child.size(); ++start) {
            if (child[start] != empty) {
                continue;
            }
            const std::array cities{mating.first[start], mating.second[start]};
            cycles += cities[0] != cities[1] || countsAgreedPositions(variant) ? 1U : 0U;
            bool fromFirst = variant == CxCycles::One || variant == CxCycles::First
                                 ? cycles == 1
                                 : cycles % 2 == 1;
            if (variant == CxCycles::Random && cities[0] != cities[1]) {
                choices.decide(start);
                fromFirst = choices.pick(ChoiceKind::NextCity, cities) == 0;
            }
            const TourView donor = fromFirst ? mating.first : mating.second;
            for (std::size_t at = start; child[at] == empty;
                 at = positionsInFirst_[mating.second[at]]) {
                child[at] = donor[at];
                tracer.step([&] { return describe(mating, {cycles, start, fromFirst}, at); });
            }
        }
    }

private:
    enum RuleLine : std::uint8_t { Agree, Begin, Follow };

    static constexpr City empty = ~City{0};

    struct Cycle {
        std::size_t number;
        std::size_t start;
        bool fromFirst;
    };

    [[nodiscard]] TraceStep describe(const Mating& mating, const Cycle& cycle,
                                     std::size_t at) const {
        const auto variant = cxCycles.in<CxCycles>(mating.options);
        const City city = (cycle.fromFirst ? mating.first : mating.second)[at];
        TraceStep step{.kind = StepKind::Decide,
                       .title = "The parents agree",
                       .sentence = fmt::format("Both parents have city {} at position {}.",
                                               mating.name(city), at + 1),
                       .ruleLines = {Agree},
                       .offers = {{.city = city, .from = Origin::Both}},
                       .position = at,
                       .placed = city};
        if (mating.first[at] == mating.second[at]) {
            if (countsAgreedPositions(variant)) {
                step.sentence += fmt::format(" That counts as cycle {}.", cycle.number);
            }
            return step;
        }
        const std::size_t next = positionsInFirst_[mating.second[at]];
        step.title = fmt::format("Cycle {}", cycle.number);
        step.offers.front().from = originOf(cycle.fromFirst, !cycle.fromFirst);
        step.ruleLines = {at == cycle.start ? Begin : Follow};
        const bool drawn = variant == CxCycles::Random && at == cycle.start;
        step.sentence = fmt::format(
            "Position {} takes city {} from parent {}{}. Parent 2's city here, {}, is at position "
            "{} in parent 1, {}.",
            at + 1, mating.name(city), cycle.fromFirst ? 1 : 2, drawn ? ", by chance" : "",
            mating.name(mating.second[at]), next + 1,
            next == cycle.start ? "which closes the cycle" : "so the cycle goes on there");
        if (drawn) {
            step.kind = StepKind::Tie;
            step.draws = ChoiceKind::NextCity;
            step.offers = {{.city = mating.first[at], .from = Origin::First},
                           {.city = mating.second[at], .from = Origin::Second}};
        }
        return step;
    }

    std::vector<std::uint32_t> positionsInFirst_;
};

} // namespace

CrossoverInfo cxCrossover() {
    return {.key = "cx",
            .name = "CX",
            .title = "Cycle",
            .idea = "Every city keeps the position that it has in one parent or the other.",
            .hint = "Look at this position in the parent that gives this cycle.",
            .focus = TraceFocus::Positions,
            .copiesIdenticalParents = always,
            .create = CrossoverOf<Cx>::create,
            .heritage = Heritage::Position,
            .settings = {cxCycles},
            .makesTwo = [](const CrossoverOptions& options) {
                return cxCycles.in<CxCycles>(options) != CxCycles::Random;
            }};
}

} // namespace tourlab
