#pragma once

#include "core/crossover/eax/ab_cycles.hpp"
#include "core/crossover/eax/join_search.hpp"

namespace tourlab {

/// An unfinished child of EAX: parent 1 with some AB-cycles applied, which may leave subtours. It
/// records what it changes, so a child takes time in proportion to how much it differs from parent
/// 1 and not to n. Only the constructor allocates.
class Assembly {
public:
    using Join = SubtourJoin;

    explicit Assembly(const Instance& instance);

    /// O(n). Both arguments must outlive the children made from them.
    void setParent(TourView first, const AbCycles& cycles);

    /// Goes back to parent 1, and gives it parent 2's edges in each cycle of `eSet`.
    void apply(std::span<const std::uint32_t> eSet);

    [[nodiscard]] std::size_t subtours() const { return roots_.size(); }

    /// Makes the cheapest join that the neighbour lists show. There must be several subtours. If
    /// stopped, it may make a dearer join, or none.
    Join joinSmallest(const Interrupt& interrupt = {});

    /// Call these two only when one subtour is left.
    ChildChange change();
    void write(TourSpan child) const;

private:
    void relink(City city, std::size_t side, City old, City fresh);
    void findSubtours(std::span<const std::uint32_t> eSet);
    [[nodiscard]] std::uint32_t stretchOf(City city) const;
    std::uint32_t rootOf(std::uint32_t stretch);
    void unite(std::uint32_t one, std::uint32_t other);
    void walk(City start, TourSpan cities) const;
    [[nodiscard]] City following(City city, City from) const {
        return links_[city][!symmetric_ || links_[city][1] != from ? 1 : 0];
    }

    bool symmetric_;
    TourView parent_;
    const AbCycles* cycles_ = nullptr;
    std::vector<std::uint32_t> positions_; ///< in parent 1
    std::vector<Links> links_;
    std::vector<City> touched_;
    std::vector<std::uint8_t> isTouched_;

    // Removing edges cuts parent 1 into stretches, and a subtour is a set of those (union-find).
    std::vector<std::uint32_t> stretchEnds_; ///< each one's last position, ascending
    std::vector<std::uint32_t> stretchAt_;   ///< by position, only at a stretch's two ends
    std::vector<std::uint32_t> unionParents_;
    std::vector<std::uint32_t> sizes_;
    std::vector<std::uint32_t> roots_;

    std::vector<City> subtour_;
    std::vector<std::uint8_t> inSubtour_;
    JoinSearch joins_;
    EdgeDifference difference_;
};

} // namespace tourlab
