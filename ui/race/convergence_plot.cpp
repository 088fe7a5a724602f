#include "ui/race/convergence_plot.hpp"

#include "ui/charts/spread.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>

#include <algorithm>
#include <limits>

namespace tourlab::ui {
namespace {

class ConvergencePlotter {
    Q_DECLARE_TR_FUNCTIONS(ConvergencePlotter)

public:
    explicit ConvergencePlotter(RaceView view)
        : view_(std::move(view)), options_(view_.options),
          penalty_(view_.opened ? view_.opened->instance().penalty() : RoadPenalty{}),
          countsMissing_(everyLaneLacksRoads()),
          excess_(options_.excess && view_.floor() > 0 && !countsMissing_) {
        // A mean over tours with and without missing roads means nothing.
        options_.means = options_.means && penalty_.each == 0 && view_.seeds.empty();
    }

    [[nodiscard]] Plot plot() const {
        Plot plot{.curves = curves(), .key = {{Stroke::Strong, tr("best so far")}}};
        if (options_.means) {
            plot.key.push_back({Stroke::Thin, meanName()});
        }
        if (!view_.seeds.empty()) {
            plot.key = {{Stroke::Strong, tr("this seed")},
                        {Stroke::Thin, tr("median of %1").arg(surveySeeds)}};
        }
        if (std::ranges::count(plot.curves, Stroke::Ghost, &Curve::stroke) > 0) {
            plot.key.push_back({Stroke::Ghost, tr("before")});
        }
        if (!view_.pinned.empty()) {
            plot.key.push_back({Stroke::Faded, tr("pinned run")});
        }
        std::erase_if(plot.curves, [](const Curve& curve) { return curve.points.empty(); });
        if (const auto optimum = view_.floor(); optimum && !countsMissing_ && shows(*optimum)) {
            plot.level = {.at = y(*optimum),
                          .label = (view_.lowerBound() ? tr("lower bound %1") : tr("optimum %1"))
                                       .arg(lengthText(*optimum, view_.opened->instance()))};
        }
        if (view_.opened && view_.opened->handTour.size() == view_.opened->instance().size()) {
            const Cost cost = view_.opened->instance().tourCost(view_.opened->handTour);
            if (shows(cost)) {
                plot.goal = {
                    .at = y(cost),
                    .label = tr("your tour %1").arg(lengthText(cost, view_.opened->instance()))};
            }
        }
        plot.x = xAxis(plot);
        plot.y = yAxis(plot);
        if (view_.race) {
            plot.events = events();
            if (view_.scrubbed && view_.along() == Along::Generations) {
                plot.cursor = static_cast<double>(*view_.scrubbed);
            } else if (view_.scrubbed && atEqualEvaluations()) {
                plot.cursor = x(view_.history(0).sampleAt(*view_.scrubbed));
            }
            plot.readout = [self = *this](double at) { return self.readout(at); };
        }
        return plot;
    }

private:
    [[nodiscard]] double x(const Sample& sample) const { return momentOf(sample, view_.along()); }

    [[nodiscard]] bool atEqualEvaluations() const {
        return view_.hasRival() && view_.along() == Along::Evaluations;
    }

    /// What the thin curves are. A rival's is the cost of its one tour.
    [[nodiscard]] QString meanName() const {
        if (!view_.hasRival()) {
            return tr("population mean");
        }
        return std::ranges::all_of(view_.lanes, rivalIn) ? tr("current tour")
                                                         : tr("mean, or current tour");
    }

    [[nodiscard]] bool everyLaneLacksRoads() const {
        return view_.race && std::ranges::all_of(view_.race->lanes, [this](const auto& lane) {
                   return penalty_.missingIn(lane->history.samples().back().best) > 0;
               });
    }

    /// Whether a tour can be charted. One with a missing road cannot be, on an axis of costs.
    [[nodiscard]] bool shows(Cost cost) const {
        return countsMissing_ || penalty_.missingIn(cost) == 0;
    }

    [[nodiscard]] double y(Cost cost) const {
        if (countsMissing_) {
            return static_cast<double>(penalty_.missingIn(cost));
        }
        return excess_ ? excessPercent(cost, floor_).value_or(0) : cost;
    }

    /// Keeps only the ends of each stretch of equal costs, which is all that a line needs.
    [[nodiscard]] std::vector<QPointF> pointsOf(const History& history,
                                                Cost Sample::* field) const {
        const std::vector<Sample>& samples = history.samples();
        std::vector<QPointF> points;
        for (std::size_t index = 0; index < samples.size(); ++index) {
            const Cost cost = samples[index].*field;
            if (!shows(cost)) {
                continue;
            }
            if (index == 0 || index + 1 == samples.size() || cost != samples[index - 1].*field ||
                cost != samples[index + 1].*field) {
                points.emplace_back(x(samples[index]), y(cost));
            }
        }
        return points;
    }

