#pragma once

#include "core/problem/instance.hpp"

namespace tourlab {

/// An edge with its cost. On a symmetric instance its direction means nothing.
struct Arc {
    City from = 0;
    City to = 0;
    Cost cost = 0;
};

/// What is added to an edge's cost for each city that it touches: one price per city or, on an
/// asymmetric instance, one for leaving it and one for entering. Every tour pays the same for them,
/// so they change no tour's rank; but they do change which edges look cheap.
class Prices {
public:
    explicit Prices(const Instance& instance)
        : entries_(instance.symmetric() ? 0 : instance.size()),
          values_(instance.size() + entries_) {}

    [[nodiscard]] bool symmetric() const { return entries_ == 0; }
    /// The index in values() of the price of entering `city`. The price of leaving it is at index
    /// `city`.
    [[nodiscard]] std::size_t entryOf(City city) const { return entries_ + city; }
    /// How often a tour pays each price.
    [[nodiscard]] double timesPaid() const { return symmetric() ? 2 : 1; }

    [[nodiscard]] double of(const Arc& arc) const {
        return arc.cost + (values_[arc.from] + values_[entries_ + arc.to]);
    }

    [[nodiscard]] std::span<double> values() { return values_; }
    [[nodiscard]] std::span<const double> values() const { return values_; }

private:
    std::size_t entries_;
    std::vector<double> values_;
};

} // namespace tourlab
