#include "ui/charts/plot_annotations.hpp"

#include <QPainter>

#include <algorithm>
#include <ranges>

namespace tourlab::ui {
namespace {

class Annotator {
public:
    Annotator(QPainter& painter, const Plot& plot, const PlotFrame& frame, const Theme& theme)
        : painter_(painter), plot_(plot), frame_(frame), area_(frame.area), theme_(theme),
          metrics_(painter.font()), line_(metrics_.height()) {}

    void paintGrid() {
        painter_.setPen(theme_.grid);
        for (const Tick& tick : frame_.xTicks) {
            const double x = frame_.pixel({tick.position, 0}).x();
            painter_.drawLine(QLineF(x, area_.top(), x, area_.bottom()));
        }
        for (const Tick& tick : frame_.yTicks) {
            const double y = frame_.pixel({0, tick.position}).y();
            painter_.drawLine(QLineF(area_.left(), y, area_.right(), y));
        }
        painter_.setPen(theme_.border);
        painter_.drawLine(area_.bottomLeft(), area_.bottomRight());
    }

    /// A label that would touch the one before it is left out.
    void paintTicks() {
        painter_.setPen(theme_.muted);
        QRectF last;
        const auto write = [&](const Tick& tick, const auto& place) {
            QRectF box(0, 0, metrics_.horizontalAdvance(tick.label), line_ * 0.8);
            place(box, frame_.pixel({tick.position, tick.position}));
            if (!last.adjusted(-6, 0, 6, 0).intersects(box)) {
                painter_.drawText(last = box, Qt::AlignCenter | Qt::TextDontClip, tick.label);
            }
        };
        for (const Tick& tick : frame_.xTicks) {
            write(tick, [this](QRectF& box, QPointF at) {
                box.moveCenter({at.x(), area_.bottom() + (0.8 * line_)});
            });
        }
        for (const Tick& tick : frame_.yTicks) {
            write(tick, [this](QRectF& box, QPointF at) {
                box.moveCenter({area_.left() - 6 - (box.width() / 2), at.y()});
            });
        }
    }

    void paintBands() {
        const auto spot = [this](double x, double y) {
            const QPointF pixel =
                frame_.pixel({plot_.x.scale.position(x), plot_.y.scale.position(y)});
            return QPointF(std::clamp(pixel.x(), area_.left(), area_.right()),
                           std::clamp(pixel.y(), area_.top(), area_.bottom()));
        };
        for (const Curve& curve : plot_.curves) {
            QPolygonF outline;
            for (std::size_t index = 0; const auto& [low, high] : curve.band) {
                outline.append(spot(curve.points[index].x(), low));
                outline.prepend(spot(curve.points[index++].x(), high));
            }
            QColor tint = theme_.lane(curve.lane);
            tint.setAlpha(45);
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(tint);
            painter_.drawPolygon(outline);
            for (const QPointF& point :
                 curve.dotted ? std::span(curve.points) : std::span<const QPointF>()) {
                const QPointF pixel = frame_.pixel(
                    {plot_.x.scale.position(point.x()), plot_.y.scale.position(point.y())});
                if (area_.adjusted(-1, -1, 1, 1).contains(pixel)) {
                    paintLaneMark(painter_, curve.lane, pixel, line_ * 0.28, theme_);
                }
            }
        }
    }

    void paintTitles() {
        painter_.setPen(theme_.muted);
        painter_.drawText(
            QRectF(area_.left(), area_.bottom() + (1.35 * line_), area_.width(), line_),
            Qt::AlignCenter, plot_.x.title);
        painter_.drawText(QPointF(area_.left(), area_.top() - (0.55 * line_)), plot_.y.title);
    }

    void paintKey() {
        const double middle = area_.top() - (0.85 * line_);
        const double limit = area_.left() + metrics_.horizontalAdvance(plot_.y.title) + line_;
        double right = area_.right();
        for (const Plot::KeyEntry& entry : std::views::reverse(plot_.key)) {
            right -= metrics_.horizontalAdvance(entry.label);
            if (right - (1.8 * line_) < limit) {
                break;
            }
            painter_.setPen(theme_.muted);
            painter_.drawText(QPointF(right, area_.top() - (0.55 * line_)), entry.label);
            painter_.setPen(strokePen(entry.stroke, theme_.text, theme_, line_));
            painter_.drawLine(QLineF(right - (1.7 * line_), middle, right - (0.4 * line_), middle));
            right -= 2.6 * line_;
        }
    }

