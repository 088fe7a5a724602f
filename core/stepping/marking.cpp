#include "core/stepping/marking.hpp"

#include "core/analysis/inheritance.hpp"
#include "core/crossover/registry.hpp"
#include "core/stepping/child_search.hpp"
#include "core/stepping/other_readings.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

/// All that chance decided, except cuts and positions.
std::string choicesInWords(const Walkthrough& walk) {
    std::string words;
    Tour cities;
    for (const TraceStep& step : walk.trace().steps) {
        if (step.draws == ChoiceKind::NextCity) {
            cities.push_back(step.placed.value_or(0));
        } else if (!step.premise.empty()) {
            words += step.premise + ' ';
        } else if (step.drawn && step.draws != ChoiceKind::Cut &&
                   step.draws != ChoiceKind::Position) {
            words += fmt::format("{} gives its {}s the order {}. ", step.title, step.drawn->noun,
                                 valuesInWords(step.drawn->values));
        }
    }
    if (!cities.empty()) {
        words += fmt::format("Where the rule leaves a city to chance, it takes {}.",
                             walk.labels().inWords(cities));
    }
    return std::string(trimmed(words));
}

std::string whichChild(const Walkthrough& walk) {
    return walk.twin() != nullptr ? fmt::format("child {}", walk.childNumber()) : "a child";
}

void explainRight(ChildMark& mark, std::string_view name) {
    const Walkthrough& walk = *mark.walk;
    mark.headline =
        fmt::format("Right: it is {} of {}{}.", whichChild(walk), name, givenInWords(walk));
    mark.reason = choicesInWords(walk);
    if (mark.child != walk.built() && !walk.method().makesCycles()) {
        mark.reason +=
            fmt::format("{}TourLab writes the same tour as {}.", mark.reason.empty() ? "" : " ",
                        walk.labels().list(walk.built(), " "));
    }
}

/// Of the positions at which the child differs, the one that the earliest step fills.
std::optional<std::size_t> firstWrongPosition(const Walkthrough& walk, TourView child) {
    std::optional<std::size_t> first;
    std::size_t earliest = walk.lastStep();
    for (std::size_t position = 0; position < child.size(); ++position) {
        const City city = walk.built()[position];
        if (city != child[position] && walk.stepPlacing(city) < earliest) {
            earliest = walk.stepPlacing(city);
            first = position;
        }
    }
    return first;
}

std::string faultAt(const Walkthrough& walk, std::size_t position, TourView child) {
    const std::size_t index = walk.stepPlacing(walk.built()[position]);
    const TraceStep& step = walk.step(index);
    Tour allowed;
    std::string objection;
    for (const Offer& offer : step.offers) {
        if (offer.objection.empty() && std::ranges::count(allowed, offer.city) == 0) {
            allowed.push_back(offer.city);
        } else if (offer.city == child[position]) {
            objection = fmt::format(" City {} is in the running, but {}.",
                                    walk.labels()(offer.city), offer.objection);
        }
    }
    return fmt::format(
        "It first goes wrong at step {}: position {} has {} where the rule gives {}.{}", index + 1,
        position + 1, walk.labels()(child[position]),
        allowed.size() > 1 ? "one of " + walk.labels().inWords(allowed)
                           : walk.labels()(walk.built()[position]),
        objection);
}

