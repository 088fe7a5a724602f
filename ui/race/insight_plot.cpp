#include "ui/race/insight_plot.hpp"

#include "ui/document/wording.hpp"

#include <QCoreApplication>

#include <algorithm>

namespace tourlab::ui {
namespace {

class InsightWords {
    Q_DECLARE_TR_FUNCTIONS(InsightPlot)
};

Curve curveOf(const RaceView& view, std::size_t lane, const Measure& measure, Along along) {
    Curve curve{.label = view.names[lane].brief, .look = view.looks[lane]};
    for (const Insight& insight : view.history(lane).insights()) {
        const Sample sample{.generation = insight.generation,
                            .seconds = insight.seconds,
                            .evaluations =
                                view.history(lane).sampleAt(insight.generation).evaluations};
        if (const auto value = measure.of(insight)) {
            curve.points.emplace_back(momentOf(sample, along),
                                      measure.share ? 100 * *value : *value);
        }
    }
    return curve;
}

} // namespace

std::vector<Measure> populationMeasures() {
    using Words = InsightWords;
    return {
        {"entropy", Words::tr("Variety of edges"), Words::tr("Variety of edges (0: all alike)"),
         Words::tr("How varied the population's edges are, as their entropy in bits per city"),
         false, [](const Insight& insight) -> std::optional<double> { return insight.entropy; }},
        {"distinct", Words::tr("Distinct tours"), Words::tr("Distinct tours"),
         Words::tr("How many different tours the population holds"), false,
         [](const Insight& insight) -> std::optional<double> { return insight.distinctTours; }},
        {"inherited", Words::tr("Edges inherited"), Words::tr("A child's edges that a parent has"),
         Words::tr("The share of a child's edges that one of its parents has"), true,
         [](const Insight& insight) { return insight.inheritedEdges; }},
        {"better", Words::tr("Better children"), Words::tr("Children that beat both parents"),
         Words::tr("The share of children that are cheaper than both their parents"), true,
         [](const Insight& insight) { return insight.childrenBeatingBoth; }},
        {"optimal", Words::tr("Optimal edges alive"),
         Words::tr("The optimal tour's edges still alive"),
         Words::tr("The share of the optimal tour's edges that some tour still has"), true,
         [](const Insight& insight) { return insight.optimalEdgesAlive; }}};
}

Plot insightPlot(const RaceView& view, const Measure& measure, const Plot& convergence) {
    const Along along = view.along();
    Plot plot{.x = convergence.x,
              .y = {.title = measure.axisTitle,
                    .high = measure.share ? 100.0 : 1.0,
                    .unit = measure.share ? InsightWords::tr("\u00A0%") : QString()},
              .cursor = convergence.cursor};
    for (const Mark& event : convergence.events) {
        plot.events.push_back({.at = event.at, .label = {}});
    }
    for (std::size_t lane = view.race ? view.names.size() : 0; lane-- > 0;) {
        if (view.isRival(lane)) {
            continue; // it has no population
        }
        const Curve& curve = plot.curves.emplace_back(curveOf(view, lane, measure, along));
        for (const QPointF& point : curve.points) {
            plot.y.high = std::max(plot.y.high, point.y());
        }
    }
    if (view.opened && view.opened->problem.optimalTour.empty() &&
        std::string_view(measure.key) == "optimal") {
        plot.y.title = InsightWords::tr("No optimal tour is known");
    }
    if (view.hasRival()) {
        plot.x.title = axisAlong(along, 0, false).title; // nothing is compared with a rival here
        plot.y.title =
            plot.curves.empty() ? InsightWords::tr("A rival has no population") : plot.y.title;
    }
    plot.readout = [curves = plot.curves, share = measure.share, along](double at) {
        at = momentAt(at, along);
        return readCurves(curves, at, momentText(at, along), [share](double value) {
            return share ? percentText(value / 100) : costText(std::round(value * 100) / 100);
        });
    };
    return plot;
}

} // namespace tourlab::ui
