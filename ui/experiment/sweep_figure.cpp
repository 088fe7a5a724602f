#include "core/evolution/equivalence.hpp"
#include "core/experiment/importance.hpp"
#include "ui/charts/row_chart.hpp"
#include "ui/document/operator_keys.hpp"
#include "ui/document/wording.hpp"
#include "ui/experiment/figures.hpp"
#include "ui/paint/text_fit.hpp"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <iterator>
#include <limits>

namespace tourlab::ui {
namespace {

class SweepWords {
    Q_DECLARE_TR_FUNCTIONS(SweepFigure)
};

/// Mean excess over one or two settings. Each cell shows its number, so colour is not the only cue.
struct HeatMap {
    struct Cell {
        std::optional<double> excess;
        RunKey run;
        QString label;
    };

    QString caption;
    QString acrossTitle;
    QString downTitle;
    AxisFrame frame;
    std::vector<Cell> cells; ///< row by row

    HeatMap(const Summary& summary, std::optional<std::size_t> instance, const SweepGrid& grid)
        : caption(SweepWords::tr("%1: lower is better").arg(excessTitle(summary))),
          acrossTitle(coreText(grid.factors.back().setting->label)),
          downTitle(grid.factors.size() > 1 ? coreText(grid.factors.front().setting->label)
                                            : QString()) {
        const auto ticksFor = [](const SweepGrid::Factor& factor) {
            std::vector<Tick> ticks;
            ticks.reserve(factor.values.size());
            for (const SettingValue& value : factor.values) {
                ticks.push_back(
                    {static_cast<double>(ticks.size()) + 0.5, valueText(*factor.setting, value)});
            }
            return ticks;
        };
        frame.xTicks = ticksFor(grid.factors.back());
        frame.yTicks =
            grid.factors.size() > 1 ? ticksFor(grid.factors.front()) : std::vector<Tick>{{0.5, {}}};
        frame.window = {0, 0, static_cast<double>(frame.xTicks.size()),
                        static_cast<double>(frame.yTicks.size())};
        for (const std::size_t configuration : grid.configurations) {
            cells.push_back({summary.meanExcess(configuration, instance),
                             {.instance = instance.value_or(0), .configuration = configuration},
                             fromUtf8(summary.plan().configurations[configuration].label)});
        }
    }

    [[nodiscard]] std::vector<Hotspot> paint(QPainter& painter, const QRectF& whole,
                                             const Theme& theme) const {
        const QFont font = painter.font();
        const QFontMetricsF metrics(font);
        const double line = metrics.height();
        double left = 2 * line;
        for (const Tick& tick : frame.yTicks) {
            left = std::max(left, metrics.horizontalAdvance(tick.label) + line);
        }
        AxisFrame placed = frame;
        placed.area = whole.adjusted(left, 1.3 * line, 0, -2.4 * line);
        placed.paintTicks(painter, theme);
        placed.paintFoot(painter, acrossTitle, {}, whole.right(), theme);
        const QRectF top(whole.topLeft(), QSizeF(whole.width(), line));
        painter.drawText(top, downTitle);
        painter.drawText(
            top, Qt::AlignRight,
            metrics.elidedText(caption, Qt::ElideRight,
                               whole.width() - metrics.horizontalAdvance(downTitle) - line));

        double low = std::numeric_limits<double>::infinity();
        double high = 0;
        for (const Cell& cell : cells) {
            low = std::min(low, cell.excess.value_or(low));
            high = std::max(high, cell.excess.value_or(high));
        }
        std::vector<Hotspot> hotspots;
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const std::optional<double> excess = cells[index].excess;
            if (!excess) {
                continue;
            }
            const QPointF centre(frame.xTicks[index % frame.xTicks.size()].position,
                                 frame.yTicks[index / frame.xTicks.size()].position);
            const QRectF box = QRectF(placed.pixel(centre + QPointF(-0.5, 0.5)),
                                      placed.pixel(centre + QPointF(0.5, -0.5)))
                                   .adjusted(1, 1, -1, -1);
            const double badness =
                high > low ? std::log1p(*excess - low) / std::log1p(high - low) : 0;
            painter.setPen(*excess == low ? QPen(theme.text, 2) : QPen(Qt::NoPen));
            painter.setBrush(theme.wash(theme.accent, static_cast<float>(0.58 - (0.48 * badness))));
            painter.drawRoundedRect(box, 3, 3);
            if (box.width() > 2.2 * line && box.height() > 0.8 * line) {
                painter.setFont(
                    fittedFont(scaledFont(font, 1, *excess == low ? QFont::Bold : QFont::Normal),
                               gapText(*excess), box.width() - 4));
                painter.setPen(theme.text);
                painter.drawText(box, Qt::AlignCenter, gapText(*excess));
            }
            hotspots.push_back({.area = box,
                                .run = cells[index].run,
                                .words = cells[index].label + ": " + excessText(*excess)});
        }
        painter.setFont(font);
        return hotspots;
    }

