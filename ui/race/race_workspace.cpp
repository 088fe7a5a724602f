#include "ui/race/race_workspace.hpp"

#include "ui/race/chart_panel.hpp"
#include "ui/race/pinned_list.hpp"
#include "ui/race/race_controls.hpp"
#include "ui/race/race_exports.hpp"
#include "ui/race/race_sidebar.hpp"
#include "ui/race/setup_panel.hpp"
#include "ui/views/controls.hpp"

#include <QCheckBox>
#include <QGridLayout>
#include <QMenu>
#include <QSplitter>
#include <QToolButton>

namespace tourlab::ui {

RaceWorkspace::RaceWorkspace()
    : labels_(makeToggle(this,
                         {"showLabels", tr("City &labels"),
                          tr("Name as many cities as fit; zoom in for more"), nullptr, Qt::Key_L})),
      overlay_(makeToggle(this, {"showOverlay", tr("&Optimal tour"),
                                 tr("Draw the optimal tour, or one that you opened, in grey "
                                    "underneath"),
                                 nullptr, Qt::Key_O})),
      edges_(
          makeToggle(this, {"showEdges", tr("Population's &edges"),
                            tr("Draw every edge in the population, bolder the more tours use it"),
                            nullptr, Qt::Key_E})),
      wholeMaps_(
          makeAction(this, {"wholeMaps", tr("&Whole maps"),
                            tr("Zoom out. Scroll on a map to zoom in, and drag to pan."), "fit"})),
      pin_(makeAction(this,
                      {"pin", tr("P&in this run"),
                       tr("Keep this run on the chart, to compare against"), "pin", Qt::Key_P})),
      unpinAll_(makeAction(this, {"unpinAll", tr("&Unpin all"), {}})),
      tourExports_(new QMenu(tr("&Best tour, as TSPLIB or CSV"), this)),
      inspections_(new QMenu(tr("Inspect the &latest generation"), this)),
      controls_(new RaceControls(controller_)), setup_(new SetupPanel(controller_)),
      sidebar_(new RaceSidebar), pinned_(new PinnedList), chart_(new ChartPanel),
      laneGrid_(new QGridLayout) {
    setObjectName("race");
    pin_->setIconText(tr("Pin"));
    wholeMaps_->setEnabled(false);
    makeExportActions();
    layOut();
    matchLanes();
    connectParts();
}

void RaceWorkspace::layOut() {
    sidebar_->add(setup_);
    sidebar_->addSection(tr("Maps"), makeButton(wholeMaps_),
                         {makeCheckBox(labels_), makeCheckBox(overlay_), makeCheckBox(edges_)});
    sidebar_->addSection(tr("Pinned runs"),
                         makeButton(pin_, Qt::ToolButtonTextBesideIcon, "outlined"), {pinned_});
    auto* lanes = new QWidget;
    lanes->setLayout(laneGrid_);
    laneGrid_->setContentsMargins({});
    laneGrid_->setSpacing(8);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setHandleWidth(8);
    splitter->addWidget(lanes);
    splitter->addWidget(chart_);
    splitter->setSizes({5100, 4900});
    setLayout(makeRow({sidebar_, splitter}, 8));
}

void RaceWorkspace::connectParts() {
    connect(&controller_, &RaceController::progressed, this, &RaceWorkspace::refresh);
    connect(&controller_, &RaceController::setupChanged, this, &RaceWorkspace::matchLanes);
    connect(&controller_, &RaceController::restarted, this, [this] {
        view_.scrubbed.reset();
        inspecting_.reset();
    });
    connect(&controller_, &RaceController::settled, this, &RaceWorkspace::deliverInspection);
    connect(&controller_, &RaceController::failed, this,
            [this](const QString& reason) { emit message(Severity::Error, reason); });
    connect(&controller_, &RaceController::abandoned, this, [this] {
        emit message(Severity::Notice,
                     tr("That change starts the race afresh. To keep a run, pin it first."));
    });
    connect(controls_, &RaceControls::advanced, this, [this] { scrub(std::nullopt); });
    connect(chart_, &ChartPanel::scrubbed, this, &RaceWorkspace::scrub);
    connect(pinned_, &PinnedList::changed, this, &RaceWorkspace::refresh);
    connect(pin_, &QAction::triggered, this, [this] { pinned_->pin(view_); });
    connect(unpinAll_, &QAction::triggered, pinned_, &PinnedList::clear);
    for (const QAction* option : {labels_, overlay_, edges_}) {
        connect(option, &QAction::toggled, this, &RaceWorkspace::refresh);
    }
    connect(wholeMaps_, &QAction::triggered, this, [this] { showViewport({}); });
}

void RaceWorkspace::makeExportActions() {
    const auto add = [this](const ActionWords& words, auto save) {
        exports_ << makeAction(this, words);
        connect(exports_.back(), &QAction::triggered, this,
                [this, save] { save(RaceExports(*this, view_)); });
    };
    add({"exportChart", tr("&Convergence chart…"), {}, nullptr, QKeySequence(Qt::CTRL | Qt::Key_E)},
        [this](const RaceExports& race) {
            race.saveChart(chart_->figure(ChartPanel::Chart::Convergence), "convergence");
        });
    add({"exportPopulationChart", tr("&Population chart…"), {}}, [this](const RaceExports& race) {
        race.saveChart(chart_->figure(ChartPanel::Chart::Population), "population");
    });
    add({"exportMaps", tr("&Tours as a picture…"), {}},
        [this](const RaceExports& race) { race.saveMaps(mapOptions()); });
    add({"exportHistory", tr("&History as CSV…"), {}},
        [](const RaceExports& race) { race.saveHistory(); });
    exports_ << tourExports_->menuAction();
}

QWidget* RaceWorkspace::toolbar() const {
    return controls_;
}

void RaceWorkspace::fillMenus(const WorkspaceMenus& menus) const {
    menus.exports.addActions(exports_);
    menus.commands.setTitle(tr("&Race"));
    controls_->fillMenu(menus.commands);
    menus.commands.addSeparator();
    menus.commands.addActions({pin_, unpinAll_, inspections_->menuAction()});
    menus.commands.addSeparator();
    setup_->fillMenu(menus.commands);
    menus.view.addActions({labels_, overlay_, edges_, wholeMaps_});
    chart_->fillMenu(*menus.view.addMenu(tr("&Chart")));
}

void RaceWorkspace::setInstance(const SharedInstance& place) {
    if (place == view_.place) {
        return;
    }
    const bool sameInstance =
        view_.place && view_.place->problem.instance == place->problem.instance;
    const bool otherOverlay = sameInstance && view_.place->overlay != place->overlay;
    view_.place = place;
    sidebar_->showInstance(*place);
    overlay_->setEnabled(!place->overlay.empty());
    overlay_->setText(place->overlay == place->problem.optimalTour ? tr("&Optimal tour")
                                                                   : tr("&Opened tour"));
    if (sameInstance) {
        overlay_->setChecked(overlay_->isChecked() || otherOverlay);
        refresh();
        return;
    }
    controller_.setProblem(place->problem);
    pinned_->clear();
    chart_->resetZoom();
    showViewport({});
    labels_->setChecked(place->instance().size() <= 20 ||
                        !place->instance().details().cityNames.empty());
}

void RaceWorkspace::matchLanes() {
    view_.race = controller_.snapshot();
    view_.names = nameLanes(controller_.setup().laneSettings());
    const std::size_t lanes = view_.names.size();
    while (cards_.size() > lanes) {
        delete cards_.back();
        cards_.pop_back();
    }
    while (cards_.size() < lanes) {
        auto* card = cards_.emplace_back(new LaneCard(cards_.size()));
        connect(card->map(), &TourMap::viewportChanged, this, &RaceWorkspace::showViewport);
        connect(card, &LaneCard::inspectionWanted, this, &RaceWorkspace::inspect);
    }
    tourExports_->clear();
    inspections_->clear();
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        laneGrid_->addWidget(cards_[lane], 0, static_cast<int>(lane));
        QAction* save = tourExports_->addAction(view_.names[lane].brief + u'…', this, [this, lane] {
            RaceExports(*this, view_).saveTour(lane);
        });
        inspections_->addAction(view_.names[lane].brief, this, [this, lane] { inspect(lane); });
        save->setObjectName(QString("exportTour%1").arg(lane + 1));
    }
}

