#pragma once

#include "core/crossover/marking.hpp"

namespace tourlab {

/// MarkableCrossover::inquire for GNX. It tries every set of cuts, but not every order of segments:
/// where two segments want one city, the student's child shows which came first.
bool inquireOfGnx(const Inquiry& inquiry);

} // namespace tourlab
