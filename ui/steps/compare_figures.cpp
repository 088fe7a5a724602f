#include "ui/steps/compare_figures.hpp"

#include "ui/charts/axes.hpp"
#include "ui/charts/row_chart.hpp"
#include "ui/document/operator_keys.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/look.hpp"
#include "ui/paint/text_fit.hpp"
#include "ui/paint/theme.hpp"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <limits>
#include <numeric>
#include <vector>

namespace tourlab::ui {
namespace {

class CompareWords {
    Q_DECLARE_TR_FUNCTIONS(CompareFigures)
};

struct Panel {
    QString title;
    QString remark; ///< under the title
    Picture picture;
};

/// Side by side, with text as large as their size allows.
Picture inPanels(const std::vector<Panel>& panels) {
    QStringList summary;
    for (const Panel& panel : panels) {
        summary << panel.title + ", " + panel.remark + ". " + panel.picture.summary;
    }
    const auto paint = [panels](QPainter& painter, const QRectF& area, const Theme& theme) {
        const double width = area.width() / static_cast<double>(panels.size());
        const QSizeF lines = QSizeF(width, area.height()) / painter.fontMetrics().height();
        const QFont font =
            scaledFont(painter.font(),
                       std::clamp(std::min(lines.width() / 18, lines.height() / 9), 0.8, 1.15));
        const double line = QFontMetricsF(font).height();
        for (QRectF box(area.topLeft(), QSizeF(width - line, area.height()));
             const Panel& panel : panels) {
            painter.save();
            painter.setFont(scaledFont(font, 1.05, QFont::DemiBold));
            painter.setPen(theme.text);
            painter.drawText(box, Qt::AlignTop, panel.title);
            const double taken =
                painter.fontMetrics().horizontalAdvance(panel.title) + (0.5 * line);
            painter.setFont(fittedFont(font, panel.remark, box.width() - taken));
            painter.setPen(theme.muted);
            painter.drawText(QRectF(box.left() + taken, box.top(), box.width(), 1.07 * line),
                             Qt::AlignBottom, panel.remark);
            painter.setFont(scaledFont(font, 0.95));
            panel.picture.paint(painter, box.adjusted(0, 1.3 * line, 0, 0), theme);
            painter.restore();
            box.translate(width, 0);
        }
        return std::vector<Hotspot>();
    };
    return {.paint = paint, .summary = summary.join(' ')};
}

QString nameOfOperator(const std::string& key) {
    return operatorName(fromUtf8(key));
}

/// Lanes have different parents, and so slightly different chances.
RowChart::Line chanceLine(std::span<const double> chances) {
    const auto [low, high] = std::ranges::minmax(chances);
    const QString shares =
        percentText(low) == percentText(high)
            ? percentText(low)
            : CompareWords::tr("%1 to %2").arg(percentText(low), percentText(high));
    return {.at = 100 * std::midpoint(low, high),
            .name = CompareWords::tr("by chance: %1").arg(shares),
            .ink = &Theme::text};
}

/// The smallest rectangle round the families, with the parents' cost as x, and a little more.
QRectF costsAround(std::span<const ProfileEntry> entries) {
    constexpr double endless = std::numeric_limits<double>::infinity();
    QPointF low(endless, endless);
    QPointF high(0, 0);
    for (const ProfileEntry& entry : entries) {
        for (const auto& [parents, child] : entry.profile.families) {
            low = {std::min(low.x(), parents), std::min(low.y(), child)};
            high = {std::max(high.x(), parents), std::max(high.y(), child)};
        }
    }
    const auto margin = [](double from, double to) {
        return std::max(0.05 * (to - from), to > 0 ? 0.002 * to : 1);
    };
    const QPointF more(margin(low.x(), high.x()), margin(low.y(), high.y()));
    return {low - more, high + more};
}

/// With one range for both axes, which shows how far children lie from their parents.
QRectF squared(const QRectF& costs) {
    return costs | QRectF(costs.top(), costs.left(), costs.height(), costs.width());
}

Picture scatterOf(const ProfileEntry& entry, const QRectF& costs) {
    const auto paint = [entry, costs](QPainter& painter, const QRectF& area, const Theme& theme) {
        constexpr std::size_t mostDots = 600;
        const QFontMetricsF metrics(painter.font());
        const double line = metrics.height();
        AxisFrame frame{.window = costs};
        frame.yTicks = ticksOf({}, costs.top(), costs.bottom(),
                               std::min(static_cast<int>(area.height() / (2.5 * line)), 5));
        frame.xTicks = ticksOf({}, costs.left(), costs.right(), 4);
        double labels = 0;
        for (const Tick& tick : frame.yTicks) {
            labels = std::max(labels, metrics.horizontalAdvance(tick.label));
        }
        frame.area = area.adjusted(labels + (0.5 * line), 0.3 * line, -0.5 * line, -1.3 * line);
        frame.paintGrid(painter, theme);
        frame.paintTicks(painter, theme);
        painter.setClipRect(frame.area);
        painter.setRenderHint(QPainter::Antialiasing);
        QColor colour = lookOf(entry.crossover).colour(theme);
        colour.setAlphaF(0.5F);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        const std::span families(entry.profile.families);
        for (const auto& [parents, child] : families.first(std::min(families.size(), mostDots))) {
            painter.drawEllipse(frame.pixel({parents, child}), line / 8, line / 8);
        }
        painter.setPen(QPen(theme.text, line / 14, Qt::DashLine));
        painter.drawLine(frame.pixel({costs.left(), costs.left()}),
                         frame.pixel({costs.right(), costs.right()}));
        return std::vector<Hotspot>();
    };
    return {.paint = paint,
            .summary =
                CompareWords::tr("Children cost %1 on average, and their parents %2.")
                    .arg(meanText(entry.profile.mean.child), meanText(entry.profile.mean.parents))};
}

} // namespace

Picture inheritanceFigure(std::span<const ProfileEntry> entries) {
    std::vector<Panel> panels{
        {CompareWords::tr("Edges"), CompareWords::tr("which cities are neighbours"), {}},
        {CompareWords::tr("Order"), CompareWords::tr("which city comes before which"), {}},
        {CompareWords::tr("Positions"), CompareWords::tr("where each city is in the list"), {}}};
    for (auto panel = panels.begin(); const Feature feature : features) {
        RowChart chart{.axis = percentAxis({}, 100)};
        std::vector<double> chances;
        for (const auto& [crossover, profile, failure, convergedIn] : entries) {
            if (failure.isEmpty()) {
                chart.rows.push_back({.name = nameOfOperator(crossover),
                                      .content = RowChart::Bar{100 * profile.inherited[feature]},
                                      .note = percentText(profile.inherited[feature]),
                                      .look = lookOf(crossover)});
                chances.push_back(profile.chance[feature]);
            }
        }
        if (!chances.empty()) {
            chart.lines.push_back(chanceLine(chances));
        }
        panel++->picture = chart.picture();
    }
    return inPanels(panels);
}

Picture heritabilityFigure(std::span<const ProfileEntry> entries, bool sameAxes) {
    std::vector<Panel> panels;
    for (const ProfileEntry& entry : entries) {
        const std::optional<double> correlation = entry.profile.heritability;
        const bool failed = !entry.failure.isEmpty();
        panels.push_back(
            {.title = entry.convergedIn
                          ? CompareWords::tr("%1, ended at %2")
                                .arg(nameOfOperator(entry.crossover), countText(*entry.convergedIn))
                          : nameOfOperator(entry.crossover),
             .remark = correlation
                           ? CompareWords::tr("correlation %1").arg(decimalText(*correlation, 2))
                           : CompareWords::tr(failed ? "no children" : "costs do not vary"),
             .picture = failed ? messagePicture(entry.failure)
                               : scatterOf(entry, sameAxes ? costsAround(entries)
                                                           : squared(costsAround({&entry, 1})))});
    }
    return inPanels(panels);
}

Picture hiddenSearchFigure(std::span<const SearchEntry> entries) {
    std::vector<Panel> panels{
        {CompareWords::tr("If edges count"), CompareWords::tr("as in a round trip"), {}},
        {CompareWords::tr("If order counts"), CompareWords::tr("as in scheduling jobs"), {}},
        {CompareWords::tr("If positions count"), CompareWords::tr("as in assigning desks"), {}}};
    const std::array measures{CompareWords::tr("Edges still wrong"),
                              CompareWords::tr("Pairs still in the wrong order"),
                              CompareWords::tr("Positions still wrong")};
    std::vector ranked(entries.begin(), entries.end());
    for (std::size_t index = 0; const Feature feature : features) {
        std::ranges::stable_sort(
            ranked, {}, [feature](const SearchEntry& entry) { return entry.left[feature]; });
        RowChart chart{.axis = {.title = measures.at(index), .high = ranked.back().left[feature]}};
        for (const auto& [crossover, left, chosen] : ranked) {
            chart.rows.push_back({.name = nameOfOperator(crossover),
                                  .content = RowChart::Bar{.value = left[feature], .pale = !chosen},
                                  .note = decimalText(left[feature], 1),
                                  .look = lookOf(crossover),
                                  .rank = chart.rows.size()});
        }
        panels.at(index++).picture = chart.picture();
    }
    return inPanels(panels);
}

} // namespace tourlab::ui
