#include "ui/steps/generation/generation_page.hpp"

#include "core/crossover/registry.hpp"
#include "ui/document/lane_names.hpp"
#include "ui/document/wording.hpp"
#include "ui/steps/generation/generation_tables.hpp"
#include "ui/steps/generation/phase_settings.hpp"
#include "ui/steps/generation/scene_view.hpp"
#include "ui/widgets/access.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/figure_card.hpp"
#include "ui/widgets/panes.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QSpinBox>
#include <QStackedWidget>
#include <QTabBar>

#include <tuple>

namespace tourlab::ui {
namespace {

const Scene& crossoverScene(const GenerationStory& story) {
    return *std::ranges::find(story.scenes, Phase::Crossover, &Scene::phase);
}

/// The child to select at first: of those with a card, the cheapest of two different parents.
std::size_t mostInterestingChild(const GenerationStory& story) {
    const GenerationReport& report = *story.report;
    return std::ranges::min_element(crossoverScene(story).lower, {},
                                    [&report](const Pile& pile) {
                                        const GenerationReport::Child& child =
                                            report.children[pile.member];
                                        const bool alike = report.parents[child.parents[0]].tour ==
                                                           report.parents[child.parents[1]].tour;
                                        return std::tuple(!child.crossed, alike, pile.cost);
                                    })
        ->member;
}

/// Only the genetic algorithm has generations to show.
bool hasPhases(const Settings& settings) {
    return rivalIn(settings) == nullptr;
}

} // namespace

GenerationPage::GenerationPage(Document& document)
    : document_(document),
      previousPair_(
          makeAction(this, {"previousPair", tr("Previous pair"), {}, nullptr, Qt::Key_Up})),
      nextPair_(makeAction(this, {"nextPair", tr("Next pair"), {}, nullptr, Qt::Key_Down})),
      stepThrough_(makeAction(
          this, {"stepThroughChild", tr("&Step into this crossover"),
                 tr("See how the chosen child was made, city by city; or click any pair"), nullptr,
                 Qt::Key_Return})),
      tablesToggle_(makeToggle(this, {"generationTables", tr("&Tables"),
                                      tr("List every parent and child"), nullptr, Qt::Key_B})),
      rule_(new FittedLabel("phaseRule", {.most = 1.5, .alignment = Qt::AlignTop, .lines = 4.2})),
      outcome_(new FittedLabel(
          "phaseOutcome",
          {.most = 1.5, .weight = QFont::DemiBold, .alignment = Qt::AlignTop, .lines = 4.2})),
      words_(makeBox(makeRow({rule_, outcome_}, 24))),
      runs_(makeComboBox("watchedRun", tr("Run"),
                         tr("The run to look inside: the small example, or a lane of the race"))),
      operators_(new OperatorPicker(nullptr, "exampleOperator", tr("Crossover operator"))),
      number_(makeSpinBox("generationNumber", tr("Generation"),
                          tr("Go to any generation of this run"), 1, 1)),
      phases_(makeTabs("phases", tr("Phase of the generation"), {})),
      phaseSettings_(new PhaseSettings), views_(new QStackedWidget), view_(new SceneView),
      tables_(new GenerationTables),
      playBar_(new PlayBar(makeBox(makeRow({number_, runs_, operators_, nullptr})), 3'000)),
      progress_(new ProgressCard(this)), feed_(*progress_) {
    static_cast<QBoxLayout*>(words_->layout())->setStretch(0, 3);
    static_cast<QBoxLayout*>(words_->layout())->setStretch(1, 2);
    number_->setKeyboardTracking(false);
    number_->setPrefix(tr("Generation "));
    runs_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    runs_->setMinimumContentsLength(11);
    setTopic(number_, "generations");
    views_->addWidget(view_);
    views_->addWidget(tables_);
    auto* card = new FigureCard(document, {}, makeBox(makeColumn({words_, views_}, 2)),
                                [this] { return figure(); });
    card->menuButton()->defaultAction()->setText(tr("Menu of the generation"));
    card->heading().insertWidget(0, phases_);
    card->addTool(phaseSettings_);
    card->addTool(makeTextButton(tablesToggle_));
    card->layout()->setSpacing(4);
    setLayout(makeColumn({asStage(card), playBar_}));
    connectControls();
    resetExample();
}

void GenerationPage::connectControls() {
    connect(playBar_, &PlayBar::back, this, [this] { step(false); });
    connect(playBar_, &PlayBar::forward, this, [this] { step(true); });
    connect(playBar_, &PlayBar::toStart, this,
            [this] { fetch(feed_.run(), 1, FirstPhase::Start); });
    connect(playBar_, &PlayBar::toEnd, this,
            [this] { showScene(shown().story->scenes.size() - 1, false); });
    connect(operators_, &OperatorPicker::picked, this,
            [this](const std::string& key) { changeExample(settingNamed("crossover"), key); });
    connect(phaseSettings_, &PhaseSettings::edited, this, &GenerationPage::changeExample);
    connect(previousPair_, &QAction::triggered, this, [this] { selectNeighbour(false); });
    connect(nextPair_, &QAction::triggered, this, [this] { selectNeighbour(true); });
    connect(stepThrough_, &QAction::triggered, this, [this] { open(child_); });
    connect(tablesToggle_, &QAction::toggled, this, &GenerationPage::showTables);
    connect(phases_, &QTabBar::tabBarClicked, this, [this] { tablesToggle_->setChecked(false); });
    connect(phases_, &QTabBar::currentChanged, this, [this](int index) {
        const auto scene = static_cast<std::size_t>(index);
        showScene(scene, scene == scene_ + 1);
    });
    connect(number_, &QSpinBox::valueChanged, this, [this](int number) {
        fetch(feed_.run(), static_cast<Generation>(number), FirstPhase::Same);
    });
    connect(runs_, &QComboBox::activated, this, [this](int index) {
        if (index == 0) {
            showExample(1, FirstPhase::Start);
        } else {
            const WatchedRun run = laneRun(runs_->itemData(index).toUInt());
            fetch(run, std::min(shown().report().generation, run.last), FirstPhase::Same);
        }
    });
    connect(view_, &SceneView::childSelected, this, &GenerationPage::select);
    connect(view_, &SceneView::childOpened, this, &GenerationPage::open);
    connect(tables_, &GenerationTables::childSelected, this, &GenerationPage::select);
    connect(tables_, &GenerationTables::childOpened, this, &GenerationPage::open);
    connect(progress_, &ProgressCard::cancelled, this, [this] {
        playBar_->setRunning(false);
        showRun();
    });
    connect(progress_, &ProgressCard::failed, this, [this](const QString& reason) {
        showRun();
        emit document_.message(Severity::Notice, reason);
    });
    connect(&document_, &Document::replaced, this, &GenerationPage::resetExample);
    connect(&document_, &Document::changed, this, [this](Parts parts) {
        if (parts.testAnyFlags(Part::Instance | Part::Race)) {
            followRace();
        }
    });
}

void GenerationPage::fillMenu(QMenu& menu) const {
    playBar_->fillMenu(menu);
    menu.addActions({previousPair_, nextPair_, stepThrough_, tablesToggle_});
}

Caption GenerationPage::caption() const {
    const QString subject = tr("One generation of %1.").arg(shown().run);
    return stepThrough_->isEnabled()
               ? Caption{subject + ' ' + tr("Point at a pair, or press ↑ and ↓."), stepThrough_}
               : Caption{subject + ' ' + tr("Press → for each phase.")};
}

Figure GenerationPage::figure() const {
    return generationDeck(shown()).slide(scene_).figure;
}

void GenerationPage::showOtherSeed() {
    example_.seed =
        classroomSettings(shown().instance(), example_.crossover, example_.seed + 1).seed;
    showExample(1, FirstPhase::Same);
}

WatchedRun GenerationPage::laneRun(std::size_t lane) const {
    const DocumentState& state = document_.state();
    const std::vector<Settings> lanes = state.setup.laneSettings();
    return {.opened = state.opened,
            .name = tr("%1 on %2")
                        .arg(nameLanes(state.setup).at(lane).brief,
                             fromUtf8(state.opened->instance().name())),
            .record = laneOf(document_.race().record(), lane),
            .lane = lane,
            .last = std::max<Generation>(lanes.at(lane).generations, 1)};
}

/// Goes back to the example if the lane on show has been changed or removed.
void GenerationPage::followRace() {
    const std::optional<std::size_t> lane = feed_.run().lane;
    const DocumentState& state = document_.state();
    if (lane && (*lane >= state.setup.lanes.size() ||
                 state.opened->problem.instance != feed_.run().opened->problem.instance ||
                 laneRun(*lane).record != feed_.run().record)) {
        showExample(1, FirstPhase::Start);
    } else {
        progress_->cancel();
        showRun();
    }
}

void GenerationPage::display(const GenerationPick& pick) {
    const WatchedRun run = laneRun(pick.lane);
    if (hasPhases(run.record.settings)) {
        fetch(run, pick.generation, FirstPhase::Start, pick.report);
    } else {
        emit document_.message(
            Severity::Notice,
            tr("%1 is not a genetic algorithm, so it has no generations to show.").arg(run.name));
    }
}

void GenerationPage::resetExample() {
    example_ = classroomSettings(openedExample()->instance(), Settings{}.crossover);
    showExample(1, FirstPhase::Start);
}

void GenerationPage::showExample(Generation generation, FirstPhase firstPhase) {
    fetch(
        {.opened = openedExample(),
         .name =
             tr("%1 on the 7-node example").arg(fromUtf8(crossoverNamed(example_.crossover).name)),
         .record = {.settings = example_},
         .last = example_.generations},
        generation, firstPhase);
}

void GenerationPage::changeExample(const Setting& setting, const SettingValue& value) {
    setting.set(example_, value);
    showExample(shown().report().generation, FirstPhase::Same);
}

void GenerationPage::fetch(const WatchedRun& run, Generation generation, FirstPhase firstPhase,
                           const std::shared_ptr<const GenerationReport>& known) {
    const bool onwards = shown().story && firstPhase == FirstPhase::Start &&
                         run.record == feed_.run().record &&
                         generation == shown().report().generation + 1;
    feed_.fetch(run, generation, [=, this] { showGeneration(firstPhase, onwards); }, known);
}

void GenerationPage::showGeneration(FirstPhase firstPhase, bool onwards) {
    const std::vector<Scene>& scenes = shown().story->scenes;
    QStringList names;
    for (const Scene& scene : scenes) {
        names << phaseName(scene.phase);
    }
    setTabs(*phases_, names);
    showRun();
    tables_->display(shown());
    select(mostInterestingChild(*shown().story));
    const std::size_t wanted = firstPhase == FirstPhase::End ? scenes.size() : scene_;
    showScene(firstPhase == FirstPhase::Start ? 0 : std::min(wanted, scenes.size() - 1), onwards);
}

void GenerationPage::showRun() {
    runs_->clear();
    runs_->addItem(tr("Small example"));
    const std::optional<std::size_t> lane = feed_.run().lane;
    const std::vector<Settings> lanes = document_.state().setup.laneSettings();
    const std::vector<LaneName> names = nameLanes(document_.state().setup);
    for (uint index = 0; index < lanes.size(); ++index) {
        if (hasPhases(lanes[index])) {
            runs_->addItem(tr("Lane: %1").arg(names[index].brief), index);
        }
    }
    runs_->setCurrentIndex(lane ? runs_->findData(static_cast<uint>(*lane)) : 0);
    operators_->display({fromUtf8(shown().report().settings.crossover)});
    operators_->setVisible(!lane); // only the race can change a lane
    phaseSettings_->setVisible(!lane);
    const QSignalBlocker quiet(number_);
    number_->setMaximum(static_cast<int>(feed_.run().last));
    number_->setValue(static_cast<int>(shown().report().generation));
}

void GenerationPage::showScene(std::size_t scene, bool onwards) {
    scene_ = scene;
    const std::vector<Scene>& scenes = shown().story->scenes;
    const Generation generation = shown().report().generation;
    const SceneWords words = sceneWords(shown(), scene);
    const Phase phase = scenes.at(scene).phase;

    rule_->setText(words.rule);
    outcome_->setText(words.outcome);
    setTopic(this, phaseTopic(phase));
    phaseSettings_->display(example_, phase);
    view_->display(shown(), scene, onwards);
    announce(*outcome_, words.outcome);
    const QSignalBlocker quiet(phases_);
    phases_->setCurrentIndex(static_cast<int>(scene));
    playBar_->display({.atStart = scene == 0 && generation == 1,
                       .atEnd = scene + 1 == scenes.size() && generation >= feed_.run().last});
    const bool pairs = phase == Phase::Crossover || tablesToggle_->isChecked();
    previousPair_->setEnabled(pairs);
    nextPair_->setEnabled(pairs);
    stepThrough_->setEnabled(pairs);
    emit changed();
    if (scene + 1 == scenes.size()) {
        emit lastPhaseReached();
    }
}

void GenerationPage::showTables(bool shown) {
    words_->setVisible(!shown);
    views_->setCurrentIndex(shown ? 1 : 0);
    showScene(scene_, false);
    select(child_);
}

void GenerationPage::step(bool forwards) {
    if (busy()) {
        return;
    }
    tablesToggle_->setChecked(false);
    const Generation generation = shown().report().generation;
    if (forwards && scene_ + 1 < shown().story->scenes.size()) {
        showScene(scene_ + 1, true);
    } else if (forwards && generation < feed_.run().last) {
        fetch(feed_.run(), generation + 1, FirstPhase::Start);
    } else if (!forwards && scene_ > 0) {
        showScene(scene_ - 1, false);
    } else if (!forwards && generation > 1) {
        fetch(feed_.run(), generation - 1, FirstPhase::End);
    }
}

void GenerationPage::select(std::size_t child) {
    child_ = child;
    view_->select(child);
    tables_->select(child);
}

void GenerationPage::selectNeighbour(bool next) {
    const auto beside = [next](std::size_t index, std::size_t size) {
        return (index + (next ? 1 : size - 1)) % size;
    };
    const std::vector<Pile>& cards = crossoverScene(*shown().story).lower;
    const auto card =
        static_cast<std::size_t>(std::ranges::find(cards, child_, &Pile::member) - cards.begin());
    select(tablesToggle_->isChecked() ? beside(child_, shown().report().children.size())
                                      : cards[beside(card, cards.size())].member);
}

void GenerationPage::open(std::size_t child) {
    select(child);
    const GenerationReport& report = shown().report();
    if (!report.children.at(child).crossed) {
        emit document_.message(Severity::Notice,
                               tr("This pair only passed on a copy of parent 1."));
        return;
    }
    const bool changedLater = report.settings.search.moves != SearchMoves::None ||
                              report.settings.mutationTarget == MutationTarget::Children;
    const QString provenance = changedLater
                                   ? tr("From generation %1 of %2, before mutation or local search")
                                   : tr("From generation %1 of %2");
    emit crossoverChosen(shown().opened, crossingOf(shown().opened->problem, report, child),
                         provenance.arg(countText(report.generation), shown().run));
}

} // namespace tourlab::ui
