#include "ui/generation/generation_page.hpp"

#include "core/crossover/registry.hpp"
#include "ui/generation/generation_tables.hpp"
#include "ui/generation/scene_view.hpp"
#include "ui/race/lane_names.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/icons.hpp"
#include "ui/views/text_fit.hpp"
#include "ui/views/tool_strip.hpp"
#include "ui/views/wording.hpp"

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

} // namespace

GenerationPage::GenerationPage(Document& document)
    : document_(document), back_(makeAction(this, {"previousPhase", tr("&Back"),
                                                   tr("Go back one step"), "back", Qt::Key_Left})),
      play_(makeAction(this,
                       {"playPhases", tr("&Play"), tr("Go through the generations by themselves"),
                        "play", Qt::Key_Space})),
      forward_(makeAction(this, {"nextPhase", tr("&Forward"),
                                 tr("Go forward one step, and on to the next generation"),
                                 "forward", Qt::Key_Right})),
      previousPair_(
          makeAction(this, {"previousPair", tr("Previous pair"), {}, nullptr, Qt::Key_Up})),
      nextPair_(makeAction(this, {"nextPair", tr("Next pair"), {}, nullptr, Qt::Key_Down})),
      stepThrough_(makeAction(
          this, {"stepThroughChild", tr("&Step into this crossover"),
                 tr("See how the chosen child was made, city by city; or click any pair"),
                 "inspect", Qt::Key_Return})),
      tablesToggle_(makeToggle(this, {"generationTables", tr("&Tables"),
                                      tr("List every parent and child"), nullptr, Qt::Key_B})),
      title_(new ElidedLabel("title")), rule_(makeParagraph()),
      outcome_(makeParagraph({}, "heading")), words_(new QWidget),
      runs_(makeComboBox("watchedRun", tr("Run"),
                         tr("The run to look inside: the small example, or a lane of the race"))),
      number_(makeSpinBox("generationNumber", tr("Generation"),
                          tr("Go to any generation of this run"), 1, 1)),
      phases_(makeTabs("phases", tr("Step of the generation"), {})), views_(new QStackedWidget),
      view_(new SceneView), tables_(new GenerationTables), progress_(new ProgressCard(this)),
      feed_(*progress_) {
    // Presenters' remote controls send Page Up and Page Down.
    back_->setShortcuts({Qt::Key_Left, Qt::Key_PageUp});
    forward_->setShortcuts({Qt::Key_Right, Qt::Key_PageDown});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addWidget(makeCard(), 1);
    column->addWidget(makeTransport());
    connectControls();
    setPlaying(false);
    showExample(Settings{}.crossover);
}

QWidget* GenerationPage::makeCard() {
    title_->setObjectName("phaseTitle");
    rule_->setObjectName("phaseRule");
    outcome_->setObjectName("phaseOutcome");
    number_->setKeyboardTracking(false);
    number_->setPrefix(tr("Generation "));
    runs_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    runs_->setMinimumContentsLength(15);
    setTopic(number_, "generations");
    auto* header = new ToolStrip;
    header->add(title_);
    header->addStretch();
    header->add(runs_);
    header->add(number_);
    header->add(tablesToggle_, Qt::ToolButtonTextOnly, 50, "outlined");
    auto* words = new QVBoxLayout(words_);
    words->setContentsMargins({});
    words->setSpacing(1);
    words->addWidget(rule_);
    words->addWidget(outcome_);
    words->addStretch();
    views_->addWidget(view_);
    views_->addWidget(tables_);

    QFrame* card = makeFrame("card");
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(12, 4, 8, 5);
    column->setSpacing(2);
    column->addWidget(header);
    column->addWidget(words_);
    column->addWidget(views_, 1);
    whenRoomChanges(card, [this] { fitWords(); });
    return card;
}

QWidget* GenerationPage::makeTransport() {
    auto* strip = new ToolStrip;
    strip->add(back_);
    strip->add(play_, Qt::ToolButtonTextBesideIcon, ToolStrip::essential, "primary");
    strip->add(forward_);
    strip->add(phases_);
    strip->addStretch();
    strip->add(stepThrough_, Qt::ToolButtonTextBesideIcon, 60, "outlined");
    keepWhenEnlarged(strip);
    return strip;
}

void GenerationPage::connectControls() {
    for (QAction* action : {back_, forward_}) {
        connect(action, &QAction::triggered, this, [this, action] {
            setPlaying(false);
            step(action == forward_);
        });
    }
    connect(play_, &QAction::triggered, this, [this] {
        setPlaying(!player_.isActive());
        if (player_.isActive()) {
            step(true);
        }
    });
    player_.setInterval(3000);
    player_.callOnTimeout(this, [this] { step(true); });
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
            showExample(shown().report().settings.crossover);
        } else {
            const WatchedRun run = laneRun(static_cast<std::size_t>(index - 1));
            fetch(run, std::min(shown().report().generation, run.last), FirstPhase::Same);
        }
    });
    connect(view_, &SceneView::childSelected, this, &GenerationPage::select);
    connect(view_, &SceneView::childOpened, this, &GenerationPage::open);
    connect(tables_, &GenerationTables::childSelected, this, &GenerationPage::select);
    connect(tables_, &GenerationTables::childOpened, this, &GenerationPage::open);
    connect(progress_, &ProgressCard::cancelled, this, [this] {
        setPlaying(false);
        showRun();
    });
    connect(progress_, &ProgressCard::failed, this, [this](const QString& reason) {
        showRun();
        emit failed(reason);
    });
    connect(&document_, &Document::replaced, this, [this] { showExample(Settings{}.crossover); });
    connect(&document_, &Document::changed, this, [this](Parts parts) {
        if (parts.testAnyFlags(Part::Instance | Part::Race)) {
            followRace();
        }
    });
}

