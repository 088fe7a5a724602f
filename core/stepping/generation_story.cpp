#include "core/stepping/generation_story.hpp"

#include "core/evolution/child_drafts.hpp"
#include "core/evolution/evolution.hpp"
#include "core/stepping/piles.hpp"

#include <iterator>
#include <map>

namespace tourlab {
namespace {

constexpr std::size_t pilesInRow = 8;

class StoryBuilder {
public:
    StoryBuilder(const Instance& instance, std::shared_ptr<const GenerationReport> report)
        : instance_(instance), report_(*report), index_(instance),
          story_{.report = std::move(report)} {}

    std::optional<GenerationStory> build(const std::stop_token& stop) && {
        readTours(stop);
        if (stop.stop_requested()) {
            return std::nullopt;
        }
        const MutationTarget target = report_.settings.mutationTarget;
        addSelection();
        if (target == MutationTarget::Mate) {
            addChange(Phase::Mutation, seconds_, mates_);
        }
        addCrossover();
        if (target == MutationTarget::Children) {
            addChange(Phase::Mutation, crossed_, mutated_);
        }
        if (report_.settings.search.moves != SearchMoves::None) {
            addChange(Phase::LocalSearch, mutated_, children_);
        }
        addSurvival();
        return std::move(story_);
    }

private:
    using Entry = TourIndex::Entry;
    using Entries = TourIndex::Entries;

    void readTours(const std::stop_token& stop) {
        const auto size = static_cast<std::uint32_t>(report_.parents.size());
        for (std::uint32_t member = 0; member < size && !stop.stop_requested(); ++member) {
            parents_.push_back({index_.kindOf(report_.parents[member].tour), member});
        }
        DraftFinder finder(instance_, report_.settings, stop);
        story_.usesSecondParent = finder.usesSecondParent();
        for (std::uint32_t member = 0; member < size && !stop.stop_requested(); ++member) {
            const GenerationReport::Child& child = report_.children[member];
            const auto [first, second] = child.parents;
            const ChildDrafts& drafts = finder.find(
                report_.settings, {.generation = report_.generation,
                                   .index = member,
                                   .birth = {.crossed = child.crossed, .sibling = child.sibling},
                                   .first = report_.parents[first].tour,
                                   .second = report_.parents[second].tour,
                                   .finished = child.tour});
            firsts_.push_back(parents_[first]);
            seconds_.push_back(parents_[second]);
            mates_.push_back({index_.kindOf(drafts.mate), second});
            crossed_.push_back({index_.kindOf(drafts.crossed), member});
            mutated_.push_back({index_.kindOf(drafts.mutated), member});
            children_.push_back({index_.kindOf(child.tour), member});
        }
    }

    [[nodiscard]] std::vector<Entries> groupsOf(const Entries& entries,
                                                std::size_t most = pilesInRow) const {
        return story_.grouped() ? index_.groups(entries, most, false)
                                : index_.groups(entries, GenerationStory::mostTours, true);
    }

    Pile pileOf(const Entry& entry) { return index_.pileOf({&entry, 1}); }

    [[nodiscard]] std::array<std::uint32_t, 2> ranksOf(const Entries& group) const {
        const auto costOf = [this](const Entry& entry) {
            return report_.parents[entry.member].cost;
        };
        const auto [cheapest, dearest] = std::ranges::minmax(group, {}, costOf);
        std::array<std::uint32_t, 2> ranks{1, 0};
        for (const Entry& parent : parents_) {
            ranks[0] += costOf(parent) < costOf(cheapest) ? 1U : 0U;
            ranks[1] += costOf(parent) <= costOf(dearest) ? 1U : 0U;
        }
        return ranks;
    }