void RaceWorkspace::replay(const Settings& settings) {
    controller_.setSetup({.common = settings, .lanes = {{{"crossover", settings.crossover}}}},
                         RaceController::Restart::Always);
    controller_.run();
}

void RaceWorkspace::restore(const RaceSetup& setup, const RaceRecord& record) {
    controller_.restore(setup, record);
    setup_->editAllLanes();
}

void RaceWorkspace::prepare(const Lesson& lesson) {
    controller_.pause();
    controller_.setSetup(lesson.race, RaceController::Restart::Always);
    pinned_->clear();
    setup_->editAllLanes();
    edges_->setChecked(lesson.showsEdges);
    chart_->showMeasure(QString::fromStdString(lesson.measure));
}

void RaceWorkspace::setPresenting(bool presenting) {
    sidebar_->setVisible(!presenting);
}

void RaceWorkspace::inspect(std::size_t lane) {
    inspecting_ = lane;
    if (controller_.generation() == 0) {
        controller_.step(); // the first population has no crossovers
    } else {
        controller_.endGeneration();
    }
    if (controller_.idle()) {
        deliverInspection();
    }
}

void RaceWorkspace::deliverInspection() {
    const auto lane = std::exchange(inspecting_, std::nullopt);
    if (auto report = lane ? controller_.report(*lane) : std::nullopt; lane && report) {
        emit generationPicked(
            {.place = view_.place,
             .lane = view_.names.at(*lane).brief,
             .report = std::make_shared<const GenerationReport>(std::move(*report))});
    }
}

void RaceWorkspace::scrub(std::optional<Generation> generation) {
    view_.scrubbed = generation;
    refresh();
}

void RaceWorkspace::showViewport(const Viewport& viewport) {
    for (LaneCard* card : cards_) {
        card->map()->setViewport(viewport);
    }
    wholeMaps_->setEnabled(viewport.zoom > 1);
}

MapOptions RaceWorkspace::mapOptions() const {
    return {.labels = labels_->isChecked(),
            .overlay = overlay_->isChecked(),
            .edges = edges_->isChecked()};
}

void RaceWorkspace::refresh() {
    view_.race = controller_.snapshot();
    view_.changes = controller_.changes();
    view_.limit = controller_.limit();
    view_.pinned = pinned_->runs();
    for (LaneCard* card : cards_) {
        card->display(view_, mapOptions());
    }
    chart_->display(view_);
    pin_->setEnabled(pinned_->canPin(view_));
    unpinAll_->setEnabled(!view_.pinned.empty());
    for (QAction* action : exports_) {
        action->setEnabled(view_.race != nullptr);
    }
}

} // namespace tourlab::ui
