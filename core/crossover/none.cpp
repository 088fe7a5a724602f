#include "core/crossover/crossover.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

/// A control: the child is parent 1, so a run has only selection and mutation to go on.
class NoCrossover {
public:
    explicit NoCrossover(const Instance& /*instance*/) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& /*options*/) {
        return {"Copy parent 1. Parent 2 is not used."};
    }

    static void cross(const Mating& mating, TourSpan child, auto& /*choices*/, auto& tracer) {
        for (std::size_t position = 0; position < child.size(); ++position) {
            const City city = child[position] = mating.first[position];
            tracer.step([&] {
                return TraceStep{.kind = StepKind::Decide,
                                 .title = "Copy",
                                 .sentence = fmt::format(
                                     "Parent 1 has city {} at position {}, and so does the child.",
                                     mating.name(city), position + 1),
                                 .ruleLines = {0},
                                 .offers = {{.city = city, .from = Origin::First}},
                                 .position = position,
                                 .placed = city};
            });
        }
    }
};

} // namespace

CrossoverInfo noneCrossover() {
    return {.key = "none",
            .name = "None",
            .title = "No crossover",
            .idea = "The child is a copy of parent 1, so only selection and mutation work.",
            .hint = "Look at this position in parent 1.",
            .focus = TraceFocus::Positions,
            .copiesIdenticalParents = always,
            .create = CrossoverOf<NoCrossover>::create,
            .heritage = Heritage::Control};
}

} // namespace tourlab
