#pragma once

#include "core/problem/tour.hpp"
#include "core/support/interrupt.hpp"

#include <atomic>
#include <memory>
#include <mutex>

namespace tourlab {

class Instance;

struct Neighbour {
    Cost cost = 0;
    City city = 0;
};

/// For each city, the cities that are cheapest to go to from it, cheapest first.
class NeighbourLists {
public:
    static constexpr std::size_t longest = 32;

    /// O(n log n) with a k-d tree for large sets of points, and otherwise O(n²).
    explicit NeighbourLists(const Instance& instance);

    /// The first `count`, or as many as there are.
    [[nodiscard]] std::span<const Neighbour> of(City city, std::size_t count = longest) const {
        return std::span(lists_).subspan(city * length_, std::min(count, length_));
    }

private:
    friend class LazyNeighbourLists;
    class Finder;

    NeighbourLists() = default;
    void makeRoom(std::size_t cities);
    /// Writes the lists of the cities from `first` up to but not including `end`.
    void fill(const Instance& instance, const Finder& finder, std::size_t first, std::size_t end);

    std::size_t length_ = 0;
    std::vector<Neighbour> lists_;
};

/// Neighbour lists that are made when they are first needed, a few cities at a time. All threads
/// that ask for them share the work, and one that is paused or stopped holds up no other.
class LazyNeighbourLists {
public:
    /// Null if stopped; a later call goes on from there. Every call must be for the same costs.
    const NeighbourLists* get(const Instance& instance, const Interrupt& interrupt);

private:
    NeighbourLists lists_;
    std::shared_ptr<const NeighbourLists::Finder> finder_; ///< only while lists are being made
    std::once_flag finderMade_;
    std::once_flag roomMade_;
    std::atomic<std::size_t> claimed_ = 0; ///< cities whose lists some thread has begun
    std::atomic<std::size_t> finished_ = 0;
};

} // namespace tourlab
