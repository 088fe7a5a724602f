#include "ui/shell/main_window.hpp"

#include "core/library/bundled.hpp"
#include "ui/document/commands.hpp"
#include "ui/document/preferences.hpp"
#include "ui/editor/editor_workspace.hpp"
#include "ui/experiment/experiment_workspace.hpp"
#include "ui/lessons/glossary_dialog.hpp"
#include "ui/lessons/lesson_panel.hpp"
#include "ui/lessons/welcome_bar.hpp"
#include "ui/race/race_workspace.hpp"
#include "ui/script/script_panel.hpp"
#include "ui/script/script_results.hpp"
#include "ui/shell/appearance.hpp"
#include "ui/shell/header.hpp"
#include "ui/shell/input_filter.hpp"
#include "ui/shell/instance_picker.hpp"
#include "ui/shell/messages.hpp"
#include "ui/stepper/stepper_workspace.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/panes.hpp"
#include "ui/views/theme.hpp"
#include "ui/views/wording.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>

namespace tourlab::ui {
namespace {

/// What is left of 1920 × 1080 at 200 %, beside a desktop's panels and a title bar.
constexpr QSize smallestWindow(880, 460);

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow()
    : keeper_(document_), opener_(this, document_),
      saver_(this, document_, keeper_, [this] { return front().instance(); }),
      appearance_(new Appearance(this)),
      undo_(makeAction(this, {"undo", {}, {}, "undo", QKeySequence::Undo})),
      redo_(makeAction(this, {"redo", {}, {}, "redo"})),
      settings_(makeToggle(
          this,
          {"showSettings", tr("&Settings"), tr("Show or hide the settings"), nullptr, Qt::Key_F9},
          true)),
      present_(
          makeToggle(this, {"present", tr("Pr&esent"),
                            tr("Full screen with large type; Esc leaves"), "present", Qt::Key_F5})),
      escape_(makeAction(this, {"escape", {}, {}, nullptr, Qt::Key_Escape})),
      lessonMenu_(new QMenu(tr("&Lessons"), this)), picker_(new InstancePicker),
      header_(new Header({.picker = picker_,
                          .open = opener_.openAction(),
                          .undo = undo_,
                          .redo = redo_,
                          .settings = settings_,
                          .lessons = lessonMenu_->menuAction(),
                          .present = present_})),
      messages_(new Messages(menuBar(), undo_)), lesson_(new LessonPanel(document_)),
      welcome_(new WelcomeBar(document_)), scripts_(new ScriptPanel(document_)),
      pages_(new QStackedWidget) {
    setWindowIcon(QIcon(":/icons/tourlab.svg"));
    setAcceptDrops(true);
    setTopic(picker_, "instance");
    redo_->setShortcuts(
        {QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Z), QKeySequence(Qt::CTRL | Qt::Key_Y)});
    present_->setShortcuts({Qt::Key_F5, Qt::Key_F11});
    settings_->setMenuRole(QAction::NoRole); // or macOS would move it to the application's menu
    layOut();
    makeMenus();
    makeWorkspaces();
    appearance_->styleWindow();
    connectDocument();
    connectFiles();
    showWorkspace();
    showHistory();