    /// The goal's label goes in the middle, clear of the level's and of the steep early curves.
    void paintLevels() {
        for (const bool bold : {false, true}) {
            const std::optional<Mark>& mark = bold ? plot_.goal : plot_.level;
            const double y = frame_.pixel({0, plot_.y.scale.position(mark ? mark->at : 0)}).y();
            if (!mark || y < area_.top() || y > area_.bottom()) {
                continue;
            }
            painter_.setPen(bold ? QPen(theme_.text, 1.8, Qt::DashDotLine)
                                 : strokePen(Stroke::Level, theme_.text, theme_, line_));
            painter_.drawLine(QLineF(area_.left(), y, area_.right(), y));
            const bool roomAbove = y - line_ - 1 > area_.top();
            QRectF box(area_.left() + 6, roomAbove ? y - line_ - 1 : y + 2,
                       metrics_.horizontalAdvance(mark->label), line_);
            if (bold) {
                box.moveLeft(area_.center().x());
                goalLabel_ = box;
                painter_.fillRect(box.adjusted(-3, 1, 3, -1), theme_.surface);
            }
            painter_.setPen(bold ? theme_.text : theme_.muted);
            painter_.drawText(box, Qt::AlignVCenter | Qt::TextDontClip, mark->label);
        }
    }

    /// Labels go down in steps where they would overlap.
    void paintEvents() {
        std::vector<QRectF> taken{goalLabel_};
        for (const Mark& event : plot_.events) {
            if (!paintUpright(event.at, QPen(theme_.muted, 1, Qt::DotLine)) ||
                event.label.isEmpty()) {
                continue;
            }
            const double x = pixelX(event.at);
            const double width = metrics_.horizontalAdvance(event.label) + 6;
            QRectF box(x + width < area_.right() ? x + 1 : x - width - 1, area_.top() + 1, width,
                       line_);
            while (
                std::ranges::any_of(taken, [&](const QRectF& at) { return at.intersects(box); })) {
                box.translate(0, line_);
            }
            if (box.bottom() < area_.center().y() + line_) {
                painter_.fillRect(taken.emplace_back(box), theme_.surface);
                painter_.setPen(theme_.text);
                painter_.drawText(box, Qt::AlignCenter, event.label);
            }
        }
        if (plot_.cursor) {
            paintUpright(*plot_.cursor, QPen(theme_.accent, 2));
        }
    }

    /// Names each curve where it ends or leaves the plot.
    void paintCurveLabels() {
        std::vector<Head> heads;
        for (const Curve& curve : plot_.curves) {
            if (const auto spot = headOf(curve)) {
                heads.push_back({.curve = &curve, .spot = *spot, .labelY = spot->y()});
            }
        }
        spread(heads);
        const QFont plain = painter_.font();
        for (const Head& head : heads) {
            const bool strong = head.curve->stroke == Stroke::Strong;
            if (strong) {
                paintLaneMark(painter_, head.curve->lane, head.spot, line_ * 0.28, theme_);
            }
            const QColor colour = theme_.lane(head.curve->lane);
            painter_.setFont(scaledFont(plain, 1, strong ? QFont::DemiBold : QFont::Normal));
            painter_.setPen(strong ? colour : theme_.wash(colour, 0.8F));
            const QRectF box(head.spot.x() + (line_ * 0.5), head.labelY - (line_ * 0.4),
                             painter_.fontMetrics().horizontalAdvance(head.curve->label) + 4,
                             line_ * 0.8);
            painter_.fillRect(box, theme_.surface);
            painter_.drawText(box, Qt::AlignCenter | Qt::TextDontClip, head.curve->label);
        }
    }

private:
    struct Head {
        const Curve* curve;
        QPointF spot;
        double labelY;
    };

    [[nodiscard]] double pixelX(double value) const {
        return frame_.pixel({plot_.x.scale.position(value), 0}).x();
    }

