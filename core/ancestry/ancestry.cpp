#include "core/ancestry/ancestry.hpp"

#include "core/ancestry/pedigree.hpp"
#include "core/evolution/child_drafts.hpp"
#include "core/evolution/evolution.hpp"
#include "core/evolution/streams.hpp"
#include "core/support/input_error.hpp"

#include <numeric>

namespace tourlab {
namespace {

constexpr std::size_t mostCreditsInFull = 2'048;

/// Keeps a Pedigree in step with a run. Only tours that survive are recorded, and a copy costs
/// nothing, so a settled population is followed at little cost.
class AncestryRecorder {
public:
    AncestryRecorder(const Evolution& run, const AncestryQuery& query, const std::stop_token& stop)
        : run_(run), wanted_(query.ancestor), pedigree_(run.instance(), query.mostBytes),
          drafts_(run.instance(), run.settings(), stop), credits_(1) {
        addNewcomers(run.population());
        const Living first = std::ranges::min(living_, {}, &Living::cost);
        best_ = first.record;
        bestCost_ = first.cost;
    }

    /// Call after the run has made any changes, and before it advances.
    void followChanges() {
        const std::span<const Member> population = run_.population();
        if (population.size() < living_.size()) {
            std::ranges::stable_sort(living_, {}, &Living::cost);
            living_.resize(population.size());
        }
        addNewcomers(population.subspan(living_.size()));
    }

    /// Call after the run has advanced.
    void followGeneration(const std::stop_token& stop) {
        const std::optional<Evolution::GenerationView> latest = run_.latestGeneration();
        if (!latest || latest->generation != run_.generation()) {
            return; // it has converged
        }
        if (latest->restarted) {
            std::ranges::stable_sort(living_, {}, &Living::cost);
            living_.resize(latest->kept);
            addNewcomers(latest->parents.subspan(latest->kept));
            noteBest();
        }
        parents_.swap(living_);
        living_.resize(parents_.size());
        for (std::size_t place = 0; place < living_.size() && !stop.stop_requested(); ++place) {
            const Contender& survivor = latest->survivors[place];
            const auto size = static_cast<std::uint32_t>(parents_.size());
            living_[place] = {.record = survivor.index < size
                                            ? parents_[survivor.index].record
                                            : addChild(*latest, survivor.index - size),
                              .cost = survivor.cost};
        }
        noteBest();
        if (latest->settings.mutationTarget == MutationTarget::Survivors &&
            !stop.stop_requested()) {
            addMutants(*latest);
            noteBest();
        }
    }

    /// Prunes the pedigree if it is full. Do not call after the last generation, whose new tours
    /// must keep their parents.
    void makeRoom() {
        if (pedigree_.needsPruning()) {
            std::vector<Pedigree::Index*> records{&best_};
            for (Living& tour : living_) {
                records.push_back(&tour.record);
            }
            pedigree_.prune(records);
        }
    }

    [[nodiscard]] bool hasFoundAncestor() const {
        return wanted_ && pedigree_.hasReached(*wanted_);
    }

    [[nodiscard]] Ancestry result() const {
        Ancestry ancestry =
            pedigree_.ancestryOf(wanted_ ? pedigree_.indexOf(*wanted_).value_or(best_) : best_);
        ancestry.credits = credits_;
        return ancestry;
    }

private:
    struct Living {
        Pedigree::Index record = 0;
        Cost cost = 0;
    };

    [[nodiscard]] Ancestor newAncestor(Cause cause, TourView tour,
                                       std::optional<Cost> cost = {}) const {
        return {.creation = {.generation = run_.generation(), .cause = cause},
                .tour = {tour.begin(), tour.end()},
                .cost = cost ? *cost : run_.instance().tourCost(tour)};
    }

    void addNewcomers(std::span<const Member> newcomers) {
        for (const Member& member : newcomers) {
            living_.push_back({.record = pedigree_.add(
                                   newAncestor(Cause::Start, run_.tour(member), member.cost), {}),
                               .cost = member.cost});
        }
    }

    Pedigree::RecordedTour addChange(Cause cause, const Pedigree::RecordedTour& before,
                                     TourView after) {
        return {.record = std::ranges::equal(before.tour, after)
                              ? before.record
                              : pedigree_.add(newAncestor(cause, after), {&before, 1}),
                .tour = after};
    }

    Pedigree::Index addChild(const Evolution::GenerationView& latest, std::uint32_t index) {
        const Member& child = latest.children[index];
        const auto parent = [&](std::size_t offset) {
            const std::uint32_t chosen = latest.pool[(index + offset) % latest.pool.size()];
            return Pedigree::RecordedTour{.record = parents_[chosen].record,
                                          .tour = run_.tour(latest.parents[chosen])};
        };
        const Pedigree::RecordedTour first = parent(0);
        const TourView finished = run_.tour(child);
        if (finished.data() == first.tour.data() ||
            sameCycle(finished, first.tour, run_.instance().symmetric())) {
            return first.record;
        }
        const Breeder::Birth birth = latest.births[index];
        const ChildDrafts& drafts = drafts_.find(latest.settings, {.generation = latest.generation,
                                                                   .index = index,
                                                                   .birth = birth,
                                                                   .first = first.tour,
                                                                   .second = parent(1).tour,
                                                                   .finished = finished});
        Pedigree::RecordedTour made{.record = first.record, .tour = drafts.crossed};
        if (birth.crossed) {
            const bool two = drafts_.usesSecondParent();
            const std::array pair{first,
                                  two ? addChange(Cause::Mutation, parent(1), drafts.mate) : first};
            Ancestor crossed = newAncestor(Cause::Crossover, drafts.crossed);
            crossed.options = latest.settings.crossoverOptions;
            crossed.stream =
                streamFor(latest.settings.seed, latest.generation, Purpose::Crossover).fork(index);
            crossed.sibling = birth.sibling;
            made.record = pedigree_.add(std::move(crossed), std::span(pair).first(two ? 2 : 1));
        }
        made = addChange(Cause::Mutation, made, drafts.mutated);
        return addChange(Cause::LocalSearch, made, finished).record;
    }

