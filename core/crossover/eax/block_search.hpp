#pragma once

#include "core/crossover/eax/ab_cycles.hpp"

namespace tourlab {

/// Finds large E-sets (sets of AB-cycles) that leave few subtours: the block2 strategy of Nagata
/// and Kobayashi (2013).
///
/// Going round parent 1, a subtour can begin only where an edge inside the E-set is followed,
/// shared edges aside, by one outside it. So this grows a set around a large central cycle by a
/// tabu search that minimises the number of those borders. Only the constructor allocates.
class BlockSearch {
public:
    explicit BlockSearch(std::size_t cities);

    /// O(n), once for a pair of parents.
    void prepare(TourView first, const AbCycles& cycles);

    /// The E-set around the cycle that is `rank`th in size. Valid until the next call. If stopped,
    /// it is the best so far.
    std::span<const std::uint32_t> around(std::size_t rank, Random random,
                                          const Interrupt& interrupt = {});

private:
    struct State {
        std::uint32_t contactsInside = 0;
        std::uint32_t tabuUntil = 0;
        std::int32_t effect = 0; ///< on the number of borders, if it enters or leaves the set
        bool inside = false;
        bool listed = false;
    };

    [[nodiscard]] std::span<const std::uint32_t> contacts(std::uint32_t cycle) const {
        return std::span(contacts_).subspan(contactBounds_[cycle],
                                            contactBounds_[cycle + 1] - contactBounds_[cycle]);
    }
    /// The cycle whose entering or leaving the set leaves the fewest borders. One that is tabu at
    /// this move counts only if it would leave fewer than `fewest`.
    [[nodiscard]] std::optional<std::uint32_t> bestMove(std::uint32_t move,
                                                        std::int64_t fewest) const;
    /// Adds a cycle to nearby_, unless it is there, and returns its state.
    State& listed(std::uint32_t cycle);
    void flip(std::uint32_t cycle);
    void keepAsBest();

    const AbCycles* cycles_ = nullptr;
    std::vector<std::uint32_t> cycleOfEdge_; ///< by the city from which parent 1's edge leaves
    std::vector<std::uint32_t> sequence_;    ///< the cycles of its unshared edges, in order
    std::vector<std::uint32_t> contacts_;    ///< for each cycle, those beside it in that sequence
    std::vector<std::uint32_t> contactBounds_;
    std::vector<std::uint32_t> bySize_;
    std::vector<State> states_;
    std::vector<std::uint32_t> nearby_; ///< every cycle that has been in the set or beside it
    std::vector<std::uint32_t> best_;
    std::int64_t borders_ = 0;
};

} // namespace tourlab
