#include "core/crossover/successor_walk.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

constexpr OperatorSetting greedyStart{.key = "greedy_start",
                                      .label = "Greedy start",
                                      .help =
                                          "The city from which the greedy crossover builds a child",
                                      .variants = startVariants};

constexpr auto greedyFallbacks = std::to_array<Variant>(
    {{"random", "random city", "The child jumps to a random unvisited city."},
     {"other", "the other parent first",
      "The child tries the other parent's edge before it jumps."}});
constexpr OperatorSetting greedyFallback{
    .key = "greedy_fallback",
    .label = "Greedy fallback",
    .help = "Where the greedy crossover goes if the cheaper edge leads to a visited city",
    .variants = greedyFallbacks};

/// The greedy, or heuristic, crossover (Grefenstette et al. 1985). The child takes the cheaper of
/// the two edges by which the parents leave the current city. Where that leads to a visited city it
/// jumps at random, or first tries the other edge (Jog et al. 1989). O(n).
class Greedy {
public:
    explicit Greedy(const Instance& instance) : instance_(instance), walk_(instance.size()) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& options) {
        return {startRule(greedyStart.in<StartCity>(options)),
                "Each parent offers the city that follows the current one, wrapping round.",
                "Take the cheaper edge. If they tie, take either that leads to an unvisited city.",
                greedyFallback.in<bool>(options)
                    ? "If it leads to a visited city, take the other. If that does too, go to a "
                      "random unvisited city."
                    : "If it leads to a visited city, go to a random unvisited city."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        const auto rule = greedyStart.in<StartCity>(mating.options);
        const City start = drawStartCity(mating, rule, choices);
        const bool triesOther = greedyFallback.in<bool>(mating.options);
        tracer.step([&] {
            return describeStartCity(mating, rule, start,
                                     "From here on each parent offers the very next city, and the "
                                     "cheaper edge wins.");
        });
        walk_.cross(
            mating, start, child, choices, tracer,
            [&](std::size_t /*position*/, City current, const Successors& successors) {
                return allowed(current, successors, triesOther);
            },
            [&](TraceStep& step, City current, const Successors& successors, bool jumped) {
                explain(mating, step, current, successors, jumped);
            });
    }

private:
    enum RuleLine : std::uint8_t { Start, Offers, Compare, FallBack };
    using Successors = SuccessorWalk::Successors;

    [[nodiscard]] TOURLAB_ALWAYS_INLINE TourView allowed(City current, const Successors& successors,
                                                         bool triesOther) const {
        const bool firstFree = !walk_.visited(successors[0]);
        const bool secondFree = !walk_.visited(successors[1]);
        if (successors[0] == successors[1]) {
            return TourView(successors).first(firstFree ? 1 : 0);
        }
        const Cost first = instance_.cost(current, successors[0]);
        const Cost second = instance_.cost(current, successors[1]);
        const bool takesFirst = firstFree && (first <= second || (triesOther && !secondFree));
        const bool takesSecond = secondFree && (second <= first || (triesOther && !firstFree));
        return TourView(successors)
            .subspan(takesFirst ? 0 : 1, (takesFirst ? 1U : 0U) + (takesSecond ? 1U : 0U));
    }

    void explain(const Mating& mating, TraceStep& step, City current, const Successors& successors,
                 bool jumped) const {
        const std::array costs{instance_.cost(current, successors[0]),
                               instance_.cost(current, successors[1])};
        for (const std::size_t parent : {0U, 1U}) {
            const City city = successors.at(parent);
            const bool open = city == step.placed || step.draws;
            const char* objection = open ? "" : "the other parent's edge is cheaper";
            step.offers.push_back(
                {.city = city,
                 .from = originOf(parent == 0, parent == 1),
                 .score = costs.at(parent),
                 .objection = walk_.visited(city) ? "it is in the child already" : objection});
            step.sentence +=
                fmt::format("Parent {} offers {} (cost {}). ", parent + 1, mating.name(city),
                            mating.costText(instance_, costs.at(parent)));
        }
        const City cheaper = successors.at(costs[1] < costs[0] ? 1 : 0);
        const std::string next = mating.name(step.placed.value_or(0));
        step.ruleLines = {Offers, Compare};
        if (jumped || (costs[0] != costs[1] && cheaper != step.placed)) {
            step.ruleLines.push_back(FallBack);
            step.sentence +=
                std::ranges::all_of(successors, [this](City city) { return walk_.visited(city); })
                    ? "Both edges lead back into the child. "
                    : fmt::format("The cheaper, {}, is in the child already. ",
                                  mating.name(cheaper));
            step.sentence += jumped ? SuccessorWalk::jumpInWords(mating, step)
                                    : fmt::format("The child takes the other, {}.", next);
        } else if (successors[0] == successors[1]) {
            step.sentence += fmt::format("They agree, so the child goes to {}.", next);
        } else if (costs[0] == costs[1]) {
            step.sentence += fmt::format("The costs tie, and the tie goes to {}.", next);
        } else {
            step.sentence += fmt::format("The cheaper edge leads to {}.", next);
        }
    }

    const Instance& instance_;
    SuccessorWalk walk_;
};

} // namespace

CrossoverInfo greedyCrossover() {
    return {.key = "greedy",
            .name = "Greedy",
            .title = "Grefenstette's heuristic",
            .idea = "The cheaper of the parents' two next edges wins, and a repeat means a random "
                    "city.",
            .hint = "Find the current city in each parent, and compare the edges to the very next "
                    "cities.",
            .focus = TraceFocus::EdgeCosts,
            .copiesIdenticalParents = always,
            .create = CrossoverOf<Greedy>::create,
            .heritage = Heritage::EdgesByCost,
            .settings = {greedyStart, greedyFallback}};
}

} // namespace tourlab
