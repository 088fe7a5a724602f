#include "ui/experiment/experiment_screen.hpp"

#include "core/evolution/equivalence.hpp"
#include "core/evolution/solve.hpp"
#include "core/experiment/follow_up.hpp"
#include "core/experiment/ready_made.hpp"
#include "core/formats/files.hpp"
#include "core/library/user_folders.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/wording.hpp"
#include "ui/experiment/past_experiments.hpp"
#include "ui/experiment/plan_form.hpp"
#include "ui/experiment/question_page.hpp"
#include "ui/experiment/result_page.hpp"
#include "ui/experiment/result_tables.hpp"
#include "ui/paint/html.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/exporting.hpp"
#include "ui/widgets/icons.hpp"
#include "ui/widgets/list_dialog.hpp"
#include "ui/widgets/panes.hpp"

#include <QBoxLayout>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QMenu>
#include <QProgressBar>
#include <QSizePolicy>
#include <QSplitter>
#include <QToolButton>
#include <QtMath>

namespace tourlab::ui {
namespace {

std::string reportIn(const QString& suffix, const Summary& summary, const Report& report) {
    if (suffix == "html") {
        return reportAsHtml(report, reportFigures(summary));
    }
    const std::map<QString, std::string (*)(const Report&)> writers{{"md", reportAsMarkdown},
                                                                    {"tex", reportAsLatex},
                                                                    {"json", reportAsJson},
                                                                    {"txt", reportAsText}};
    if (!writers.contains(suffix)) {
        throw InputError("a report's name must end in .html, .md, .tex, .json or .txt");
    }
    return writers.at(suffix)(report);
}

} // namespace

ExperimentScreen::ExperimentScreen(Document& document)
    : Screen(document, "experiment"),
      start_(makeAction(this, {"startExperiment",
                               {},
                               tr("Run the plan on all cores, or pause it"),
                               "play",
                               QKeySequence(Qt::CTRL | Qt::Key_Return)})),
      cancel_(makeAction(this, {"cancelExperiment", tr("&Stop"),
                                tr("Finished runs are kept, and the experiment can be resumed")})),
      resume_(makeAction(this, {"resumeExperiment", tr("&Resume"),
                                tr("Make the runs that these results still lack")})),
      startIn_(makeAction(this, {"startIn", tr("Run in a fo&lder…"), {}})),
      open_(makeAction(this, {"openResults", tr("&Earlier experiments…"),
                              tr("Choose from the experiments that you have run")})),
      replay_(makeAction(
          this, {"replayRow", tr("Race &this"),
                 tr("Replay the selected run in the race; for a row of many runs, the first")})),
      replayBest_(
          makeAction(this, {"replayBest", tr("Race the &best"),
                            tr("Send the configuration with the lowest mean excess to the race")})),
      confirm_(makeAction(this, {"confirmLeaders", tr("Con&firm the best"),
                                 tr("A leader is picked partly by luck. Run the leaders again, on "
                                    "at least 30 seeds that played no part in picking them.")})),
      ablate_(makeAction(this, {"ablate", tr("&Which change matters?"),
                                tr("Go to the leader's settings one change at a time, from the "
                                   "selected row or else from the preset's own")})),
      equalise_(makeAction(this, {"equalWork", tr("Rerun at e&qual work"),
                                  tr("Give every configuration the same number of evaluations")})),
      toQuestions_(
          makeAction(this, {"showQuestions", tr("Other &questions"),
                            tr("Ready-made questions, and your earlier experiments"), "back"})),
      toResults_(makeAction(this, {"showResults", tr("Back to the res&ults"),
                                   tr("Show the last results again, with their plan")})),
      getTsplib_(makeAction(
          this, {"planFetch", tr("Get TSPLIB…"), tr("Download TSPLIB, or import a copy")})),
      sentence_(makeParagraph({}, "lesson")), progress_(new QProgressBar),
      form_(new PlanForm(document)), questions_(new QuestionPage(open_)),
      results_(new ResultPage(document, replay_, {equalise_, ablate_, confirm_, replayBest_})) {
    connect(&session_, &ExperimentSession::scriptWanted, &document, &Document::scriptWanted);
    layOut();
    makeExportActions();
    connectActions();
    showResults(false);
}

void ExperimentScreen::layOut() {
    offerSettings(tr("&Change the plan"),
                  tr("Choose the operators, instances, settings and seeds"));
    settingsAction()->setIconText(tr("Change…"));
    tools()->setLayout(
        makeRow({nullptr, makeTextButton(toResults_), makeTextButton(toQuestions_)}));
    sentence_->setObjectName("planSentence");
    sentence_->setTextFormat(Qt::RichText);
    sentence_->setTextInteractionFlags(Qt::LinksAccessibleByMouse);
    setTopic(this, "experiment");
    describe(progress_, "experimentProgress", tr("Progress"), {});
    progress_->setTextVisible(false);
    QBoxLayout* plan =
        makeRow({sentence_, makeTextButton(settingsAction()), makeTextButton(resume_),
                 makeTextButton(cancel_), makeTextButton(start_, "primary")});
    plan->setStretch(0, 1);
    QWidget* stage = asStage(makeBox(makeColumn(
        {makeCard(makeColumn({makeBox(plan), progress_}, 3)), questions_, results_}, 8)));
    QBoxLayout* body =
        makeRow({stage, makeDrawer(tr("The plan"), makeColumn({form_}), settingsAction())}, 8);
    body->setStretch(0, 1);
    setLayout(body);
    questions_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
}

QString ExperimentScreen::askForFolder(const QString& title) {
    return QFileDialog::getExistingDirectory(this, title, QDir::homePath());
}

void ExperimentScreen::showPastExperiments() {
    auto* dialog = new ListDialog(this, tr("Earlier experiments"),
                                  tr("The experiments that you have run or opened."));
    const std::vector<PastExperiment> past = pastExperiments();
    std::vector<ListDialog::Row> rows;
    rows.reserve(past.size());
    for (const PastExperiment& experiment : past) {
        rows.push_back({.what = experiment.what, .when = experiment.when});
    }
    dialog->addButton("otherFolder", tr("Another folder…"),
                      tr("Open results from anywhere, such as a cluster"), false,
                      [this, dialog](std::size_t /*row*/) {
                          dialog->reject();
                          if (const QString folder = askForFolder(tr("An experiment's folder"));
                              !folder.isEmpty()) {
                              session_.open(QDir(folder).filesystemPath());
                          }
                      });
    connect(dialog, &ListDialog::chosen, this, [this, past](std::size_t row) {
        session_.open(QDir(past.at(row).folder).filesystemPath());
    });
    dialog->setRows(rows);
    dialog->open();
}

void ExperimentScreen::connectActions() {
    connect(start_, &QAction::triggered, this, [this] {
        if (session_.active()) {
            session_.setPaused(!session_.paused());
        } else {
            start({});
        }
    });
    connect(startIn_, &QAction::triggered, this, [this] {
        if (const QString folder = askForFolder(tr("A folder for the results"));
            !folder.isEmpty()) {
            start(folder);
        }
    });
    connect(open_, &QAction::triggered, this, &ExperimentScreen::showPastExperiments);
    connect(cancel_, &QAction::triggered, &session_, &ExperimentSession::cancel);
    connect(resume_, &QAction::triggered, &session_, &ExperimentSession::resume);
    connect(replayBest_, &QAction::triggered, this, &ExperimentScreen::replayBest);
    connect(replay_, &QAction::triggered, this,
            [this] { replay(results_->tables().selection().value_or(RunKey{})); });
    connect(&results_->tables(), &ResultTables::activated, replay_, &QAction::trigger);
    connect(&results_->tables(), &ResultTables::selectionChanged, this,
            &ExperimentScreen::showFollowUps);
    connect(confirm_, &QAction::triggered, this, [this] { followUp(confirmationOf); });
    connect(ablate_, &QAction::triggered, this, [this] {
        followUp([this](const Summary& summary) {
            const Configuration& leader = summary.plan().configurations[summary.ranking().front()];
            return ablationOf(summary.plan(), ablationStart().value_or(leader), leader);
        });
    });
    connect(equalise_, &QAction::triggered, this, [this] {
        followUp([](const Summary& summary) { return atEqualWork(summary.plan()); });
    });
    connect(toQuestions_, &QAction::triggered, this, [this] { showResults(false); });
    connect(toResults_, &QAction::triggered, this,
            [this] { adoptPlan(session_.summary()->plan()); });
    connect(getTsplib_, &QAction::triggered, this, &ExperimentScreen::tsplibWanted);
    connect(sentence_, &QLabel::linkActivated, this, [this](const QString& part) {
        settingsAction()->setChecked(true);
        form_->focusOn(static_cast<PlanPart>(part.toInt()));
    });
    // Results whose plan the form cannot hold give way to it.
    connect(settingsAction(), &QAction::toggled, this,
            [this](bool shown) { showResults(resultsShown_ && (!shown || shownDraft_)); });
    connect(questions_, &QuestionPage::asked, this, [this](std::size_t plan) {
        form_->choosePlan(plan);
        start({});
    });
    connect(questions_, &QuestionPage::pastChosen, this, [this](const QString& folder) {
        if (QDir(folder).filesystemAbsolutePath() == session_.folder()) {
            toResults_->trigger(); // it is open already, and opening it again would stop it
        } else {
            session_.open(QDir(folder).filesystemPath());
        }
    });
    connect(&document(), &Document::changed, this, [this](Parts parts) {
        if (parts.testFlag(Part::Plan)) {
            showResults(shownDraft_ && shownDraft_->asksTheSameAs(document().state().plan));
        } else if (parts.testFlag(Part::Instance)) {
            refreshLibrary();
        }
    });
    connect(&results_->figure(), &ChartCard::picked, this, &ExperimentScreen::replay);

    connect(&session_, &ExperimentSession::planChanged, this, [this](const Plan& plan) {
        results_->showPlan(plan);
        settingsAction()->setChecked(false);
        adoptPlan(plan);
    });
    connect(&session_, &ExperimentSession::stateChanged, this, &ExperimentScreen::showState);
    connect(&session_, &ExperimentSession::warned, this,
            [this](const QString& text) { emit document().message(Severity::Warning, text); });
    connect(&session_, &ExperimentSession::failed, this,
            [this](const QString& reason) { emit document().message(Severity::Error, reason); });
    connect(&session_, &ExperimentSession::resultsChanged, this,
            [this] { results_->display(session_.summary()); });
}

void ExperimentScreen::makeExportActions() {
    const auto add = [this](const char* id, const QString& text, auto save) {
        QAction* action = exports_.emplace_back(makeAction(this, {id, text, {}}));
        connect(action, &QAction::triggered, this, save);
    };
    const auto saveReport = [this] {
        exportFile(document(), "experiment",
                   {tr("Web page with figures (*.html)"), tr("Markdown (*.md)"),
                    tr("LaTeX tables (*.tex)"), tr("JSON (*.json)"), tr("Text (*.txt)")},
                   [this](const QString& suffix) {
                       return QByteArray::fromStdString(
                           reportIn(suffix, *session_.summary(), results_->tables().report()));
                   });
    };
    QAction* report = exports_.emplace_back(makeAction(
        this, {"exportReport", tr("&Report…"), {}, nullptr, QKeySequence(Qt::CTRL | Qt::Key_E)}));
    connect(report, &QAction::triggered, this, saveReport);
    add("exportTable", tr("This &table as CSV…"), [this] {
        const ReportTable table = results_->tables().wholeTable();
        exportCsv(document(), fromUtf8(table.key), [&table] { return tableAsCsv(table); });
    });
    exports_ << results_->figure().saveAction();
    add("exportCurves", tr("&Mean curves as CSV…"), [this] {
        exportCsv(document(), "curves", [this] {
            const Summary& summary = *session_.summary();
            return tableAsCsv(generationTable(summary, allRoundGenerations(summary)));
        });
    });
    add("exportIoh", tr("Runs for &IOHanalyzer…"), [this] {
        exportCsv(document(), "iohanalyzer",
                  [this] { return runsForIohAnalyzer(session_.summary()->findings()); });
    });
}

void ExperimentScreen::fillMenus(const ScreenMenus& menus) {
    menus.exports.addActions(exports_);
    menus.commands.setTitle(tr("E&xperiment"));
    menus.commands.addActions(
        {start_, startIn_, cancel_, resume_, settingsAction(), toQuestions_, toResults_, open_});
    menus.commands.addSeparator();
    menus.commands.addActions(
        {results_->detailsAction(), confirm_, ablate_, equalise_, replay_, replayBest_});
}

std::optional<Configuration> ExperimentScreen::ablationStart() const {
    const Summary* summary = session_.summary();
    const std::vector<std::size_t> ranking =
        summary != nullptr ? summary->ranking() : std::vector<std::size_t>();
    if (ranking.size() < 2 || summary->plan().aim == Aim::Ablation) {
        return std::nullopt;
    }
    const std::vector<Configuration>& all = summary->plan().configurations;
    const std::size_t selected = results_->tables()
                                     .selection()
                                     .value_or(RunKey{.configuration = ranking.front()})
                                     .configuration;
    const Configuration start =
        selected != ranking.front()
            ? all.at(selected)
            : untunedOf(summary->plan(), selected).value_or(all[ranking.back()]);
    const Settings& leader = all[ranking.front()].settings;
    return start.settings.method == leader.method &&
                   differences(reduced(start.settings), reduced(leader)).size() > 1
               ? std::optional(start)
               : std::nullopt;
}

void ExperimentScreen::showFollowUps() {
    const Summary* summary = session_.summary();
    const bool ready = summary != nullptr && !session_.active() && summary->ranking().size() > 1;
    replay_->setEnabled(results_->tables().selection().has_value());
    confirm_->setVisible(ready);
    equalise_->setVisible(ready && workRatioOf(summary->plan()) >= unequalWorkRatio);

    ablate_->setVisible(ready && ablationStart().has_value());
}

void ExperimentScreen::followUp(const std::function<Plan(const Summary&)>& makePlan) {
    try {
        session_.startFollowUp(makePlan(*session_.summary()));
    } catch (const InputError& error) {
        emit document().message(Severity::Error, windowCause(error.diagnostic()));
    }
}

void ExperimentScreen::start(const QString& folder) {
    try {
        commitEditing(window());
        const Recipe recipe = form_->recipe();
        if (missingInstances(recipe, userTsplibFolder()).empty()) {
            session_.start(recipe, form_->warnings(), pathFromText(folder.toStdString()));
        } else {
            emit tsplibWanted();
        }
    } catch (const InputError& error) {
        emit document().message(Severity::Error, windowCause(error.diagnostic()));
    }
}

void ExperimentScreen::replay(const RunKey& run) {
    const Plan& plan = session_.summary()->plan();
    Settings settings = plan.settingsOf(run);
    const RunResult* made =
        session_.summary()->cell(run.instance, run.configuration).runs.at(run.repeat);
    // A race has no budget of evaluations, so give it the generation at which the budget ran out.
    if (rivalIn(settings) != nullptr) {
        settings = withinBudget(settings, plan.evaluations); // annealing cools by its limit
    } else if (plan.evaluations) {
        settings.generations =
            made != nullptr ? made->generations : *plan.evaluations / settings.population;
    }
    emit replayWanted(plan.instances.at(run.instance), settings);
}

void ExperimentScreen::replayBest() {
    const std::optional<std::size_t> instance = results_->choice().instance;
    if (const std::vector<std::size_t> ranking = session_.summary()->ranking(instance);
        !ranking.empty()) {
        replay({.instance = instance.value_or(0), .configuration = ranking.front()});
    }
}

void ExperimentScreen::refreshLibrary() {
    if (isVisible()) {
        form_->refresh();
        questions_->refresh(fromUtf8(document().state().opened->instance().name()));
        showSentence();
    }
}

void ExperimentScreen::showEvent(QShowEvent* /*event*/) {
    refreshLibrary();
}

void ExperimentScreen::adoptPlan(const Plan& plan) {
    shownDraft_ = form_->draftOf(plan);
    if (shownDraft_ && !shownDraft_->asksTheSameAs(document().state().plan)) {
        form_->fillIn(*shownDraft_);
    }
    showResults(true);
}

void ExperimentScreen::showResults(bool shown) {
    restoreEnlarged(this);
    if (std::exchange(resultsShown_, shown) && !shown) {
        refreshLibrary();
    }
    const bool hadFocus = (shown ? static_cast<QWidget*>(questions_) : results_)
                              ->isAncestorOf(window()->focusWidget());
    questions_->setVisible(!shown);
    results_->setVisible(shown);
    setFocusProxy(shown ? static_cast<QWidget*>(results_) : questions_);
    if (hadFocus) {
        setFocus();
    }
    showState();
}

/// The sentence is that of the results on show, or else of the document's plan.
void ExperimentScreen::showSentence() {
    const Summary* summary = resultsShown_ ? session_.summary() : nullptr;
    const auto link = [](PlanPart part, const QString& text) {
        return linkTo(QString::number(static_cast<int>(part)), text);
    };
    try {
        const PlanOutline plan =
            summary != nullptr ? PlanOutline::of(summary->plan()) : form_->outline();
        sentence_->setText(tr("Run %1.").arg(planWords(plan, link)));
        if (summary != nullptr || session_.active()) {
            return;
        }
        if (const std::size_t missing =
                missingInstances(form_->recipe(), userTsplibFolder()).size();
            missing > 0) {
            setCaption({tr("This plan needs TSPLIB, which may not be shipped with TourLab. "
                           "Instances missing: %1.")
                            .arg(missing),
                        getTsplib_});
        } else if (plan.instances.isEmpty()) {
            setCaption({tr("Tick an instance.")});
        } else if (plan.configurations.size() > 1 && plan.runs < fewestSeedsForVerdict) {
            setCaption({tr("Too few seeds: a verdict needs %1.").arg(fewestSeedsForVerdict)});
        } else {
            setCaption({tr("Pick a question, or change this plan and run it. It is %1")
                            .arg(planSize(plan))});
        }
    } catch (const InputError& error) {
        sentence_->setText(link(PlanPart::Settings, windowCause(error.diagnostic())));
        setCaption({tr("The plan cannot be run as it is.")});
    }
}

void ExperimentScreen::showState() {
    const Summary* summary = session_.summary();
    const bool running = session_.active() && !session_.paused();
    const std::size_t done = summary != nullptr ? summary->findings().results.size() : 0;
    start_->setText(running ? tr("&Pause") : tr("&Run"));
    start_->setIcon(themedIcon(running ? "pause" : "play", Qt::white));
    start_->setEnabled(!session_.preparing());
    start_->setVisible(session_.active() || !resultsShown_); // results on show have been run
    cancel_->setVisible(session_.active());
    resume_->setVisible(resultsShown_ && session_.resumable());
    toQuestions_->setVisible(resultsShown_);
    toResults_->setVisible(!resultsShown_ && summary != nullptr);
    replayBest_->setEnabled(summary != nullptr && !summary->ranking().empty());
    showFollowUps();
    for (QAction* action : exports_) {
        action->setEnabled(resultsShown_ && done > 0);
    }
    progress_->setVisible(summary != nullptr && session_.active());
    if (summary != nullptr) {
        progress_->setMaximum(static_cast<int>(summary->plan().size()));
        progress_->setValue(static_cast<int>(done));
        QString status =
            tr("%1 of %2 runs").arg(countText(done), countText(summary->plan().size()));
        if (const auto left = session_.secondsLeft(); left && running) {
            status += *left < 90 ? tr(", about %1 s left").arg(qCeil(*left))
                                 : tr(", about %1 min left").arg(qCeil(*left / 60));
        }
        setCaption(
            {tr("%1. Excess is how far a tour is above %2.")
                 .arg(status, optimaKnown(summary->plan()) ? tr("the optimum")
                                                           : tr("the best tour of these runs"))});
        sentence_->setToolTip(
            resultsShown_
                ? plainToolTip(tr("Kept in %1").arg(fromUtf8(pathText(session_.folder()))))
                : QString());
    }
    if (isVisible()) {
        showSentence();
    }
}

} // namespace tourlab::ui