void GenerationPage::fillMenu(QMenu& menu) const {
    menu.addActions({play_, forward_, back_});
    menu.addSeparator();
    menu.addActions({previousPair_, nextPair_, stepThrough_, tablesToggle_});
}

WatchedRun GenerationPage::laneRun(std::size_t lane) const {
    const DocumentState& state = document_.state();
    const std::vector<Settings> lanes = state.setup.laneSettings();
    return {.opened = state.opened,
            .name = tr("%1 on %2")
                        .arg(nameLanes(lanes).at(lane).brief,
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
        showExample(Settings{}.crossover);
    } else {
        progress_->cancel();
        showRun();
    }
}

void GenerationPage::display(const GenerationPick& pick) {
    fetch(laneRun(pick.lane), pick.generation, FirstPhase::Start, pick.report);
}

void GenerationPage::showExample(std::string_view crossover, std::uint64_t seed) {
    const SharedInstance& opened = openedExample();
    // The example runs on the window's thread, which must never wait for a script.
    const Settings settings = classroomSettings(
        opened->instance(),
        crossoverNamed(crossover).scripted() ? Settings{}.crossover : std::string(crossover), seed);
    fetch(
        {.opened = opened,
         .name =
             tr("%1 on the 7-node example").arg(fromUtf8(crossoverNamed(settings.crossover).name)),
         .record = {.settings = settings},
         .last = settings.generations},
        1, FirstPhase::Start);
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
        names << (names.isEmpty()
                      ? phaseName(scene.phase)
                      : QString("%1  %2").arg(names.size()).arg(phaseName(scene.phase)));
    }
    setTabs(*phases_, names);
    showRun();
    tables_->display(shown());
    select(mostInterestingChild(*shown().story));
    const std::size_t wanted = firstPhase == FirstPhase::End ? scenes.size() : scene_;
    fitWords();
    showScene(firstPhase == FirstPhase::Start ? 0 : std::min(wanted, scenes.size() - 1), onwards);
    emit changed();
}

void GenerationPage::showRun() {
    runs_->clear();
    runs_->addItem(tr("The 7-node example"));
    for (const LaneName& name : nameLanes(document_.state().setup.laneSettings())) {
        runs_->addItem(tr("Lane: %1").arg(name.brief));
    }
    const std::optional<std::size_t> lane = feed_.run().lane;
    runs_->setCurrentIndex(lane ? static_cast<int>(*lane) + 1 : 0);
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
    title_->setText(tablesToggle_->isChecked() ? shown().run : phaseName(phase));
    rule_->setText(words.rule);
    outcome_->setText(words.outcome);
    setTopic(this, phaseTopic(phase));
    view_->display(shown(), scene, onwards);
    view_->setAccessibleDescription(words.outcome);
    const QSignalBlocker quiet(phases_);
    phases_->setCurrentIndex(static_cast<int>(scene));
    back_->setEnabled(scene > 0 || generation > 1);
    forward_->setEnabled(scene + 1 < scenes.size() || generation < feed_.run().last);
    const bool pairs = phase == Phase::Crossover || tablesToggle_->isChecked();
    previousPair_->setEnabled(pairs);
    nextPair_->setEnabled(pairs);
    stepThrough_->setVisible(pairs);
    if (!forward_->isEnabled()) {
        setPlaying(false);
    }
    if (scene + 1 == scenes.size()) {
        emit lastPhaseReached();
    }
}

void GenerationPage::showTables(bool shown) {
    restoreEnlarged(this);
    words_->setVisible(!shown);
    views_->setCurrentIndex(shown ? 1 : 0);
    showScene(scene_, false);
    select(child_);
}

/// Keeps room for the longest text of any phase, so that the picture does not move between phases.
void GenerationPage::fitWords() {
    const double scale = std::clamp(height() / lineHeight() / 32, 1.0, 1.2);
    setTextScale(*words_, scale);
    const int room = width() - 24 - (2 * scaled(5));
    int tallest = 0;
    for (std::size_t scene = 0; shown().story && scene < shown().story->scenes.size(); ++scene) {
        const SceneWords words = sceneWords(shown(), scene);
        tallest = std::max(tallest,
                           wrappedHeight(words.rule, fontAt(scale), room) +
                               wrappedHeight(words.outcome, fontAt(scale, QFont::DemiBold), room));
    }
    words_->setFixedHeight(tallest + 4);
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

void GenerationPage::setPlaying(bool playing) {
    if (playing && forward_->isEnabled()) {
        player_.start();
    } else {
        player_.stop();
    }
    play_->setText(player_.isActive() ? tr("&Pause") : tr("&Play"));
    play_->setIcon(themedIcon(player_.isActive() ? "pause" : "play", Qt::white));
}

void GenerationPage::hideEvent(QHideEvent* /*event*/) {
    setPlaying(false);
}

void GenerationPage::select(std::size_t child) {
    child_ = child;
    view_->select(child);
    tables_->select(child);
    stepThrough_->setEnabled(shown().report().children.at(child).crossed);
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
        emit failed(tr("This pair was not crossed: its child is a copy of parent 1."));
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