    void addSelection() {
        story_.before = index_.censusOf(parents_);
        story_.pileOfParent.resize(parents_.size());
        Scene scene{.phase = Phase::Selection};
        for (const Entries& group : groupsOf(parents_)) {
            Pile pile = index_.pileOf(group);
            pile.ranks = ranksOf(group);
            for (const Entry& entry : group) {
                const GenerationReport::Parent& parent = report_.parents[entry.member];
                pile.expectedCopies += parent.expectedCopies;
                pile.copies += parent.copies;
                story_.leftOut += parent.copies == 0 ? 1U : 0U;
                story_.pileOfParent[entry.member] = scene.upper.size();
            }
            scene.upper.push_back(std::move(pile));
        }
        story_.scenes.push_back({.phase = Phase::Population, .upper = scene.upper});
        story_.drawStep = story_.grouped() ? (parents_.size() + pilesInRow - 1) / pilesInRow : 1;
        story_.draws = selectionDraws(report_, story_.drawStep);
        for (const Draw& draw : story_.draws) {
            scene.flows.push_back({story_.pileOfParent[draw.tour], scene.lower.size()});
            scene.lower.push_back(pileOf(parents_[draw.tour]));
        }
        story_.scenes.push_back(std::move(scene));
    }

    void countChildren() {
        for (const Entry& child : crossed_) {
            if (!report_.children[child.member].crossed) {
                continue;
            }
            const TourIndex::Kind first = firsts_[child.member].kind;
            const TourIndex::Kind second =
                story_.usesSecondParent ? mates_[child.member].kind : first;
            const Cost cheaper = std::min(index_.costOf(first), index_.costOf(second));
            ++story_.crossed;
            story_.ofEqualParents += story_.usesSecondParent && first == second ? 1U : 0U;
            story_.copiesOfAParent += child.kind == first || child.kind == second ? 1U : 0U;
            story_.beatParents += reaches(cheaper, index_.costOf(child.kind)) ? 0U : 1U;
        }
    }

    /// Moves to the front the child, among the group's cheapest, whose parents are the commonest.
    void showTypicalFamily(Entries& group) const {
        std::map<std::pair<TourIndex::Kind, TourIndex::Kind>, std::size_t> counts;
        std::size_t most = 0;
        std::size_t typical = 0;
        for (std::size_t place = 0; place < group.size() && group[place].kind == group[0].kind;
             ++place) {
            const std::uint32_t child = group[place].member;
            if (const std::size_t count = ++counts[{firsts_[child].kind, mates_[child].kind}];
                count > most) {
                most = count;
                typical = place;
            }
        }
        std::swap(group[0], group[typical]);
    }

    void addCrossover() {
        countChildren();
        Scene scene{.phase = Phase::Crossover};
        // Each child's parent 2 is the next child's parent 1, so the pool is drawn once, in a row.
        // That fails if tours are grouped or mates are mutated.
        const bool chain = !story_.grouped() &&
                           std::ranges::equal(seconds_, mates_, {}, &Entry::kind, &Entry::kind);
        if (chain) {
            for (const Entry& child : crossed_) {
                scene.upper.push_back(pileOf(firsts_[child.member]));
                scene.lower.push_back(pileOf(child));
                scene.flows.push_back({child.member, child.member});
                scene.flows.push_back({child.member + std::size_t{1}, child.member});
            }
            scene.upper.push_back(scene.upper.front());
        } else {
            for (Entries group : index_.groups(crossed_, pilesInRow / 2, true)) {
                showTypicalFamily(group);
                for (const Entries* side : {&firsts_, &mates_}) {
                    scene.flows.push_back({scene.upper.size(), scene.lower.size()});
                    scene.upper.push_back(pileOf((*side)[group.front().member]));
                }
                scene.lower.push_back(index_.pileOf(group));
            }
        }
        story_.scenes.push_back(std::move(scene));
    }

    /// Tours that change are grouped by what they become, and those that do not by what they are.
    void addChange(Phase phase, const Entries& before, const Entries& after) {
        Scene scene{.phase = phase};
        // The unchanged tours, and the changed ones. `member` is the index in `before` and `after`.
        std::array<Entries, 2> sides;
        for (std::uint32_t place = 0; place < before.size(); ++place) {
            const TourIndex::Kind was = before[place].kind;
            const TourIndex::Kind is = after[place].kind;
            sides.at(was == is ? 0 : 1).push_back({is, place});
            scene.improved += reaches(index_.costOf(was), index_.costOf(is)) ? 0U : 1U;
        }
        scene.changed = static_cast<std::uint32_t>(sides[1].size());
        std::vector<Entries> groups =
            groupsOf(sides[1], sides[0].empty() ? pilesInRow : pilesInRow / 2);
        std::ranges::copy(groupsOf(sides[0], pilesInRow - std::min(groups.size(), pilesInRow / 2)),
                          std::back_inserter(groups));
        std::ranges::stable_sort(groups, {}, [&](const Entries& group) {
            const Entry& first = before[group.front().member];
            return std::pair(index_.costOf(first.kind), first.kind);
        });
        for (const Entries& group : groups) {
            Entries earlier;
            for (const Entry& entry : group) {
                earlier.push_back(before[entry.member]);
            }
            scene.flows.push_back({scene.upper.size(), scene.lower.size()});
            scene.upper.push_back(index_.pileOf(earlier));
            scene.lower.push_back(index_.pileOf(group));
            scene.lower.back().changed = earlier.front().kind != group.front().kind;
        }
        story_.scenes.push_back(std::move(scene));
    }

