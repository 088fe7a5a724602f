#include "ui/race/seed_chart.hpp"

#include "ui/charts/row_chart.hpp"
#include "ui/document/wording.hpp"
#include "ui/race/seed_words.hpp"

#include <QCoreApplication>

namespace tourlab::ui {

Picture seedChart(const RaceView& view) {
    const auto tr = [](const char* text) { return QCoreApplication::translate("SeedChart", text); };
    std::vector<Cost> costs;
    bool changed = false;
    for (const LaneSeeds& lane : view.seeds) {
        for (const auto& runs : {lane.now, lane.before}) {
            std::ranges::copy(runs ? finalCosts(*runs) : std::vector<Cost>(),
                              std::back_inserter(costs));
        }
        changed = changed || lane.before;
    }
    if (costs.empty()) {
        return messagePicture(tr("Each dot will be where one seed's run ends."));
    }
    const Cost reference = view.optimum().value_or(std::ranges::min(costs));
    const auto excessOf = [reference](Cost cost) {
        return excessPercent(cost, reference).value_or(100 * cost);
    };
    const QString title = view.optimum() ? tr("Final excess of %1 seeds").arg(surveySeeds)
                                         : tr("Over the best of these runs");
    RowChart chart{.axis =
                       percentAxis(changed ? tr("%1; hollow: before").arg(title) : title,
                                   roundUp125(std::max(excessOf(std::ranges::max(costs)), 1.0)))};
    chart.axis.scale = {.logarithmic = chart.axis.high > 20, .offset = 2};
    for (std::size_t lane = 0; lane < view.seeds.size(); ++lane) {
        RowChart::Runs row;
        for (std::size_t seed = 0; seed < surveySeeds; ++seed) {
            if (const auto& run = view.seeds[lane].now->runs.at(seed); run && run->whole) {
                const double excess = excessOf(run->samples.back().best);
                row.runs.push_back(
                    {excess,
                     {.repeat = seed},
                     tr("%1, seed %2: %3")
                         .arg(view.names[lane].brief, countText(seed + 1), excessText(excess))});
            }
        }
        if (const auto& before = view.seeds[lane].before) {
            std::ranges::transform(finalCosts(*before), std::back_inserter(row.before), excessOf);
        }
        chart.rows.push_back(
            {.name = view.names[lane].brief, .content = row, .look = view.looks[lane]});
    }
    return chart.picture();
}

} // namespace tourlab::ui
