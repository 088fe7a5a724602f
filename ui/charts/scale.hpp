#pragma once

#include <QList>
#include <QPointF>
#include <QRectF>

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

namespace tourlab::ui {

/// From data to a position along an axis. Charts plot positions on linear axes, since the
/// logarithmic axis of Qt Charts blanks a series at the first zero, and generation 0 and an excess
/// of 0 % both occur.
struct Scale {
    bool logarithmic = false;
    double offset = 1; ///< added before the logarithm: the scale is about linear below it

    [[nodiscard]] double position(double value) const {
        return logarithmic ? std::log10(std::max(value + offset, 1e-300)) : value;
    }
    [[nodiscard]] double value(double position) const {
        return logarithmic ? std::pow(10, position) - offset : position;
    }

    /// At most about `most` round values between two positions, no closer than `finest`.
    [[nodiscard]] std::vector<double> ticks(double from, double to, int most,
                                            double finest = 0) const;

    bool operator==(const Scale&) const = default;
};

/// The smallest of 1, 2 and 5 times a power of ten that is at least `value`.
double roundUp125(double value);

/// The part of a line that shows in `window`, with at most four points for each of its `columns`:
/// the first, the lowest, the highest and the last. What lies above or below is moved to just
/// outside the window. The points must be in order of x.
QList<QPointF> thinLine(std::span<const QPointF> points, const QRectF& window, int columns);

} // namespace tourlab::ui
