#include "ui/experiment/experiment_workspace.hpp"

#include "core/evolution/equivalence.hpp"
#include "core/experiment/follow_up.hpp"
#include "core/experiment/ready_made.hpp"
#include "core/formats/files.hpp"
#include "core/support/input_error.hpp"
#include "ui/experiment/figure_card.hpp"
#include "ui/experiment/past_experiments.hpp"
#include "ui/experiment/plan_form.hpp"
#include "ui/experiment/question_page.hpp"
#include "ui/experiment/result_page.hpp"
#include "ui/experiment/result_tables.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/diagnostic_wording.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/folders.hpp"
#include "ui/views/icons.hpp"
#include "ui/views/list_dialog.hpp"
#include "ui/views/panes.hpp"
#include "ui/views/tool_strip.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QFileDialog>
#include <QMenu>
#include <QProgressBar>
#include <QSplitter>
#include <QStackedWidget>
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

ExperimentWorkspace::ExperimentWorkspace(Document& document)
    : document_(document), start_(makeAction(this, {"startExperiment",
                                                    {},
                                                    tr("Run the plan on all cores, or pause it"),
                                                    "play",
                                                    QKeySequence(Qt::CTRL | Qt::Key_Return)})),
      cancel_(makeAction(
          this, {"cancelExperiment", tr("&Cancel"),
                 tr("Stop. Finished runs are kept, and the experiment can be resumed."), "close"})),
      resume_(makeAction(this, {"resumeExperiment", tr("&Resume"),
                                tr("Make the runs that these results still lack")})),
      startIn_(makeAction(this, {"startIn", tr("Start in a fo&lder…"), {}})),
      open_(makeAction(this, {"openResults", tr("&Open results…"),
                              tr("Choose from the experiments that you have run")})),
      replay_(makeAction(
          this, {"replayRow", tr("Race &this"),
                 tr("Replay the selected run in the race; for a row of many runs, the first")})),
      replayBest_(
          makeAction(this, {"replayBest", tr("Race the &best"),
                            tr("Send the configuration with the lowest mean excess to the race")})),
      confirm_(makeAction(this, {"confirmLeaders", tr("Con&firm on fresh seeds"),
                                 tr("A leader is picked partly by luck. Run the leaders again, on "
                                    "at least 30 seeds that played no part in picking them.")})),
      ablate_(makeAction(this, {"ablate", tr("&Which change matters?"),
                                tr("Go to the leader's settings one change at a time, from the "
                                   "selected row or else from the preset's own")})),
      equalise_(makeAction(this, {"equalWork", tr("Rerun at e&qual work"),
                                  tr("Give every configuration the same number of evaluations")})),
      editPlan_(makeAction(
          this, {"editPlan", tr("&Edit this plan"),
                 tr("The form holds another plan. Fill it in with that of these results.")})),
      questionsToggle_(
          makeToggle(this, {"showQuestions", tr("Questions and &history"),
                            tr("Ready-made questions, and your earlier experiments")})),
      toolbar_(new ToolStrip), progress_(new QProgressBar), status_(makeLabel({}, "muted")),
      form_(new PlanForm(document)), questions_(new QuestionPage(open_)),
      results_(new ResultPage(replay_, {editPlan_, equalise_, ablate_, confirm_})),
      pages_(new QStackedWidget) {
    setObjectName("experiment");
    connect(&session_, &ExperimentSession::scriptWanted, &document, &Document::scriptWanted);
    layOut();
    makeExportActions();
    connectActions();
    showState();
}

