#include "ui/race/chart_panel.hpp"

#include "ui/charts/plot_chart.hpp"
#include "ui/charts/plot_view.hpp"
#include "ui/document/commands.hpp"
#include "ui/race/convergence_plot.hpp"
#include "ui/race/seed_strips.hpp"
#include "ui/race/seed_words.hpp"
#include "ui/race/timeline.hpp"
#include "ui/race/view_toggle.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/panes.hpp"
#include "ui/views/tool_strip.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>

namespace tourlab::ui {

ChartPanel::ChartPanel(Document& document)
    : document_(document),
      excess_(makeViewToggle(
          this, document, &ViewOptions::excess,
          {"showExcess", tr("&Excess"),
           tr("Chart the excess over the optimum, or over a lower bound, and not the cost")})),
      means_(makeViewToggle(this, document, &ViewOptions::means,
                            {"showMeans", tr("&Means"), tr("Show each population's mean cost")})),
      options_{excess_,
               makeViewToggle(this, document, &ViewOptions::logX,
                              {"logX", tr("Log &x"), tr("Give the early generations more room")}),
               makeViewToggle(this, document, &ViewOptions::logY,
                              {"logY", tr("Log &y"), tr("Give the low costs more room")}),
               means_},
      alongs_{makeToggle(this, {"againstGenerations", tr("Against &generations"), {}}),
              makeToggle(this, {"againstEvaluations", tr("Against e&valuations"), {}}),
              makeToggle(this, {"againstTime", tr("Against &time"), {}})},
      along_(makeAlongBox("along")),
      wholeChart_(
          makeAction(this, {"wholeChart", tr("&Whole chart"),
                            tr("Zoom out. Drag a box or scroll on the chart to zoom in."), "fit"})),
      backToLatest_(
          makeAction(this, {"backToLatest", tr("&Latest"), tr("Go back to the latest generation"),
                            nullptr, QKeySequence(Qt::CTRL | Qt::Key_End)})),
      measure_(
          makeComboBox("measure", tr("Population chart"), tr("What the chart on the right shows"))),
      chart_(new PlotView), populationChart_(new PlotView), strips_(new PictureView),
      rightChart_(new QStackedWidget), timeline_(new Timeline), counter_(makeLabel({}, "heading")),
      tools_(new ToolStrip) {
    setLayout(makeRow({makeSplitter("charts", tr("Border between the charts"), Qt::Horizontal,
                                    {{makeConvergenceCard(), 64}, {makePopulationCard(), 36}})}));
    wholeChart_->setEnabled(false);

    connect(wholeChart_, &QAction::triggered, this, &ChartPanel::resetZoom);
    for (PlotView* chart : {chart_, populationChart_}) {
        chart->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        connect(chart, &PlotView::zoomChanged, this, [this] {
            wholeChart_->setEnabled(chart_->zoomWindow() || populationChart_->zoomWindow());
            tools_->setShown(wholeButton_, wholeChart_->isEnabled());
        });
    }
    connect(measure_, &QComboBox::activated, this, [this] {
        const QString key = measure_->currentData().toString();
        stripsChosen_ = key.isEmpty();
        document_.adjust(Part::View, [&key](DocumentState& state) {
            state.view.measure = key.isEmpty() ? state.view.measure : key.toStdString();
        });
        refresh();
    });
    connect(along_, &QComboBox::activated, this,
            [this](int index) { chooseAlong(static_cast<Along>(index)); });
    for (QAction* action : alongs_) {
        connect(action, &QAction::triggered, this,
                [this, action] { chooseAlong(static_cast<Along>(alongs_.indexOf(action))); });
    }
    connect(strips_, &PictureView::picked, this, [this](const RunKey& run) {
        setSetting(document_, settingNamed("seed"), std::uint64_t{run.repeat + 1});
        runRace(document_);
    });
    connect(chart_, &PlotView::areaChanged, this,
            [this](const QRectF& area) { timeline_->alignWith(area.left(), area.right()); });
    connect(timeline_, &Timeline::scrubbed, this, &ChartPanel::scrubbed);
    connect(backToLatest_, &QAction::triggered, this, [this] { emit scrubbed(std::nullopt); });
}

QWidget* ChartPanel::makeConvergenceCard() {
    chart_->setObjectName("convergence");
    chart_->setAccessibleName(tr("Convergence chart"));
    describe(counter_, "generation", tr("Generation"), tr("The generation that the maps show"));
    QFrame* card = makeFrame("card");
    setTopic(card, "convergence");
    setTopic(counter_, "generations");
    tools_->add(counter_);
    latestButton_ =
        tools_->add(backToLatest_, Qt::ToolButtonTextOnly, ToolStrip::essential, "outlined");
    tools_->addStretch();
    tools_->add(optionBoxes_.emplace_back(along_), 60);
    for (int priority = 50; QAction * option : options_) {
        QWidget* box = optionBoxes_.emplace_back(makeCheckBox(option));
        setRole(box, "inRow");
        tools_->add(box, priority--);
    }
    wholeButton_ = tools_->add(wholeChart_);
    tools_->add(makeEnlargeAction(card, tr("the convergence chart")));
    tools_->setShown(wholeButton_, false);

    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(10, 4, 4, 6);
    column->setSpacing(2);
    column->addWidget(tools_);
    column->addWidget(chart_, 1);
    column->addWidget(timeline_);
    return card;
}

QWidget* ChartPanel::makePopulationCard() {
    populationChart_->setObjectName("populationChart");
    populationChart_->setAccessibleName(tr("Population chart"));
    for (const Measure& measure : measures_) {
        measure_->addItem(measure.name, measure.key);
        measure_->setItemData(measure_->count() - 1, measure.help, Qt::ToolTipRole);
    }
    QFrame* card = makeFrame("card");
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(10, 4, 4, 6);
    column->setSpacing(2);
    column->addLayout(makeRow(
        {measure_, nullptr, makeButton(makeEnlargeAction(card, tr("the population chart")))}, 0));
    strips_->setObjectName("seedStrips");
    strips_->setAccessibleName(tr("Where each seed's run ends"));
    setTopic(strips_, "manySeeds");
    rightChart_->addWidget(populationChart_);
    rightChart_->addWidget(strips_);
    rightChart_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    column->addWidget(rightChart_, 1);
    return card;
}

void ChartPanel::fillMenu(QMenu& menu) const {
    menu.addActions(alongs_);
    menu.addSeparator();
    menu.addActions(options_);
    menu.addSeparator();
    menu.addActions({wholeChart_, backToLatest_});
}

void ChartPanel::setPresenting(bool presenting) {
    for (QWidget* box : optionBoxes_) {
        tools_->setShown(box, !presenting);
    }
}

void ChartPanel::display(const RaceView& view) {
    view_ = view;
    refresh();
}

void ChartPanel::changeEvent(QEvent* event) {
    if (changesLook(*event)) { // the counter gets its new font after this panel
        QTimer::singleShot(0, this, &ChartPanel::refresh);
    }
}

void ChartPanel::resetZoom() {
    chart_->setZoomWindow(std::nullopt);
    populationChart_->setZoomWindow(std::nullopt);
}

void ChartPanel::chooseAlong(Along along) {
    document_.adjust(Part::View, [along](DocumentState& state) {
        state.view.againstTime = along == Along::Time;
        state.view.againstEvaluations = along == Along::Evaluations;
    });
    refresh();
}

void ChartPanel::showRightChart(Along along) {
    const auto measures = static_cast<int>(measures_.size());
    if (view_.seeds.empty()) {
        measure_->removeItem(measures);
        stripsChosen_ = true;
    } else if (measure_->count() == measures) {
        measure_->addItem(tr("Results of %1 seeds").arg(surveySeeds));
    }
    const std::string& key = document_.state().view.measure;
    const int measure = std::max(measure_->findData(fromUtf8(key)), 0);
    const bool strips = stripsChosen_ && !view_.seeds.empty();
    measure_->setCurrentIndex(strips ? measures : measure);
    for (QWidget* widget : std::initializer_list<QWidget*>{measure_, populationChart_}) {
        setTopic(widget, key == "entropy" ? "variety" : key);
    }
    populationChart_->setPlot(
        insightPlot(view_, measures_.at(static_cast<std::size_t>(measure)), chart_->plot(), along));
    if (strips) {
        strips_->display(seedStrips(view_));
    }
    rightChart_->setCurrentIndex(strips ? 1 : 0);
}

void ChartPanel::refresh() {
    excess_->setEnabled(view_.floor() > 0);
    means_->setEnabled(view_.seeds.empty() &&
                       (!view_.opened || view_.opened->instance().missingRoads() == 0));
    backToLatest_->setEnabled(view_.scrubbed.has_value());
    tools_->setShown(latestButton_, view_.scrubbed.has_value());
    const ViewOptions& options = document_.state().view;
    Along along = options.againstEvaluations ? Along::Evaluations : Along::Generations;
    along = options.againstTime ? Along::Time : along;
    along_->setCurrentIndex(static_cast<int>(along));
    for (QAction* action : alongs_) {
        action->setChecked(alongs_.indexOf(action) == along_->currentIndex());
    }
    chart_->setPlot(convergencePlot(view_, {.excess = options.excess,
                                            .along = along,
                                            .logX = options.logX,
                                            .logY = options.logY,
                                            .means = options.means}));
    showRightChart(along);
    timeline_->display(view_, generationAxis(view_, options.logX));

    const QString pattern = tr("Generation %1 of %2");
    const QString limit = countText(std::max(view_.limit, view_.latest()));
    setSteadyText(*counter_, pattern.arg(countText(view_.shown()), limit),
                  pattern.arg(limit, limit));
}

Figure ChartPanel::figure(Chart which) const {
    const PlotView& chart = which == Chart::Convergence ? *chart_ : *populationChart_;
    Plot plot = chart.plot();
    plot.cursor.reset();
    const QString caption = fromUtf8(view_.opened->instance().name());
    QStringList notes{describeRace(*view_.race)};
    for (const PinnedRun& run : view_.pinned) {
        if (which == Chart::Convergence) {
            notes << tr("Pinned run %1: %2").arg(run.tag, run.description);
        }
    }
    if (which == Chart::Population && rightChart_->currentWidget() == strips_) {
        return {.size = {960, 540},
                .paint = [strips = seedStrips(view_), caption,
                          words = seedsText(view_)](QPainter& painter, const QRectF& area) {
                    strips(painter, paintCaption(painter, area, caption, words), Theme::light());
                }};
    }
    return {.size = {960, 540},
            .paint = [plot, caption, notes, window = chart.zoomWindow()](QPainter& painter,
                                                                         const QRectF& area) {
                const QRectF rest = paintCaption(painter, area, caption, notes.join(". "));
                paintPlot(painter, rest, plot, window, Theme::light());
            }};
}

} // namespace tourlab::ui
