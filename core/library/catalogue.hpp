#pragma once

#include "core/problem/instance.hpp"

#include <optional>
#include <span>
#include <string>

namespace tourlab {

/// An instance whose optimum is known: a row of resources/optima.csv.
struct CatalogueEntry {
    std::string name;
    std::size_t cities = 0;
    Metric metric = Metric::Explicit;
    Cost optimum = 0;
    Cost fileOrderCost = 0;                   ///< of the tour 1, 2, ..., n
    std::optional<std::uint64_t> fingerprint; ///< Instance::fingerprint, where it is on record
    bool symmetric = true;
};

std::span<const CatalogueEntry> catalogue();

/// The entry for this instance, or null. A matching name is not enough: the size, the cost of the
/// tour 1, 2, ..., n and the fingerprint must match. For an entry with no fingerprint, the metric
/// and the name must match instead.
const CatalogueEntry* identify(const Instance& instance);

} // namespace tourlab