void ExperimentWorkspace::layOut() {
    progress_->setAccessibleName(tr("Progress"));
    progress_->setTextVisible(false);
    progress_->setFixedWidth(90);
    status_->setObjectName("experimentStatus");
    toolbar_->add(start_, Qt::ToolButtonTextBesideIcon, ToolStrip::essential, "primary");
    toolbar_->add(cancel_, Qt::ToolButtonIconOnly, 70);
    resumeButton_ = toolbar_->add(resume_, Qt::ToolButtonTextOnly, 80, "outlined");
    toolbar_->add(progress_, 56);
    toolbar_->add(status_, 60);
    toolbar_->addStretch();
    toolbar_->add(questionsToggle_, Qt::ToolButtonTextOnly, 55);
    toolbar_->add(replayBest_, Qt::ToolButtonTextOnly, 50, "outlined");

    pages_->addWidget(questions_);
    pages_->addWidget(results_);
    questionsToggle_->setChecked(true);
    questionsToggle_->setIconText(tr("Questions, history"));
    setLayout(makeRow({makeSplitter("planBorder", tr("Border of the plan"), Qt::Horizontal,
                                    {{form_, 0}, {pages_, 1}})}));
}

QWidget* ExperimentWorkspace::toolbar() const {
    return toolbar_;
}

QString ExperimentWorkspace::askForFolder(const QString& title) {
    return QFileDialog::getExistingDirectory(this, title, QDir::homePath());
}

