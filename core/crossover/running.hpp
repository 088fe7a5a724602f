#pragma once

#include "core/crossover/brood.hpp"
#include "core/crossover/crossover_info.hpp"
#include "core/crossover/mating.hpp"

namespace tourlab {

/// One child of a batch.
struct ChildOrder {
    Mating mating;
    Random random;
    TourSpan child;
};

/// How to stop or pause an operator while it works on a batch.
struct BatchControl {
    std::stop_token stop{};             ///< if it fires, children are left unfinished
    std::function<void()> checkpoint{}; ///< may block, to pause the work
};

/// What a run needs of an operator. A child depends only on the arguments, never on earlier calls.
class RunnableCrossover {
public:
    virtual ~RunnableCrossover() = default;

    /// Allocates whatever these options need, ahead of a run.
    virtual void prepare(const CrossoverOptions& /*options*/) {}

    /// Writes the child, rotated to start at city 1 unless the mating says otherwise. Allocates
    /// nothing if both parents start there.
    virtual void cross(const Mating& mating, Random random, TourSpan child) = 0;

    /// Makes siblings 0 to `size` - 1, writes the one that `judge` likes best, and returns its
    /// number; nothing if all are ruled out. Allocates nothing.
    virtual std::optional<std::uint32_t> bestOfBrood(const Mating& mating, Random random,
                                                     std::uint32_t size, const BroodJudge& judge,
                                                     TourSpan child) = 0;

    /// As cross() for each order. An operator in another process does this in few messages.
    virtual void crossAll(std::span<const ChildOrder> orders, const BatchControl& control);

    /// Whether a script asks for the costs, which is known once it has made a child. A built-in
    /// operator says so in CrossoverInfo::needsCosts.
    [[nodiscard]] virtual bool askedForCosts() const { return false; }
};

std::unique_ptr<RunnableCrossover> makeRunnable(const CrossoverInfo& info,
                                                const Instance& instance);

/// The random stream of one child of a brood whose siblings share no work.
inline Random siblingStream(const Mating& mating, Random random) {
    return mating.sibling == 0 ? random : random.fork(mating.sibling);
}

/// bestOfBrood for such a brood. Each sibling is made in `spare`.
template <class Maker>
std::optional<std::uint32_t>
bestOfSiblings(Maker& maker, const Mating& mating, Random random, std::uint32_t size,
               const BroodJudge& judge, TourComparer& comparer, TourSpan spare, TourSpan child) {
    BroodWinner winner(judge);
    for (Mating next = mating; next.sibling < size && !mating.interrupted(); ++next.sibling) {
        maker.cross(next, random, spare);
        if (winner.consider(next.sibling, comparer.compare(mating.first, spare))) {
            std::ranges::copy(spare, child.begin());
        }
    }
    return winner.sibling();
}

} // namespace tourlab
