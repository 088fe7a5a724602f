#include "core/crossover/successor_walk.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

constexpr OperatorSetting aexStart{.key = "aex_start",
                                   .label = "AEX start",
                                   .help = "The city from which AEX builds a child",
                                   .variants = startVariants};

/// Alternating edges crossover (Grefenstette et al. 1985). The child takes the current city's
/// successor in each parent in turn, and a random city where that one is visited. O(n).
class Aex {
public:
    explicit Aex(const Instance& instance) : walk_(instance.size()) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& options) {
        return {startRule(aexStart.in<StartCity>(options)),
                "The parents take turns, parent 1 first. Go to the city that follows the current "
                "one in that parent, wrapping round.",
                "If it is in the child already, go to a random unvisited city. That uses up the "
                "turn."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        const auto rule = aexStart.in<StartCity>(mating.options);
        const City start = drawStartCity(mating, rule, choices);
        tracer.step([&] {
            return describeStartCity(mating, rule, start,
                                     "From here on the parents take turns to give an edge.");
        });
        walk_.cross(
            mating, start, child, choices, tracer,
            [this](std::size_t position, City /*current*/, const Successors& successors) {
                const City& next = successors[parentFor(position)];
                return TourView(&next, walk_.visited(next) ? 0 : 1);
            },
            [&](TraceStep& step, City current, const Successors& successors, bool jumped) {
                explain(mating, step, current, successors, jumped);
            });
    }

private:
    enum RuleLine : std::uint8_t { Start, Follow, Jump };
    using Successors = SuccessorWalk::Successors;

    static std::size_t parentFor(std::size_t position) { return (position + 1) % 2; }

    static void explain(const Mating& mating, TraceStep& step, City current,
                        const Successors& successors, bool jumped) {
        const std::size_t parent = parentFor(step.position.value_or(0));
        const City offered = successors.at(parent);
        step.offers = {{.city = offered,
                        .from = originOf(parent == 0, parent == 1),
                        .objection = jumped ? "it is in the child already" : ""}};
        step.ruleLines =
            jumped ? std::vector<std::size_t>{Follow, Jump} : std::vector<std::size_t>{Follow};
        step.sentence = fmt::format("It is parent {}'s turn, and there {} is followed by {}. {}",
                                    parent + 1, mating.name(current), mating.name(offered),
                                    jumped ? "That is in the child already. " +
                                                 SuccessorWalk::jumpInWords(mating, step)
                                           : "That is unvisited, so the child goes there.");
    }

    SuccessorWalk walk_;
};

} // namespace

CrossoverInfo aexCrossover() {
    return {.key = "aex",
            .name = "AEX",
            .title = "Alternating edges",
            .idea = "The parents take turns to give the next edge.",
            .hint = "Find the current city in the parent whose turn it is, and read the next one.",
            .focus = TraceFocus::Successors,
            .copiesIdenticalParents = always,
            .create = CrossoverOf<Aex>::create,
            .heritage = Heritage::Edges,
            .settings = {aexStart}};
}

} // namespace tourlab
