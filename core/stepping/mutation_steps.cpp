#include "core/stepping/mutation_steps.hpp"

#include "core/crossover/registry.hpp"
#include "core/mutation/mutation_info.hpp"
#include "core/support/named.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <functional>
#include <string>

namespace tourlab {
namespace {

/// Mutates with the code that a run uses, and tells the result as steps: first the two positions,
/// and then each city that moves.
class SteppedMutation final : public MarkableCrossover {
public:
    SteppedMutation(const MutationInfo& mutation, const Instance& instance)
        : mutation_(mutation), instance_(instance) {}

    Trace trace(const Mating& mating, Random random, const ChoiceList& listed) override {
        Trace trace;
        readParentsInto(trace, {.first = mating.first, .second = mating.first}, false);
        trace.parentCosts.fill(instance_.tourCost(mating.first));
        trace.rule = {"Pick two positions, I and J. In a race, neither is ever position 1.",
                      mutation_.rule, "Every other city stays where it is."};
        trace.built = trace.parents[0];
        const Positions picked = mutate(trace.built, random, listed);
        trace.choices[ChoiceKind::Position] = {picked.begin(), picked.end()};
        trace.steps.push_back(describePick(mating, picked));
        mutation_.shuffles ? addShuffle(trace, mating, picked, listed) : addMoves(trace, mating);
        trace.child = trace.built;
        rotateToFirstCity(trace.child);
        trace.cost = instance_.tourCost(trace.child);
        return trace;
    }

    /// The first and the last position at which the student's child differs from the parent are the
    /// only two that a mutation can have picked, or need have.
    bool inquire(const Inquiry& inquiry) override {
        const TourView parent = inquiry.mating.first;
        const TourView child = inquiry.aim;
        const auto differs = [&](std::size_t position) {
            return parent[position] != child[position];
        };
        const auto last = static_cast<std::uint32_t>(parent.size() - 1);
        Positions ends{0, last};
        while (ends[0] + 1 < ends[1] && !differs(ends[0])) {
            ++ends[0];
        }
        while (ends[0] + 1 < ends[1] && !differs(ends[1])) {
            --ends[1];
        }
        for (const Positions& picked : {ends, Positions{ends[1], ends[0]}}) {
            ChoiceList listed = inquiry.given;
            const auto [entry, added] =
                listed.try_emplace(ChoiceKind::Position, picked.begin(), picked.end());
            const TourView shuffled = child.subspan(std::ranges::min(entry->second));
            listed[ChoiceKind::NextCity] = {shuffled.begin(), shuffled.end()};
            inquiry.attempt(listed);
        }
        return true;
    }

private:
    using Positions = std::array<std::uint32_t, 2>;
    enum RuleLine : std::uint8_t { Pick, Move, Stay };

    /// At the listed positions, or else at random ones, drawn as mutateOnce draws them.
    [[nodiscard]] Positions mutate(TourSpan tour, Random random, const ChoiceList& listed) const {
        MutationSite site{.tour = tour,
                          .position = 0,
                          .random = random,
                          .instance = instance_,
                          .neighbours = 0,
                          .other = tour.size() - 1};
        if (tour.size() >= 3) {
            site.position = 1 + random.below(tour.size() - 1);
            site.other.reset();
            site.other = site.drawOther();
        }
        if (const auto given = listed.find(ChoiceKind::Position);
            given != listed.end() && given->second.size() == 2 &&
            given->second[0] != given->second[1] && std::ranges::max(given->second) < tour.size()) {
            site.position = given->second[0];
            site.other = given->second[1];
        }
        mutation_.mutate(site);
        return {static_cast<std::uint32_t>(site.position),
                static_cast<std::uint32_t>(site.drawOther())};
    }

    static TraceStep describePick(const Mating& mating, const Positions& picked) {
        return {.title = "Pick",
                .sentence =
                    fmt::format("The positions are I = {} and J = {}. There the parent has {} "
                                "and {}. The cities that will not move are copied.",
                                picked[0] + 1, picked[1] + 1, mating.name(mating.first[picked[0]]),
                                mating.name(mating.first[picked[1]])),
                .ruleLines = {Pick, Stay},
                .draws = ChoiceKind::Position,
                .drawn = DrawnNumbers{.prompt = "I and J",
                                      .noun = "position",
                                      .values = cityNumbers(picked),
                                      .most = mating.first.size(),
                                      .fewest = 2,
                                      .longest = 2}};
    }

