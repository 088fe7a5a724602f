#include "ui/charts/plot_labels.hpp"

#include "ui/paint/label_space.hpp"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPolygonF>

#include <algorithm>
#include <map>

namespace tourlab::ui {
namespace {

/// Shades of one colour are hard to match with their names, so names then get their curves' marks,
/// and need room for them.
double indentForMarks(const Plot& plot, double line) {
    const bool shaded = std::ranges::any_of(plot.curves, [](const Curve& curve) {
        return curve.stroke == Stroke::Strong && curve.look.variant > 0;
    });
    return shaded ? 0.9 * line : 0;
}

class PlotLabeller {
    Q_DECLARE_TR_FUNCTIONS(PlotLabeller)

public:
    PlotLabeller(const Plot& plot, const PlotFrame& frame, std::span<const QPolygonF> lines,
                 const QFont& font)
        : plot_(plot), frame_(frame), area_(frame.area), font_(font),
          line_(QFontMetricsF(font).height()),
          room_(QPointF(area_.left(), area_.top() - (0.3 * line_)),
                QPointF(frame.size.width(), area_.bottom() + (0.3 * line_))),
          space_(room_, line_) {
        for (const QPolygonF& points : lines) {
            for (qsizetype index = 1; index < points.size(); ++index) {
                space_.take(QLineF(points[index - 1], points[index]));
            }
        }
        for (const std::optional<Mark>& mark : {plot.level, plot.goal}) {
            if (const auto y = frame.heightOf(plot, mark)) {
                space_.take(QLineF(area_.left(), *y, area_.right(), *y));
            }
        }
        for (const Curve& curve : plot.curves) {
            if (const auto head = frame.headOf(plot, curve)) {
                const QPointF reach(0.3 * line_, 0.3 * line_);
                space_.take(QRectF(*head - reach, *head + reach));
                heads_.push_back({.curve = &curve, .spot = *head, .labelY = head->y()});
            }
        }
    }

    std::vector<PlotLabel> place() {
        nameLevel(plot_.level, PlotLabel::Kind::Level, area_.left() + (0.4 * line_));
        nameCurves();
        nameLevel(plot_.goal, PlotLabel::Kind::Goal, area_.center().x());
        noteEvents();
        return std::move(labels_);
    }

private:
    struct Head {
        const Curve* curve;
        QPointF spot;
        double labelY;
    };

    [[nodiscard]] double rowHeight() const { return 0.74 * line_; }

    /// Keeps the label if it has room within `bounds`, as near as can be to where it is.
    bool settle(PlotLabel label, const QRectF& bounds) {
        const std::optional<QRectF> box = space_.takeNearest(label.box, bounds);
        if (box) {
            label.box = *box;
            labels_.push_back(std::move(label));
        }
        return box.has_value();
    }

    void nameLevel(const std::optional<Mark>& mark, PlotLabel::Kind kind, double left) {
        const auto y = frame_.heightOf(plot_, mark);
        if (!mark || !y) {
            return;
        }
        const QRectF box(left, *y - rowHeight() - (0.2 * line_),
                         QFontMetricsF(font_).horizontalAdvance(mark->label), rowHeight());
        const PlotLabel label{.kind = kind, .box = box, .text = mark->label};
        for (const double reach : {1.1 * line_, 2.5 * line_}) {
            if (settle(label, {room_.left(), *y - reach, room_.width(), 2 * reach})) {
                return;
            }
        }
    }

    void nameCurves() {
        // The live curves first, since a pinned run's tag matters less.
        const auto isLive = [](const Head& head) { return head.curve->stroke <= Stroke::Thin; };
        const auto faded = std::ranges::stable_partition(heads_, isLive);
        spread({heads_.begin(), faded.begin()});
        for (const Head& head : heads_) {
            const auto kind = isLive(head) ? PlotLabel::Kind::Name : PlotLabel::Kind::FadedName;
            const QFontMetricsF metrics(labelFont(font_, kind));
            const double indent = kind == PlotLabel::Kind::Name ? indentForMarks(plot_, line_) : 0;
            const QString text =
                metrics.elidedText(head.curve->label, Qt::ElideMiddle,
                                   room_.right() - area_.right() - indent - (0.7 * line_));
            const PlotLabel label{.kind = kind,
                                  .box = {head.spot.x() + (0.55 * line_),
                                          head.labelY - (rowHeight() / 2),
                                          indent + metrics.horizontalAdvance(text), rowHeight()},
                                  .text = text,
                                  .look = head.curve->look,
                                  .indent = indent};
            settleName(label);
        }
    }