    const auto focusWorkspace = [this] { front().setFocus(); };
    connect(new InputFilter(this, lesson_->goOnAction()), &InputFilter::focusStrayed, this,
            focusWorkspace);
    connect(lesson_, &LessonPanel::stageChanged, this, focusWorkspace);
    connect(lesson_, &LessonPanel::handOutWanted, saver_.saveAsAction(), &QAction::trigger);
    connect(settings_, &QAction::toggled, this, &MainWindow::showSettings);
    connect(present_, &QAction::toggled, this, &MainWindow::present);
    connect(escape_, &QAction::triggered, this, [this] {
        if (cancelEditing(this) || scripts_->isAncestorOf(focusWidget())) {
            front().setFocus();
        } else if (!restoreEnlarged(&front())) {
            present_->setChecked(false);
        }
    });
}

/// The widgets show the document, so they must go before it does.
MainWindow::~MainWindow() {
    delete findChild<InputFilter*>();
    document_.disconnect();
    document_.race().disconnect();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete centralWidget();
}

void MainWindow::layOut() {
    auto* body = new QVBoxLayout;
    body->setContentsMargins(8, 8, 8, 8);
    body->setSpacing(8);
    body->addWidget(messages_);
    body->addWidget(lesson_);
    body->addWidget(welcome_);
    welcome_->setPresenting(false);
    body->addWidget(makeSplitter("scriptBorder", tr("Border of the script editor"), Qt::Horizontal,
                                 {{pages_, 1}, {scripts_, 0}}),
                    1);
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(header_);
    column->addLayout(body, 1);

    const QSize room = screen()->availableSize() - QSize(0, 30);
    setMinimumSize(smallestWindow); // or large type would push the window past the screen
    if (!restoreGeometry(preferences::geometry.get())) {
        resize(QSize(1500, 880).expandedTo(room * 0.7).boundedTo(room));
    }
}

void MainWindow::makeMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("Start a&fresh"), this, [this] { startAfresh(document_); })
        ->setObjectName("startAfresh");
    file->addSeparator();
    file->addActions(opener_.actions());
    file->addAction(scripts_->openAction());
    file->addMenu(picker_->recentMenu());
    file->addMenu(picker_->bundledMenu());
    file->addActions({saver_.earlierWorkAction(), opener_.tsplibAction()});
    file->addSeparator();
    file->addActions(saver_.saveActions());
    exportMenu_ = file->addMenu(tr("&Export"));
    file->addSeparator();
    QAction* quit =
        makeAction(this, {"quit", tr("&Quit"), {}, nullptr, QKeySequence(Qt::CTRL | Qt::Key_Q)});
    connect(quit, &QAction::triggered, this, &QWidget::close);
    file->addAction(quit);

    menuBar()->addMenu(tr("&Edit"))->addActions({undo_, redo_});
    commandMenu_ = menuBar()->addMenu(QString());
    viewMenu_ = menuBar()->addMenu(tr("&View"));
    lesson_->fillMenu(*lessonMenu_);

    lessonMenu_->menuAction()->setToolTip(tr("Choose a lesson"));
    menuBar()->addMenu(lessonMenu_);
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    QAction* glossary =
        makeAction(this, {"showGlossary", tr("&Glossary"), {}, nullptr, Qt::Key_F1});
    connect(glossary, &QAction::triggered, this, &MainWindow::showGlossary);
    help->addAction(glossary);
    help->addAction(tr("The three-minute &start"), this, [this] { beginLesson(document_, 0); });
    help->addAction(tr("&About TourLab"), this, &MainWindow::showAbout);
}

void MainWindow::makeWorkspaces() {
    auto* race = new RaceWorkspace(document_);
    auto* stepper = new StepperWorkspace(document_);
    auto* experiment = new ExperimentWorkspace(document_);
    addWorkspace(race);
    addWorkspace(stepper);
    addWorkspace(experiment);
    addWorkspace(new EditorWorkspace(document_, saver_.saveInstanceAction()));

    connect(race, &RaceWorkspace::generationPicked, this,
            [this, stepper](const GenerationPick& pick) {
                stepper->showGeneration(pick);
                turnTo(WorkspaceId::Stepper);
            });
    connect(race, &RaceWorkspace::ancestryWanted, this,
            [this, stepper](const GenerationPick& pick) {
                stepper->showAncestry(pick);
                turnTo(WorkspaceId::Stepper);
            });
    connect(&scripts_->results(), &ScriptResults::crossoverChosen, stepper,
            &StepperWorkspace::showCrossover);
    connect(&scripts_->results(), &ScriptResults::crossoverChosen, this,
            [this] { turnTo(WorkspaceId::Stepper); });
    connect(scripts_, &ScriptPanel::openedOrClosed, this, &MainWindow::makeRoomForScripts);
    connect(stepper, &StepperWorkspace::generationSeen, lesson_, &LessonPanel::noteGenerationSeen);
    connect(experiment, &ExperimentWorkspace::tsplibWanted, opener_.tsplibAction(),
            &QAction::trigger);
    connect(experiment, &ExperimentWorkspace::replayWanted, &opener_.loader(),
            &InstanceLoader::replay);
    connect(&opener_, &Opener::tsplibChanged, experiment, &ExperimentWorkspace::refreshLibrary);
    connect(this, &MainWindow::resumed, experiment, &ExperimentWorkspace::showLastExperiment);
    connect(header_, &Header::workspaceChosen, this,
            [this](int index) { turnTo(static_cast<WorkspaceId>(index)); });
}

void MainWindow::addWorkspace(Workspace* workspace) {
    const int index = pages_->addWidget(workspaces_.emplace_back(workspace));
    header_->addWorkspace(workspace->title(), workspace->toolbar());
    workspace->setFocusPolicy(Qt::ClickFocus);
    connect(workspace, &Workspace::message, &document_, &Document::message);
    connect(workspace, &Workspace::instanceChanged, this, &MainWindow::showInstance);
    connect(workspace, &Workspace::menusChanged, this, &MainWindow::fillWorkspaceMenus);
    workspaceActions_ << makeAction(
        this,
        {"", workspace->title(), {}, nullptr, QKeySequence(QString("Ctrl+%1").arg(index + 1))});
    connect(workspaceActions_.back(), &QAction::triggered, this,
            [this, index] { turnTo(static_cast<WorkspaceId>(index)); });
}