    /// The median and middle half of the runs that have ended or, until there are three, of all
    /// runs as far as they have got.
    [[nodiscard]] Curve bandOf(const SurveyedRuns& seeds, const LaneLook& look,
                               Stroke stroke) const {
        constexpr std::size_t fewestRuns = 3;
        const bool onlyWhole = seeds.wholeRuns() >= fewestRuns;
        std::vector<std::vector<QPointF>> runs;
        std::vector<double> moments;
        double end = std::numeric_limits<double>::infinity();
        for (const auto& run : seeds.runs) {
            if (!run || (onlyWhole && !run->whole)) {
                continue;
            }
            std::vector<QPointF>& points = runs.emplace_back();
            for (const Sample& sample : run->samples) {
                if (shows(sample.best)) {
                    points.emplace_back(x(sample), y(sample.best));
                }
            }
            end = run->whole ? end : std::min(end, x(run->samples.back()));
            if (moments.empty() || x(run->samples.back()) > moments.back()) {
                moments.resize(run->samples.size());
                std::ranges::transform(run->samples, moments.begin(),
                                       [this](const Sample& sample) { return x(sample); });
            }
        }
        std::erase_if(moments,
                      [&](double moment) { return moment > end || runs.size() < fewestRuns; });
        Curve band = spreadOf(runs, moments, Centre::Median);
        band.look = look;
        band.stroke = stroke;
        return band;
    }

    [[nodiscard]] std::vector<Curve> bands() const {
        std::vector<Curve> bands;
        for (std::size_t lane = 0; lane < view_.seeds.size(); ++lane) {
            const LaneSeeds& seeds = view_.seeds[lane];
            if (seeds.before) {
                bands.insert(bands.begin(),
                             bandOf(*seeds.before, view_.looks[lane], Stroke::Ghost));
            }
            bands.push_back(bandOf(*seeds.now, view_.looks[lane], Stroke::Thin));
        }
        return bands;
    }

    [[nodiscard]] std::vector<Curve> curves() const {
        std::vector<Curve> curves = bands();
        for (const PinnedRun& run : view_.pinned) {
            for (std::size_t lane = 0; lane < run.names.size(); ++lane) {
                curves.push_back(
                    {.label =
                         lane == 0 ||
                                 view_.pinned.size() * run.names.size() + view_.names.size() <= 6
                             ? run.tag
                             : QString(),
                     .look = run.looks[lane],
                     .stroke = Stroke::Faded,
                     .points = pointsOf(run.race->lanes[lane]->history, &Sample::best)});
            }
        }
        const std::size_t lanes = view_.race ? view_.names.size() : 0;
        for (std::size_t lane = 0; options_.means && lane < lanes; ++lane) {
            curves.push_back({.look = view_.looks[lane],
                              .stroke = Stroke::Thin,
                              .points = pointsOf(view_.history(lane), &Sample::mean)});
        }
        for (std::size_t lane = lanes; lane-- > 0;) { // the first lane ends on top
            Curve best{.look = view_.looks[lane],
                       .points = pointsOf(view_.history(lane), &Sample::best)};
            // The name goes at the end of the lane's median while that reaches further.
            const auto median = std::ranges::find_if(curves, [&best](const Curve& curve) {
                return curve.look == best.look && curve.stroke == Stroke::Thin &&
                       !curve.band.empty() && !best.points.empty() &&
                       curve.points.back().x() > best.points.back().x();
            });
            (median != curves.end() ? *median : best).label = view_.names[lane].brief;
            curves.push_back(best);
        }
        return curves;
    }

    /// Axes move in round steps, so that the picture holds still between them.
    [[nodiscard]] Axis xAxis(const Plot& plot) const {
        if (view_.along() == Along::Generations) {
            return generationAxis(view_);
        }
        double reach = 0.01;
        for (const Curve& curve : plot.curves) {
            reach = std::max(reach, curve.points.back().x());
        }
        if (!atEqualEvaluations()) {
            return axisAlong(view_.along(), roundUp125(reach), options_.logX);
        }
        double end = reach;
        for (const Settings& lane : view_.lanes) {
            end = std::max(end, static_cast<double>(lane.population * lane.generations));
        }
        return equalEvaluationsAxis(options_.logX ? end : std::min(end, roundUp125(reach)),
                                    options_.logX);
    }