void ExperimentWorkspace::showPastExperiments() {
    auto* dialog = new ListDialog(this, tr("Open results"),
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

void ExperimentWorkspace::showLastExperiment() {
    if (const std::filesystem::path folder = lastExperiment();
        !folder.empty() && !session_.active()) {
        session_.open(folder);
    }
}

void ExperimentWorkspace::connectActions() {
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
    connect(open_, &QAction::triggered, this, &ExperimentWorkspace::showPastExperiments);
    connect(cancel_, &QAction::triggered, &session_, &ExperimentSession::cancel);
    connect(resume_, &QAction::triggered, &session_, &ExperimentSession::resume);
    connect(replayBest_, &QAction::triggered, this, &ExperimentWorkspace::replayBest);
    connect(replay_, &QAction::triggered, this,
            [this] { replay(results_->tables().selection().value_or(RunKey{})); });
    connect(&results_->tables(), &ResultTables::activated, replay_, &QAction::trigger);
    connect(&results_->tables(), &ResultTables::selectionChanged, this,
            &ExperimentWorkspace::showFollowUps);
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
    connect(editPlan_, &QAction::triggered, this,
            [this] { form_->fillIn(shownDraft_.value_or(document_.state().plan)); });
    connect(questionsToggle_, &QAction::triggered, this, &ExperimentWorkspace::showQuestions);
    connect(questions_, &QuestionPage::asked, this, [this](std::size_t plan) {
        form_->choosePlan(plan);
        start({});
    });
    connect(questions_, &QuestionPage::pastChosen, this, [this](const QString& folder) {
        if (QDir(folder).filesystemAbsolutePath() == session_.folder()) {
            showQuestions(false); // it is open already, and opening it again would stop it
        } else {
            session_.open(QDir(folder).filesystemPath());
        }
    });
    connect(&document_, &Document::changed, this, [this](Parts parts) {
        if (parts.testFlag(Part::Instance) && questions_->isVisible()) {
            showQuestions(true);
        }
        if (parts.testFlag(Part::Plan)) {
            showFollowUps();
        }
    });
    connect(&results_->figures(), &FigureCard::picked, this, &ExperimentWorkspace::replay);
    connect(form_, &PlanForm::tsplibWanted, this, &ExperimentWorkspace::tsplibWanted);

    connect(&session_, &ExperimentSession::planChanged, this, [this](const Plan& plan) {
        results_->showPlan(plan);
        shownDraft_ = form_->draftOf(plan);
        showQuestions(false);
    });
    connect(&session_, &ExperimentSession::stateChanged, this, &ExperimentWorkspace::showState);
    connect(&session_, &ExperimentSession::warned, this,
            [this](const QString& text) { emit message(Severity::Warning, text); });
    connect(&session_, &ExperimentSession::failed, this,
            [this](const QString& reason) { emit message(Severity::Error, reason); });
    connect(&session_, &ExperimentSession::resultsChanged, this,
            [this] { results_->display(session_.summary()); });
}

void ExperimentWorkspace::makeExportActions() {
    const auto add = [this](const char* id, const QString& text, auto save) {
        QAction* action = exports_.emplace_back(makeAction(this, {id, text, {}}));
        connect(action, &QAction::triggered, this, save);
    };
    const auto saveCsv = [this](const QString& name, const std::function<std::string()>& write) {
        Exporter(*this).save(
            tr("Export as CSV"), name, {tr("CSV table (*.csv)")},
            [&write](const QString& /*suffix*/) { return QByteArray::fromStdString(write()); });
    };
    const auto saveReport = [this] {
        Exporter(*this).save(tr("Export the report"), "experiment",
                             {tr("Web page with figures (*.html)"), tr("Markdown (*.md)"),
                              tr("LaTeX tables (*.tex)"), tr("JSON (*.json)"), tr("Text (*.txt)")},
                             [this](const QString& suffix) {
                                 return QByteArray::fromStdString(reportIn(
                                     suffix, *session_.summary(), results_->tables().report()));
                             });
    };
    QAction* report = exports_.emplace_back(makeAction(
        this, {"exportReport", tr("&Report…"), {}, nullptr, QKeySequence(Qt::CTRL | Qt::Key_E)}));
    connect(report, &QAction::triggered, this, saveReport);
    add("exportTable", tr("This &table as CSV…"), [this, saveCsv] {
        const ReportTable table = results_->tables().wholeTable();
        saveCsv(fromUtf8(table.key), [&table] { return tableAsCsv(table); });
    });
    add("exportFigure", tr("This &figure…"), [this] {
        Exporter(*this).saveFigure(
            tr("Export the figure"), "figure",
            figureOf(*session_.summary(), results_->figures().choice()).forExport());
    });
    add("exportCurves", tr("&Mean curves as CSV…"), [this, saveCsv] {
        saveCsv("curves", [this] {
            const Summary& summary = *session_.summary();
            return tableAsCsv(generationTable(summary, allRoundGenerations(summary)));
        });
    });
    add("exportIoh", tr("Runs for &IOHanalyzer…"), [this, saveCsv] {
        saveCsv("iohanalyzer",
                [this] { return runsForIohAnalyzer(session_.summary()->findings()); });
    });
}

void ExperimentWorkspace::fillMenus(const WorkspaceMenus& menus) const {
    menus.exports.addActions(exports_);
    menus.commands.setTitle(tr("E&xperiment"));
    menus.commands.addActions({start_, startIn_, cancel_, resume_, questionsToggle_, open_});
    menus.commands.addSeparator();
    menus.commands.addActions({confirm_, ablate_, equalise_, editPlan_, replay_, replayBest_});
}

void ExperimentWorkspace::showSettings(bool shown) {
    form_->setVisible(shown);
}

void ExperimentWorkspace::refreshLibrary() {
    form_->refresh();
    showQuestions(questionsToggle_->isChecked());
}

void ExperimentWorkspace::showEvent(QShowEvent* /*event*/) {
    // The form lists its instances only once it is shown, and draftOf needs them.
    if (const Summary* summary = session_.summary()) {
        shownDraft_ = form_->draftOf(summary->plan());
        showFollowUps();
    }
    showQuestions(questionsToggle_->isChecked());
}

void ExperimentWorkspace::showQuestions(bool shown) {
    if (shown && isVisible()) {
        restoreEnlarged(this);
        questions_->refresh(fromUtf8(document_.state().opened->instance().name()));
    }
    questionsToggle_->setChecked(shown);
    pages_->setCurrentIndex(shown ? 0 : 1);
}

std::optional<Configuration> ExperimentWorkspace::ablationStart() const {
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
    return differences(reduced(start.settings), reduced(all[ranking.front()].settings)).size() > 1
               ? std::optional(start)
               : std::nullopt;
}

void ExperimentWorkspace::showFollowUps() {
    const Summary* summary = session_.summary();
    const bool ready = summary != nullptr && !session_.active() && summary->ranking().size() > 1;
    replay_->setEnabled(results_->tables().selection().has_value());
    confirm_->setEnabled(ready);
    confirm_->setVisible(summary == nullptr || summary->plan().configurations.size() > 1);
    equalise_->setVisible(ready && workRatioOf(summary->plan()) >= unequalWorkRatio);
    editPlan_->setVisible(shownDraft_ && !shownDraft_->asksTheSameAs(document_.state().plan));
    ablate_->setVisible(ready && ablationStart().has_value());
}

void ExperimentWorkspace::followUp(const std::function<Plan(const Summary&)>& makePlan) {
    try {
        session_.startFollowUp(makePlan(*session_.summary()));
    } catch (const InputError& error) {
        emit message(Severity::Error, windowCause(error.diagnostic()));
    }
}

void ExperimentWorkspace::start(const QString& folder) {
    try {
        commitEditing(window());
        const Recipe recipe = form_->recipe();
        if (missingInstances(recipe, userTsplibFolder()).empty()) {
            session_.start(recipe, form_->warnings(), pathFromText(folder.toStdString()));
        } else {
            emit tsplibWanted();
        }
    } catch (const InputError& error) {
        emit message(Severity::Error, windowCause(error.diagnostic()));
    }
}

void ExperimentWorkspace::replay(const RunKey& run) {
    const Plan& plan = session_.summary()->plan();
    Settings settings = plan.settingsOf(run);
    const RunResult* made =
        session_.summary()->cell(run.instance, run.configuration).runs.at(run.repeat);
    // A race has no budget of evaluations, so give it the generation at which the budget ran out.
    if (plan.evaluations) {
        settings.generations =
            made != nullptr ? made->generations : *plan.evaluations / settings.population;
    }
    emit replayWanted(plan.instances.at(run.instance), settings);
}

void ExperimentWorkspace::replayBest() {
    const std::optional<std::size_t> instance = results_->figures().choice().instance;
    if (const std::vector<std::size_t> ranking = session_.summary()->ranking(instance);
        !ranking.empty()) {
        replay({.instance = instance.value_or(0), .configuration = ranking.front()});
    }
}

void ExperimentWorkspace::showState() {
    const bool running = session_.active() && !session_.paused();
    const QString idleText = session_.paused() ? tr("&Go on") : tr("&Start");
    start_->setText(running ? tr("&Pause") : idleText);
    start_->setIcon(themedIcon(running ? "pause" : "play", Qt::white));
    start_->setEnabled(!session_.preparing());
    cancel_->setEnabled(session_.active());
    resume_->setEnabled(session_.resumable());
    toolbar_->setShown(resumeButton_, session_.resumable());

    const Summary* summary = session_.summary();
    const std::size_t done = summary != nullptr ? summary->findings().results.size() : 0;
    showFollowUps();
    questionsToggle_->setVisible(summary != nullptr);
    replayBest_->setEnabled(summary != nullptr && !summary->ranking().empty());
    for (QAction* action : exports_) {
        action->setEnabled(done > 0);
    }
    toolbar_->setShown(progress_, summary != nullptr && session_.active());
    toolbar_->setShown(status_, summary != nullptr);
    if (summary == nullptr) {
        return;
    }
    progress_->setMaximum(static_cast<int>(summary->plan().size()));
    progress_->setValue(static_cast<int>(done));
    QString status = tr("%1 of %2 runs").arg(countText(done), countText(summary->plan().size()));
    if (const auto left = session_.secondsLeft(); left && running) {
        status += *left < 90 ? tr(", about %1 s left").arg(qCeil(*left))
                             : tr(", about %1 min left").arg(qCeil(*left / 60));
    }
    status_->setText(status);
    status_->setToolTip(plainToolTip(tr("Kept in %1").arg(fromUtf8(pathText(session_.folder())))));
}

} // namespace tourlab::ui
