#include "core/crossover/gnx_inquiry.hpp"

#include "core/crossover/cuts.hpp"

namespace tourlab {
namespace {

/// What one set of cuts deals to each position, in GNX's two phases.
class SegmentDealer {
public:
    explicit SegmentDealer(const Inquiry& inquiry)
        : aim_(inquiry.aim), parents_{inquiry.mating.second, inquiry.mating.first},
          positions_(positionsIn(aim_)), cutsBefore_(aim_.size()) {}

    /// Applies the cuts. Returns how many of the cities dealt in phase 1 the student's child has at
    /// a position to which they were not dealt; in a child of GNX that is 0.
    std::size_t cut(const std::vector<std::uint32_t>& cuts) {
        std::uint32_t passed = 0;
        for (std::size_t position = 0; position < cutsBefore_.size(); ++position) {
            passed += passed < cuts.size() && cuts[passed] == position ? 1U : 0U;
            cutsBefore_[position] = passed;
        }
        std::size_t misplaced = 0;
        for (std::size_t position = 0; position < cutsBefore_.size(); ++position) {
            const City city = dealt(0, position);
            misplaced += dealt(0, positions_[city]) == city ? 0U : 1U;
        }
        return misplaced;
    }

    /// The segments in an order that lets each contested city go where the student's child has it,
    /// if any does.
    [[nodiscard]] std::vector<std::uint32_t> order(std::uint32_t phase) const {
        const std::uint32_t first = cutsBefore_.front();
        std::vector<std::vector<std::uint32_t>> losersTo(cutsBefore_.back() - first + 1);
        std::vector<std::uint32_t> waiting(losersTo.size());
        for (std::size_t position = 0; position < cutsBefore_.size(); ++position) {
            const City city = dealt(phase, position);
            const std::size_t winner = positions_[city];
            const bool open = phase == 0 || dealt(0, position) != aim_[position];
            if (open && dealt(phase, winner) == city &&
                cutsBefore_[winner] != cutsBefore_[position] &&
                (phase == 0 || dealt(0, winner) != city)) {
                losersTo[cutsBefore_[winner] - first].push_back(cutsBefore_[position] - first);
                ++waiting[cutsBefore_[position] - first];
            }
        }
        std::vector<std::uint32_t> order;
        for (std::uint32_t segment = 0; segment < waiting.size(); ++segment) {
            if (waiting[segment] == 0) {
                order.push_back(segment);
            }
        }
        for (std::size_t done = 0; done < order.size(); ++done) {
            for (const std::uint32_t loser : losersTo[order[done]]) {
                if (--waiting[loser] == 0) {
                    order.push_back(loser);
                }
            }
        }
        return order;
    }

private:
    [[nodiscard]] City dealt(std::uint32_t phase, std::size_t position) const {
        return parents_[(cutsBefore_[position] + phase) % 2][position];
    }

    TourView aim_;
    std::array<TourView, 2> parents_;       ///< in the order of their turns
    std::vector<std::uint32_t> positions_;  ///< in the student's child
    std::vector<std::uint32_t> cutsBefore_; ///< how many cuts lie before each position
};

} // namespace

bool inquireOfGnx(const Inquiry& inquiry) {
    SegmentDealer dealer(inquiry);
    std::size_t fewestMisplaced = inquiry.aim.size() + 1;
    forEachCutting(inquiry,
                   std::min<std::size_t>(inquiry.mating.options.cuts, inquiry.aim.size() - 1),
                   [&](const std::vector<std::uint32_t>& cuts) {
                       // Cuts that misplace a city cannot make the child. The best of them so far
                       // are still tried, so that a wrong child is shown beside the nearest right
                       // one.
                       if (const std::size_t misplaced = dealer.cut(cuts);
                           misplaced == 0 || misplaced < fewestMisplaced) {
                           fewestMisplaced = misplaced;
                           inquiry.attempt({{ChoiceKind::Cut, cuts},
                                            {ChoiceKind::FirstOrder, dealer.order(0)},
                                            {ChoiceKind::SecondOrder, dealer.order(1)}});
                       }
                   });
    return true;
}

} // namespace tourlab