    static TraceStep describeMove(std::size_t position, City city, std::string sentence) {
        return {.kind = StepKind::Decide,
                .title = fmt::format("Position {}", position + 1),
                .sentence = std::move(sentence),
                .ruleLines = {Move},
                .offers = {{.city = city, .from = Origin::First}},
                .position = position,
                .placed = city};
    }

    /// The longest moves come first, as they would by hand: the city that is inserted, or the ends
    /// of a reversed stretch.
    static void addMoves(Trace& trace, const Mating& mating) {
        const std::vector<std::uint32_t> from = positionsIn(mating.first);
        for (std::uint32_t to = 0; const City city : trace.built) {
            if (from[city] != to) {
                trace.steps.push_back(
                    describeMove(to, city,
                                 fmt::format("City {} moves from position {} to position {}.",
                                             mating.name(city), from[city] + 1, to + 1)));
            }
            ++to;
        }
        std::ranges::stable_sort(std::span(trace.steps).subspan(1), std::greater(),
                                 [&from](const TraceStep& step) {
                                     const std::size_t source = from[step.placed.value_or(0)];
                                     const std::size_t target = step.position.value_or(0);
                                     return std::max(source, target) - std::min(source, target);
                                 });
    }

    /// Listed cities overrule the shuffle, one position after another.
    static void addShuffle(Trace& trace, const Mating& mating, const Positions& picked,
                           const ChoiceList& listed) {
        const auto found = listed.find(ChoiceKind::NextCity);
        const TourView wanted = found != listed.end() ? TourView(found->second) : TourView();
        std::vector<std::uint32_t> positions = positionsIn(trace.built);
        const auto [low, high] = std::ranges::minmax(picked);
        for (std::uint32_t position = low; position <= high; ++position) {
            City& city = trace.built[position];
            if (const City other = position - low < wanted.size() ? wanted[position - low] : city;
                other < positions.size() && positions[other] > position &&
                positions[other] <= high) {
                std::swap(positions[city], positions[other]);
                std::swap(city, trace.built[positions[city]]);
            }
            TraceStep& step = trace.steps.emplace_back(describeMove(
                position, city,
                fmt::format("{} city {}, which goes to position {}.",
                            position < high ? "Of the stretch's cities that are left, chance picks"
                                            : "That leaves only",
                            mating.name(city), position + 1)));
            if (position < high) {
                step.kind = StepKind::AnyCity;
                step.draws = ChoiceKind::NextCity;
                trace.choices[ChoiceKind::NextCity].push_back(city);
            }
        }
    }

    const MutationInfo& mutation_;
    const Instance& instance_;
};

} // namespace

std::span<const CrossoverInfo> steppedMutations() {
    static std::deque<std::string> names; // which the declarations point into
    static const std::vector<CrossoverInfo> all = [] {
        std::vector<CrossoverInfo> infos;
        for (const MutationInfo& mutation : mutations()) {
            if (!mutation.rule.empty()) {
                infos.push_back({.key = mutation.key,
                                 .name = names.emplace_back(upperCase(mutation.label.substr(0, 1)) +
                                                            std::string(mutation.label.substr(1))),
                                 .title = "mutation",
                                 .idea = mutation.help,
                                 .hint = "Follow the rule from I and J.",
                                 .focus = TraceFocus::Positions,
                                 .exampleChoices = {{ChoiceKind::Position, {2, 5}}},
                                 .mutates = true});
            }
        }
        return infos;
    }();
    return all;
}

const CrossoverInfo& operatorNamed(std::string_view key) {
    const auto found = std::ranges::find(steppedMutations(), key, &CrossoverInfo::key);
    return found != steppedMutations().end() ? *found : crossoverNamed(key);
}

std::unique_ptr<MarkableCrossover> makeStepped(const CrossoverInfo& info,
                                               const Instance& instance) {
    if (info.mutates) {
        return std::make_unique<SteppedMutation>(namedIn(mutations(), "mutation", info.key),
                                                 instance);
    }
    return makeMarkable(info, instance);
}

} // namespace tourlab
