#include "core/stepping/walkthrough.hpp"

#include "core/crossover/registry.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace tourlab {
namespace {

bool drawsCity(const TraceStep& step) {
    return step.draws == ChoiceKind::NextCity;
}

std::string newEdgesInWords(const std::vector<Edge>& edges) {
    constexpr std::size_t mostListed = 6;
    if (edges.empty() || edges.size() > mostListed) {
        return edges.empty() ? "none is new" : fmt::format("{} are new", edges.size());
    }
    std::vector<std::string> words;
    words.reserve(edges.size());
    for (const Edge& edge : edges) {
        words.push_back(fmt::format("({},{})", cityNumber(edge.from), cityNumber(edge.to)));
    }
    return fmt::format("the new {} {}", edges.size() == 1 ? "edge is" : "edges are",
                       listInWords(words));
}

/// Throws unless `values` are different numbers from 1 to `most`.
void checkDistinct(std::vector<std::uint32_t> values, std::size_t most, std::string_view what) {
    std::ranges::sort(values);
    if (values.empty() || values.front() < 1 || values.back() > most) {
        throw InputError(fmt::format("each {} must be a number from 1 to {}", what, most));
    }
    if (const auto twice = std::ranges::adjacent_find(values); twice != values.end()) {
        throw InputError(fmt::format("{} {} is repeated", what, *twice));
    }
}

} // namespace

Walkthrough::Walkthrough(CrossoverCase setup)
    : setup_(std::move(setup)), info_(&crossoverNamed(setup_.crossover)),
      trace_(info_->create(instance())->trace(setup_.mating(), setup_.stream, setup_.script)),
      parentEdges_(setup_.parents[0], setup_.parents[1], instance().symmetric()),
      newEdges_(parentEdges_.newEdges(trace_.child)), summary_(summarise()), built_(trace_.child),
      stepPlacing_(built_.size(), lastStep()),
      positions_{positionsIn(setup_.parents[0]), positionsIn(setup_.parents[1])} {
    for (std::size_t index = 0; const TraceStep& step : trace_.steps) {
        if (step.placed && step.position) {
            built_[*step.position] = *step.placed;
            stepPlacing_[*step.placed] = index;
        }
        ++index;
    }
}

TraceStep Walkthrough::summarise() const {
    const std::size_t edges = trace_.child.size();
    std::string sentence = fmt::format(
        "The child costs {}, against {} and {} for its parents. {} of its {} edges are inherited; "
        "{}.",
        formatNumber(trace_.cost), formatNumber(trace_.parentCosts[0]),
        formatNumber(trace_.parentCosts[1]), edges - newEdges_.size(), edges,
        newEdgesInWords(newEdges_));
    if (setup_.optimum) {
        sentence += fmt::format(" The optimum is {}.", formatNumber(*setup_.optimum));
    }
    return {.kind = StepKind::Summary, .title = "Summary", .sentence = sentence};
}

Origin Walkthrough::geneOrigin(std::size_t position) const {
    const City city = built_[position];
    const TraceStep& placing = step(stepPlacing(city));
    if (info_->focus == TraceFocus::Positions) {
        const auto offer = std::ranges::find(placing.offers, city, &Offer::city);
        return offer == placing.offers.end() ? Origin::Neither : offer->from;
    }
    return position == 0 ? Origin::Both : parentEdges_.origin(built_[position - 1], city);
}

std::vector<std::uint32_t> Walkthrough::drawnAt(std::size_t index) const {
    const TraceStep& drawing = step(index);
    if (!drawing.draws || !trace_.choices.contains(*drawing.draws)) {
        return {};
    }
    if (drawsCity(drawing)) {
        return {cityNumber(drawing.placed.value_or(0))};
    }
    std::vector<std::uint32_t> values = trace_.choices.at(*drawing.draws);
    if (drawing.draws == ChoiceKind::Cut) {
        values.resize(trace_.segments.size() - 1);
        std::ranges::transform(std::span(trace_.segments).subspan(1), values.begin(),
                               [](const Segment& part) { return part.begin; });
        return values;
    }
    if (drawing.draws != ChoiceKind::Cycle) {
        // The last segment is no choice, and so is not on record: it is the one left over.
        std::vector<bool> listed(trace_.segments.size());
        for (const std::uint32_t segment : values) {
            listed[segment] = true;
        }
        values.push_back(
            static_cast<std::uint32_t>(std::ranges::find(listed, false) - listed.begin()));
    }
    return cityNumbers(values);
}

CrossoverCase Walkthrough::choosing(std::size_t index, std::vector<std::uint32_t> values) const {
    const TraceStep& drawing = step(index);
    if (!drawing.draws) {
        throw InputError("this step leaves nothing to chance");
    }
    CrossoverCase chosen = setup_;
    chosen.script = trace_.choices;
    std::vector<std::uint32_t>& script = chosen.script[*drawing.draws];
    if (drawing.draws == ChoiceKind::Cut) {
        checkDistinct(values, instance().size() - 1, "cut");
        chosen.options.cuts = static_cast<std::uint32_t>(values.size());
        script = values;
        if (Walkthrough(chosen).trace().segments.size() != values.size() + 1) {
            throw InputError(
                fmt::format("{} makes {} cuts", info_->name, trace_.segments.size() - 1));
        }
        return chosen;
    }
    if (drawsCity(drawing)) {
        checkDistinct(values, instance().size(), "city");
        const City city = values.front() - 1;
        const auto offer = std::ranges::find(drawing.offers, city, &Offer::city);
        if (stepPlacing(city) < index) {
            throw InputError(fmt::format("city {} is in the child already", values.front()));
        }
        if (drawing.kind == StepKind::Tie &&
            (offer == drawing.offers.end() || !offer->objection.empty())) {
            throw InputError(fmt::format("city {} is not one of those that tie", values.front()));
        }
        script.resize(static_cast<std::size_t>(
            std::ranges::count_if(std::span(trace_.steps).first(index), drawsCity)));
        script.push_back(city);
        return chosen;
    }
    if (drawing.draws == ChoiceKind::Cycle) {
        const auto cycles = std::ranges::count_if(
            trace_.steps, [](const TraceStep& step) { return step.segment.has_value(); });
        checkDistinct(values, static_cast<std::size_t>(cycles), "cycle");
        script = {values.front() - 1};
        return chosen;
    }
    checkDistinct(values, trace_.segments.size(), "segment");
    if (values.size() != trace_.segments.size()) {
        throw InputError(fmt::format("list all {} segments", trace_.segments.size()));
    }
    script = std::move(values);
    for (std::uint32_t& segment : script) {
        --segment;
    }
    return chosen;
}

} // namespace tourlab
