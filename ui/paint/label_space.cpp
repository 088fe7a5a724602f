#include "ui/paint/label_space.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <limits>
#include <utility>

namespace tourlab::ui {

std::optional<QLineF> partWithin(const QLineF& line, const QRectF& box) {
    double from = 0;
    double to = 1;
    const auto narrow = [&](double start, double change, double low, double high) {
        if (change == 0) {
            return start >= low && start <= high;
        }
        const double one = (low - start) / change;
        const double other = (high - start) / change;
        from = std::max(from, std::min(one, other));
        to = std::min(to, std::max(one, other));
        return from <= to;
    };
    if (narrow(line.x1(), line.dx(), box.left(), box.right()) &&
        narrow(line.y1(), line.dy(), box.top(), box.bottom())) {
        return QLineF(line.pointAt(from), line.pointAt(to));
    }
    return std::nullopt;
}

LabelSpace::LabelSpace(const QRectF& area, double line)
    : area_(area), cell_(std::max(line / 8, 1.5)),
      columns_(std::max(static_cast<int>(area.width() / cell_), 0) + 1),
      rows_(std::max(static_cast<int>(area.height() / cell_), 0) + 1),
      taken_(static_cast<std::size_t>(columns_) * static_cast<std::size_t>(rows_)) {}

QPoint LabelSpace::cellAt(QPointF spot) const {
    return {static_cast<int>(std::clamp((spot.x() - area_.left()) / cell_, 0.0, columns_ - 1.0)),
            static_cast<int>(std::clamp((spot.y() - area_.top()) / cell_, 0.0, rows_ - 1.0))};
}

std::ptrdiff_t LabelSpace::indexOf(int column, int row) const {
    return (std::ptrdiff_t{row} * columns_) + column;
}

void LabelSpace::take(const QRectF& box) {
    const QPoint first = cellAt(box.topLeft());
    const QPoint last = cellAt(box.bottomRight());
    for (int row = first.y(); row <= last.y(); ++row) {
        std::fill_n(taken_.data() + indexOf(first.x(), row), last.x() - first.x() + 1, 1);
    }
}

void LabelSpace::take(const QLineF& line) {
    const std::optional<QLineF> part = partWithin(line, area_);
    if (!part) {
        return;
    }
    // Row by row, the run of cells through which the line passes.
    const QPointF top = part->dy() >= 0 ? part->p1() : part->p2();
    const QPointF bottom = part->dy() >= 0 ? part->p2() : part->p1();
    const QPoint last = cellAt(bottom);
    const double slope = part->dy() != 0 ? part->dx() / part->dy() : 0;
    int entry = cellAt(top).x();
    for (int row = cellAt(top).y(); row <= last.y(); ++row) {
        const double y = area_.top() + ((row + 1) * cell_);
        const int exit =
            row == last.y() ? last.x() : cellAt({top.x() + (slope * (y - top.y())), y}).x();
        std::fill_n(taken_.data() + indexOf(std::min(entry, exit), row), std::abs(exit - entry) + 1,
                    1);
        entry = exit;
    }
}

bool LabelSpace::isFree(const QRectF& box) const {
    if (!area_.contains(box)) {
        return false;
    }
    const QPoint first = cellAt(box.topLeft());
    const QPoint last = cellAt(box.bottomRight());
    const int width = last.x() - first.x() + 1;
    for (int row = first.y(); row <= last.y(); ++row) {
        if (std::memchr(taken_.data() + indexOf(first.x(), row), 1,
                        static_cast<std::size_t>(width)) != nullptr) {
            return false;
        }
    }
    return true;
}

std::optional<QRectF> LabelSpace::takeBeside(QPointF spot, QSizeF size, double gap) {
    // The corners, then the sides, then between the two.
    constexpr std::array<QPointF, 12> ways{{{1, -1},
                                            {-1, -1},
                                            {1, 1},
                                            {-1, 1},
                                            {1, 0},
                                            {-1, 0},
                                            {0, -1},
                                            {0, 1},
                                            {0.6, -1},
                                            {-0.6, -1},
                                            {0.6, 1},
                                            {-0.6, 1}}};
    for (const double away : {gap, gap + cell_, gap + (2.5 * cell_)}) {
        for (const QPointF way : ways) {
            QRectF box({}, size);
            box.moveCenter(spot + QPointF(way.x() * ((size.width() / 2) + away),
                                          way.y() * ((size.height() / 2) + away)));
            if (isFree(box)) {
                take(box);
                return box;
            }
        }
    }
    return std::nullopt;
}

std::optional<QRectF> LabelSpace::takeNearest(const QRectF& wanted, const QRectF& bounds) {
    const QRectF room = bounds & area_;
    const QSizeF stride(3 * cell_, cell_);
    const auto stepsWithin = [](double before, double after, double step) {
        return std::pair(static_cast<int>(std::ceil(before / step)),
                         static_cast<int>(std::floor(after / step)));
    };
    const auto [left, right] =
        stepsWithin(room.left() - wanted.left(), room.right() - wanted.right(), stride.width());
    const auto [up, down] =
        stepsWithin(room.top() - wanted.top(), room.bottom() - wanted.bottom(), stride.height());
    std::optional<QRectF> best;
    double nearest = std::numeric_limits<double>::infinity();
    for (int across = left; across <= right; ++across) {
        const double x = across * stride.width();
        for (int along = up; along <= down && x * x < nearest; ++along) {
            const double y = along * stride.height();
            if ((x * x) + (y * y) < nearest && isFree(wanted.translated(x, y))) {
                nearest = (x * x) + (y * y);
                best = wanted.translated(x, y);
            }
        }
    }
    if (best) {
        take(*best);
    }
    return best;
}

} // namespace tourlab::ui
