#pragma once

#include "core/experiment/report_formats.hpp"
#include "ui/charts/along.hpp"
#include "ui/charts/picture.hpp"
#include "ui/charts/plot.hpp"
#include "ui/charts/spread.hpp"
#include "ui/paint/figure.hpp"

#include <variant>

namespace tourlab::ui {

enum class FigureKind : std::uint8_t { Boxes, Convergence, Success, Sweep, Ranks };

struct FigureChoice {
    FigureKind kind = FigureKind::Boxes;
    std::optional<std::size_t> instance{}; ///< unset for all instances together
    double target = 5;                     ///< the excess that counts as success, in per cent
    Along along = Along::Generations;
    Centre centre = Centre::Median;
};

/// A figure of an experiment, with its own copy of the data.
struct ResultFigure {
    QString title;
    std::variant<Plot, Picture> content;
};

/// For an export of a figure with this title: what was run.
Figure captionOf(const Summary& summary, const QString& title);

ResultFigure figureOf(const Summary& summary, const FigureChoice& choice);

/// The figures of an HTML report: all instances pooled, and then each of up to 30.
std::vector<ReportFigure> reportFigures(const Summary& summary);

// The parts of figureOf.

/// A finished run, with its final excess.
struct ChartedRun {
    RunKey key;
    const RunResult* result;
    double excess;
};

/// The finished runs of one configuration.
struct ChartedSeries {
    std::size_t configuration;
    std::size_t rank; ///< from 0, the best
    QString label;
    LaneLook look; ///< from its place in the plan, so the same in every figure
    std::vector<ChartedRun> runs;
};

/// The best `most` configurations, in the plan's order.
std::vector<ChartedSeries> chartedSeries(const Summary& summary,
                                         std::optional<std::size_t> instance, std::size_t most);

bool optimaKnown(const Plan& plan);
QString excessTitle(const Summary& summary);

Picture boxPlot(const Summary& summary, std::optional<std::size_t> instance);
/// Also plots the points of the paper's Figure 2, if the plan has its instance and settings.
Plot convergenceOfRuns(const Summary& summary, const FigureChoice& choice);
Plot successPlot(const Summary& summary, const FigureChoice& choice);

/// The mean ranks across instances, with Nemenyi's critical difference.
Picture rankDiagram(const Summary& summary);
/// What each change of an ablation gains.
Picture ablationBars(const Summary& summary, std::optional<std::size_t> instance);

/// A curve if one number varies between configurations, and otherwise a heat map, beside each
/// setting's share of the variation.
std::variant<Plot, Picture> sweepFigure(const Summary& summary,
                                        std::optional<std::size_t> instance);

} // namespace tourlab::ui
