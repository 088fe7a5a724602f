#include "core/crossover/middle_segment.hpp"

#include <fmt/core.h>

namespace tourlab {

std::vector<Segment> MiddleSegment::describeSegments() const {
    if (begin_ == 0) {
        return {{.begin = 0, .end = end_, .parent = Origin::First}};
    }
    return {{.begin = 0, .end = begin_, .parent = Origin::Second},
            {.begin = begin_, .end = end_, .parent = Origin::First},
            {.begin = end_, .end = places_.size(), .parent = Origin::Second}};
}

TraceStep MiddleSegment::describeCuts() const {
    return {.title = "Cut",
            .sentence =
                begin_ == 0
                    ? "The parents are too short to cut twice."
                    : fmt::format("Both parents are cut after positions {} and {}. The middle "
                                  "comes from parent 1, and the rest from parent 2.",
                                  begin_, end_),
            .ruleLines = {0},
            .draws = ChoiceKind::Cut};
}

TraceStep MiddleSegment::describeCopy(std::size_t position, City city) {
    return {.kind = StepKind::Decide,
            .title = "Between the cuts",
            .sentence = fmt::format("Parent 1 has city {} at position {}, and so does the child.",
                                    cityNumber(city), position + 1),
            .ruleLines = {1},
            .offers = {{.city = city, .from = Origin::First}},
            .position = position,
            .placed = city,
            .segment = 1};
}

TraceStep MiddleSegment::describeFill(std::size_t position, TourView tried,
                                      std::string sentence) const {
    TraceStep step{.kind = StepKind::Decide,
                   .title = "Outside the cuts",
                   .sentence = std::move(sentence),
                   .ruleLines = {2},
                   .position = position,
                   .placed = tried.back(),
                   .segment = position < begin_ ? 0 : 2};
    for (const City city : tried) {
        step.offers.push_back({.city = city,
                               .from = Origin::Second,
                               .objection = holds(city) ? "it is in the child already" : ""});
    }
    if (tried.size() > 1) {
        step.ruleLines.push_back(3);
    }
    return step;
}

} // namespace tourlab
