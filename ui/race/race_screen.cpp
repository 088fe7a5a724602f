#include "ui/race/race_screen.hpp"

#include "ui/document/commands.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/race_result.hpp"
#include "ui/document/wording.hpp"
#include "ui/race/instance_facts.hpp"
#include "ui/race/pinned_list.hpp"
#include "ui/race/race_exports.hpp"
#include "ui/race/seed_words.hpp"
#include "ui/race/settings_form.hpp"
#include "ui/race/tuning_card.hpp"
#include "ui/race/view_toggle.hpp"
#include "ui/widgets/exporting.hpp"
#include "ui/widgets/panes.hpp"

#include <QBoxLayout>
#include <QMenu>
#include <QRandomGenerator>
#include <QTimer>
#include <QToolButton>

namespace tourlab::ui {

namespace {

QString rivalsCaption(const RaceView& view) {
    QString text = RaceScreen::tr(
        "A rival has one tour and no crossover, and tries as many tours as the genetic algorithm.");
    for (std::size_t lane = 0; lane < view.lanes.size(); ++lane) {
        if (const std::shared_ptr<const Tour> current = view.sceneOf(lane).current) {
            return text + ' ' +
                   RaceScreen::tr("%1's thin grey tour is its current one, which %2.")
                       .arg(view.names[lane].brief,
                            outcomeText(view.opened->instance().tourCost(*current),
                                        view.opened->instance()));
        }
    }
    return text;
}

} // namespace

RaceScreen::RaceScreen(Document& document)
    : Screen(document, "race"), race_(document.race()), seeds_(document),
      newLane_(new OperatorPicker(&document, "addLane", tr("Race another operator, or a rival"))),
      lanes_(new CardGrid), charts_(new ChartPanel(document, view_)), timeline_(new Timeline),
      counter_(new FittedLabel("generation", {.weight = QFont::DemiBold, .lines = 1.2})),
      playBar_(new PlayBar(makeBox(makeRow({counter_, timeline_})), std::nullopt)) {
    makeActions();
    layOut();
    connectPlayBar();
    connectDocument();
    follow(wholeWork);
}

void RaceScreen::makeActions() {
    const auto toggle = [this](bool ViewOptions::* option, const ActionWords& words) {
        return makeViewToggle(this, document(), option, words);
    };
    offerSettings(tr("Se&ttings"), tr("The seed, selection, survival, kinds of mutation and more"));

    manySeeds_ = toggle(&ViewOptions::manySeeds,
                        {"manySeeds", tr("Tr&y %1 seeds").arg(surveySeeds),
                         tr("Also run every lane from %1 random starts (seeds), to see "
                            "whether a lead or a change is more than luck")
                             .arg(surveySeeds),
                         nullptr, Qt::Key_M});
    overlay_ = toggle(&ViewOptions::overlay,
                      {"showOverlay", tr("&Optimal tour"),
                       tr("Draw the optimal tour, or one that you opened, in grey underneath"),
                       nullptr, Qt::Key_O});
    why_ = makeAction(this,
                      {"whyWins", tr("&Why does one win?"),
                       tr("See what each lane's crossover passes on from parents to child")},
                      [this] {
                          document().adjust(Part::Screen | Part::Step, [](DocumentState& state) {
                              state.screen = ScreenId::Steps;
                              state.step.subject = StepSubject::Comparison;
                              state.step.compareTab = CompareTab::Profile;
                          });
                      });
    wholeMaps_ = makeAction(this,
                            {"wholeMaps", tr("&Whole maps"),
                             tr("Zoom out. Scroll on a map to zoom in, and drag to pan.")},
                            [this] { showViewport({}); });
    mapOptions_ = {toggle(&ViewOptions::labels,
                          {"showLabels", tr("City la&bels"),
                           tr("Name as many cities as fit; zoom in for more"), nullptr, Qt::Key_L}),
                   overlay_,
                   toggle(&ViewOptions::edges,
                          {"showEdges", tr("Population's &edges"),
                           tr("Draw every edge in the population, bolder the more tours use it"),
                           nullptr, Qt::Key_E}),
                   wholeMaps_};
    newSeed_ = makeAction(
        this,
        {"newSeed", tr("New see&d"), tr("Start again from other random tours"), "dice", Qt::Key_D},
        [this] {
            // Short enough to read off a projector, and never the one in use.
            const std::uint64_t seed = QRandomGenerator::global()->bounded(1U, 99'999U);
            setSetting(document(), settingNamed("seed"),
                       seed < document().state().setup.common.seed ? seed : seed + 1);
        });
    pin_ = makeAction(this,
                      {"pin", tr("P&in this run"),
                       tr("Keep this run on the chart, to compare against"), "pin", Qt::Key_P},
                      [this] { pinRace(document()); });
    unpinAll_ = makeAction(this, {"unpinAll", tr("U&npin all"), {}}, [this] { unpin(document()); });
    paperRace_ = makeAction(
        this,
        {"paperRace", tr("&Back to the paper's race"),
         tr("SCX, ERX and GNX, with the settings of Ahmed's 2010 paper")},
        [this] { setSetup(document(), tr("Back to the paper's race"), {}, Restart::Always); });
    latest_ = makeAction(this,
                         {"backToLatest", tr("Latest generation"), tr("Stop looking back"), nullptr,
                          QKeySequence(Qt::CTRL | Qt::Key_End)},
                         [this] { scrub(std::nullopt); });

    if (!preferences::welcomed.get()) {
        preferences::welcomed.set(true);
        welcome_ =
            makeAction(this,
                       {"takeStart", tr("New here? Take the three-minute start"),
                        tr("Beat the machine by hand, see one generation, make a child, and race")},
                       [this] { beginLesson(document(), 0); });
    }
    charts_->convergence().saveAction()->setShortcut(QKeySequence("Ctrl+E"));
    exports_ = {charts_->convergence().saveAction(), charts_->second().saveAction(),
                makeAction(this, {"exportMaps", tr("&Tours as a picture…"), {}},
                           [this] { exportFigure(document(), toursFigure(view_)); }),
                makeAction(this, {"exportHistory", tr("&History as CSV…"), {}},
                           [this] { exportHistory(document(), view_); })};
}

void RaceScreen::layOut() {
    newLane_->display({}, tr("Add a lane"));
    newLane_->offerRivals();
    tools()->setLayout(makeRow({newLane_, nullptr}));
    setTopic(counter_, "generations");
    auto* tuning = new TuningCard(document(), manySeeds_, settingsAction());
    QWidget* stage = asStage(
        makeSplitter("lanesAndCharts", tr("Border between the lanes and the charts"), Qt::Vertical,
                     {{lanes_, 61}, {makeBox(makeRow({charts_, tuning}, 8)), 39}}));
    QBoxLayout* body = makeRow({stage}, 8);
    setLayout(makeColumn({makeBox(body), playBar_}));

    // The drawer is made when it is first wanted. It has the sliders' settings too.
    QBoxLayout* content = makeColumn({});
    connect(settingsAction(), &QAction::toggled, this, [this, tuning, content](bool shown) {
        if (content->isEmpty()) {
            content->addLayout(makeDrawerContent());
        }
        restoreEnlarged(this);
        tuning->setVisible(!shown);
    });
    body->addWidget(makeDrawer(tr("Settings for all lanes"), content, settingsAction()));
    connect(&charts_->convergence(), &FigureCard::menuOpening, this, [this](QMenu& menu) {
        menu.addSeparator();
        menu.addActions({pin_, unpinAll_});
    });
}

QLayout* RaceScreen::makeDrawerContent() {
    facts_ = makeParagraph(instanceInFull(view_), "small");
    facts_->setObjectName("instanceFacts");
    setTopic(facts_, "instance");
    return makeColumn(
        {new SettingsForm(document(), std::nullopt),
         makeBox(makeRow({makeCheckBox(manySeeds_), nullptr, makeTextButton(newSeed_)})),
         makeParagraph(tr("Click a lane's name for its operator's own settings."), "small"),
         makeBox(makeRow({makeLabel(tr("Pinned runs"), "heading"), nullptr, makeTextButton(pin_)})),
         makePinnedList(document()), makeLabel(tr("These cities"), "heading"), facts_, nullptr},
        8);
}

void RaceScreen::connectPlayBar() {
    connect(playBar_, &PlayBar::runWanted, this, [this](bool run) {
        if (run) {
            runRace(document());
            scrub(std::nullopt);
        } else {
            race_.pause();
        }
    });
    connect(playBar_, &PlayBar::forward, this, [this] {
        race_.step();
        scrub(std::nullopt);
    });
    connect(playBar_, &PlayBar::toStart, this, [this] { resetRace(document()); });
    connect(playBar_, &PlayBar::speedChanged, this, [this] { race_.setSpeed(playBar_->speed()); });
    connect(timeline_, &Timeline::scrubbed, this, &RaceScreen::scrub);
}

void RaceScreen::connectDocument() {
    connect(&document(), &Document::changed, this, &RaceScreen::follow);
    connect(&document(), &Document::replaced, this, [this] {
        if (document().state().lesson) { // at full speed it would be over before its point is seen
            playBar_->resetSpeed();
            welcome_ = nullptr;
        }
    });
    connect(&race_, &RaceController::progressed, this, &RaceScreen::refresh);
    connect(&race_, &RaceController::restarted, this, [this] {
        view_.scrubbed.reset();
        inspecting_.reset();
        playBar_->display({});
    });
    connect(&race_, &RaceController::settled, this, &RaceScreen::deliverInspection);
    connect(&bounds_, &BoundFinder::found, this, [this] { follow(Part::Instance); });
    connect(&seeds_, &SeedWatcher::progressed, this, &RaceScreen::refresh);
    connect(newLane_, &OperatorPicker::picked, this,
            [this](const std::string& key) { setOperator(document(), key); });
}

void RaceScreen::showEvent(QShowEvent* /*event*/) {
    seeds_.setWatched(true);
    refresh();
}

void RaceScreen::hideEvent(QHideEvent* /*event*/) {
    seeds_.setWatched(false);
}

void RaceScreen::fillMenus(const ScreenMenus& menus) {
    const auto addLanes = [this](QMenu* menu, const char* id,
                                 const std::function<void(std::size_t)>& act,
                                 bool rivalsToo = true) {
        for (std::size_t lane = 0; lane < view_.names.size(); ++lane) {
            QAction* action =
                menu->addAction(plainMenuText(view_.names[lane].brief), this, [=] { act(lane); });
            action->setObjectName(id + QString::number(lane + 1));
            action->setEnabled(rivalsToo || !view_.isRival(lane));
        }
    };
    menus.exports.addActions(exports_);
    addLanes(menus.exports.addMenu(tr("&Best tour, as TSPLIB or CSV")), "exportTour",
             [this](std::size_t lane) {
                 if (view_.race) {
                     exportBestTour(document(), view_, lane);
                 }
             });
    menus.commands.setTitle(tr("&Race"));
    playBar_->fillMenu(menus.commands);
    menus.commands.addActions(
        {settingsAction(), newSeed_, manySeeds_, why_, pin_, unpinAll_, paperRace_});
    menus.commands.addSeparator();
    menus.commands.addAction(tr("&Add a lane…"), newLane_, &QToolButton::showMenu);
    addLanes(menus.commands.addMenu(tr("&Change a lane")), "changeLane",
             [this](std::size_t lane) { cards_.at(lane)->openPanel(); });
    addLanes(
        menus.commands.addMenu(tr("Generati&on of a lane")), "inspect",
        [this](std::size_t lane) { inspect(lane); }, false);
    addLanes(
        menus.commands.addMenu(tr("Anc&estry of a lane")), "trace",
        [this](std::size_t lane) { traceBest(lane); }, false);
    menus.view.addActions(mapOptions_);
    menus.view.addAction(latest_);
    charts_->addAxisOptions(*menus.view.addMenu(tr("&Convergence chart")));
    charts_->addMeasures(*menus.view.addMenu(tr("Population c&hart")));
}

void RaceScreen::follow(Parts parts) {
    const std::size_t lanesBefore = cards_.size();
    view_.options = document().state().view;
    if (parts.testFlag(Part::Instance)) {
        showInstance();
    }
    if (parts.testFlag(Part::Race)) {
        matchLanes();
    }
    if (parts.testFlag(Part::Pins)) {
        view_.pinned.clear();
        for (const Pin& pin : document().state().pins) {
            if (pin.race) {
                view_.pinned.push_back(pinnedRunOf(pin));
            }
        }
    }
    const bool onlyRace = !parts.testAnyFlags(Part::Instance | Part::Pins | Part::View);
    if (onlyRace && parts.testFlag(Part::Race) && !race_.snapshot() &&
        cards_.size() == lanesBefore) {
        // Starting the lanes and drawing in one go would block the window for too long. A small
        // first population is ready by then, too, so the maps do not flash empty.
        QTimer::singleShot(40, this, &RaceScreen::refresh);
    } else if (!onlyRace || parts.testFlag(Part::Race)) {
        refresh();
    }
}

void RaceScreen::showInstance() {
    const SharedInstance before = std::exchange(view_.opened, document().state().opened);
    const OpenInstance& opened = *view_.opened;
    bounds_.follow(opened.problem);
    view_.bound = bounds_.bound();
    if (facts_ != nullptr) {
        facts_->setText(instanceInFull(view_));
    }
    overlay_->setEnabled(!opened.overlay.empty());
    overlay_->setText(opened.overlay == opened.problem.optimalTour ? tr("&Optimal tour")
                                                                   : tr("&Opened tour"));
    if (!before || before->sheet != opened.sheet) {
        charts_->resetZoom();
        showViewport({});
        lanes_->setContentAspect(aspectOf(opened.layout));
    }
}

void RaceScreen::matchLanes() {
    const RaceSetup& setup = document().state().setup;
    view_.names = nameLanes(setup);
    view_.lanes = setup.laneSettings();
    view_.looks = looksOfLanes(view_.lanes);
    newLane_->setEnabled(setup.lanes.size() < RaceSetup::mostLanes);
    if (cards_.size() != setup.lanes.size()) {
        restoreEnlarged(this);
    }
    for (; cards_.size() > setup.lanes.size(); cards_.pop_back()) {
        cards_.back()->hide();
        delete cards_.back();
    }
    while (cards_.size() < setup.lanes.size()) {
        auto* card = cards_.emplace_back(new LaneCard(document(), view_, cards_.size()));
        connect(card->map(), &TourMap::viewportChanged, this, &RaceScreen::showViewport);
        connect(card, &LaneCard::generationWanted, this, &RaceScreen::inspect);
        connect(card, &LaneCard::ancestryWanted, this, &RaceScreen::traceBest);
        connect(card, &FigureCard::menuOpening, this,
                [this](QMenu& menu) { menu.addActions(mapOptions_); });
        lanes_->add(card);
    }
}

void RaceScreen::inspect(std::size_t lane) {
    if (view_.race && view_.race->lanes.at(lane)->fault && !view_.scrubbed) {
        emit document().scriptWanted(view_.race -> lanes[lane]->settings.crossover);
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

void RaceScreen::deliverInspection() {
    const auto lane = std::exchange(inspecting_, std::nullopt);
    if (auto report = lane ? race_.report(*lane) : std::nullopt; lane && report) {
        emit generationPicked(
            {.lane = *lane,
             .generation = report->generation,
             .report = std::make_shared<const GenerationReport>(std::move(*report))});
    }
}

void RaceScreen::traceBest(std::size_t lane) {
    race_.pause();
    emit ancestryWanted(
        {.lane = lane,
         .generation = view_.scrubbed.value_or(std::numeric_limits<Generation>::max())});
}

void RaceScreen::scrub(std::optional<Generation> generation) {
    view_.scrubbed = generation;
    refresh();
}

void RaceScreen::showViewport(const Viewport& viewport) {
    for (LaneCard* card : cards_) {
        card->map()->setViewport(viewport);
    }
    wholeMaps_->setEnabled(viewport.zoom > 1);
}

void RaceScreen::refresh() {
    // The race can announce itself while a command that changes the lanes is still under way.
    const std::size_t lanes = view_.names.size();
    view_.race =
        race_.snapshot() && race_.snapshot()->lanes.size() == lanes ? race_.snapshot() : nullptr;
    view_.limit = race_.limit();
    const bool otherChanges = std::exchange(view_.changes, race_.changes()) != view_.changes;
    const std::vector<LaneSeeds> seeds =
        seeds_.seeds().size() == lanes ? seeds_.seeds() : std::vector<LaneSeeds>();
    showCaption(std::exchange(view_.seeds, seeds) != seeds || otherChanges);

    std::ranges::for_each(cards_, &LaneCard::refresh);
    charts_->refresh();
    timeline_->display(view_);
    counter_->setText(
        tr("Generation %1 of %2")
            .arg(countText(view_.shown()), countText(std::max(view_.limit, view_.latest()))));
    playBar_->display({.atEnd = race_.finished()});
    playBar_->setRunning(race_.running());
    latest_->setEnabled(view_.scrubbed.has_value());
    pin_->setEnabled(canPin(document()));
    unpinAll_->setEnabled(!document().state().pins.empty());
    for (QAction* action : exports_) {
        action->setEnabled(view_.race != nullptr);
    }
}

void RaceScreen::showCaption(bool seedsChanged) {
    const QString facts =
        tr("%1: %2.").arg(fromUtf8(view_.opened->instance().name()), instanceInBrief(view_));
    if (!view_.seeds.empty()) {
        if (seedsChanged) { // its tests are too slow for every frame
            setCaption({seedsText(view_), view_.hasRival() ? nullptr : why_, true});
        }
    } else if (!view_.race) {
        setCaption({facts + ' ' +
                    (race_.idle() ? tr("Paused before the first population is complete.")
                                  : tr("Making the first population…"))});
    } else if (view_.scrubbed) {
        setCaption(
            {tr("Looking back at the best tours of generation %1.").arg(countText(view_.shown())),
             latest_});
    } else if (race_.finished() && view_.latest() > 0) {
        setCaption({resultText(*view_.race, view_.names, *view_.opened, view_.optimum(),
                               view_.lowerBound(), view_.changes) +
                        ' ' + tr("One race can be luck."),
                    view_.hasRival() ? nullptr : why_, true, manySeeds_});
    } else if (const QString reading = howItWasRead(view_);
               view_.latest() == 0 && !reading.isEmpty()) {
        setCaption({facts + ' ' + reading});
    } else if (view_.hasRival()) {
        setCaption({facts + ' ' + rivalsCaption(view_)});
    } else if (view_.latest() == 0 && !race_.running()) {
        setCaption(
            {facts + ' ' +
                 tr("Each lane breeds round trips with its own crossover. Press Run, or Space."),
             welcome_});
    } else {
        setCaption(
            {facts + ' ' +
                 (view_.options.edges ? tr("Each map shows every edge in a lane's population.")
                                      : tr("Each map is a lane's best tour so far.")) +
                 ' ' +
                 tr("A tour costs the sum of its edges, so a crossover does well by passing on "
                    "short ones."),
             why_});
    }
}

} // namespace tourlab::ui