    void addSurvival() {
        const auto size = static_cast<std::uint32_t>(parents_.size());
        Entries living;
        Entries dead;
        Entries next;
        const auto judge = [&](const GenerationReport::Entrant& entrant, Entry entry) {
            (entrant.survived ? living : dead).push_back(entry);
            if (entrant.survived) {
                entry.kind = entrant.mutatedCost ? index_.kindOf(entrant.mutatedTour) : entry.kind;
                next.push_back(entry);
            }
        };
        for (const Entry& parent : parents_) {
            judge(report_.parents[parent.member], parent);
        }
        for (const Entry& child : children_) {
            judge(report_.children[child.member], {child.kind, size + child.member});
            story_.childrenSurviving += report_.children[child.member].survived ? 1U : 0U;
        }
        Scene scene{.phase = Phase::Survival};
        for (const auto& [entries, row] :
             {std::pair(&living, &scene.upper), {&dead, &scene.lower}}) {
            for (const Entries& group : groupsOf(*entries)) {
                row->push_back(index_.pileOf(group));
                row->back().children = static_cast<std::uint32_t>(std::ranges::count_if(
                    group, [size](const Entry& entry) { return entry.member >= size; }));
            }
        }
        story_.scenes.push_back(std::move(scene));
        if (report_.settings.mutationTarget == MutationTarget::Survivors) {
            addChange(Phase::Mutation, living, next);
        }
        story_.after = index_.censusOf(next);
    }

    const Instance& instance_;
    const GenerationReport& report_;
    TourIndex index_;
    GenerationStory story_;
    Entries parents_;
    // For each child: its parents, its drafts, and itself.
    Entries firsts_;
    Entries seconds_;
    Entries mates_;
    Entries crossed_;
    Entries mutated_;
    Entries children_;
};

} // namespace

std::optional<GenerationStory> storyOf(const Instance& instance,
                                       std::shared_ptr<const GenerationReport> report,
                                       const std::stop_token& stop) {
    return StoryBuilder(instance, std::move(report)).build(stop);
}

CrossoverCase crossingOf(const Problem& problem, const GenerationReport& report,
                         std::size_t child) {
    const GenerationReport::Child& made = report.children.at(child);
    return {.instance = problem.instance,
            .optimum = problem.optimum,
            .crossover = report.settings.crossover,
            .parents = report.parentsOf(made, *problem.instance),
            .options = report.settings.crossoverOptions,
            .stream = made.stream,
            .sibling = made.sibling};
}

Settings classroomSettings(const Instance& instance, std::string_view crossover,
                           std::uint64_t seed) {
    Settings settings{.crossover = std::string(crossover),
                      .population = 8,
                      .mutationRate = 0.15,
                      .generations = 1'000,
                      .seed = seed};
    const auto showsEachPhase = [&] {
        Evolution run(instance, settings);
        run.advance();
        const GenerationReport report = run.report().value_or(GenerationReport{});
        const auto mutated = [](const auto& entrant) { return entrant.mutatedCost.has_value(); };
        return std::ranges::count(report.parents, 0U, &GenerationReport::Parent::copies) > 0 &&
               (std::ranges::any_of(report.parents, mutated) ||
                std::ranges::any_of(report.children, mutated));
    };
    while (settings.seed - seed < 100 && !showsEachPhase()) {
        ++settings.seed;
    }
    return settings;
}

} // namespace tourlab