    /// Places a name by its curve's end if it can, or else in the margin, or else anywhere. A
    /// pinned run's tag has no colour of its own, and so would mean nothing far from its curve.
    void settleName(const PlotLabel& label) {
        const QRectF close = label.box.adjusted(-1, -1.3 * line_, 0.5 * line_, 1.3 * line_);
        const QRectF around = label.box.adjusted(-1, -3 * line_, 4 * line_, 3 * line_);
        if (settle(label, close) || settle(label, around) ||
            label.kind == PlotLabel::Kind::FadedName) {
            return;
        }
        PlotLabel aside = label;
        aside.box.moveLeft(area_.right() + (0.55 * line_));
        if (!settle(aside, {QPointF(area_.right(), room_.top()), room_.bottomRight()})) {
            settle(label, room_);
        }
    }

    /// Moves names apart, keeping their order: down, and then back up from the bottom edge.
    void spread(std::span<Head> heads) const {
        std::ranges::stable_sort(heads, {}, &Head::labelY);
        const double gap = line_ * 0.9;
        const auto nearby = [this](const Head& one, const Head& other) {
            return std::abs(one.spot.x() - other.spot.x()) < 3 * line_;
        };
        for (std::size_t index = 0; index < heads.size(); ++index) {
            for (std::size_t above = 0; above < index; ++above) {
                if (nearby(heads[index], heads[above])) {
                    heads[index].labelY = std::max(heads[index].labelY, heads[above].labelY + gap);
                }
            }
        }
        const double level = frame_.heightOf(plot_, plot_.level).value_or(area_.bottom() + line_);
        for (std::size_t index = heads.size(); index-- > 0;) {
            Head& head = heads[index];
            head.labelY = std::min(head.labelY, area_.bottom() - (gap / 4));
            if (head.spot.x() < area_.right() - 1 && head.spot.y() <= level + 1) {
                head.labelY = std::min(head.labelY, level - (0.65 * gap));
            }
            for (std::size_t below = index + 1; below < heads.size(); ++below) {
                if (nearby(head, heads[below])) {
                    head.labelY = std::min(head.labelY, heads[below].labelY - gap);
                }
            }
        }
    }

    void noteEvents() {
        std::map<double, QStringList> notes;
        for (const Mark& event : plot_.events) {
            if (const auto x = frame_.columnOf(plot_, event.at); x && !event.label.isEmpty()) {
                const auto nearby = notes.lower_bound(*x - 3);
                notes[nearby != notes.end() && nearby->first < *x + 3 ? nearby->first : *x]
                    << event.label;
            }
        }
        for (const auto& [x, lines] : notes) {
            if (!note(x, lines)) {
                note(x, {lines.size() == 1 ? tr("1 change") : tr("%1 changes").arg(lines.size())});
            }
        }
    }

    /// Places a note beside the event's line, on either side. False if it has no room.
    bool note(double x, const QStringList& lines) {
        const QString text = lines.join('\n');
        const QSizeF size = QFontMetricsF(font_).size(0, text);
        const double gap = 0.25 * line_;
        return std::ranges::any_of(std::array{x + gap, x - gap - size.width()}, [&](double left) {
            return settle({.kind = PlotLabel::Kind::Note,
                           .box = {QPointF(left, area_.top()), size},
                           .text = text},
                          {left - 1, area_.top(), size.width() + 2, area_.height()});
        });
    }

    const Plot& plot_;
    const PlotFrame& frame_;
    QRectF area_;
    QFont font_;
    double line_;
    QRectF room_; ///< the area, and the margin to its right
    LabelSpace space_;
    std::vector<Head> heads_;
    std::vector<PlotLabel> labels_;
};

} // namespace

QFont labelFont(const QFont& font, PlotLabel::Kind kind) {
    return kind == PlotLabel::Kind::Name ? scaledFont(font, 1, QFont::DemiBold) : font;
}

double marginForNames(const Plot& plot, const QFont& font, double width) {
    const QFontMetricsF metrics(labelFont(font, PlotLabel::Kind::Name));
    double widest = metrics.height();
    for (const Curve& curve : plot.curves) {
        widest = std::max(widest, metrics.horizontalAdvance(curve.label));
    }
    return std::min(widest, 0.3 * width) + metrics.height() +
           indentForMarks(plot, metrics.height());
}

std::vector<PlotLabel> placeLabels(const Plot& plot, const PlotFrame& frame,
                                   std::span<const QPolygonF> lines, const QFont& font) {
    return PlotLabeller(plot, frame, lines, font).place();
}

} // namespace tourlab::ui
