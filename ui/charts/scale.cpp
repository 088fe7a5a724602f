#include "ui/charts/scale.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

namespace tourlab::ui {
namespace {

std::vector<double> evenTicks(double low, double high, int most, double finest) {
    const double step = std::max(roundUp125((high - low) / most), finest);
    std::vector<double> ticks;
    const double first = std::ceil((low / step) - 1e-9);
    for (int index = 0; index <= most && (first + index) * step <= high + step * 1e-9; ++index) {
        ticks.push_back(((first + index) * step) + 0.0); // + 0.0 turns -0 into 0
    }
    return ticks;
}

std::vector<double> decadeTicks(double low, double high, double smallest,
                                const std::vector<double>& multiples) {
    std::vector<double> ticks;
    if (low <= smallest * 1e-9) {
        ticks.push_back(0);
    }
    const auto first = static_cast<int>(std::floor(std::log10(std::max(low, smallest))));
    for (int power = first; std::pow(10, power) <= high * 1.000001; ++power) {
        for (const double multiple : multiples) {
            const double tick = multiple * std::pow(10, power);
            if (tick >= std::max(low, smallest) * 0.999999 && tick <= high * 1.000001) {
                ticks.push_back(tick);
            }
        }
    }
    return ticks;
}

QPointF pointAtX(QPointF from, QPointF to, double x) {
    return {x, std::lerp(from.y(), to.y(), (x - from.x()) / (to.x() - from.x()))};
}

/// Appends a segment's end, first adding the points at which it crosses `low` or `high`.
void appendClamped(QList<QPointF>& line, QPointF from, QPointF to, double low, double high) {
    for (const double edge : from.y() < to.y() ? std::array{low, high} : std::array{high, low}) {
        if ((from.y() - edge) * (to.y() - edge) < 0) {
            line.append(
                {std::lerp(from.x(), to.x(), (edge - from.y()) / (to.y() - from.y())), edge});
        }
    }
    line.append({to.x(), std::clamp(to.y(), low, high)});
}

QList<QPointF> extremesByColumn(std::span<const QPointF> points, const QRectF& window,
                                int columns) {
    const double width = window.width() / std::max(columns, 1);
    QList<QPointF> kept;
    for (auto first = points.begin(); first != points.end();) {
        const double end =
            window.left() + (width * (std::floor((first->x() - window.left()) / width) + 1));
        const auto next = std::find_if(first + 1, points.end(),
                                       [end](const QPointF& point) { return point.x() >= end; });
        const auto [lowest, highest] = std::ranges::minmax_element(first, next, {}, &QPointF::y);
        auto previous = points.end();
        for (const auto point :
             {first, std::min(lowest, highest), std::max(lowest, highest), next - 1}) {
            if (std::exchange(previous, point) != point) {
                kept.append(*point);
            }
        }
        first = next;
    }
    return kept;
}

} // namespace

double roundUp125(double value) {
    if (!(value > 0)) {
        return 1;
    }
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double multiple : {1.0, 2.0, 5.0}) {
        if (multiple * decade >= value * 0.999999) {
            return multiple * decade;
        }
    }
    return 10 * decade;
}

std::vector<double> Scale::ticks(double from, double to, int most, double finest) const {
    const double low = value(from);
    const double high = value(to);
    if (!logarithmic || to - from < 0.7) {
        return evenTicks(low, high, most, finest);
    }
    const double smallest = offset > 0 ? offset : low;
    std::vector<double> ticks;
    for (const std::vector<double>& multiples :
         {std::vector<double>{1, 2, 3, 5, 7}, {1, 2, 5}, {1, 3}, {1}}) {
        ticks = decadeTicks(low, high, smallest, multiples);
        if (std::ssize(ticks) <= most + 1) {
            break;
        }
    }
    return ticks;
}

QList<QPointF> thinLine(std::span<const QPointF> points, const QRectF& window, int columns) {
    const auto begin = std::ranges::lower_bound(points, window.left(), {}, &QPointF::x);
    const auto end = std::ranges::upper_bound(points, window.right(), {}, &QPointF::x);
    QList<QPointF> inside = extremesByColumn({begin, end}, window, columns);
    if (begin != points.begin() && begin != points.end()) {
        inside.prepend(pointAtX(*(begin - 1), *begin, window.left()));
    }
    if (end != points.begin() && end != points.end()) {
        inside.append(pointAtX(*(end - 1), *end, window.right()));
    }
    const double slack = window.height() * 0.03;
    QList<QPointF> line;
    for (qsizetype index = 0; index < inside.size(); ++index) {
        appendClamped(line, inside[std::max<qsizetype>(index - 1, 0)], inside[index],
                      window.top() - slack, window.bottom() + slack);
    }
    return line;
}

} // namespace tourlab::ui
