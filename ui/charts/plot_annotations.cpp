#include "ui/charts/plot_annotations.hpp"

#include "ui/charts/plot_labels.hpp"
#include "ui/paint/text_fit.hpp"

#include <QFontMetricsF>
#include <QPainter>
#include <QPolygonF>

#include <algorithm>
#include <ranges>

namespace tourlab::ui {
namespace {

class Annotator {
public:
    Annotator(QPainter& painter, const Plot& plot, const PlotFrame& frame, const Theme& theme)
        : painter_(painter), plot_(plot), frame_(frame), area_(frame.area), theme_(theme),
          metrics_(painter.font()), line_(metrics_.height()) {}

    void paintBands() {
        const auto spot = [this](double x, double y) {
            const QPointF pixel =
                frame_.pixel({plot_.x.scale.position(x), plot_.y.scale.position(y)});
            return QPointF(std::clamp(pixel.x(), area_.left(), area_.right()),
                           std::clamp(pixel.y(), area_.top(), area_.bottom()));
        };
        const auto bands = std::ranges::count_if(plot_.curves, [](const Curve& curve) {
            return !curve.band.empty() && curve.stroke != Stroke::Ghost;
        });
        for (const Curve& curve : plot_.curves) {
            QPolygonF outline;
            for (std::size_t index = 0; const auto& [low, high] : curve.band) {
                outline.append(spot(curve.points[index].x(), low));
                outline.prepend(spot(curve.points[index++].x(), high));
            }
            QColor tint = curve.stroke == Stroke::Ghost ? theme_.muted : curve.look.colour(theme_);
            tint.setAlpha(bands > 3 ? 28 : 50);
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(tint);
            painter_.drawPolygon(outline);
            for (const QPointF& point :
                 curve.dotted ? std::span(curve.points) : std::span<const QPointF>()) {
                const QPointF pixel = frame_.pixel(
                    {plot_.x.scale.position(point.x()), plot_.y.scale.position(point.y())});
                if (area_.adjusted(-1, -1, 1, 1).contains(pixel)) {
                    curve.look.paintMark(painter_, pixel, line_ * 0.28, theme_);
                }
            }
        }
    }

    void paintTitles() {
        frame_.paintFoot(painter_, plot_.x.title, plot_.note, frame_.size.width(), theme_);
        const double room = frame_.size.width() - (1.2 * line_); // the corner has the menu's button
        const double spare = room - metrics_.horizontalAdvance(plot_.y.title);
        painter_.save();
        painter_.setFont(fittedFont(painter_.font(), plot_.y.title, room));
        painter_.drawText(
            QPointF(std::clamp(spare, 0.0, area_.left()), area_.top() - (0.55 * line_)),
            plot_.y.title);
        painter_.restore();
    }

    void paintKey() {
        const double middle = area_.top() - (0.85 * line_);
        const double limit = area_.left() + metrics_.horizontalAdvance(plot_.y.title) + line_;
        double right = area_.right();
        // The first entries matter most, so it is the last that go if room is short.
        double needed = limit - (0.8 * line_);
        const auto unshown = std::ranges::find_if(plot_.key, [&](const Plot::KeyEntry& entry) {
            needed += metrics_.horizontalAdvance(entry.label) + (2.6 * line_);
            return needed > right;
        });
        for (const Plot::KeyEntry& entry :
             std::views::reverse(std::span(plot_.key.begin(), unshown))) {
            right -= metrics_.horizontalAdvance(entry.label);
            painter_.setPen(theme_.muted);
            painter_.drawText(QPointF(right, area_.top() - (0.55 * line_)), entry.label);
            painter_.setPen(strokePen(entry.stroke, theme_.text, theme_, line_));
            painter_.drawLine(QLineF(right - (1.7 * line_), middle, right - (0.4 * line_), middle));
            if (entry.stroke == Stroke::Marks) {
                painter_.setBrush(theme_.text);
                painter_.drawEllipse(QPointF(right - (0.7 * line_), middle), line_ / 4, line_ / 4);
            }
            right -= 2.6 * line_;
        }
    }

    void paintMarks() {
        const double unit = line_ / 15;
        const auto across = [this](const std::optional<Mark>& mark, const QPen& pen) {
            if (const auto y = frame_.heightOf(plot_, mark)) {
                painter_.setPen(pen);
                painter_.drawLine(QLineF(area_.left(), *y, area_.right(), *y));
            }
        };
        across(plot_.level, strokePen(Stroke::Level, theme_.text, theme_, line_));
        across(plot_.goal, QPen(theme_.text, 1.8 * unit, Qt::DashDotLine));
        for (const Mark& event : plot_.events) {
            paintVerticalLine(event.at,
                              QPen(theme_.muted, std::floor(std::max(unit, 1.0)), Qt::DotLine));
        }
        if (plot_.cursor) {
            paintVerticalLine(*plot_.cursor, QPen(theme_.accent, 2 * unit));
        }
    }

