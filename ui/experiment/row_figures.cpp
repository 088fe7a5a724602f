#include "core/experiment/ablation.hpp"
#include "ui/charts/row_chart.hpp"
#include "ui/document/wording.hpp"
#include "ui/experiment/figures.hpp"

#include <QCoreApplication>

namespace tourlab::ui {
namespace {

class RowFigureWords {
    Q_DECLARE_TR_FUNCTIONS(RowFigures)
};

constexpr std::size_t mostRows = 24;

} // namespace

Picture boxPlot(const Summary& summary, std::optional<std::size_t> instance) {
    RowChart chart{.axis = percentAxis(excessTitle(summary), 0.1)};
    for (const ChartedSeries& series : chartedSeries(summary, instance, mostRows)) {
        RowChart::Runs row;
        for (const ChartedRun& run : series.runs) {
            row.runs.push_back({run.excess, run.key,
                                fromUtf8(summary.plan().describe(summary.plan().runOf(run.key))) +
                                    ": " + excessText(run.excess)});
            chart.axis.high = std::max(chart.axis.high, run.excess);
        }
        chart.rows.push_back(
            {.name = series.label, .content = row, .look = series.look, .rank = series.rank});
    }
    chart.axis.scale.logarithmic = chart.axis.high > 40;
    chart.omitted = summary.ranking(instance).size() - chart.rows.size();
    return chart.picture();
}

Picture rankDiagram(const Summary& summary) {
    const auto& friedman = summary.friedman();
    if (!friedman) {
        return messagePicture(RowFigureWords::tr(
            "This figure needs results of two configurations on two instances."));
    }
    const std::vector<double>& ranks = friedman->meanRanks;
    const double critical = criticalDifference(ranks.size(), summary.covered().size());
    RowChart chart{
        .axis = {.title = RowFigureWords::tr("Mean rank on %1 instances; 1 is best. Lines that "
                                             "overlap are within the critical difference, %2.")
                              .arg(summary.covered().size())
                              .arg(decimalText(critical, 2)),
                 .low = 1,
                 .high = static_cast<double>(ranks.size())}};
    std::vector<ChartedSeries> all = chartedSeries(summary, {}, maxConfigurations);
    std::ranges::stable_sort(
        all, {}, [&ranks](const ChartedSeries& series) { return ranks[series.configuration]; });
    for (const ChartedSeries& series : all) {
        const double rank = ranks[series.configuration];
        chart.rows.push_back({.name = series.label,
                              .content = RowChart::Interval{rank, critical / 2},
                              .note = decimalText(rank, 2),
                              .look = series.look,
                              .rank = chart.rows.size()});
    }
    return chart.picture();
}

Picture ablationBars(const Summary& summary, std::optional<std::size_t> instance) {
    std::vector<ChangeEffect> effects = changeEffects(summary, instance);
    if (effects.empty()) {
        return messagePicture(
            RowFigureWords::tr("This figure needs a run of every configuration."));
    }
    std::ranges::stable_sort(effects, std::greater(), [](const ChangeEffect& effect) {
        return std::max(std::abs(effect.alone.gap), std::abs(effect.last.gap));
    });
    RowChart chart{
        .axis = {.title = RowFigureWords::tr(
                     "The fall in mean excess, in percentage points. A pale bar could be luck."),
                 .high = 0.01}};
    const auto add = [&chart](const QString& name, const Comparison& gain) {
        chart.rows.push_back(
            {.name = name,
             .content =
                 RowChart::Bar{.value = gain.gap, .pale = gain.familyP >= Summary::significance},
             .note = (gain.gap > 0 ? "+" : "") + decimalText(gain.gap, 2),
             .ink = gain.gap >= 0 ? &Theme::accent : &Theme::bad,
             .rank = chart.rows.size()});
        chart.axis.low = std::min(chart.axis.low, gain.gap);
        chart.axis.high = std::max(chart.axis.high, gain.gap);
    };
    for (const ChangeEffect& effect : effects) {
        add(RowFigureWords::tr("%1, alone").arg(fromUtf8(effect.change)), effect.alone);
        add(RowFigureWords::tr("%1, with the others").arg(fromUtf8(effect.change)), effect.last);
    }
    return chart.picture();
}

} // namespace tourlab::ui
