#include "core/experiment/ready_made.hpp"
#include "ui/charts/row_chart.hpp"
#include "ui/document/wording.hpp"
#include "ui/experiment/figures.hpp"

#include <QCoreApplication>

#include <algorithm>
#include <bit>

namespace tourlab::ui {
namespace {

class CurveWords {
    Q_DECLARE_TR_FUNCTIONS(CurvePlots)
};

constexpr std::size_t mostCurves = 6;

/// A run's excess at each improvement that was recorded, from its milestones if it has them.
std::vector<QPointF> excessCurveOf(const Summary& summary, const ChartedRun& run, Along along) {
    std::vector<QPointF> points;
    const auto add = [&](auto moment, Cost cost) {
        points.emplace_back(static_cast<double>(moment), summary.excess(run.key.instance, cost));
    };
    if (along != Along::Time && !run.result->milestones.empty()) {
        for (const Milestone& step : run.result->milestones) {
            add(along == Along::Generations ? step.generation : step.evaluations, step.cost);
        }
    } else if (along != Along::Evaluations) {
        for (const Improvement& step : run.result->curve) {
            add(along == Along::Time ? step.seconds : static_cast<double>(step.generation),
                step.cost);
        }
    }
    return points;
}

Axis axisOfRuns(const Plan& plan, const std::vector<ChartedSeries>& all, Along along) {
    double end = 0;
    for (const ChartedSeries& series : all) {
        for (const ChartedRun& run : series.runs) {
            const RunResult& result = *run.result;
            const std::uint64_t count =
                along == Along::Generations ? result.generations : result.evaluations.value_or(0);
            end = std::max(end, along == Along::Time ? result.seconds : static_cast<double>(count));
        }
    }
    return plan.hasRival() && along == Along::Evaluations ? equalEvaluationsAxis(end, true)
                                                          : axisAlong(along, end, true);
}

/// The x values at which the runs are sampled, further apart as x grows. On an axis of generations
/// they are those at which the runs' costs are known exactly.
std::vector<double> samplePointsAlong(const Axis& axis, Along along, bool milestones) {
    const double unit = along == Along::Time ? 0.0001 : 1;
    std::vector<double> moments;
    for (Generation tick = 0; static_cast<double>(tick) * unit < axis.high;
         tick = milestones ? roundGenerationFrom(tick + 1 + (tick / 12))
                           : tick + std::max<Generation>(std::bit_floor(tick) / 4, 1)) {
        moments.push_back(static_cast<double>(tick) * unit);
    }
    moments.push_back(axis.high);
    return moments;
}

void addReadout(Plot& plot, Along along, QString (*words)(double)) {
    plot.readout = [curves = plot.curves, along, words](double at) {
        at = momentAt(at, along);
        return readCurves(curves, at, momentText(at, along), words);
    };
}

/// Adds the points of the paper's Figure 2, for the configurations that it has.
void addFigure2(Plot& plot, const Summary& summary, const std::vector<ChartedSeries>& all,
                std::size_t instance) {
    const Plan& plan = summary.plan();
    for (const ChartedSeries& series : all) {
        Curve marks{.look = series.look, .stroke = Stroke::Marks, .dotted = true};
        for (const PublishedPoint& point : publishedCurveFor(
                 plan.instances[instance], plan.configurations[series.configuration].settings)) {
            marks.points.emplace_back(point.generation, summary.excess(instance, point.cost));
            plot.y.high = std::max(plot.y.high, marks.points.back().y());
        }
        if (!marks.points.empty()) {
            plot.curves.push_back(std::move(marks));
        }
    }
    if (plot.curves.back().stroke == Stroke::Marks) {
        plot.key.push_back({Stroke::Marks, CurveWords::tr("the paper's Figure 2")});
    }
}

} // namespace

Plot convergenceOfRuns(const Summary& summary, const FigureChoice& choice) {
    const std::vector<ChartedSeries> all = chartedSeries(summary, choice.instance, mostCurves);
    Plot plot{
        .x = axisOfRuns(summary.plan(), all, choice.along),
        .y = {.title = excessTitle(summary),
              .scale = {.logarithmic = true},
              .unit = CurveWords::tr("\u00A0%")},
        .key = {{Stroke::Strong, choice.centre == Centre::Median
                                     ? CurveWords::tr("median, in a band of the middle half")
                                     : CurveWords::tr("mean, with its 95 % confidence interval")}}};
    const std::vector<double> moments =
        samplePointsAlong(plot.x, choice.along, summary.plan().keepsMilestones);
    for (const ChartedSeries& series : all) {
        std::vector<std::vector<QPointF>> runs;
        runs.reserve(series.runs.size());
        for (const ChartedRun& run : series.runs) {
            runs.push_back(excessCurveOf(summary, run, choice.along));
        }
        Curve curve = spreadOf(runs, moments, choice.centre);
        curve.label = series.label;
        curve.look = series.look;
        for (const auto& [low, high] : curve.band) {
            plot.y.high = std::max(plot.y.high, high);
        }
        plot.curves.push_back(std::move(curve));
    }
    plot.note = omissionNote(all.size(), summary.ranking(choice.instance).size());
    addReadout(plot, choice.along, excessText);
    if (choice.along == Along::Generations && !all.empty() &&
        (choice.instance || summary.plan().instances.size() == 1)) {
        addFigure2(plot, summary, all, choice.instance.value_or(0));
    }
    return plot;
}

Plot successPlot(const Summary& summary, const FigureChoice& choice) {
    const std::vector<ChartedSeries> all = chartedSeries(summary, choice.instance, mostCurves);
    Plot plot{.x = axisOfRuns(summary.plan(), all, choice.along),
              .y = {.title = CurveWords::tr("%1: runs within %2 %")
                                 .arg(excessTitle(summary), costText(choice.target)),
                    .high = 100,
                    .unit = CurveWords::tr("\u00A0%")}};
    for (const ChartedSeries& series : all) {
        std::vector<double> arrivals;
        for (const ChartedRun& run : series.runs) {
            const std::vector<QPointF> excesses = excessCurveOf(summary, run, choice.along);
            const auto reached = std::ranges::find_if(
                excesses, [&](const QPointF& step) { return step.y() <= choice.target; });
            if (reached != excesses.end()) {
                arrivals.push_back(reached->x());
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
    addReadout(plot, choice.along, [](double percent) { return percentText(percent / 100); });
    return plot;
}

} // namespace tourlab::ui
