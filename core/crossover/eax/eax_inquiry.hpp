#pragma once

#include "core/crossover/marking.hpp"

namespace tourlab {

/// MarkableCrossover::inquire for EAX. For E-sets of one AB-cycle it tries every way of splitting
/// the parents into cycles. Larger E-sets come from a seed, which it can only sample.
bool inquireOfEax(const Inquiry& inquiry, const Instance& instance);

} // namespace tourlab
