#pragma once

#include "core/relaxation/prices.hpp"
#include "core/support/interrupt.hpp"

// A 1-tree is a tree on all cities but the first, with two edges at the first: on an asymmetric
// instance, one out and one in. Every tour is one, so at any prices the cheapest 1-tree, less what
// a tour pays in prices, is a lower bound (Held and Karp 1970).
namespace tourlab {

/// Among all edges of an instance with at least three cities, in O(n) memory. It takes O(n²) time
/// or, for many points, about O(n log n). If stopped, the result means nothing.
std::vector<Arc> cheapestOneTree(const Instance& instance, const Prices& prices,
                                 const Interrupt& interrupt = {});

/// The bound that a cheapest 1-tree gives.
double boundFrom(std::span<const Arc> tree, const Prices& prices);

/// Finds the cheapest 1-tree among a few edges, and can be solved repeatedly as prices change.
class SparseOneTree {
public:
    /// An arc as seen from one of its cities.
    struct Exit {
        City city; ///< at its other end
        std::uint32_t arc;
    };

    /// The first `required` arcs must be in every tree.
    SparseOneTree(std::size_t cities, std::vector<Arc> arcs, std::size_t required = 0);

    /// False if the arcs hold no such 1-tree, or if stopped.
    bool solve(const Prices& prices, const Interrupt& interrupt = {});

    [[nodiscard]] std::span<const Arc> tree() const { return tree_; }
    [[nodiscard]] std::span<const Exit> exitsOf(City city) const {
        return std::span(exits_).subspan(exitStarts_[city],
                                         exitStarts_[city + 1] - exitStarts_[city]);
    }

    /// How much dearer the cheapest 1-tree with this edge would be, at the prices last solved for.
    /// It may be any edge.
    [[nodiscard]] double extraCostOf(const Arc& arc, const Prices& prices) const;

private:
    static constexpr std::uint32_t none = ~0U;

    /// A city outside the tree, with the weight of its cheapest arc into it.
    struct Waiting {
        double key = 0;
        City city = 0;
    };

    void grow(const Interrupt& interrupt);
    void siftUp(Waiting city, std::uint32_t index);
    City takeNearest();
    bool addFirstCity(bool symmetric);

    std::vector<Arc> arcs_;
    std::size_t required_;
    std::vector<std::uint32_t> exitStarts_; ///< where each city's exits begin in exits_
    std::vector<Exit> exits_;
    std::vector<double> weights_; ///< of the arcs; minus infinity for one that is required

    std::vector<Arc> tree_;
    std::size_t requiredTaken_ = 0;
    std::array<double, 2> firstWeights_{}; ///< of the first city's two edges
    // Prim's algorithm, which leaves each city's edge towards the root.
    std::vector<double> keys_;
    std::vector<Exit> parents_;
    std::vector<std::uint32_t> joinOrder_; ///< when each city joined
    std::vector<Exit> cheaper_;            ///< room for any one city's exits
    std::vector<Waiting> heap_;
    std::vector<std::uint32_t> heapIndices_;
};

} // namespace tourlab
