#include "ui/race/chart_panel.hpp"

#include "ui/document/commands.hpp"
#include "ui/race/convergence_plot.hpp"
#include "ui/race/seed_chart.hpp"
#include "ui/race/seed_words.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/panes.hpp"

namespace tourlab::ui {

ChartPanel::ChartPanel(Document& document, const RaceView& view)
    : document_(document), view_(view),
      convergence_(
          new ChartCard(document, "convergence", tr("Convergence chart"),
                        [this] { return view_.captioned("convergence", tr("convergence")); })),
      second_(new ChartCard(document, "populationChart", tr("Population chart"),
                            [this] { return secondCaption(); })) {
    setLayout(makeRow({makeSplitter("charts", tr("Border between the charts"), Qt::Horizontal,
                                    {{convergence_, 62}, {second_, 38}})}));
    convergence_->floatMenu();
    second_->floatMenu();
    connect(convergence_, &FigureCard::menuOpening, this, &ChartPanel::addAxisOptions);
    connect(second_, &FigureCard::menuOpening, this, [this](QMenu& menu) {
        addMeasures(menu);
        addAxisOptions(*menu.addMenu(tr("&Axes")));
    });
    connect(second_, &ChartCard::picked, this, [this](const RunKey& run) {
        setSetting(document_, settingNamed("seed"), std::uint64_t{run.repeat + 1});
        runRace(document_);
    });
}

void ChartPanel::adjust(const std::function<void(ViewOptions&)>& edit) {
    document_.adjust(Part::View, [&edit](DocumentState& state) { edit(state.view); });
}

void ChartPanel::addAxisOptions(QMenu& menu) {
    addAlongChoices(menu, view_.along(), [this](Along along) {
        adjust([along](ViewOptions& options) {
            options.againstTime = along == Along::Time;
            options.againstEvaluations = along == Along::Evaluations;
        });
    });
    menu.findChild<QAction*>("againstGenerations")->setEnabled(!view_.hasRival());
    menu.addSeparator();
    const auto add = [&](const char* id, const QString& text, bool ViewOptions::* option) {
        return addSwitch(menu, id, text, view_.options.*option, [this, option](bool on) {
            adjust([=](ViewOptions& options) { options.*option = on; });
        });
    };
    add("logX", tr("Logarithmic &x axis"), &ViewOptions::logX);
    add("logY", tr("Logarithmic &y axis"), &ViewOptions::logY);
    add("showExcess", tr("&Excess over the optimum, and not the cost"), &ViewOptions::excess)
        ->setEnabled(view_.floor() > 0);
    add("showMeans", tr("Each population's &mean"), &ViewOptions::means)
        ->setEnabled(view_.seeds.empty() && view_.opened->instance().missingRoads() == 0);
}

void ChartPanel::addMeasures(QMenu& menu) {
    for (const Measure& one : measures_) {
        addSwitch(menu, one.key, one.name, &one == &measure() && !showsSeeds(), [this, &one](bool) {
            seedsChosen_ = false;
            adjust([&one](ViewOptions& options) { options.measure = one.key; });
        })->setToolTip(one.help);
    }
    if (!view_.seeds.empty()) {
        addSwitch(menu, "seedResults", tr("Results of %1 seeds").arg(surveySeeds), showsSeeds(),
                  [this](bool) {
                      seedsChosen_ = true;
                      refresh();
                  });
    }
    menu.addSeparator();
}

const Measure& ChartPanel::measure() const {
    const auto found = std::ranges::find(measures_, view_.options.measure, &Measure::key);
    return found != measures_.end() ? *found : measures_.front();
}

Figure ChartPanel::secondCaption() const {
    Figure figure = view_.captioned(
        "population", showsSeeds() ? tr("seeds 1 to %1").arg(surveySeeds) : measure().name);
    figure.note += showsSeeds() ? ". " + seedsText(view_) : QString();
    return figure;
}

void ChartPanel::resetZoom() {
    convergence_->plotView().setZoomWindow(std::nullopt);
    second_->plotView().setZoomWindow(std::nullopt);
}

void ChartPanel::refresh() {
    seedsChosen_ = seedsChosen_ || view_.seeds.empty();
    convergence_->display(convergencePlot(view_));
    const std::string_view key = measure().key;
    if (showsSeeds()) {
        setTopic(second_, "manySeeds");
        second_->display(seedChart(view_));
    } else {
        setTopic(second_, key == "entropy" ? "variety" : key);
        second_->display(insightPlot(view_, measure(), convergence_->plotView().plot()));
    }
}

} // namespace tourlab::ui