void MainWindow::connectDocument() {
    connect(&document_, &Document::changed, this, [this] {
        if (pages_->currentWidget() != &front()) {
            showWorkspace();
        }
        showInstance();
    });
    connect(&document_, &Document::replaced, messages_, &Messages::clear);
    connect(&document_, &Document::historyChanged, this, &MainWindow::showHistory);
    connect(&document_, &Document::message, this,
            [this](Severity severity, const QString& text) { messages_->tell(severity, text); });
    connect(undo_, &QAction::triggered, this, [this] { stepThroughHistory(false); });
    connect(redo_, &QAction::triggered, this, [this] { stepThroughHistory(true); });
}

void MainWindow::connectFiles() {
    const auto listAfresh = [this] {
        picker_->rebuild();
        showInstance();
    };
    connect(picker_, &InstancePicker::chosen, this, &MainWindow::open);
    connect(picker_, &InstancePicker::tsplibWanted, &opener_, &Opener::getTsplib);
    connect(&opener_, &Opener::began, messages_, &Messages::clear);
    connect(&opener_, &Opener::ended, this, listAfresh);
    connect(&opener_, &Opener::message, messages_, &Messages::tell);
    connect(&saver_, &Saver::failed, this, [this](const QString& reason, QAction* remedy) {
        messages_->tell(Severity::Error, reason, remedy);
    });
    connect(&saver_, &Saver::saved, this, listAfresh);
    connect(&saver_, &Saver::aboutToSave, this, &MainWindow::settleInput);
}

void MainWindow::start(const QString& name) {
    keeper_.resume([this, name](bool anyWork) {
        const QString last = preferences::lastInstance.get();
        if (!name.isEmpty()) {
            open(name);
        } else if (!anyWork &&
                   (QFileInfo::exists(last) || bundledNamed(last.toStdString()) != nullptr)) {
            open(last);
        }
        if (const QString failure = keeper_.readFailure(); !failure.isEmpty() && opener_.busy()) {
            // Opening clears the messages, so this one is said again afterwards.
            connect(
                &opener_, &Opener::ended, this,
                [this, failure] { messages_->tell(Severity::Error, failure); },
                Qt::SingleShotConnection);
        }
        emit resumed();
    });
}

void MainWindow::open(const QString& name) {
    opener_.open(name);
}

Workspace& MainWindow::front() const {
    return *workspaces_.at(static_cast<std::size_t>(document_.state().workspace));
}

void MainWindow::turnTo(WorkspaceId workspace) {
    commitEditing(this);
    document_.adjust(Part::Workspace,
                     [workspace](DocumentState& state) { state.workspace = workspace; });
}

void MainWindow::showWorkspace() {
    for (Workspace* workspace : workspaces_) { // only the one in front needs room
        workspace->setSizePolicy(workspace == &front() ? QSizePolicy::Preferred
                                                       : QSizePolicy::Ignored,
                                 QSizePolicy::Preferred);
    }
    pages_->setCurrentWidget(&front());
    if (document_.state().workspace == WorkspaceId::Experiment && scriptCrowdsSettings()) {
        scripts_->hide(); // the plan is what the user has come for
        scriptPanelHidden_ = true;
    } else if (std::exchange(scriptPanelHidden_, false)) {
        scripts_->show();
    }
    makeRoomForScripts();
    header_->showWorkspace(pages_->currentIndex());
    fillWorkspaceMenus();
    showInstance();
    if (!header_->tabsHaveFocus()) {
        front().setFocus();
    }
}

void MainWindow::fillWorkspaceMenus() {
    for (QMenu* menu : {exportMenu_, commandMenu_, viewMenu_}) {
        menu->clear();
        for (QMenu* inner : menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly)) {
            inner->deleteLater();
        }
    }
    viewMenu_->addActions(workspaceActions_);
    viewMenu_->addSeparator();
    front().fillMenus({.exports = *exportMenu_, .commands = *commandMenu_, .view = *viewMenu_});
    viewMenu_->addSeparator();
    appearance_->fillMenu(*viewMenu_);
    viewMenu_->addActions({settings_, present_});
}

void MainWindow::showInstance() {
    const SharedInstance shown = front().instance();
    saver_.saveInstanceAction()->setEnabled(shown != nullptr);
    picker_->display(shown ? &shown->problem : nullptr);
    QString title = shown ? fromUtf8(shown->instance().name()) : tr("New drawing");
    if (const QString& file = document_.state().file; shown && !file.isEmpty()) {
        title = tr("%1 in %2").arg(title, QFileInfo(file).fileName());
    }
    title = shown && document_.unsaved() ? tr("%1 (unsaved)").arg(title) : title;
    // A single "[*]" would be taken for Qt's own mark of unsaved changes.
    setWindowTitle(title.replace("[*]", "[*][*]"));
}