    void addMutants(const Evolution::GenerationView& latest) {
        const std::size_t size = living_.size();
        for (std::size_t place = 0; place < size; ++place) {
            const std::uint32_t index = latest.survivors[place].index;
            const Member& before =
                index < size ? latest.parents[index] : latest.children[index - size];
            if (const Member& after = run_.population()[place]; after.slot != before.slot) {
                const Pedigree::RecordedTour original{.record = living_[place].record,
                                                      .tour = run_.tour(before)};
                living_[place] = {.record =
                                      addChange(Cause::Mutation, original, run_.tour(after)).record,
                                  .cost = after.cost};
            }
        }
    }

    /// As Evolution does, and at the same moments.
    void noteBest() {
        if (reaches(bestCost_, run_.best().cost)) {
            return;
        }
        if (const Living cheapest = std::ranges::min(living_, {}, &Living::cost);
            !reaches(bestCost_, cheapest.cost)) {
            giveCredit(cheapest);
            best_ = cheapest.record;
            bestCost_ = cheapest.cost;
        }
    }

    /// Goes back through the drafts of a new best tour until one is no better than the old.
    void giveCredit(const Living& tour) {
        const Generation last = credits_.back().generation;
        const bool sampled =
            credits_.size() < mostCreditsInFull || run_.generation() - lastSampled_ > last / 256;
        if (last < run_.generation() && sampled) {
            credits_.push_back(credits_.back());
            lastSampled_ = run_.generation();
        }
        Credit& credit = credits_.back();
        credit.generation = run_.generation();
        const Ancestor* step = &pedigree_[tour.record];
        for (Cost level = tour.cost; step != nullptr && level < bestCost_;) {
            const Ancestor* before = cheaperParentOf(*step);
            const Cost above =
                before != nullptr ? std::clamp(before->cost, level, bestCost_) : bestCost_;
            credit.gains.at(static_cast<std::size_t>(step->creation.cause)) += above - level;
            level = above;
            step = before;
        }
    }

    [[nodiscard]] const Ancestor* cheaperParentOf(const Ancestor& child) const {
        const Ancestor* cheaper = nullptr;
        for (const auto& parent : child.parents) {
            if (const auto index = parent ? pedigree_.indexOf(parent->creation.id) : std::nullopt;
                index && (cheaper == nullptr || pedigree_[*index].cost < cheaper->cost)) {
                cheaper = &pedigree_[*index];
            }
        }
        return cheaper;
    }

    const Evolution& run_;
    std::optional<std::uint64_t> wanted_;
    Pedigree pedigree_;
    DraftFinder drafts_;
    std::vector<Living> living_; ///< for each place in the population
    std::vector<Living> parents_;
    Pedigree::Index best_ = 0;
    Cost bestCost_ = 0;

    std::vector<Credit> credits_;
    Generation lastSampled_ = 0;
};

} // namespace

Cost Credit::total() const {
    return std::accumulate(gains.begin(), gains.end(), Cost{0});
}

const Ancestor* Ancestry::find(std::uint64_t id) const {
    const auto found = std::ranges::lower_bound(
        ancestors, id, {}, [](const Ancestor& ancestor) { return ancestor.creation.id; });
    return found != ancestors.end() && found->creation.id == id ? &*found : nullptr;
}

std::optional<std::array<Tour, 2>> Ancestry::crossedParents(const Ancestor& child) const {
    std::array<Tour, 2> tours;
    for (const std::size_t which : {0U, 1U}) {
        // A control does not read parent 2, so parent 1 stands in for it.
        const auto& link = child.parents.at(child.parents[1] ? which : 0);
        const Ancestor* parent = link ? find(link->creation.id) : nullptr;
        if (!link || parent == nullptr) {
            return std::nullopt;
        }
        Tour& tour = tours.at(which) = parent->tour;
        if (link->reversed) {
            std::reverse(tour.begin() + 1, tour.end());
        }
    }
    return tours;
}

std::optional<Ancestry> traceAncestry(const std::shared_ptr<const Instance>& instance,
                                      const LaneRecord& lane, const AncestryQuery& query,
                                      const std::stop_token& stop) {
    LaneReplay replay(instance, lane, stop);
    const auto* run = dynamic_cast<const Evolution*>(&replay.run());
    if (run == nullptr) {
        throw InputError("only the genetic algorithm's tours have an ancestry");
    }
    if (stop.stop_requested()) {
        return std::nullopt;
    }
    AncestryRecorder recorder(*run, query, stop);
    while (replay.run().generation() < query.generation && !recorder.hasFoundAncestor()) {
        recorder.makeRoom();
        replay.makeChanges(stop);
        if (!stop.stop_requested()) {
            recorder.followChanges();
        }
        if (replay.advance(stop)) {
            recorder.followGeneration(stop);
        }
        if (stop.stop_requested()) {
            return std::nullopt;
        }
        if (query.onProgress) {
            query.onProgress(replay.run().generation());
        }
    }
    // Newcomers that join after a generation bear its number.
    if (query.ancestor && !recorder.hasFoundAncestor()) {
        replay.makeChanges(stop);
        if (stop.stop_requested()) {
            return std::nullopt;
        }
        recorder.followChanges();
    }
    return recorder.result();
}

} // namespace tourlab
