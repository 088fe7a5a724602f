#include "ui/race/race_workspace.hpp"

#include "ui/document/commands.hpp"
#include "ui/race/chart_panel.hpp"
#include "ui/race/pinned_list.hpp"
#include "ui/race/race_controls.hpp"
#include "ui/race/race_exports.hpp"
#include "ui/race/race_result.hpp"
#include "ui/race/race_sidebar.hpp"
#include "ui/race/seed_words.hpp"
#include "ui/race/setup_panel.hpp"
#include "ui/race/view_toggle.hpp"
#include "ui/views/card_grid.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/panes.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QMenu>
#include <QSplitter>
#include <QToolButton>

namespace tourlab::ui {

RaceWorkspace::RaceWorkspace(Document& document)
    : document_(document), race_(document.race()), seeds_(document),
      manySeeds_(makeViewToggle(this, document, &ViewOptions::manySeeds,
                                {"manySeeds", tr("Tr&y %1 seeds").arg(surveySeeds),
                                 tr("Run every lane on many seeds too, to see whether a lead or a "
                                    "setting is more than luck"),
                                 nullptr, Qt::Key_M})),
      labels_(
          makeViewToggle(this, document, &ViewOptions::labels,
                         {"showLabels", tr("City &labels"),
                          tr("Name as many cities as fit; zoom in for more"), nullptr, Qt::Key_L})),
      overlay_(makeViewToggle(this, document, &ViewOptions::overlay,
                              {"showOverlay", tr("&Optimal tour"),
                               tr("Draw the optimal tour, or one that you opened, in grey "
                                  "underneath"),
                               nullptr, Qt::Key_O})),
      edges_(makeViewToggle(this, document, &ViewOptions::edges,
                            {"showEdges", tr("Population's &edges"),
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
      inspections_(new QMenu(tr("Look inside a &generation"), this)),
      ancestries_(new QMenu(tr("&Where the best tour came from"), this)),
      controls_(new RaceControls(document)), setup_(new SetupPanel(document)),
      sidebar_(new RaceSidebar), pinned_(new PinnedList(document)),
      chart_(new ChartPanel(document)), laneGrid_(new CardGrid(CardGrid::Words::AboveOrBeside)),
      result_(makeParagraph({}, "heading")), seedResult_(makeParagraph({}, "heading")),
      seedBar_(makeFrame("notice")) {
    setObjectName("race");
    pin_->setIconText(tr("Pin"));
    wholeMaps_->setEnabled(false);
    makeExportActions();
    layOut();
    connectParts();
    follow(wholeWork);
}

void RaceWorkspace::layOut() {
    sidebar_->add(makeCheckBox(manySeeds_));
    sidebar_->add(setup_);
    sidebar_->addSection(tr("Maps"), makeButton(wholeMaps_),
                         {makeCheckBox(labels_), makeCheckBox(overlay_), makeCheckBox(edges_)});
    sidebar_->addSection(tr("Pinned runs"),
                         makeButton(pin_, Qt::ToolButtonTextBesideIcon, "outlined"), {pinned_});
    lanesAndCharts_ = makeSplitter("lanesAndCharts", tr("Border between the lanes and the charts"),
                                   Qt::Vertical, {{laneGrid_, 53}, {chart_, 47}});
    auto* stage = new QWidget;
    auto* column = new QVBoxLayout(stage);
    column->setContentsMargins({});
    column->setSpacing(8);
    resultBar_ = makeResultBar();
    column->addWidget(resultBar_);
    describe(seedResult_, "seedResult", tr("Result on many seeds"),
             tr("Each lane's present settings, from the first generation, on seeds 1 to %1. "
                "\"Clearly\" means at the 5 % level, and the figures are medians.")
                 .arg(surveySeeds));
    setTopic(seedBar_, "manySeeds");
    seedBar_->setLayout(makeRow({seedResult_}));
    seedBar_->layout()->setContentsMargins(12, 3, 8, 3);
    keepWhenEnlarged(seedBar_);
    column->addWidget(seedBar_);
    column->addWidget(lanesAndCharts_, 1);
    seedBar_->hide();
    resultBar_->hide();
    setLayout(makeRow({makeSplitter("raceSidebarBorder", tr("Border of the settings"),
                                    Qt::Horizontal, {{sidebar_, 0}, {stage, 1}})}));
}

QWidget* RaceWorkspace::makeResultBar() {
    QAction* trace =
        makeAction(this, {"winnersAncestry", tr("Where did it come from?"),
                          tr("Trace the best tour back through its ancestors"), "ancestry"});
    connect(trace, &QAction::triggered, this, [this] {
        if (view_.race) {
            traceBest(winningLane(*view_.race));
        }
    });
    describe(result_, "raceResult", tr("Result"),
             tr("This is one seed's race. An experiment tells a real difference from luck."));
    QFrame* bar = makeFrame("notice");
    QBoxLayout* row =
        makeRow({result_, makeButton(trace, Qt::ToolButtonTextBesideIcon, "outlined")});
    row->setStretch(0, 1);
    row->setContentsMargins(12, 3, 4, 3);
    bar->setLayout(row);
    keepWhenEnlarged(bar);
    return bar;
}

/// A lesson announces its race's result itself, so the bar then stays hidden.
void RaceWorkspace::announceResult() {
    const bool due = view_.race && view_.latest() > 0 && race_.finished() &&
                     view_.race->lanes.size() == view_.names.size() && view_.seeds.empty() &&
                     !document_.state().fitsLesson();
    if (due) {
        result_->setText(resultText(view_));
    }
    resultBar_->setVisible(due);
}

void RaceWorkspace::announceSeeds() {
    const bool shown = !view_.seeds.empty();
    if (shown) {
        // Two lines from the start, so that the maps do not jump as the words grow.
        seedResult_->setMinimumHeight(2 * seedResult_->fontMetrics().lineSpacing());
        seedResult_->setText(seedsText(view_));
    }
    if (shown == seedBar_->isHidden()) {
        seedBar_->setVisible(shown);
        setShares(*lanesAndCharts_, {shown ? 42 : 53, shown ? 58 : 47});
    }
}

void RaceWorkspace::showEvent(QShowEvent* /*event*/) {
    seeds_.setWatched(true);
}

void RaceWorkspace::hideEvent(QHideEvent* /*event*/) {
    seeds_.setWatched(false);
}

void RaceWorkspace::connectParts() {
    connect(&document_, &Document::changed, this, &RaceWorkspace::follow);
    connect(&race_, &RaceController::progressed, this, &RaceWorkspace::refresh);
    connect(&bounds_, &BoundFinder::found, this, [this] { follow(Part::Instance); });
    connect(&seeds_, &SeedWatcher::progressed, this, &RaceWorkspace::refresh);
    connect(&race_, &RaceController::restarted, this, [this] {
        view_.scrubbed.reset();
        inspecting_.reset();
    });
    connect(&race_, &RaceController::settled, this, &RaceWorkspace::deliverInspection);
    connect(controls_, &RaceControls::advanced, this, [this] { scrub(std::nullopt); });
    connect(chart_, &ChartPanel::scrubbed, this, &RaceWorkspace::scrub);
    connect(pin_, &QAction::triggered, this, [this] { pinRace(document_); });
    connect(unpinAll_, &QAction::triggered, this, [this] { unpin(document_); });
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
    menus.commands.addActions(
        {manySeeds_, pin_, unpinAll_, inspections_->menuAction(), ancestries_->menuAction()});
    menus.commands.addSeparator();
    setup_->fillMenu(menus.commands);
    menus.view.addActions({labels_, overlay_, edges_, wholeMaps_});
    chart_->fillMenu(*menus.view.addMenu(tr("&Chart")));
}

void RaceWorkspace::follow(Parts parts) {
    const std::size_t lanesBefore = cards_.size();
    if (parts.testFlag(Part::Instance)) {
        showInstance();
    }
    if (parts.testFlag(Part::Race)) {
        matchLanes();
    }
    if (parts.testFlag(Part::Pins)) {
        view_.pinned = pinned_->refresh();
    }
    const bool onlyRace = !parts.testAnyFlags(Part::Instance | Part::Pins | Part::View);
    if (onlyRace && parts.testFlag(Part::Race) && !race_.snapshot() &&
        cards_.size() == lanesBefore) {
        // Starting the lanes and drawing in one go would block the window for too long. A small
        // first population is ready by then, too, so the maps do not flash empty.
        QTimer::singleShot(40, this, &RaceWorkspace::refresh);
    } else if (!onlyRace || parts.testFlag(Part::Race)) {
        refresh();
    }
}

void RaceWorkspace::showInstance() {
    const SharedInstance before = std::exchange(view_.opened, document_.state().opened);
    const OpenInstance& opened = *view_.opened;
    bounds_.follow(opened.problem);
    view_.bound = bounds_.bound();
    sidebar_->showInstance(view_);
    overlay_->setEnabled(!opened.overlay.empty());
    overlay_->setText(opened.overlay == opened.problem.optimalTour ? tr("&Optimal tour")
                                                                   : tr("&Opened tour"));
    if (!before || before->sheet != opened.sheet) {
        chart_->resetZoom();
        showViewport({});
    }
    laneGrid_->setContentAspect(aspectOf(opened.layout));
}

void RaceWorkspace::matchLanes() {
    view_.names = nameLanes(document_.state().setup.laneSettings());
    const std::size_t lanes = view_.names.size();
    if (cards_.size() != lanes) {
        restoreEnlarged(this);
    }
    const std::vector<LaneCard*> before = cards_;
    cards_.resize(std::min(cards_.size(), lanes));
    while (cards_.size() < lanes) {
        auto* card = cards_.emplace_back(new LaneCard(cards_.size()));
        connect(card->map(), &TourMap::viewportChanged, this, &RaceWorkspace::showViewport);
        connect(card, &LaneCard::inspectionWanted, this, &RaceWorkspace::inspect);
        connect(card, &LaneCard::ancestryWanted, this, &RaceWorkspace::traceBest);
        card->setPresenting(presenting_);
    }
    if (cards_ != before) {
        laneGrid_->setCards({cards_.begin(), cards_.end()});
        qDeleteAll(std::span(before).subspan(std::min(before.size(), lanes)));
    }
    tourExports_->clear();
    inspections_->clear();
    ancestries_->clear();
    for (std::size_t lane = 0; lane < lanes; ++lane) {

        const QString name = plainMenuText(view_.names[lane].brief);
        QAction* save = tourExports_->addAction(
            name + u'…', this, [this, lane] { RaceExports(*this, view_).saveTour(lane); });
        inspections_->addAction(name, this, [this, lane] { inspect(lane); });
        ancestries_->addAction(name, this, [this, lane] { traceBest(lane); });
        save->setObjectName(QString("exportTour%1").arg(lane + 1));
    }
}

void RaceWorkspace::setPresenting(bool presenting) {
    presenting_ = presenting;
    controls_->setPresenting(presenting);
    chart_->setPresenting(presenting);
    for (LaneCard* card : cards_) {
        card->setPresenting(presenting);
    }

    refresh();
}

void RaceWorkspace::showSettings(bool shown) {
    sidebar_->setVisible(shown);
}

void RaceWorkspace::inspect(std::size_t lane) {
    if (view_.race && view_.race->lanes.at(lane)->fault && !view_.scrubbed) {
        emit document_.scriptWanted(view_.race->lanes[lane]->settings.crossover);
        return;
    }
    if (view_.scrubbed) {
        race_.pause();
        emit generationPicked(
            {.lane = lane, .generation = std::max<Generation>(*view_.scrubbed, 1)});
        return;
    }
    inspecting_ = lane;
    if (race_.generation() == 0) {
        race_.step(); // the first population has no crossovers
    } else {
        race_.endGeneration();
    }
    if (race_.idle()) {
        deliverInspection();
    }
}

void RaceWorkspace::deliverInspection() {
    const auto lane = std::exchange(inspecting_, std::nullopt);
    if (auto report = lane ? race_.report(*lane) : std::nullopt; lane && report) {
        emit generationPicked(
            {.lane = *lane,
             .generation = report->generation,
             .report = std::make_shared<const GenerationReport>(std::move(*report))});
    }
}

void RaceWorkspace::traceBest(std::size_t lane) {
    race_.pause();
    emit ancestryWanted(
        {.lane = lane,
         .generation = view_.scrubbed.value_or(std::numeric_limits<Generation>::max())});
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
    const ViewOptions& options = document_.state().view;
    return {.labels = options.labels, .overlay = options.overlay, .edges = options.edges};
}

void RaceWorkspace::refresh() {
    view_.race = race_.snapshot();
    const bool otherChanges = std::exchange(view_.changes, race_.changes()) != view_.changes;
    view_.limit = race_.limit();
    // The race can announce itself while a command that changes the lanes is still under way.
    const bool fitting = seeds_.seeds().size() == view_.names.size();
    const std::vector<LaneSeeds> seeds = fitting ? seeds_.seeds() : std::vector<LaneSeeds>();
    if (std::exchange(view_.seeds, seeds) != seeds || otherChanges) {
        announceSeeds();
    }

    for (LaneCard* card : cards_) {
        card->display(view_, mapOptions());
    }
    chart_->display(view_);
    announceResult();
    pin_->setEnabled(canPin(document_));
    unpinAll_->setEnabled(!document_.state().pins.empty());
    for (QAction* action : exports_) {
        action->setEnabled(view_.race != nullptr);
    }
}

} // namespace tourlab::ui
