#include "core/stepping/homework.hpp"

#include "core/evolution/child_drafts.hpp"
#include "core/formats/escape.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/support/input_error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

namespace tourlab {
namespace {

/// A last move needs no rule, since only one city is left.
std::span<const TraceStep> stepsThatNeedTheRule(const Trace& trace) {
    return std::span(trace.steps).first(trace.steps.size() - (trace.steps.back().current ? 1 : 0));
}

bool usesFirstRuleLines(const Trace& trace, std::size_t lines) {
    std::set<std::size_t> used;
    for (const TraceStep& step : stepsThatNeedTheRule(trace)) {
        used.insert(step.ruleLines.begin(), step.ruleLines.end());
    }
    return std::cmp_equal(std::distance(used.begin(), used.lower_bound(lines)), lines);
}

/// Whether the cuts or the positions leave real work: each parent gives a third of the child, and
/// a mutation's positions are so far apart that no other mutation makes the same child.
bool hasFairChoices(const Walkthrough& walk) {
    const std::size_t cities = walk.instance().size();
    const auto isFairShare = [cities](std::size_t share) {
        return std::min(share, cities - share) >= cities / 3;
    };
    if (const auto index = walk.stepDrawing(ChoiceKind::Position)) {
        const std::vector<std::uint32_t> picked = walk.drawnAt(*index);
        if (walk.info().mutates) {
            return std::ranges::max(picked) - std::ranges::min(picked) >= 3;
        }
        const auto mustBePassedOver = [&](std::uint32_t position) {
            return walk.positionIn(0, walk.trace().parents[1][position - 1]) <
                   cities - picked.size();
        };
        return isFairShare(picked.size()) && std::ranges::any_of(picked, mustBePassedOver);
    }
    std::size_t fromFirst = 0;
    for (const Segment& segment : walk.trace().segments) {
        fromFirst += segment.parent == Origin::First ? segment.end - segment.begin : 0;
    }
    return walk.trace().segments.empty() || isFairShare(fromFirst);
}

/// In general, the hard part is that every line of the rule applies.
bool needsHardPart(const Walkthrough& walk) {
    const Trace& trace = walk.trace();
    const auto someStep = [&trace](const auto& holds) {
        return std::ranges::any_of(stepsThatNeedTheRule(trace), holds);
    };
    if (walk.focus() == TraceFocus::EdgeCosts) {
        // Only a fallback, a jump or wrapping round leads by a new edge to a city that lies behind.
        return someStep([&walk](const TraceStep& step) {
            const City to = step.placed.value_or(0);
            const City from = step.current.value_or(to);
            return walk.parentEdges().origin(from, to) == Origin::Neither &&
                   walk.positionIn(0, to) < walk.positionIn(0, from) &&
                   walk.positionIn(1, to) < walk.positionIn(1, from);
        });
    }
    if (walk.focus() == TraceFocus::EdgeTable || walk.focus() == TraceFocus::SharedEdges) {
        // The last line is for dead ends, which small tours hardly have.
        return usesFirstRuleLines(trace, trace.rule.size() - 1) &&
               someStep([](const TraceStep& step) { return step.kind == StepKind::Tie; }) &&
               someStep([](const TraceStep& step) {
                   return step.kind == StepKind::Decide && step.offers.size() > 1;
               });
    }
    const auto followsChain = [](const TraceStep& step) { return step.offers.size() > 2; };
    return usesFirstRuleLines(trace, trace.rule.size()) &&
           (!walk.method().usesMapping || someStep(followsChain));
}

bool isWorthSetting(const Walkthrough& walk) {
    const auto isChild = [&walk](Tour parent) {
        rotateToFirstCity(parent);
        return sameCycle(parent, walk.trace().child, walk.instance().symmetric());
    };
    return std::ranges::none_of(walk.trace().parents, isChild) && hasFairChoices(walk) &&
           needsHardPart(walk);
}

/// Draws exercises until one is worth setting, and has other parents than those `taken`.
Exercise drawExercise(const CrossoverInfo& info, const HomeworkPlan& plan, Random& random,
                      std::set<Parents>& taken) {
    constexpr int mostDraws = 10'000;
    for (int draw = 0; draw < mostDraws; ++draw) {
        Exercise exercise =
            codedExercise(info, plan.options, plan.cities,
                          static_cast<std::uint32_t>(random.below(exerciseSerials)));
        // Either child of a pair is marked right, so neither may be easy.
        if (const Walkthrough walk(exercise.setup);
            isWorthSetting(walk) && (walk.twin() == nullptr || isWorthSetting(*walk.twin())) &&
            taken.insert(exercise.setup.parents).second) {
            return exercise;
        }
    }
    throw InputError(fmt::format("with {} cities, too few exercises need the hard part of {}'s "
                                 "rule: use more cities",
                                 plan.cities, info.name));
}

std::string numbersInCell(std::span<const std::uint32_t> numbers) {
    return CityLabels::fromZero().list(numbers, " ");
}

} // namespace

Homework dealHomework(const HomeworkPlan& plan, const std::stop_token& stop) {
    Random random(plan.seed);
    std::set<Parents> taken;
    Homework homework;
    while (homework.size() < plan.students && !stop.stop_requested()) {
        std::vector<Exercise>& exercises = homework.emplace_back();
        for (const std::string& key : plan.operators) {
            exercises.push_back(drawExercise(operatorNamed(key), plan, random, taken));
        }
    }
    return homework;
}

std::string homeworkKeyCsv(const Homework& homework) {
    std::string csv = "student,code,operator,parent_1,parent_2,cuts,positions,child,second_child\n";
    for (std::size_t student = 0; student < homework.size(); ++student) {
        for (const Exercise& exercise : homework[student]) {
            const Walkthrough walk(exercise.setup);
            const auto cell = [&walk](TourView tour) { return walk.labels().list(tour, " "); };
            csv += std::to_string(student + 1);
            for (const std::string& text :
                 {exercise.code, variantName(exercise.setup), cell(exercise.setup.parents[0]),
                  walk.info().mutates ? "" : cell(exercise.setup.parents[1]),
                  numbersInCell(exercise.given.cuts),
                  exercise.given.positions ? numbersInCell(*exercise.given.positions) : "",
                  cell(walk.built()), walk.twin() != nullptr ? cell(walk.twin()->built()) : ""}) {
                csv += ',' + csvCell(text);
            }
            csv += '\n';
        }
    }
    return csv;
}

} // namespace tourlab
