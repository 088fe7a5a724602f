#pragma once

#include <QLineF>
#include <QRectF>

#include <cstdint>
#include <optional>
#include <vector>

namespace tourlab::ui {

/// The part of `line` that lies within `box`, if any does.
std::optional<QLineF> partWithin(const QLineF& line, const QRectF& box);

/// Which parts of a picture are still free for a label. It keeps a coarse grid, so the time to find
/// a place does not grow with what has been drawn.
class LabelSpace {
public:
    /// `line` is the height of a line of text, which decides how fine the grid is.
    LabelSpace(const QRectF& area, double line);

    void take(const QRectF& box);
    void take(const QLineF& line);

    /// Whether `box` lies within the area, and covers nothing that is taken.
    [[nodiscard]] bool isFree(const QRectF& box) const;

    /// Takes a free box that is `gap` or a little more away from `spot`, if there is one.
    std::optional<QRectF> takeBeside(QPointF spot, QSizeF size, double gap);

    /// Takes the free box nearest to `wanted` that lies within `bounds`, if there is one.
    std::optional<QRectF> takeNearest(const QRectF& wanted, const QRectF& bounds);

private:
    [[nodiscard]] QPoint cellAt(QPointF spot) const;
    [[nodiscard]] std::ptrdiff_t indexOf(int column, int row) const;

    QRectF area_;
    double cell_;
    int columns_;
    int rows_;
    std::vector<std::uint8_t> taken_;
};

} // namespace tourlab::ui
