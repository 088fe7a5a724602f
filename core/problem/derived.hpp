#pragma once

#include "core/problem/instance.hpp"

// Instances that are made from another. All throw InputError.
namespace tourlab {

/// Its first `count` cities, named as in "berlin52-first20"; itself if it has no more.
Instance firstCities(const Instance& instance, std::size_t count);

/// The largest power of ten by which inWholeNumbers can scale the costs, up to about six digits for
/// the dearest edge; 1 if they are whole and small enough already.
double scaleForSolvers(const Instance& instance);

/// As Concorde and LKH need it: costs times `scale`, rounded, under one of TSPLIB's own metrics. A
/// missing road costs more than any whole tour of real roads.
Instance inWholeNumbers(const Instance& instance, double scale);

} // namespace tourlab