/// For an operator that places no city until the end.
void explainByEdges(ChildMark& mark) {
    const Walkthrough& walk = *mark.walk;
    const ParentEdges own(walk.built(), walk.built(), walk.instance().symmetric());
    const ParentEdges theirs(mark.child, mark.child, walk.instance().symmetric());
    const std::vector<Edge> lacking = theirs.newEdges(walk.built());
    const auto addsOne = [&](const TraceStep& step) {
        return step.swap.applied && std::ranges::any_of(step.swap.added, [&](const Edge& edge) {
                   return theirs.origin(edge.from, edge.to) == Origin::Neither &&
                          own.origin(edge.from, edge.to) != Origin::Neither;
               });
    };
    const std::vector<TraceStep>& steps = walk.trace().steps;
    const auto firstDifference = std::ranges::find_if(steps, addsOne);
    mark.wrongStep =
        std::min(static_cast<std::size_t>(firstDifference - steps.begin()), steps.size() - 1);
    const Mating mating = walk.setup().mating();
    const std::vector<Edge> extra = own.newEdges(mark.child);
    mark.reason = fmt::format("The nearest child that was found lacks {}{}. They part at step {}.",
                              extra.size() > 5 ? std::to_string(extra.size()) + " of its edges"
                                               : "its " + mating.names(extra),
                              extra.size() > 5 ? "" : ", and has " + mating.names(lacking),
                              *mark.wrongStep + 1);
}

void explainWrong(ChildMark& mark, bool rewritten, bool chosenFreely) {
    const Walkthrough& walk = *mark.walk;
    if (walk.method().makesCycles()) {
        mark.child = alignedWith(mark.child, walk.built(), walk.instance().symmetric());
    }
    const std::optional<std::size_t> position = firstWrongPosition(walk, mark.child);
    if (!position) {
        explainByEdges(mark);
        return;
    }
    mark.wrongStep = walk.stepPlacing(walk.built()[*position]);
    std::string lead;
    if (rewritten) {
        lead = fmt::format("It is the same round trip as the right child {}, but it starts "
                           "elsewhere or runs backwards. ",
                           walk.labels().list(walk.built(), " "));
    } else if (walk.twin() != nullptr || (chosenFreely && !givenInWords(walk).empty())) {
        lead = fmt::format("It comes nearest to {}{}. ", whichChild(walk),
                           chosenFreely ? givenInWords(walk) : "");
    }
    mark.reason = lead + faultAt(walk, *position, mark.child);
}

} // namespace

std::string ChildMark::othersInWords() const {
    constexpr std::size_t mostTold = 3;
    std::string words;
    for (const OtherReading& other : std::span(others).first(std::min(others.size(), mostTold))) {
        if (other.luck == others.front().luck) {
            words += (words.empty() ? "It is a right child of " : "; and of ") + other.words;
        }
    }
    if (words.empty()) {
        return words;
    }
    return words + (others.front().luck > 0 ? ", though that may be chance." : ".");
}

ChildMark markChild(const CrossoverCase& setup, const GivenChoices& given, std::string_view child,
                    std::chrono::milliseconds time, const std::stop_token& stop) {

    const MarkingTask task = MarkingTask::of(setup, given);
    const std::string name = variantName(task.setup);
    ChildMark mark;
    try {
        mark.child = readLabelledTour(child, setup.labels, setup.instance->size());
    } catch (const InputError& error) {
        mark.headline = fmt::format("Wrong: it is not a permutation, since {}.", error.what());
        return mark;
    }
    const ChildSearch search =
        searchForChild(task.setup, task.fixed, mark.child, {workIn(time), stop}, true);
    const auto adopt = [&mark](const CrossoverCase& crossing) {
        mark.walk = std::make_shared<const Walkthrough>(crossing);
    };
    if (search.found) {
        mark.grade = Grade::Right;
        adopt(*search.found);
        explainRight(mark, name);
        return mark;
    }
    if (search.complete && search.nearest) {
        adopt(search.rewritten.value_or(*search.nearest));
        mark.headline = fmt::format("Wrong: {} cannot make this child{}.", name,
                                    task.fixed.empty() ? "" : givenInWords(*mark.walk));
        explainWrong(mark, search.rewritten.has_value(), task.fixed.empty());
    } else {
        mark.grade = Grade::NotSure;
        mark.headline = fmt::format("Not sure: no way was found for {} to make this child.", name);
        mark.reason = "There are too many choices to try them all, so one may still exist.";
    }
    mark.others =
        otherReadings(setup, given, readLabelledTour(child, setup.labels, mark.child.size()),
                      {workIn(time) - std::min(search.work, workIn(time)), stop});
    return mark;
}

} // namespace tourlab
