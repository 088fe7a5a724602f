#include "ui/experiment/figures.hpp"

#include "core/experiment/importance.hpp"
#include "ui/document/operator_keys.hpp"
#include "ui/document/wording.hpp"
#include "ui/experiment/plan_words.hpp"
#include "ui/widgets/figure_card.hpp"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <iterator>

namespace tourlab::ui {
namespace {

class FigureWords {
    Q_DECLARE_TR_FUNCTIONS(Figures)
};

} // namespace

std::vector<ChartedSeries> chartedSeries(const Summary& summary,
                                         std::optional<std::size_t> instance, std::size_t most) {
    const std::vector<Configuration>& configurations = summary.plan().configurations;
    std::vector<std::string> keys(configurations.size());
    std::ranges::transform(configurations, keys.begin(),
                           [](const Configuration& one) { return operatorKey(one.settings); });
    const std::vector<std::string_view> operators(keys.begin(), keys.end());
    // Shades of one colour are hard to tell apart, so with a single operator each configuration
    // gets a colour of its own.
    const bool oneOperator =
        std::ranges::count(operators, operators.front()) == std::ssize(operators);
    const std::vector<LaneLook> looks =
        oneOperator && operators.size() > 1 ? looksApart(operators.size()) : looksOf(operators);
    std::vector<ChartedSeries> all;
    for (const std::size_t configuration : summary.ranking(instance)) {
        if (all.size() == most) {
            break;
        }
        ChartedSeries series{.configuration = configuration,
                             .rank = all.size(),
                             .label = fromUtf8(configurations[configuration].label),
                             .look = looks[configuration],
                             .runs = {}};
        for (const std::size_t one : instance ? std::vector{*instance} : summary.covered()) {
            for (RunKey key{.instance = one, .configuration = configuration};
                 const RunResult* run : summary.cell(one, configuration).runs) {
                if (run != nullptr) {
                    series.runs.push_back({.key = key,
                                           .result = run,
                                           .excess = summary.excess(one, run->best().cost)});
                }
                ++key.repeat;
            }
        }
        all.push_back(std::move(series));
    }
    std::ranges::sort(all, {}, &ChartedSeries::configuration);
    return all;
}

bool optimaKnown(const Plan& plan) {
    return std::ranges::all_of(
        plan.instances, [](const PlannedInstance& one) { return one.knownOptimum().has_value(); });
}

QString excessTitle(const Summary& summary) {
    return optimaKnown(summary.plan()) ? FigureWords::tr("Excess over the optimum")
                                       : FigureWords::tr("Excess over the best tour of these runs");
}

ResultFigure figureOf(const Summary& summary, const FigureChoice& choice) {
    const Plan& plan = summary.plan();
    const bool single = choice.instance || plan.instances.size() == 1;
    const QString where = single ? fromUtf8(plan.instances.at(choice.instance.value_or(0)).name)
                                 : FigureWords::tr("All instances");
    switch (choice.kind) {
    case FigureKind::Boxes:
        return {.title = FigureWords::tr("%1: each run's result").arg(where),
                .content = boxPlot(summary, choice.instance)};
    case FigureKind::Convergence:
        return {
            .title =
                (choice.centre == Centre::Median
                     ? FigureWords::tr("%1: median convergence, with the middle half of the runs")
                     : FigureWords::tr("%1: mean convergence, with its 95 % confidence interval"))
                    .arg(where),
            .content = convergenceOfRuns(summary, choice)};
    case FigureKind::Ranks:
        return {.title = FigureWords::tr(
                    "Mean ranks across instances, with Nemenyi's critical difference"),
                .content = rankDiagram(summary)};
    case FigureKind::Success:
        return {.title = FigureWords::tr("%1: runs that reached the target").arg(where),
                .content = successPlot(summary, choice)};
    case FigureKind::Sweep:
        break;
    }
    if (plan.aim == Aim::Ablation) {
        return {.title = FigureWords::tr("%1: what each change gains").arg(where),
                .content = ablationBars(summary, choice.instance)};
    }
    return {.title = FigureWords::tr("%1: mean excess by setting").arg(where),
            .content = sweepFigure(summary, choice.instance)};
}

Figure captionOf(const Summary& summary, const QString& title) {
    return {.name = "figure",
            .title = title,
            .note = whatItRan(summary.plan(), summary.findings().results.size()),
            .size = {960, 500}};
}

std::vector<ReportFigure> reportFigures(const Summary& summary) {
    constexpr std::size_t mostInstancesDrawn = 30;
    const Plan& plan = summary.plan();
    std::vector<FigureChoice> choices{{.kind = FigureKind::Boxes},
                                      {.kind = FigureKind::Convergence},
                                      {.kind = FigureKind::Convergence, .centre = Centre::Mean},
                                      {.kind = FigureKind::Success}};
    if (plan.evaluations) {
        for (FigureChoice& choice : choices) {
            choice.along = Along::Evaluations;
        }
    }
    if (summary.friedman()) {
        choices.push_back({.kind = FigureKind::Ranks});
    }
    const std::vector<const Setting*> varying = plan.varyingSettings();
    if (plan.aim == Aim::Ablation ||
        (SweepGrid::of(plan) && varying.size() <= 2 && varying.back()->key != "crossover")) {
        choices.push_back({.kind = FigureKind::Sweep});
    }
    for (std::size_t instance = 0; plan.instances.size() > 1 &&
                                   instance < std::min(plan.instances.size(), mostInstancesDrawn);
         ++instance) {
        choices.push_back({.kind = FigureKind::Convergence,
                           .instance = instance,
                           .along = choices.front().along});
    }
    std::vector<ReportFigure> figures;
    for (const FigureChoice& choice : choices) {
        if (!summary.ranking(choice.instance).empty()) {
            const ResultFigure figure = figureOf(summary, choice);
            Figure drawn = captionOf(summary, figure.title);
            drawn.paint = paintingOf(figure.content);
            figures.push_back({.title = figure.title.toStdString(),
                               .svg = renderFigure(drawn, "svg").toStdString()});
        }
    }
    return figures;
}

} // namespace tourlab::ui
