#include "core/crossover/eax/eax_inquiry.hpp"

#include "core/crossover/eax/assembly.hpp"

#include <unordered_set>

namespace tourlab {
namespace {

/// A hash of a cycle's edges, wherever it starts and whichever way it runs.
std::uint64_t hashOfEdges(TourView cycle, bool symmetric) {
    const auto hash = [symmetric](const Edge& edge) {
        const bool turned = symmetric && edge.to < edge.from;
        return scramble((std::uint64_t{turned ? edge.to : edge.from} << 32U) +
                        (turned ? edge.from : edge.to));
    };
    std::uint64_t edges = 0;
    AbCycles::forEachSwap(cycle, [&](const Edge& removed, const Edge& added) {
        edges += hash(removed) - hash(added);
    });
    return edges;
}

/// A source of choices for AbCycles::find that enumerates every series of turns, one series for
/// each call of `find` (a walk). Once a walk reaches the same state as an earlier one, its later
/// turns are not varied, since they could find nothing new.
class EveryTurn {
public:
    explicit EveryTurn(const AbCycles& cycles) : cycles_(cycles) {}

    std::size_t pick(ChoiceKind /*kind*/, std::span<const std::uint32_t> options) {
        if (options.size() == 1) {
            return 0;
        }
        if (taken_.size() == optionIndices_.size()) {
            seenBefore_ = seenBefore_ || (cycles_.size() > 0 && !seen_.insert(hashOfWalk()).second);
            optionIndices_.push_back(seenBefore_ ? 1 : 0);
        }
        const std::size_t side = optionIndices_[taken_.size()];
        taken_.push_back(options[side]);
        return side;
    }

    /// Moves on to the next series; false after the last.
    bool next() {
        while (!optionIndices_.empty() && optionIndices_.back() == 1) {
            optionIndices_.pop_back();
        }
        taken_.clear();
        seenBefore_ = false;
        if (!optionIndices_.empty()) {
            optionIndices_.back() = 1;
        }
        return !optionIndices_.empty();
    }

    [[nodiscard]] const std::vector<std::uint32_t>& taken() const { return taken_; }

private:
    [[nodiscard]] std::uint64_t hashOfWalk() const {
        std::uint64_t hash = 0;
        for (const City city : cycles_.path()) {
            hash = scramble(hash + city + 1);
        }
        for (std::size_t cycle = 0; cycle < cycles_.size(); ++cycle) {
            hash += hashOfEdges(cycles_[cycle], true); // only symmetric costs leave a choice
        }
        return hash;
    }

    const AbCycles& cycles_;
    std::unordered_set<std::uint64_t> seen_;
    bool seenBefore_ = false;
    std::vector<std::uint8_t> optionIndices_;
    std::vector<std::uint32_t> taken_;
};

/// Attempts the AB-cycles from which repairs could lead to the student's child. Each repair
/// replaces two edges.
class CycleSieve {
public:
    CycleSieve(const Inquiry& inquiry, const Instance& instance)
        : inquiry_(inquiry), symmetric_(instance.symmetric()), cycles_(instance),
          assembly_(instance), aim_(inquiry.aim.size()), child_(inquiry.aim.size()) {
        linkCities(inquiry.aim, aim_);
        wrongInParent_ = wrongEdgesIn(inquiry.mating.first);
    }

    void run() {
        inquiry_.attempt({});
        const Mating& mating = inquiry_.mating;
        cycles_.find(mating.first, mating.second, turns_);
        assembly_.setParent(mating.first, cycles_);
        const bool hopeless = newEdges() > mostRepaired();
        for (std::size_t walks = 1; inquiry_.open(); ++walks) {
            for (std::uint32_t cycle = 0; cycle < cycles_.size(); ++cycle) {
                consider(cycle, walks <= walksForANearChild ? nearest_ : 1);
            }
            if (!turns_.next() || (hopeless && walks == walksForANearChild)) {
                return;
            }
            cycles_.find(mating.first, mating.second, turns_);
        }
    }

private:
    /// The first walks look for any child that is near the student's child, and the rest only for
    /// the student's child.
    static constexpr std::size_t walksForANearChild = 1'000;