    void paintLabels() {
        const QFont plain = painter_.font();
        for (const PlotLabel& label : frame_.labels) {
            painter_.setFont(labelFont(plain, label.kind));
            painter_.setPen(inkOf(label));
            painter_.fillRect(label.box, theme_.surface); // over the grid and vertical lines
            painter_.drawText(label.box.adjusted(label.indent, 0, 0, 0),
                              Qt::AlignVCenter | Qt::TextDontClip, label.text);
            if (label.indent > 0) {
                label.look.paintMark(
                    painter_, {label.box.left() + (0.4 * label.indent), label.box.center().y()},
                    line_ * 0.25, theme_);
            }
        }
        for (const Curve& curve : plot_.curves) {
            if (const auto head = frame_.headOf(plot_, curve);
                head && curve.stroke == Stroke::Strong) {
                curve.look.paintMark(painter_, *head, line_ * 0.28, theme_);
            }
        }
    }

private:
    [[nodiscard]] QColor inkOf(const PlotLabel& label) const {
        switch (label.kind) {
        case PlotLabel::Kind::Name:
            return label.look.colour(theme_);
        case PlotLabel::Kind::FadedName:
            return theme_.wash(label.look.colour(theme_), 0.8F);
        case PlotLabel::Kind::Level:
            return theme_.muted;
        default:
            return theme_.text;
        }
    }

    void paintVerticalLine(double value, const QPen& pen) {
        if (const auto x = frame_.columnOf(plot_, value)) {
            painter_.setPen(pen);
            painter_.drawLine(QLineF(*x, area_.top(), *x, area_.bottom()));
        }
    }

    QPainter& painter_;
    const Plot& plot_;
    const PlotFrame& frame_;
    QRectF area_;
    const Theme& theme_;
    QFontMetricsF metrics_;
    double line_;
};

} // namespace

std::optional<double> PlotFrame::columnOf(const Plot& plot, double x) const {
    const double column = pixel({plot.x.scale.position(x), 0}).x();
    return column >= area.left() - 0.5 && column <= area.right() + 0.5 ? std::optional(column)
                                                                       : std::nullopt;
}

std::optional<double> PlotFrame::heightOf(const Plot& plot,
                                          const std::optional<Mark>& level) const {
    if (!level) {
        return std::nullopt;
    }
    const double y = pixel({0, plot.y.scale.position(level->at)}).y();
    return y >= area.top() && y <= area.bottom() ? std::optional(y) : std::nullopt;
}

std::optional<QPointF> PlotFrame::headOf(const Plot& plot, const Curve& curve) const {
    const double edge = plot.x.scale.value(window.right());
    const auto after = std::ranges::upper_bound(curve.points, edge, {}, &QPointF::x);
    if (curve.label.isEmpty() || after == curve.points.begin()) {
        return std::nullopt;
    }
    const QPointF last = *(after - 1);
    const QPointF spot =
        pixel({plot.x.scale.position(after == curve.points.end() ? last.x() : edge),
               plot.y.scale.position(last.y())});
    return area.adjusted(-1, -1, 1, 1).contains(spot) ? std::optional(spot) : std::nullopt;
}

QPen strokePen(Stroke stroke, const QColor& colour, const Theme& theme, double line) {
    switch (stroke) {
    case Stroke::Strong:
        return {colour, line * 0.15, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin};
    case Stroke::Thin:
        return {theme.wash(colour, 0.55F), std::floor(std::max(line / 15, 1.0))};
    case Stroke::Faded:
        return {theme.wash(colour, 0.65F), line * 0.13, Qt::DotLine, Qt::FlatCap};
    case Stroke::Ghost:
        return {theme.wash(colour, 0.8F), std::floor(std::max(line / 15, 1.0)), Qt::DashLine};
    case Stroke::Marks:
        return {Qt::NoPen};
    case Stroke::Level:
        break;
    }
    return {theme.wash(colour, 0.7F), line * 0.08, Qt::DashLine};
}

void paintPlotBackground(QPainter& painter, const Plot& plot, const PlotFrame& frame,
                         const Theme& theme) {
    painter.save();
    frame.paintGrid(painter, theme);
    painter.setRenderHint(QPainter::Antialiasing);
    Annotator(painter, plot, frame, theme).paintBands();
    painter.restore();
}

void paintAnnotations(QPainter& painter, const Plot& plot, const PlotFrame& frame,
                      const Theme& theme) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    Annotator annotator(painter, plot, frame, theme);
    frame.paintTicks(painter, theme);
    annotator.paintTitles();
    annotator.paintKey();
    annotator.paintMarks();
    annotator.paintLabels();
    painter.restore();
}

} // namespace tourlab::ui
