#include "core/crossover/middle_segment.hpp"

#include "core/crossover/cuts.hpp"

#include <fmt/format.h>

namespace tourlab {

bool MiddleSegment::inquire(const Inquiry& inquiry) {
    forEachCutting(inquiry, 2, [&](const std::vector<std::uint32_t>& cuts) {
        inquiry.attempt({{ChoiceKind::Cut, cuts}});
    });
    return true;
}

/// A cut at an end leaves no segment beyond it.
std::size_t MiddleSegment::segmentAt(std::size_t position) const {
    return (begin_ > 0 && position >= begin_ ? 1U : 0U) + (position >= end_ ? 1U : 0U);
}

std::vector<Segment> MiddleSegment::describeSegments() const {
    std::vector<Segment> segments{
        {.begin = 0, .end = begin_, .parent = Origin::Second},
        {.begin = begin_, .end = end_, .parent = Origin::First},
        {.begin = end_, .end = positions_.size(), .parent = Origin::Second}};
    std::erase_if(segments, [](const Segment& segment) { return segment.begin == segment.end; });
    return segments;
}

TraceStep MiddleSegment::describeCuts() const {
    const std::array cuts{begin_, end_};
    return {.title = "Cut",
            .sentence = fmt::format("Both parents are cut {}. The middle comes from parent 1, and "
                                    "the rest from parent 2.",
                                    cutsInWords(cuts)),
            .ruleLines = {0},
            .draws = ChoiceKind::Cut,
            .drawn = drawnCuts(cuts, positions_.size())};
}

TraceStep MiddleSegment::describeCopy(const Mating& mating, std::size_t position) const {
    const City city = mating.first[position];
    return {.kind = StepKind::Decide,
            .title = "Between the cuts",
            .sentence = fmt::format("Parent 1 has city {} at position {}, and so does the child.",
                                    mating.name(city), position + 1),
            .ruleLines = {1},
            .offers = {{.city = city, .from = Origin::First}},
            .position = position,
            .placed = city,
            .segment = segmentAt(position)};
}

TraceStep MiddleSegment::describeFill(std::size_t position, TourView tried,
                                      std::string sentence) const {
    TraceStep step{.kind = StepKind::Decide,
                   .title = "Outside the cuts",
                   .sentence = std::move(sentence),
                   .ruleLines = {2},
                   .position = position,
                   .placed = tried.back(),
                   .segment = segmentAt(position)};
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