    /// 1 if the student's child lacks this edge, and otherwise 0.
    [[nodiscard]] std::size_t wrongEdge(City from, City to) const {
        return aim_[from][1] == to || (symmetric_ && aim_[from][0] == to) ? 0 : 1;
    }

    /// How many of a tour's edges the student's child lacks.
    [[nodiscard]] std::size_t wrongEdgesIn(TourView tour) const {
        std::size_t wrong = 0;
        forEachStop(tour, [&](City, City city, City after) { wrong += wrongEdge(city, after); });
        return wrong;
    }

    /// A lower bound on how many of the student's edges are in neither parent.
    [[nodiscard]] std::size_t newEdges() const {
        const std::size_t inherited =
            (2 * aim_.size()) - wrongInParent_ - wrongEdgesIn(inquiry_.mating.second);
        return aim_.size() - std::min(inherited, aim_.size());
    }

    /// The most edges that joining subtours can replace.
    [[nodiscard]] std::size_t mostRepaired() const {
        return 2 * (std::max<std::size_t>(aim_.size() / (symmetric_ ? 3 : 2), 1) - 1);
    }

    /// Attempts a cycle if it makes a child with fewer wrong edges than `bound`.
    void consider(std::uint32_t cycle, std::size_t bound) {
        std::size_t wrong = wrongInParent_;
        AbCycles::forEachSwap(cycles_[cycle], [&](const Edge& removed, const Edge& added) {
            wrong = wrong + wrongEdge(added.from, added.to) - wrongEdge(removed.from, removed.to);
        });
        const std::uint64_t edges = hashOfEdges(cycles_[cycle], symmetric_);
        const std::size_t most = std::min(mostRepaired(), cycles_[cycle].size() - 2);
        if (wrong >= bound + most || ruledOut_.contains(edges)) {
            return;
        }
        assembly_.apply({&cycle, 1});
        if (wrong >= bound + (2 * (assembly_.subtours() - 1))) {
            ruledOut_.insert(edges);
            return;
        }
        const bool mayMakeAim = wrong <= 2 * (assembly_.subtours() - 1);
        while (assembly_.subtours() > 1) {
            assembly_.joinSmallest();
        }
        assembly_.write(child_);
        // Ties between repairs depend on where a cycle starts, so a promising one is tried again.
        if (!mayMakeAim) {
            ruledOut_.insert(edges);
        }
        if (const std::size_t left = wrongEdgesIn(child_); left < nearest_) {
            nearest_ = left;
            inquiry_.attempt({{ChoiceKind::Turn, turns_.taken()}, {ChoiceKind::Cycle, {cycle}}});
        }
    }

    const Inquiry& inquiry_;
    bool symmetric_;
    AbCycles cycles_;
    Assembly assembly_;
    std::vector<Links> aim_;
    Tour child_;
    std::size_t wrongInParent_ = 0;
    std::size_t nearest_ = aim_.size() + 1; ///< the fewest wrong edges in a child so far
    EveryTurn turns_{cycles_};
    std::unordered_set<std::uint64_t> ruledOut_;
};

void sampleESets(const Inquiry& inquiry, const Instance& instance) {
    AbCycles cycles(instance);
    Random random(0);
    for (int sample = 0; sample < 100'000 && inquiry.open(); ++sample) {
        const std::uint64_t key = random.next();
        ListedChoices choices(random.fork(key), {});
        cycles.find(inquiry.mating.first, inquiry.mating.second, choices);
        choices.pickBetween(ChoiceKind::Seed, 0, ~0U);
        inquiry.attempt(choices.taken());
    }
}

} // namespace

bool inquireOfEax(const Inquiry& inquiry, const Instance& instance) {
    const ESets strategy = inquiry.mating.options.eSets;
    if (strategy == ESets::Random || strategy == ESets::Block) {
        sampleESets(inquiry, instance);
        return false;
    }
    CycleSieve(inquiry, instance).run();
    return true;
}

} // namespace tourlab