    bool paintUpright(double value, const QPen& pen) {
        const double x = pixelX(value);
        if (x < area_.left() - 0.5 || x > area_.right() + 0.5) {
            return false;
        }
        painter_.setPen(pen);
        painter_.drawLine(QLineF(x, area_.top(), x, area_.bottom()));
        return true;
    }

    [[nodiscard]] std::optional<QPointF> headOf(const Curve& curve) const {
        const double edge = plot_.x.scale.value(frame_.window.right());
        const auto after = std::ranges::upper_bound(curve.points, edge, {}, &QPointF::x);
        if (curve.label.isEmpty() || after == curve.points.begin()) {
            return std::nullopt;
        }
        const QPointF last = *(after - 1);
        const QPointF spot =
            frame_.pixel({plot_.x.scale.position(after == curve.points.end() ? last.x() : edge),
                          plot_.y.scale.position(last.y())});
        return area_.adjusted(-1, -1, 1, 1).contains(spot) ? std::optional(spot) : std::nullopt;
    }

    /// Moves labels apart: down, and then back up from the bottom edge.
    void spread(std::vector<Head>& heads) const {
        std::ranges::stable_sort(heads, {}, &Head::labelY);
        const double gap = line_ * 0.9;
        const auto near = [this](const Head& one, const Head& other) {
            return std::abs(one.spot.x() - other.spot.x()) < 3 * line_;
        };
        for (std::size_t index = 0; index < heads.size(); ++index) {
            for (std::size_t above = 0; above < index; ++above) {
                if (near(heads[index], heads[above])) {
                    heads[index].labelY = std::max(heads[index].labelY, heads[above].labelY + gap);
                }
            }
        }
        for (std::size_t index = heads.size(); index-- > 0;) {
            heads[index].labelY = std::min(heads[index].labelY, area_.bottom() - (gap / 2));
            for (std::size_t below = index + 1; below < heads.size(); ++below) {
                if (near(heads[index], heads[below])) {
                    heads[index].labelY = std::min(heads[index].labelY, heads[below].labelY - gap);
                }
            }
        }
    }

    QPainter& painter_;
    const Plot& plot_;
    const PlotFrame& frame_;
    QRectF area_;
    const Theme& theme_;
    QFontMetricsF metrics_;
    double line_;
    QRectF goalLabel_; ///< which the events' labels must not cover
};

} // namespace

QPointF PlotFrame::pixel(QPointF position) const {
    return {area.left() + ((position.x() - window.left()) / window.width() * area.width()),
            area.bottom() - ((position.y() - window.top()) / window.height() * area.height())};
}

QPointF PlotFrame::position(QPointF pixel) const {
    return {window.left() + ((pixel.x() - area.left()) / area.width() * window.width()),
            window.top() + ((area.bottom() - pixel.y()) / area.height() * window.height())};
}

QPen strokePen(Stroke stroke, const QColor& colour, const Theme& theme, double line) {
    switch (stroke) {
    case Stroke::Strong:
        return {colour, line * 0.15, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin};
    case Stroke::Thin:
        return {theme.wash(colour, 0.55F), 1};
    case Stroke::Faded:
        return {theme.wash(colour, 0.65F), line * 0.13, Qt::DotLine, Qt::FlatCap};
    case Stroke::Level:
        break;
    }
    return {theme.wash(colour, 0.7F), 1.2, Qt::DashLine};
}

void paintGround(QPainter& painter, const Plot& plot, const PlotFrame& frame, const Theme& theme) {
    painter.save();
    Annotator annotator(painter, plot, frame, theme);
    painter.setRenderHint(QPainter::Antialiasing, false);
    annotator.paintGrid();
    painter.setRenderHint(QPainter::Antialiasing);
    annotator.paintBands();
    painter.restore();
}

void paintAnnotations(QPainter& painter, const Plot& plot, const PlotFrame& frame,
                      const Theme& theme) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    Annotator annotator(painter, plot, frame, theme);
    annotator.paintTicks();
    annotator.paintTitles();
    annotator.paintKey();
    annotator.paintLevels();
    annotator.paintEvents();
    annotator.paintCurveLabels();
    painter.restore();
}

} // namespace tourlab::ui
