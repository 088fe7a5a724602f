#pragma once

#include "core/problem/instance.hpp"

#include <array>

namespace tourlab {

/// How a child differs from its first parent. On a symmetric instance each edge is listed once,
/// with its lower city first.
struct ChildChange {
    Cost gain = 0; ///< the parent's cost less the child's
    std::span<const Edge> removed{};
    std::span<const Edge> added{};
};

/// Decides which child of a brood is kept. A brood is several children of one pair of parents.
class BroodJudge {
public:
    virtual ~BroodJudge() = default;

    /// Higher is better. A child for which it returns std::nullopt is never kept.
    [[nodiscard]] virtual std::optional<double> merit(const ChildChange& change) const = 0;
    /// Called for each child that is the best so far, so the last call is for the winner.
    virtual void noteLeader(const ChildChange& /*change*/) const {}
};

/// Remembers the best child so far.
class BroodWinner {
public:
    explicit BroodWinner(const BroodJudge& judge) : judge_(judge) {}

    /// Whether this child is the best so far.
    bool consider(std::uint32_t sibling, const ChildChange& change) {
        const std::optional<double> merit = judge_.merit(change);
        if (!merit || (sibling_ && *merit <= merit_)) {
            return false;
        }
        merit_ = *merit;
        sibling_ = sibling;
        judge_.noteLeader(change);
        return true;
    }

    [[nodiscard]] std::optional<std::uint32_t> sibling() const { return sibling_; }

private:
    const BroodJudge& judge_;
    double merit_ = 0;
    std::optional<std::uint32_t> sibling_;
};

/// The cities before and after one in a tour.
using Links = std::array<City, 2>;

void linkCities(TourView tour, std::span<Links> links);

/// Whether a city has the same edges in two tours.
inline bool sameLinks(const Links& one, const Links& other, bool symmetric) {
    const City forwards = (one[0] ^ other[0]) | (one[1] ^ other[1]);
    const City backwards = (one[0] ^ other[1]) | (one[1] ^ other[0]) | (symmetric ? 0U : 1U);
    return std::min(forwards, backwards) == 0;
}

/// Collects the edges in which two tours differ, city by city. Only the constructor allocates.
class EdgeDifference {
public:
    explicit EdgeDifference(const Instance& instance);

    void clear();

    /// Call once for each city whose links may differ.
    void compare(City city, const Links& before, const Links& after);

    /// Valid until the next call.
    [[nodiscard]] ChildChange change() const;

private:
    const Instance& instance_;
    // Each has room for every edge of a tour and one more.
    std::vector<Edge> removed_;
    std::vector<Edge> added_;
    std::size_t removedCount_ = 0;
    std::size_t addedCount_ = 0;
};

/// EdgeDifference for whole tours, in O(n).
class TourComparer {
public:
    explicit TourComparer(const Instance& instance)
        : symmetric_(instance.symmetric()), difference_(instance), before_(instance.size()),
          after_(instance.size()) {}

    /// Valid until the next call.
    ChildChange compare(TourView before, TourView after);
    /// The same edges, faster, but in an order that depends on where the tours start.
    ChildChange compareInAnyOrder(TourView before, TourView after);

private:
    bool symmetric_;
    EdgeDifference difference_;
    std::vector<Links> before_;
    std::vector<Links> after_;
};

} // namespace tourlab
