#include "core/evolution/equivalence.hpp"
#include "ui/experiment/figures.hpp"
#include "ui/views/wording.hpp"

#include <QPainter>
#include <QtMath>

#include <algorithm>
#include <iterator>
#include <limits>

namespace tourlab::ui {
namespace {

/// The values that the plan gives a setting: numbers in ascending order, options in the plan's.
std::vector<SettingValue> valuesOf(const Plan& plan, const Setting& setting) {
    std::vector<SettingValue> values;
    for (const Configuration& one : plan.configurations) {
        if (const SettingValue value = setting.get(one.settings);
            std::ranges::count(values, value) == 0) {
            values.push_back(value);
        }
    }
    if (!std::holds_alternative<SettingOptions>(setting.domain)) {
        std::ranges::sort(values);
    }
    return values;
}

/// Mean excess over two settings. Each cell shows its number, so colour is not the only cue.
class HeatMapPainter {
    Q_DECLARE_TR_FUNCTIONS(HeatMap)

public:
    HeatMapPainter(const Summary& summary, std::optional<std::size_t> instance,
                   const std::vector<const Setting*>& varying) {
        const Plan& plan = summary.plan();
        across_.title = coreText(varying.back()->label);
        down_.title = varying.size() > 1 ? coreText(varying.front()->label) : QString();
        const Setting& acrossSetting = *varying.back();
        const Setting& downSetting = *varying.front();
        const std::vector<SettingValue> columns = valuesOf(plan, acrossSetting);
        const std::vector<SettingValue> rows =
            varying.size() > 1 ? valuesOf(plan, downSetting) : std::vector{columns.front()};
        std::vector<Settings> planned(plan.configurations.size());
        std::ranges::transform(plan.configurations, planned.begin(),
                               [](const Configuration& one) { return reduced(one.settings); });
        for (const SettingValue& row : rows) {
            for (const SettingValue& column : columns) {
                // A combination that was not run, as it is equivalent to another, shows the other.
                Settings settings = plan.configurations.front().settings;
                downSetting.assign(settings, row);
                acrossSetting.assign(settings, column);
                const auto index = static_cast<std::size_t>(
                    std::ranges::find(planned, reduced(settings)) - planned.begin());
                Square square{.column = across_.placeOf(valueText(acrossSetting, column)),
                              .row = down_.placeOf(varying.size() > 1 ? valueText(downSetting, row)
                                                                      : QString()),
                              .excess = index < planned.size()
                                            ? summary.meanExcess(index, instance).value_or(-1)
                                            : -1,
                              .run = {.instance = instance.value_or(0), .configuration = index},
                              .label = {}};
                if (square.excess >= 0) {
                    square.label = fromUtf8(plan.configurations[index].label);
                    squares_.push_back(square);
                    low_ = std::min(low_, square.excess);
                    high_ = std::max(high_, square.excess);
                }
            }
        }
    }

    std::vector<Hotspot> operator()(QPainter& painter, const QRectF& whole,
                                    const Theme& theme) const {
        const QFont font = painter.font();
        const QFontMetricsF metrics(font);
        const double line = metrics.height();
        const QRectF area = whole.adjusted(6 * line, 1.3 * line, -line, -2.5 * line);
        const QSizeF size(area.width() / static_cast<double>(across_.values.size()),
                          area.height() / static_cast<double>(down_.values.size()));
        const auto boxAt = [&](qsizetype column, qsizetype row) {
            return QRectF(area.topLeft() + QPointF(size.width() * static_cast<double>(column),
                                                   size.height() * static_cast<double>(row)),
                          size);
        };
        painter.setPen(theme.muted);
        painter.drawText(QRectF(whole.topLeft(), QSizeF(whole.width(), line)), down_.title);
        const double room = whole.width() - metrics.horizontalAdvance(down_.title) - (2 * line);
        painter.drawText(QRectF(whole.topLeft(), QSizeF(whole.width() - line, line)),
                         Qt::AlignRight,
                         metrics.elidedText(tr("Mean excess; the stronger the shade, the better"),
                                            Qt::ElideRight, room));
        painter.drawText(QRectF(area.left(), whole.bottom() - line, area.width(), line),
                         Qt::AlignCenter, across_.title);
        for (qsizetype column = 0; column < across_.values.size();
             column += qCeil(3 * line / size.width())) {
            painter.drawText(QRectF(boxAt(column, 0).left(), area.bottom() + 3, size.width(), line),
                             Qt::AlignCenter | Qt::TextDontClip, across_.values[column]);
        }
        for (qsizetype row = 0; row < down_.values.size(); row += qCeil(line / size.height())) {
            painter.drawText(QRectF(whole.left(), boxAt(0, row).top(), 5.5 * line, size.height()),
                             Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                             down_.values[row]);
        }
        std::vector<Hotspot> hotspots;
        for (const Square& square : squares_) {
            const QRectF box = boxAt(square.column, square.row).adjusted(1, 1, -1, -1);
            const double badness =
                high_ > low_ ? std::log1p(square.excess - low_) / std::log1p(high_ - low_) : 0;
            painter.setPen(square.excess == low_ ? QPen(theme.text, 2) : QPen(Qt::NoPen));
            painter.setBrush(theme.wash(theme.accent, static_cast<float>(0.55 - (0.5 * badness))));
            painter.drawRoundedRect(box, 3, 3);
            if (box.width() > 3.4 * line && box.height() > 0.8 * line) {
                painter.setFont(
                    scaledFont(font, 1, square.excess == low_ ? QFont::Bold : QFont::Normal));
                painter.setPen(theme.text);
                painter.drawText(box, Qt::AlignCenter, excessText(square.excess));
            }
            hotspots.push_back({.area = box,
                                .run = square.run,
                                .words = square.label + ": " + excessText(square.excess)});
        }
        return hotspots;
    }

private:
    struct Side {
        QString title;
        QStringList values;

        qsizetype placeOf(const QString& value) {
            if (!values.contains(value)) {
                values << value;
            }
            return values.indexOf(value);
        }
    };

    struct Square {
        qsizetype column;
        qsizetype row;
        double excess;
        RunKey run;
        QString label;
    };

    Side across_;
    Side down_;
    std::vector<Square> squares_;
    double low_ = std::numeric_limits<double>::infinity();
    double high_ = 0;
};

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
    Plot plot{
        .x = {.title = coreText(setting.label),
              .finest = std::holds_alternative<WholeRange>(setting.domain) ? 1.0 : 0.0},
        .y = {.title = excessTitle(summary), .high = 0.1, .unit = HeatMapPainter::tr("\u00A0%")},
        .key = {{Stroke::Strong, HeatMapPainter::tr("mean, with its 95 % confidence interval")}}};
    Curve curve{.look = lookOf(summary.plan().configurations.front().settings.crossover),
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
    const std::vector<const Setting*> varying = summary.plan().varyingSettings();
    if (varying.empty() || varying.size() > 2) {
        return messagePicture(HeatMapPainter::tr(
            "This figure needs one or two settings to vary, counting the operator."));
    }
    if (varying.size() == 1 && !std::holds_alternative<SettingOptions>(varying.front()->domain)) {
        return sweepCurve(summary, instance, *varying.front());
    }
    return HeatMapPainter(summary, instance, varying);
}

} // namespace tourlab::ui
