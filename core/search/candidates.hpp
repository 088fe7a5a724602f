#pragma once

#include "core/relaxation/prices.hpp"
#include "core/support/interrupt.hpp"

namespace tourlab {

/// For each city, the few edges into it that are likeliest to be in an optimal tour: by how little
/// they add to the cheapest 1-tree (Helsgaun 2000) or, on asymmetric costs, to the cheapest
/// assignment. It is immutable, so threads may share one.
class Candidates {
public:
    /// If stopped, it may only be destroyed.
    Candidates(const Instance& instance, const Interrupt& interrupt);

    /// Each with its edge's cost at the prices, the cheapest first.
    [[nodiscard]] std::span<const Neighbour> into(City city) const {
        return std::span(lists_).subspan(city * length_, length_);
    }
    [[nodiscard]] const Prices& prices() const { return prices_; }
    /// Each city's successor in the cheapest assignment; empty on symmetric costs.
    [[nodiscard]] TourView assignment() const { return assignment_; }

private:
    void keepLikeliest(City city, std::vector<Neighbour>& ranked, const Instance& instance);

    Prices prices_;
    Tour assignment_;
    std::size_t length_;
    std::vector<Neighbour> lists_;
};

} // namespace tourlab
