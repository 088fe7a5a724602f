#include "ui/steps/script/script_results.hpp"

#include "ui/document/wording.hpp"
#include "ui/widgets/code_editor.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QSizePolicy>
#include <QToolButton>

namespace tourlab::ui {

namespace {

const char* roleOfVerdict(const ScriptCheck* check) {
    if (check == nullptr || check->grade == Grade::Wrong) {
        return "bad";
    }
    return check->grade == Grade::Right ? "good" : "muted";
}

} // namespace

ScriptResults::ScriptResults(Document& document)
    : document_(document),
      check_(makeAction(
          this,
          {"checkScript", tr("Check"),
           tr("Try the saved script on hundreds of small cases, and say which operator it is"),
           "mark"})),
      stepThrough_(makeAction(this, {"stepThroughFault", tr("See the parents"),
                                     tr("Open the two parents that did it in the step-through"),
                                     "inspect"})),
      standing_(new ElidedLabel("heading")), map_(new TourMap),
      intendedOperator_(
          new OperatorPicker(nullptr, "checkAs", tr("The operator that it is meant to be"))),
      verdict_(makeParagraph()), output_(new QPlainTextEdit) {
    setProperty("role", "card");
    intendedOperator_->display({}, tr("Meant to be…"));
    standing_->setObjectName("scriptStanding");
    describe(map_, "scriptMap", tr("Its best tour in the race"), {});
    verdict_->setObjectName("scriptVerdict");
    describe(output_, "scriptOutput", tr("Output"), {});
    output_->setPlaceholderText(tr("What the script prints appears here."));
    output_->setReadOnly(true);
    output_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    output_->setMinimumHeight(2 * fontMetrics().height());
    QAction* race = makeAction(
        this, {"seeRace", tr("See the race"), tr("Watch it beside the other lanes (Ctrl+1)")});
    connect(race, &QAction::triggered, this, [this] { document_.turnTo(ScreenId::Race); });
    QBoxLayout* column =
        makeColumn({makeBox(makeRow({standing_, nullptr, makeTextButton(race)})), map_,
                    makeBox(makeRow({makeTextButton(check_), intendedOperator_, nullptr})),
                    verdict_, makeTextButton(stepThrough_), output_},
                   4);
    column->setStretchFactor(map_, 1);
    column->setStretchFactor(output_, 1);
    column->setContentsMargins(10, 6, 10, 8);
    setLayout(column);

    connect(check_, &QAction::triggered, this, &ScriptResults::check);
    connect(intendedOperator_, &OperatorPicker::picked, this, [this](const std::string& key) {
        const bool again = intended_ && intended_->crossover == key; // which unticks it
        intended_ = again ? std::nullopt : std::optional(OperatorVariant{.crossover = key});
        intendedOperator_->display(again ? QStringList() : QStringList{fromUtf8(key)},
                                   tr("Meant to be…"));
        check();
    });
    connect(stepThrough_, &QAction::triggered, this, &ScriptResults::stepThrough);
    connect(&document_, &Document::changed, this, &ScriptResults::refresh);
    connect(&document_.race(), &RaceController::settled, this, &ScriptResults::refresh);
    connect(&document_.race(), &RaceController::ticked, this, &ScriptResults::refresh);
    connect(&document_.race(), &RaceController::progressed, this, &ScriptResults::refresh);
}

void ScriptResults::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ScriptResults::display(Script* script) {
    script_ = script;
    job_.cancel();
    checking_ = false;
    checked_.reset();
    checkFault_.reset();
    refresh();
}

void ScriptResults::check() {
    display(script_);
    checking_ = true;
    job_.start([this, intended = intended_,
                script = script_](const std::stop_token& stop) -> BackgroundJob::Delivery {
        std::shared_ptr<const ScriptCheck> checked;
        SharedFault fault;
        try {
            checked = std::make_shared<const ScriptCheck>(checkScript(*script, intended, stop));
        } catch (const CrossoverError& error) {
            fault = error.fault();
        }
        return [this, checked, fault] {
            checked_ = checked;
            checkFault_ = fault;
            checking_ = false;
            refresh();
            output_->verticalScrollBar()->setValue(0);
        };
    });
    refresh();
}

ScriptResults::Failure ScriptResults::failureToShow() const {
    if (checked_) {
        Failure found{.fault = checked_->fault,
                      .words = fromUtf8(checked_->headline),
                      .provenance = tr("The smallest failing case")};
        if (const auto& failure = checked_->failure) {
            found.crossing = failure->crossing;
        }
        return found;
    }
    const auto snapshot = document_.race().snapshot();
    for (std::size_t index = 0; snapshot && !checkFault_ && index < snapshot->lanes.size();
         ++index) {
        const LaneSnapshot& lane = *snapshot->lanes[index];
        if (!lane.fault || lane.settings.crossover != script_->key()) {
            continue;
        }
        Failure found{.fault = lane.fault, .words = fromUtf8(lane.fault->cause) + '.'};
        if (const auto& failed = lane.fault->crossing) {
            const Problem& problem = document_.state().opened->problem;
            found.crossing = {.instance = problem.instance,
                              .optimum = problem.optimum,
                              .crossover = script_->key(),
                              .parents = failed->parents,
                              .stream = failed->stream,
                              .sibling = failed->sibling,
                              .labels = CityLabels::fromZero()};
            found.provenance = tr("Failed in generation %1")
                                   .arg(countText(lane.history.samples().back().generation + 1));
        }
        return found;
    }
    const Walkthrough& walk = document_.state().step.view.walk();
    const SharedFault stepped =
        walk.setup().crossover == script_->key() ? walk.trace().fault : nullptr;
    const SharedFault fault = checkFault_ ? checkFault_ : stepped;
    return {.fault = fault, .words = fault ? fromUtf8(fault->cause) + '.' : QString()};
}

/// Whether the running race has stalled. Lanes keep in step, so a script that hangs stops them all.
bool ScriptResults::raceIsHeldUp() {
    const RaceController& race = document_.race();
    if (!race.running() ||
        std::exchange(snapshotSeen_, race.snapshot()).lock() != race.snapshot()) {
        sinceSnapshot_.start();
    }
    return sinceSnapshot_.isValid() && sinceSnapshot_.hasExpired(1'500);
}

void ScriptResults::showVerdict(const QString& words, const char* role) {
    if (words != verdict_->text()) {
        verdict_->setText(words);
        setRole(verdict_, role);
    }
    verdict_->setVisible(!words.isEmpty());
}

void ScriptResults::refresh() {
    if (!isVisible() || script_ == nullptr) {
        return;
    }
    showLane();
    Failure found = failureToShow();
    if (found.fault && found.fault->kind == CrossoverFault::Kind::NotAllowed) {
        found = {};
    }
    if (checking_ || (found.words.isEmpty() && raceIsHeldUp())) {
        showVerdict(checking_ ? tr("Checking…") : tr("The race is waiting for a slow generation…"),
                    "muted");
    } else {
        showVerdict(unsaved_ && !found.words.isEmpty()
                        ? tr("Of the code as last saved: %1").arg(found.words)
                        : found.words,
                    roleOfVerdict(checked_.get()));
    }
    stepThrough_->setVisible(found.crossing.has_value());
    emit lineBlamed(found.fault ? found.fault->line : 0);

    const QString printed = fromUtf8(script_->output());
    showOutput(checked_ ? fromUtf8(checked_->details()) + '\n' + printed
                        : printed + fromUtf8(found.fault ? found.fault->traceback : ""),
               found.fault && !checked_);
}

void ScriptResults::showLane() {
    const DocumentState& state = document_.state();
    const std::vector<Settings> lanes = state.setup.laneSettings();
    const auto lane = static_cast<std::size_t>(
        std::ranges::find(lanes, script_->key(), &Settings::crossover) - lanes.begin());
    const auto race = document_.race().snapshot();
    if (!race || lane >= std::min(lanes.size(), race->lanes.size())) {
        standing_->setText(tr("Not racing"));
        map_->setScene({.opened = state.opened});
        return;
    }
    const auto& best = race->lanes[lane]->history.bestTours().back();
    const auto ahead = std::ranges::count_if(race->lanes, [&best](const auto& other) {
        return !reaches(best->cost, other->history.bestTours().back()->cost);
    });
    standing_->setText(tr("%1, place %2 of %3")
                           .arg(lengthText(best->cost, state.opened->instance()))
                           .arg(ahead + 1)
                           .arg(lanes.size()));
    map_->setScene(
        {.opened = state.opened, .tour = {best, &best->tour}, .look = looksOfLanes(lanes)[lane]});
}

void ScriptResults::showOutput(const QString& text, bool atEnd) {
    if (output_->font() != codeFont()) { // a change of theme or text size resets the font
        output_->setFont(codeFont());
    }
    if (std::exchange(shownText_, text) != text) {
        QScrollBar& bar = *output_->verticalScrollBar();
        const int position = bar.value();
        const bool follows = atEnd || (!checked_ && position == bar.maximum());
        output_->setPlainText(text.trimmed());
        bar.setValue(follows ? bar.maximum() : position);
    }
}

void ScriptResults::stepThrough() {
    if (const Failure found = failureToShow(); found.crossing) {
        const SharedInstance open = document_.state().opened;
        emit crossoverChosen(checked_ ? onRing({.instance = found.crossing->instance}) : open,
                             *found.crossing, found.provenance);
    }
}

} // namespace tourlab::ui
