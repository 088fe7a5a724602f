#pragma once

#include "ui/charts/plot.hpp"

#include <cstdint>

namespace tourlab::ui {

enum class Centre : std::uint8_t {
    Median, ///< in a band of the middle half of the runs
    Mean    ///< in a band of its 95 % confidence interval
};

/// The centre and band of several runs, at each x in `moments` by which all have begun. A run is a
/// line of steps in order of x, whose last value holds from then on.
Curve spreadOf(std::span<const std::vector<QPointF>> runs, std::span<const double> moments,
               Centre centre);

} // namespace tourlab::ui
