#pragma once

#include "ui/charts/scale.hpp"
#include "ui/paint/theme.hpp"

#include <QPainter>
#include <QString>

namespace tourlab::ui {

// Every chart's axes are laid out and drawn here.

struct Axis {
    QString title{};
    Scale scale{};
    double low = 0;
    double high = 1;
    double finest = 0; ///< the smallest sensible gap between ticks
    QString unit{};    ///< follows each tick's number
};

/// From 0 to `high` per cent.
Axis percentAxis(const QString& title, double high);

struct Tick {
    double position = 0;
    QString label;
};

/// At most about `most` round values between two positions along an axis.
std::vector<Tick> ticksOf(const Axis& axis, double from, double to, int most);

/// How positions along two axes map to pixels.
struct AxisFrame {
    QRectF area{};   ///< in pixels
    QRectF window{}; ///< in positions along the axes
    std::vector<Tick> xTicks{};
    std::vector<Tick> yTicks{};

    [[nodiscard]] QPointF pixel(QPointF position) const;
    [[nodiscard]] QPointF position(QPointF pixel) const;

    void paintGrid(QPainter& painter, const Theme& theme) const;
    /// A label that would touch the one before it is left out.
    void paintTicks(QPainter& painter, const Theme& theme) const;
    /// Under the ticks: the x axis's title, and a `note` that ends at the pixel `right`.
    void paintFoot(QPainter& painter, const QString& title, const QString& note, double right,
                   const Theme& theme) const;
};

} // namespace tourlab::ui