void MainWindow::showHistory() {
    messages_->hideOutdated();
    const auto word = [](QAction& action, const QString& verb, const QString& command) {
        const QString text = command.isEmpty() ? verb : tr("%1: %2").arg(verb, command.left(60));
        action.setText('&' + plainMenuText(text));
        action.setToolTip(plainToolTip(
            tr("%1 (%2)").arg(text, action.shortcut().toString(QKeySequence::NativeText))));
        action.setEnabled(!command.isEmpty());
    };
    word(*undo_, tr("Undo"), document_.undoText());
    word(*redo_, tr("Redo"), document_.redoText());
}

void MainWindow::stepThroughHistory(bool forwards) {
    settleInput();
    const QString command = forwards ? document_.redoText() : document_.undoText();
    if (!command.isEmpty()) {
        forwards ? document_.redo() : document_.undo();
        messages_->tell(Severity::Notice,
                        (forwards ? tr("Redone: %1") : tr("Undone: %1")).arg(command));
    }
}

void MainWindow::settleInput() {
    commitEditing(this);
    if (opener_.busy()) {
        opener_.cancel();
    }
    for (Workspace* workspace : workspaces_) {
        workspace->finish();
    }
}

void MainWindow::showSettings() {
    for (Workspace* workspace : workspaces_) {
        restoreEnlarged(workspace);
        workspace->showSettings(settings_->isChecked());
    }
}

bool MainWindow::scriptCrowdsSettings() const {
    const int needed = document_.state().workspace == WorkspaceId::Race ? 1'100 : 780;
    return !scripts_->isHidden() && width() - scripts_->sizeHint().width() < scaled(needed);
}

/// In a narrow window a script takes the place of the settings.
void MainWindow::makeRoomForScripts() {
    crowded_ = scriptCrowdsSettings();
    if (crowded_ && settings_->isChecked()) {
        settingsHidden_ = true;
        settings_->setChecked(false);
    } else if (!crowded_ && std::exchange(settingsHidden_, false) && !present_->isChecked()) {
        settings_->setChecked(true);
    }
}

bool MainWindow::event(QEvent* event) {
    const bool handled = QMainWindow::event(event);
    if ((event->type() == QEvent::Resize || changesLook(*event)) && isVisible() &&
        scriptCrowdsSettings() != crowded_) {
        makeRoomForScripts();
    }
    return handled;
}

void MainWindow::present(bool presenting) {
    menuBar()->setVisible(!presenting);
    header_->setPresenting(presenting);
    welcome_->setPresenting(presenting);
    settings_->setChecked(!presenting);
    for (Workspace* workspace : workspaces_) {
        restoreEnlarged(workspace);
        workspace->setPresenting(presenting);
    }
    if (presenting) {
        windowed_ = saveGeometry();
    }
    // Only this flag, so that the window manager brings a maximised window back as it was.
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    appearance_->setPresenting(presenting);
}

void MainWindow::showGlossary() {
    const QWidget* pointedAt = childAt(mapFromGlobal(QCursor::pos()));
    if (glossary_ == nullptr) {
        glossary_ = new GlossaryDialog(this);
        glossary_->addAction(findChild<QAction*>("showGlossary")); // so that F1 works on from there
    }
    glossary_->showTerm(termFor(pointedAt != nullptr ? pointedAt : focusWidget()));
}

void MainWindow::showAbout() {
    QMessageBox::about(
        this, tr("About TourLab"),
        tr("<h3>TourLab %1</h3><p>A laboratory for crossover operators on the travelling salesman "
           "problem.</p><p>The algorithm is that of Z. H. Ahmed, <i>Genetic Algorithm for the "
           "Traveling Salesman Problem using Sequential Constructive Crossover Operator</i>, "
           "IJBB 3(6), 2010.</p><p>Built with Qt %2 and Qt Charts, which puts the built program "
           "under the GNU GPL, version 3.</p><p>Coastlines are made with Natural Earth.</p>")
            .arg(QApplication::applicationVersion(), qVersion()));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event).isEmpty()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    open(droppedFile(*event));
    event->acceptProposedAction();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    document_.race().pause();
    if (!saver_.mayClose()) {
        event->ignore();
        return;
    }
    preferences::geometry.set(present_->isChecked() ? windowed_ : saveGeometry());
    event->accept();
}

} // namespace tourlab::ui
