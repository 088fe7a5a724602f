#include "ui/experiment/figures.hpp"
#include "ui/views/wording.hpp"

#include <algorithm>
#include <bit>

namespace tourlab::ui {
namespace {

class CurveWords {
    Q_DECLARE_TR_FUNCTIONS(CurvePlots)
};

constexpr std::size_t mostCurves = 6;

double timeOf(const Improvement& step, bool inSeconds) {
    return inSeconds ? step.seconds : static_cast<double>(step.generation);
}

Axis timeAxis(const std::vector<ChartedSeries>& all, bool inSeconds) {
    double end = inSeconds ? 0.01 : 1;
    for (const ChartedSeries& series : all) {
        for (const ChartedRun& run : series.runs) {
            end = std::max(end, inSeconds ? run.result->seconds
                                          : static_cast<double>(run.result->generations));
        }
    }
    return {.title =
                inSeconds ? CurveWords::tr("Compute time (seconds)") : CurveWords::tr("Generation"),
            .scale = {.logarithmic = true, .offset = inSeconds ? 0.001 : 1},
            .high = end,
            .finest = inSeconds ? 0.0 : 1.0};
}

/// Against generations, those at which a run's curve is exact: four in each doubling.
std::vector<double> momentsAlong(const Axis& axis, bool inSeconds) {
    const double unit = inSeconds ? 0.0001 : 1;
    std::vector<double> moments;
    for (Generation tick = 0; static_cast<double>(tick) * unit < axis.high;
         tick += std::max<Generation>(std::bit_floor(tick) / 4, 1)) {
        moments.push_back(static_cast<double>(tick) * unit);
    }
    moments.push_back(axis.high);
    return moments;
}

void addReadout(Plot& plot, bool inSeconds, QString (*words)(double)) {
    plot.readout = [curves = plot.curves, inSeconds, words](double at) {
        at = std::max(inSeconds ? at : std::round(at), 0.0);
        return readCurves(curves, at, momentText(at, inSeconds), words);
    };
}

} // namespace

Plot medianPlot(const Summary& summary, const FigureChoice& choice) {
    const std::vector<ChartedSeries> all = chartedSeries(summary, choice.instance, mostCurves);
    Plot plot{.x = timeAxis(all, choice.againstTime),
              .y = {.title = excessTitle(summary),
                    .scale = {.logarithmic = true},
                    .unit = CurveWords::tr("\u00A0%")},
              .key = {{Stroke::Strong, CurveWords::tr("median, in a band of the middle half")}}};
    for (const ChartedSeries& series : all) {
        Curve median{.label = series.label, .look = series.look};
        for (const double moment : momentsAlong(plot.x, choice.againstTime)) {
            std::vector<double> excesses;
            for (const ChartedRun& run : series.runs) {
                const std::vector<Improvement>& curve = run.result->curve;
                const auto after = std::ranges::upper_bound(
                    curve.begin() + 1, curve.end(), moment, {},
                    [&](const Improvement& step) { return timeOf(step, choice.againstTime); });
                excesses.push_back(summary.excess(run.key.instance, (after - 1)->cost));
            }
            std::ranges::sort(excesses);
            median.points.emplace_back(moment, quantileOf(excesses, 0.5));
            median.band.emplace_back(quantileOf(excesses, 0.25), quantileOf(excesses, 0.75));
            plot.y.high = std::max(plot.y.high, median.band.back().second);
        }
        plot.curves.push_back(std::move(median));
    }
    plot.note = omissionNote(all.size(), summary.ranking(choice.instance).size());
    addReadout(plot, choice.againstTime, excessText);
    return plot;
}

Plot successPlot(const Summary& summary, const FigureChoice& choice) {
    const std::vector<ChartedSeries> all = chartedSeries(summary, choice.instance, mostCurves);
    Plot plot{.x = timeAxis(all, choice.againstTime),
              .y = {.title = CurveWords::tr("Runs that have come within an excess of %1 %")
                                 .arg(costText(choice.target)),
                    .high = 100,
                    .unit = CurveWords::tr("\u00A0%")}};
    for (const ChartedSeries& series : all) {
        std::vector<double> arrivals;
        for (const ChartedRun& run : series.runs) {
            const auto reached =
                std::ranges::find_if(run.result->curve, [&](const Improvement& step) {
                    return summary.excess(run.key.instance, step.cost) <= choice.target;
                });
            if (reached != run.result->curve.end()) {
                arrivals.push_back(timeOf(*reached, choice.againstTime));
            }
        }
        std::ranges::sort(arrivals);
        Curve share{.label = series.label, .look = series.look, .points = {{0, 0}}};
        for (double count = 0; const double arrival : arrivals) {
            share.points.emplace_back(arrival, share.points.back().y());
            share.points.emplace_back(arrival,
                                      100 * ++count / static_cast<double>(series.runs.size()));
        }
        share.points.emplace_back(plot.x.high, share.points.back().y());
        plot.curves.push_back(std::move(share));
    }
    plot.note = omissionNote(all.size(), summary.ranking(choice.instance).size());
    addReadout(plot, choice.againstTime, [](double percent) { return percentText(percent / 100); });
    return plot;
}

} // namespace tourlab::ui
