#include "ui/script/script_results.hpp"

#include "ui/script/code_editor.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/operator_lists.hpp"
#include "ui/views/tool_strip.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QScrollBar>
#include <QToolButton>

namespace tourlab::ui {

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
      intendedOperator_(makeComboBox("checkAs", tr("Meant to be"),
                                     tr("The operator that the script is meant to be"),
                                     {tr("only for tours")})),
      verdict_(makeParagraph()), output_(new QPlainTextEdit) {
    for (const CrossoverInfo& info : crossovers()) {
        if (info.heritage != Heritage::Control) {
            intendedOperator_->addItem(tr("as %1").arg(fromUtf8(info.name)), fromUtf8(info.key));
        }
    }
    intendedOperator_->setMaxVisibleItems(intendedOperator_->count());
    verdict_->setObjectName("scriptVerdict");
    describe(output_, "scriptOutput", tr("Output"), {});
    output_->setPlaceholderText(tr("What the script prints appears here."));
    output_->setReadOnly(true);
    output_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    output_->setMinimumHeight(2 * fontMetrics().height());
    auto* strip = new ToolStrip;
    strip->add(check_, Qt::ToolButtonTextBesideIcon, ToolStrip::essential, "outlined");
    strip->add(intendedOperator_, 60);
    strip->addStretch();
    strip->add(stepThrough_, Qt::ToolButtonTextBesideIcon, 80, "outlined");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(strip);
    column->addWidget(verdict_);
    column->addWidget(output_, 1);

    connect(check_, &QAction::triggered, this, &ScriptResults::check);
    connect(intendedOperator_, &QComboBox::activated, this, &ScriptResults::check);
    connect(stepThrough_, &QAction::triggered, this, &ScriptResults::stepThrough);
    connect(&document_, &Document::changed, this, &ScriptResults::refresh);
    connect(&document_.race(), &RaceController::settled, this, &ScriptResults::refresh);
    outputTimer_.callOnTimeout(this, &ScriptResults::refresh);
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
    std::optional<OperatorVariant> intended;
    if (intendedOperator_->currentIndex() > 0) {
        intended = {.crossover = intendedOperator_->currentData().toString().toStdString()};
    }
    checking_ = true;
    job_.start(
        [this, intended, script = script_](const std::stop_token& stop) -> BackgroundJob::Delivery {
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
        outputTimer_.stop();
        return;
    }
    outputTimer_.start(250);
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
                    checked_ && checked_->grade == Grade::Right ? "good" : "bad");
    }
    stepThrough_->setVisible(found.crossing.has_value());
    emit lineBlamed(found.fault ? found.fault->line : 0);

    const QString printed = fromUtf8(script_->output());
    showOutput(checked_ ? fromUtf8(checked_->details()) + '\n' + printed
                        : printed + fromUtf8(found.fault ? found.fault->traceback : ""),
               found.fault && !checked_);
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
