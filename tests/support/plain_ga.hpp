#pragma once

#include "core/evolution/evolution.hpp"

namespace tourlab::test {

/// The paper's algorithm with no shortcuts: every pair is crossed, every child is costed in full,
/// and survivors are found by sorting and then copied. SCX is the literal O(n²) one; ERX and GNX
/// are plain O(n) ones. It draws the same random numbers as Evolution, and so must give the same
/// result.
BestTour runPlainGa(const Instance& instance, const Settings& settings);

} // namespace tourlab::test
