#include "core/evolution/child_drafts.hpp"

#include "core/crossover/registry.hpp"
#include "core/evolution/mutation.hpp"
#include "core/evolution/streams.hpp"

namespace tourlab {

DraftFinder::DraftFinder(const Instance& instance, const Settings& settings,
                         const std::stop_token& stop)
    : instance_(instance), info_(crossoverNamed(settings.crossover)), interrupt_(stop) {}

const ChildDrafts& DraftFinder::find(const Settings& settings, const Child& child) {
    const auto stream = [&](Purpose purpose) {
        return streamFor(settings.seed, child.generation, purpose).fork(child.index);
    };
    Mutator mutator(settings, instance_, stream(Purpose::Mutation));
    drafts_.mate.assign(child.second.begin(), child.second.end());
    if (settings.mutationTarget == MutationTarget::Mate) {
        mutator.apply(drafts_.mate);
    }
    const bool mutated = settings.mutationTarget == MutationTarget::Children && mutator.strikes();
    const bool changedLater = mutated || settings.search.moves != SearchMoves::None;
    const TourView known = changedLater ? child.first : child.finished;
    drafts_.crossed.assign(known.begin(), known.end());
    if (changedLater && child.birth.crossed) {
        if (!crossover_) {
            crossover_ = makeRunnable(info_, instance_);
        }
        crossover_->prepare(settings.crossoverOptions);
        crossover_->cross({.first = child.first,
                           .second = drafts_.mate,
                           .options = settings.crossoverOptions,
                           .sibling = child.birth.sibling,
                           .interrupt = &interrupt_},
                          stream(Purpose::Crossover), drafts_.crossed);
    }
    drafts_.mutated = drafts_.crossed;
    if (mutated) {
        mutator.apply(drafts_.mutated);
    }
    return drafts_;
}

bool sameCycle(TourView one, TourView other, bool symmetric) {
    return std::ranges::equal(one, other) ||
           (symmetric && std::equal(one.begin() + 1, one.end(), other.rbegin()));
}

} // namespace tourlab
