#pragma once

#include "core/problem/instance.hpp"
#include "core/support/random.hpp"

namespace tourlab {

/// Karp's patching: makes a tour of an assignment, by joining its cycles in a random order, each by
/// the cheapest swap of two successors. O(n²). Only the constructor allocates.
class Patcher {
public:
    explicit Patcher(const Instance& instance)
        : instance_(instance), successors_(instance.size()), order_(instance.size()),
          joined_(instance.size()) {}

    /// If stopped, the tour is a random one.
    void build(TourView assignment, Random& random, TourSpan tour, const Interrupt& interrupt = {});

private:
    const Instance& instance_;
    std::vector<City> successors_;
    std::vector<City> order_;
    std::vector<std::uint8_t> joined_;
};

} // namespace tourlab
