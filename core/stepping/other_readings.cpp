#include "core/stepping/other_readings.hpp"

#include "core/crossover/registry.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <tuple>

namespace tourlab {
namespace {

/// A rule that jumps at random, or may pick any positions, can explain many children by
/// coincidence. Returns how many such free choices this crossover made.
std::size_t luckIn(const Walkthrough& walk, const GivenChoices& given) {
    const auto jumps = std::ranges::count(walk.trace().steps, StepKind::AnyCity, &TraceStep::kind);
    const bool picksAnyNumber = walk.stepDrawing(ChoiceKind::Position) && !walk.info().mutates;
    return static_cast<std::size_t>(jumps) + (picksAnyNumber && !given.positions ? 1 : 0);
}

class ReadingFinder {
public:
    ReadingFinder(std::string_view asked, TourView child, SearchLimit limit)
        : asked_(asked), child_(child), limit_(std::move(limit)) {}

    /// Whether the reading makes the child. One search may take only part of the work that is left.
    bool consider(const CrossoverCase& setup, const GivenChoices& given,
                  std::string_view remark = {}) {
        if (limit_.stop.stop_requested()) {
            return false;
        }
        std::optional<CrossoverCase> found;
        try {
            const MarkingTask task = MarkingTask::of(setup, given);
            const ChildSearch search = searchForChild(task.setup, task.fixed, child_,
                                                      {limit_.work / 8, limit_.stop}, false);
            limit_.work -= std::min(search.work, limit_.work);
            found = search.found;
        } catch (const InputError&) {
            return false; // it makes another number of cuts
        }
        if (found) {
            const Walkthrough walk(*found);
            if (walk.info().mutates && luckIn(walk, given) > 0 && found->crossover != asked_) {
                return false; // a shuffle can make any child
            }
            found_.push_back(
                {.crossing = *found,
                 .words = variantName(*found) + givenInWords(walk) + std::string(remark),
                 .luck = found->crossover == asked_ ? 0 : luckIn(walk, given)});
        }
        return found.has_value();
    }

    [[nodiscard]] std::vector<OtherReading> readings() {
        std::ranges::stable_sort(found_, {}, &OtherReading::luck);
        return found_;
    }

private:
    std::string_view asked_;
    TourView child_;
    SearchLimit limit_;
    std::vector<OtherReading> found_;
};

} // namespace

std::vector<CrossoverCase> variantsOf(const CrossoverCase& setup) {
    std::vector<CrossoverCase> cases{setup};
    for (const OperatorSetting& setting : setup.info().settings) {
        const std::size_t before = cases.size();
        for (std::uint32_t value = 0; value < setting.variants.size(); ++value) {
            for (std::size_t index = 0; index < before && value != setting.in(setup.options);
                 ++index) {
                CrossoverCase variant = cases[index];
                setting.set(variant.options, value);
                cases.push_back(std::move(variant));
            }
        }
    }
    return cases;
}

MarkingTask MarkingTask::of(const CrossoverCase& setup, const GivenChoices& given) {
    CrossoverCase open = setup;
    open.script.clear();
    open.sibling = 0;
    open.secondChild = false;
    MarkingTask task{.setup = withGiven(open, given), .fixed = {}};
    for (const ChoiceKind kind : {ChoiceKind::Cut, ChoiceKind::Position}) {
        task.fixed.insert(task.setup.script.extract(kind));
    }
    task.setup.script.clear();
    return task;
}

std::string valuesInWords(std::span<const std::uint32_t> values) {
    return values.empty() ? "none" : CityLabels::fromZero().inWords(values);
}

std::string givenInWords(const Walkthrough& walk) {
    if (walk.info().mutates) {
        return fmt::format(" with I = {} and J = {}", walk.drawnAt(0)[0], walk.drawnAt(0)[1]);
    }
    for (const ChoiceKind kind : {ChoiceKind::Cut, ChoiceKind::Position}) {
        const auto index = walk.stepDrawing(kind);
        if (const auto& drawn = walk.step(index.value_or(0)).drawn; index && drawn) {
            return drawn->values.empty() ? fmt::format(" with no {}", drawn->noun)
                                         : fmt::format(" with {}{} {}", drawn->noun,
                                                       drawn->values.size() > 1 ? "s" : "",
                                                       valuesInWords(drawn->values));
        }
    }
    return {};
}

std::vector<OtherReading> otherReadings(const CrossoverCase& setup, const GivenChoices& given,
                                        TourView child, const SearchLimit& limit) {
    ReadingFinder finder(setup.crossover, child, limit);
    const CrossoverInfo& own = setup.info();
    const bool fixed = !MarkingTask::of(setup, given).fixed.empty();
    if (own.delegate == nullptr) {
        const std::vector<CrossoverCase> variants = variantsOf(setup);
        std::ignore = std::ranges::any_of(std::span(variants).subspan(1), [&](const auto& variant) {
            return finder.consider(variant, given);
        });
    }
    if (fixed) {
        finder.consider(setup, {});
    }
    if (own.makesTwo == nullptr && own.heritage != Heritage::Control) {
        CrossoverCase swapped = setup;
        std::swap(swapped.parents[0], swapped.parents[1]);
        finder.consider(swapped, given, ", if the parents are swapped");
    }
    for (const CrossoverInfo& info : own.mutates ? steppedMutations() : crossovers()) {
        // Made-up costs that nobody has seen can explain no child.
        if (&info == &own || (info.heritage == Heritage::Control && !info.mutates) ||
            (info.needsCosts() && !setup.hasCosts())) {
            continue;
        }
        CrossoverCase other = setup;
        other.crossover = info.key;
        other.options = {};
        if (info.makesCycles()) { // whose variants could only be sampled
            finder.consider(other, given);
            continue;
        }
        std::ignore = std::ranges::any_of(variantsOf(other), [&](const auto& variant) {
            return finder.consider(variant, given);
        });
    }
    return finder.readings();
}

} // namespace tourlab
