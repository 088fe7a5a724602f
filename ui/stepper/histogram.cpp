#include "ui/stepper/histogram.hpp"

#include "ui/charts/scale.hpp"
#include "ui/stepper/origin_style.hpp"
#include "ui/views/wording.hpp"

#include <QPainter>

#include <algorithm>

namespace tourlab::ui {

Histograms::Histograms() {
    setObjectName("histograms");
    setAccessibleName(tr("Spread of child cost"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void Histograms::display(std::vector<Row> rows, std::array<Cost, 2> parentCosts,
                         const QString& waiting, const RoadPenalty& penalty) {
    rows_ = std::move(rows);
    parentCosts_ = parentCosts;
    waiting_ = waiting;
    const auto lacksRoads = [&penalty](Cost cost) { return penalty.missingIn(cost) > 0; };
    std::vector<Cost> extremes(parentCosts.begin(), parentCosts.end());
    std::erase_if(extremes, lacksRoads);
    std::ranges::replace_if(parentCosts_, lacksRoads, noRoad);
    for (Row& row : rows_) {
        std::vector<Cost>& costs = row.sample.costs;
        const auto all = static_cast<double>(costs.size());
        row.shareWithMissingRoads = static_cast<double>(std::erase_if(costs, lacksRoads)) / all;
        if (!costs.empty()) {
            extremes.insert(extremes.end(), {costs.front(), costs.back()});
        }
    }
    hasCostsToPlot_ = !extremes.empty();
    low_ = extremes.empty() ? 1 : std::ranges::min(extremes);
    high_ = extremes.empty() ? 1 : std::ranges::max(extremes);
    const double margin = high_ > low_ ? (high_ - low_) * 0.04 : 1;
    low_ -= margin;
    high_ += margin;
    update();
}

QSize Histograms::minimumSizeHint() const {
    return QSize(30, 7) * fontMetrics().height();
}

QString Histograms::summaryOf(const Row& row, bool twoLines) {
    const ChildSample& sample = row.sample;
    QString cost = tr("%1 use missing roads").arg(percentText(row.shareWithMissingRoads));
    if (row.shareWithMissingRoads == 0) {
        cost = sample.costs.front() == sample.costs.back()
                   ? tr("always %1").arg(costText(sample.costs.front()))
                   : tr("mean %1").arg(meanText(sample.mean));
    }
    return cost + (twoLines ? "\n" : ", ") +
           tr("%1 beat both parents").arg(percentText(sample.shareBeatingBoth));
}

double Histograms::xOf(Cost cost, const QRectF& area) const {
    return area.left() + (area.width() * (cost - low_) / (high_ - low_));
}

void Histograms::paintAxis(QPainter& painter, const QRectF& area) const {
    const Theme& theme = Theme::current();
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const double label = metrics.horizontalAdvance(costText(std::round(high_))) + (2 * line);
    for (const double tick :
         Scale{}.ticks(low_, high_, std::clamp(static_cast<int>(area.width() / label), 2, 8))) {
        const double x = xOf(tick, area);
        painter.setPen(theme.grid);
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        painter.setPen(theme.muted);
        painter.drawText(QRectF(x, area.bottom() + 3, 0, line), Qt::AlignCenter | Qt::TextDontClip,
                         costText(tick));
    }
    painter.drawText(QRectF(area.right() + (label / 2), area.bottom() + 3, width(), line),
                     tr("child cost"));
    for (const std::size_t parent : {0U, 1U}) {
        if (parentCosts_.at(parent) == noRoad) {
            continue;
        }
        const double x = xOf(parentCosts_.at(parent), area);
        const QString name = tr("parent %1").arg(parent + 1);
        const bool toLeft = (parentCosts_[0] <= parentCosts_[1]) == (parent == 0);
        painter.setPen(originPen(originOfParent(parent), theme, line / 10));
        painter.drawLine(QLineF(x, 0, x, area.bottom()));
        painter.drawText(
            QPointF(toLeft ? x - 5 - metrics.horizontalAdvance(name) : x + 5, metrics.ascent()),
            name);
    }
}

void Histograms::paintRow(QPainter& painter, const Row& row, const QRectF& area) const {
    const Theme& theme = Theme::current();
    const QFont plain = painter.font();
    const double line = QFontMetricsF(plain).height();
    constexpr std::size_t bins = 80;
    std::array<int, bins> counts{};
    for (const Cost cost : row.sample.costs) {
        ++counts.at(static_cast<std::size_t>(bins * (cost - low_) / (high_ - low_)));
    }
    const double width = area.width() / bins;
    const double unit = (area.height() - std::min(0.5 * line, area.height() / 5)) /
                        std::max(std::ranges::max(counts), 1);
    for (double left = area.left(); const int count : counts) {
        const double height = count > 0 ? std::max(count * unit, 2.0) : 0;
        painter.fillRect(QRectF(left + 0.5, area.bottom() - height, width - 1, height),
                         row.look.colour(theme));
        left += width;
    }
    painter.setPen(theme.border);
    painter.drawLine(area.bottomLeft(), area.bottomRight());

    row.look.paintMark(painter, {line * 0.4, area.center().y()}, line * 0.33, theme);
    painter.setPen(theme.text);
    painter.drawText(QRectF(area.right() + line, area.top(), this->width(), area.height()),
                     Qt::AlignVCenter, summaryOf(row, area.height() > 2.2 * line));
    painter.setFont(scaledFont(plain, 1.15, QFont::DemiBold));
    painter.drawText(QRectF(line * 1.1, area.top(), area.left(), area.height()), Qt::AlignVCenter,
                     row.name);
    painter.setFont(plain);
}

void Histograms::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (rows_.empty()) {
        painter.setPen(Theme::current().muted);
        painter.drawText(rect(), Qt::AlignCenter, waiting_);
        return;
    }
    const double normal = fontMetrics().height();
    painter.setFont(
        scaledFont(font(), std::clamp(std::min(height() / (16 * normal), width() / (55 * normal)),
                                      height() < 9 * normal ? 0.9 : 1, 1.5)));
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    QRectF area = QRectF(rect()).adjusted(0, 1.1 * line, 0, -1.3 * line);
    const double height = area.height() / static_cast<double>(rows_.size());
    double nameWidth = 0;
    double summaryWidth = 0;
    for (const Row& row : rows_) {
        nameWidth = std::max(nameWidth, 1.25 * metrics.horizontalAdvance(row.name));
        summaryWidth =
            std::max(summaryWidth, metrics.size(0, summaryOf(row, height > 2.2 * line)).width());
    }
    area.adjust(nameWidth + (2.2 * line), 0, -summaryWidth - (1.5 * line), 0);
    if (hasCostsToPlot_) {
        paintAxis(painter, area);
    } else {
        painter.setPen(Theme::current().muted);
        painter.drawText(
            QRectF(area.left(), 0, width(), 1.1 * line), Qt::AlignVCenter,
            tr("No costs to plot: every tour uses missing roads, and fewer is better."));
    }
    area.setHeight(height);
    for (const Row& row : rows_) {
        paintRow(painter, row, area);
        area.translate(0, height);
    }
}

} // namespace tourlab::ui