    [[nodiscard]] QString summary() const {
        QStringList sentences;
        for (const Cell& cell : std::span(cells).first(std::min<std::size_t>(cells.size(), 60))) {
            sentences << (cell.excess ? cell.label + ": " + gapText(*cell.excess) + '.'
                                      : QString());
        }
        return sentences.join(' ');
    }
};

Picture shareBars(const Importance& importance) {
    RowChart chart{.axis =
                       percentAxis(SweepWords::tr("Share of the variation in the results"), 100)};
    const auto add = [&chart](const QString& name, double share, double margin,
                              QColor Theme::* ink) {
        chart.rows.push_back({.name = name,
                              .content = RowChart::Bar{100 * share, 100 * margin},
                              .note = percentText(share),
                              .ink = ink,
                              .rank = chart.rows.size()});
    };
    for (const Importance::Share& one : importance.settings) {
        add(coreText(one.setting->label), one.share, one.margin, &Theme::accent);
    }
    add(SweepWords::tr("Their combination"), importance.together, 0, &Theme::border);
    add(SweepWords::tr("Luck (the seed)"), importance.luck, 0, &Theme::border);
    return chart.picture();
}

Plot sweepCurve(const Summary& summary, std::optional<std::size_t> instance,
                const Setting& setting) {
    std::map<double, MeanEstimate> means;
    for (const ChartedSeries& series : chartedSeries(summary, instance, maxConfigurations)) {
        std::vector<double> excesses(series.runs.size());
        std::ranges::transform(series.runs, excesses.begin(), &ChartedRun::excess);
        const SettingValue value =
            setting.get(summary.plan().configurations[series.configuration].settings);
        const auto* whole = std::get_if<std::uint64_t>(&value);
        means[whole != nullptr ? static_cast<double>(*whole) : std::get<double>(value)] =
            estimateMean(excesses);
    }
    Plot plot{.x = {.title = coreText(setting.label),
                    .finest = std::holds_alternative<WholeRange>(setting.domain) ? 1.0 : 0.0},
              .y = {.title = excessTitle(summary), .high = 0.1, .unit = SweepWords::tr("\u00A0%")},
              .key = {{Stroke::Strong, SweepWords::tr("mean, with its 95 % confidence interval")}}};
    Curve curve{.look = lookOf(operatorKey(summary.plan().configurations.front().settings)),
                .dotted = true};
    for (const auto& [value, estimate] : means) {
        const double margin = estimate.margin.value_or(0);
        curve.points.emplace_back(value, estimate.mean);
        curve.band.emplace_back(std::max(estimate.mean - margin, 0.0), estimate.mean + margin);
        plot.y.high = std::max(plot.y.high, estimate.mean + margin);
    }
    if (means.size() > 1) {
        plot.x.low = means.begin()->first;
        plot.x.high = means.rbegin()->first;
        const double smallest = plot.x.low > 0 ? plot.x.low : std::next(means.begin())->first;
        plot.x.scale = {.logarithmic =
                            plot.x.high > 8 * smallest * static_cast<double>(means.size()),
                        .offset = plot.x.low > 0 ? 0 : smallest};
    }
    plot.curves = {curve};
    return plot;
}

} // namespace

std::variant<Plot, Picture> sweepFigure(const Summary& summary,
                                        std::optional<std::size_t> instance) {
    const std::optional<SweepGrid> grid = SweepGrid::of(summary.plan());
    const std::optional<Importance> importance = importanceOf(summary);
    if (!grid || (grid->factors.size() > 2 && !importance)) {
        return messagePicture(SweepWords::tr("This figure needs every combination of the values, "
                                             "and with more than two settings, %1 seeds of each.")
                                  .arg(fewestSeedsForVerdict));
    }
    if (grid->factors.size() == 1 &&
        !std::holds_alternative<SettingOptions>(grid->factors.front().setting->domain)) {
        return sweepCurve(summary, instance, *grid->factors.front().setting);
    }
    // The shares are of all the instances together.
    Picture shares = importance && (!instance || summary.plan().instances.size() == 1 ||
                                    grid->factors.size() > 2)
                         ? shareBars(*importance)
                         : Picture{};
    if (grid->factors.size() > 2) {
        return shares;
    }
    const HeatMap map(summary, instance, *grid);
    const auto paint = [map, shares](QPainter& painter, QRectF area, const Theme& theme) {
        if (shares.paint) {
            shares.paint(painter, area.adjusted(0.6 * area.width(), 0, 0, 0), theme);
            area.setWidth(0.56 * area.width());
        }
        return map.paint(painter, area, theme);
    };
    return Picture{.paint = paint, .summary = (shares.summary + ' ' + map.summary()).trimmed()};
}

} // namespace tourlab::ui
