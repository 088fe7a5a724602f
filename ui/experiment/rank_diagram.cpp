#include "ui/experiment/figures.hpp"
#include "ui/views/wording.hpp"

#include <QLocale>
#include <QPainter>

#include <algorithm>

namespace tourlab::ui {
namespace {

/// Demšar's diagram: the configurations hang from an axis of mean ranks, and bars join those that
/// cannot be told apart.
class RankPainter {
    Q_DECLARE_TR_FUNCTIONS(RankDiagram)

public:
    RankPainter(const Summary& summary, const FriedmanTest& friedman)
        : configurations_(friedman.meanRanks.size()), instances_(summary.covered().size()),
          critical_(criticalDifference(configurations_, instances_)) {
        for (const ChartedSeries& series : chartedSeries(summary, {}, maxConfigurations)) {
            entries_.push_back({.label = series.label,
                                .look = series.look,
                                .rank = friedman.meanRanks[series.configuration]});
        }
        std::ranges::stable_sort(entries_, {}, &Entry::rank);
    }

    std::vector<Hotspot> operator()(QPainter& painter, const QRectF& whole,
                                    const Theme& theme) const {
        const QFontMetricsF metrics(painter.font());
        const double line = metrics.height();
        const std::span<const Entry> shown = std::span(entries_).first(
            std::min(entries_.size(), 2 * static_cast<std::size_t>(std::max(
                                              (whole.height() - (7 * line)) / (1.6 * line), 1.0))));
        const auto groups = groupsAmong(shown);
        const std::size_t rows = (shown.size() + 1) / 2;
        double nameWidth = 0;
        for (const Entry& entry : shown) {
            nameWidth = std::clamp(metrics.horizontalAdvance(textOf(entry)) + line, nameWidth,
                                   whole.width() * 0.33);
        }
        const double bars = (static_cast<double>(groups.size()) * 0.4 * line) + line;
        const double pitch = std::clamp(
            (whole.height() - bars - (6 * line)) / static_cast<double>(rows), line, 2 * line);
        const double drop = bars + (pitch * static_cast<double>(rows));
        const double top =
            whole.top() + (3.4 * line) + std::max((whole.height() - drop - (5.4 * line)) / 2, 0.0);
        const QLineF axis(whole.left() + nameWidth + line, top, whole.right() - nameWidth - line,
                          top);
        paintAxis(painter, axis, theme);

        for (std::size_t index = 0; index < shown.size(); ++index) {
            const Entry& entry = shown[index];
            const bool left = index < rows;
            const double x = xOf(entry.rank, axis);
            const double y =
                top + bars +
                (pitch * (static_cast<double>(left ? index : shown.size() - 1 - index) + 0.4));
            const double end = left ? axis.x1() - (0.5 * line) : axis.x2() + (0.5 * line);
            painter.setPen(QPen(entry.look.colour(theme), line / 10));
            painter.drawPolyline(QPolygonF{QPointF(x, top), QPointF(x, y), QPointF(end, y)});
            entry.look.paintMark(painter, {x, top}, line * 0.28, theme);
            painter.setPen(theme.text);
            painter.drawText(
                QRectF(left ? end - nameWidth - 4 : end + 4, y - (line / 2), nameWidth, line),
                static_cast<int>((left ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter),
                metrics.elidedText(textOf(entry), Qt::ElideMiddle, nameWidth));
        }
        painter.setPen(QPen(theme.text, line / 5, Qt::SolidLine, Qt::SquareCap));
        for (double y = top + (0.7 * line); const auto& [from, to] : groups) {
            painter.drawLine(QLineF(xOf(from, axis), y, xOf(to, axis), y));
            y += 0.4 * line;
        }
        QStringList notes{omissionNote(shown.size(), configurations_),
                          tr("Mean rank on %1 instances; 1 is best. A bar joins those that ranks "
                             "alone cannot tell apart, which takes many instances")
                              .arg(instances_)};
        notes.removeAll(QString());
        painter.setPen(theme.muted);
        painter.drawText(whole, Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap,
                         notes.join(". ") + '.');
        return {};
    }

private:
    struct Entry {
        QString label;
        LaneLook look;
        double rank;
    };

    static QString textOf(const Entry& entry) {
        return tr("%1 (%2)").arg(
            entry.label, QLocale().toString(std::nearbyint(100 * entry.rank) / 100, 'f', 2));
    }

    [[nodiscard]] double xOf(double rank, const QLineF& axis) const {
        return axis.x1() + (axis.dx() * (rank - 1) / static_cast<double>(configurations_ - 1));
    }

    /// The lowest and highest rank of each largest group that lies within the critical difference.
    [[nodiscard]] std::vector<std::pair<double, double>>
    groupsAmong(std::span<const Entry> entries) const {
        std::vector<std::pair<double, double>> groups;
        for (auto first = entries.begin(), reached = first; first != entries.end(); ++first) {
            const auto end =
                std::ranges::upper_bound(entries, first->rank + critical_, {}, &Entry::rank);
            if (end > reached && end - first > 1) {
                groups.emplace_back(first->rank, (end - 1)->rank);
            }
            reached = end;
        }
        return groups;
    }

    void paintAxis(QPainter& painter, const QLineF& axis, const Theme& theme) const {
        const double line = QFontMetricsF(painter.font()).height();
        painter.setPen(theme.muted);
        painter.drawLine(axis);
        const auto step = static_cast<std::size_t>(
            std::max(1.0, std::ceil(2.5 * line * static_cast<double>(configurations_) /
                                    std::max(axis.dx(), 1.0))));
        for (std::size_t rank = 1; rank <= configurations_; rank += step) {
            const double x = xOf(static_cast<double>(rank), axis);
            painter.drawLine(QLineF(x, axis.y1() - (line / 3), x, axis.y1()));
            painter.drawText(QRectF(x, axis.y1() - (1.4 * line), 0, line),
                             Qt::AlignCenter | Qt::TextDontClip, countText(rank));
        }
        const double y = axis.y1() - (1.9 * line);
        painter.setPen(QPen(theme.text, line / 10, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(QLineF(axis.x1(), y, std::min(xOf(1 + critical_, axis), axis.x2()), y));
        painter.drawText(QPointF(axis.x1(), y - (0.4 * line)),
                         tr("Critical difference %1").arg(QLocale().toString(critical_, 'f', 2)));
    }

    std::size_t configurations_;
    std::size_t instances_;
    double critical_;
    std::vector<Entry> entries_;
};

} // namespace

Picture rankDiagram(const Summary& summary) {
    if (const auto& friedman = summary.friedman()) {
        return RankPainter(summary, *friedman);
    }
    return messagePicture(
        RankPainter::tr("This figure needs results of two configurations on two instances."));
}

} // namespace tourlab::ui