    [[nodiscard]] Axis yAxis(const Plot& plot) const {
        double low = plot.level ? plot.level->at : std::numeric_limits<double>::infinity();
        double high = plot.level ? plot.level->at : 0;
        if (plot.goal) {
            low = std::min(low, plot.goal->at);
            high = std::max(high, plot.goal->at);
        }
        for (const Curve& curve : plot.curves) {
            const auto [lowest, highest] = std::ranges::minmax(curve.points, {}, &QPointF::y);
            low = std::min(low, lowest.y());
            high = std::max(high, highest.y());
            if (!curve.band.empty()) {
                low = std::min(low, curve.band.back().first);
            }
        }
        if (countsMissing_) {
            return {.title = tr("Missing roads in the best tour"), .high = high + 1, .finest = 1};
        }
        if (!plot.level) {
            low = low > 0 && low <= high ? std::exp2(std::floor(2 * std::log2(low)) / 2) : 0;
        }
        const QString unit = view_.opened ? unitOf(view_.opened->instance()) : QString();
        const QString costs = unit.isEmpty() ? tr("Tour cost") : tr("Tour length (%1)").arg(unit);
        const QString excess = view_.lowerBound() ? tr("Above the best possible, at most")
                                                  : tr("Excess over the optimum");
        return {.title = excess_ ? excess : costs,
                .scale = {.logarithmic = options_.logY, .offset = low > 0 ? 0.0 : 1.0},
                .low = low,
                .high = high > low ? high : low + 1,
                .unit = excess_ ? tr("\u00A0%") : QString()};
    }

    /// Lanes reach a generation after different times and evaluations, so on those axes each lane
    /// gets its own mark, unless the lanes are meant to keep step in evaluations.
    [[nodiscard]] std::vector<Mark> events() const {
        const bool byGeneration = view_.along() == Along::Generations;
        const bool laneByLane = !byGeneration && !atEqualEvaluations();
        std::vector<Mark> marks;
        for (const SettingChange& change : view_.changes) {
            if (const QString label = view_.labelOf(change, laneByLane); !label.isEmpty()) {
                marks.push_back(
                    {.at = byGeneration ? static_cast<double>(change.generation)
                                        : x(view_.history(change.lane).sampleAt(change.generation)),
                     .label = label});
            }
        }
        return marks;
    }

    [[nodiscard]] const Sample* sampleAt(const History& history, double at) const {
        const std::vector<Sample>& samples = history.samples();
        const auto after =
            std::ranges::upper_bound(samples, at, {}, [this](const Sample& one) { return x(one); });
        return after == samples.begin() || at > x(samples.back()) ? nullptr : &*(after - 1);
    }

    [[nodiscard]] std::optional<Callout> readout(double at) const {
        at = momentAt(at, view_.along());
        Callout callout{.title = momentText(at, view_.along())};
        const auto addRows = [&](const RaceSnapshot& race, const std::vector<LaneName>& names,
                                 const std::vector<LaneLook>& looks, const QString& tag) {
            for (std::size_t lane = 0; lane < names.size(); ++lane) {
                if (const Sample* sample = sampleAt(race.lanes[lane]->history, at)) {
                    const Instance& instance = view_.opened->instance();
                    const QString mean = rivalIn(race.lanes[lane]->settings) != nullptr
                                             ? tr("current %1")
                                             : tr("mean %1");
                    callout.rows.push_back(
                        {{tag + names[lane].brief, costText(sample->best, instance),
                          view_.standingOf(sample->best),
                          penalty_.each == 0 ? mean.arg(meanText(sample->mean)) : QString()},
                         looks[lane]});
                }
            }
        };
        addRows(*view_.race, view_.names, view_.looks, {});
        for (const PinnedRun& run : view_.pinned) {
            addRows(*run.race, run.names, run.looks, run.tag + ": ");
        }
        return callout.rows.empty() ? std::nullopt : std::optional(callout);
    }

    RaceView view_;
    ViewOptions options_;
    RoadPenalty penalty_;
    bool countsMissing_; ///< no lane has found a tour of real roads yet
    bool excess_;
    std::optional<Cost> floor_ = view_.floor();
};

} // namespace

Axis generationAxis(const RaceView& view) {
    const bool logarithmic = view.options.logX;
    Generation reach = view.latest();
    for (const PinnedRun& run : view.pinned) {
        reach = std::max(reach, run.race->generation);
    }
    const auto end = static_cast<double>(std::max({reach, view.limit, Generation{1}}));
    const double next = roundUp125(std::max(static_cast<double>(reach), 20.0));
    const bool toTheEnd = logarithmic || !view.seeds.empty();
    return axisAlong(Along::Generations, toTheEnd ? end : std::min(end, next), logarithmic);
}

Plot convergencePlot(const RaceView& view) {
    return ConvergencePlotter(view).plot();
}

} // namespace tourlab::ui
