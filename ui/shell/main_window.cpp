#include "ui/shell/main_window.hpp"

#include "core/library/bundled.hpp"
#include "ui/document/commands.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/wording.hpp"
#include "ui/editor/editor_screen.hpp"
#include "ui/experiment/experiment_screen.hpp"
#include "ui/learn/learn_screen.hpp"
#include "ui/learn/lesson_column.hpp"
#include "ui/race/race_screen.hpp"
#include "ui/shell/appearance.hpp"
#include "ui/shell/header.hpp"
#include "ui/shell/input_filter.hpp"
#include "ui/shell/instance_picker.hpp"
#include "ui/shell/message_line.hpp"
#include "ui/steps/steps_screen.hpp"
#include "ui/widgets/access.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/panes.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QDialog>
#include <QFileInfo>
#include <QIcon>
#include <QMenuBar>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QScreen>
#include <QSplitter>

namespace tourlab::ui {
namespace {

/// What is left of 1920 × 1080 at 200 %, beside a desktop's panels and a title bar.
constexpr QSize smallestWindow(880, 460);

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow()
    : keeper_(document_), scripts_(document_), opener_(this, document_),
      saver_(this, document_, keeper_, [this] { return front().instance(); }),
      appearance_(new Appearance(this)),
      undo_(makeAction(this, {"undo", {}, {}, nullptr, QKeySequence::Undo})),
      redo_(makeAction(this, {"redo", {}, {}})),
      present_(
          makeToggle(this, {"present", tr("&Present"),
                            tr("Full screen with large type; Esc leaves"), "present", Qt::Key_F5})),
      screenActions_{
          makeAction(this, {"toRace", tr("Race"), {}, nullptr, QKeySequence(Qt::CTRL | Qt::Key_1)}),
          makeAction(
              this,
              {"toSteps", tr("Step through"), {}, nullptr, QKeySequence(Qt::CTRL | Qt::Key_2)}),
          makeAction(
              this,
              {"toExperiment", tr("Experiment"), {}, nullptr, QKeySequence(Qt::CTRL | Qt::Key_3)}),
          makeToggle(this, {"editCities", tr("Edit the cities"),
                            tr("Draw, move or generate cities, or click out a tour of your own"),
                            "pencil", QKeySequence(Qt::CTRL | Qt::Key_4)}),
          makeAction(this,
                     {"toLearn", tr("Learn"), {}, nullptr, QKeySequence(Qt::CTRL | Qt::Key_L)})},
      picker_(new InstancePicker),
      header_(new Header(picker_, screenActions_[static_cast<std::size_t>(ScreenId::Editor)],
                         present_)),
      messages_(new MessageLine(undo_)), lesson_(new LessonColumn(document_)),
      body_(makeRow({lesson_}, 8)) {
    installAccessibility();
    setWindowIcon(QIcon(":/icons/tourlab.svg"));
    setAcceptDrops(true);
    setTopic(picker_, "instance");
    redo_->setShortcuts(
        {QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Z), QKeySequence(Qt::CTRL | Qt::Key_Y)});
    present_->setShortcuts({Qt::Key_F5, Qt::Key_F11});
    screenActions_[static_cast<std::size_t>(ScreenId::Editor)]->setIconText(tr("Edit"));
    layOut();
    makeMenus();
    showScreen();
    appearance_->styleWindow();
    connectDocument();
    connectFiles();
    showHistory();

    const auto focusScreen = [this] { front().setFocus(); };
    connect(new InputFilter(this, lesson_->goOnAction()), &InputFilter::focusStrayed, this,
            focusScreen);
    connect(lesson_, &LessonColumn::focusReleased, this, focusScreen);
    connect(lesson_, &LessonColumn::handOutWanted, saver_.saveAsAction(), &QAction::trigger);
    connect(present_, &QAction::toggled, this, &MainWindow::present);
    connect(makeAction(this, {"escape", {}, {}, nullptr, Qt::Key_Escape}), &QAction::triggered,
            this, &MainWindow::escape);
    connect(header_, &Header::screenChosen, this, &MainWindow::turnTo);
    for (std::size_t index = 0; QAction * action : screenActions_) {
        connect(action, &QAction::triggered, this,
                [this, action, id = static_cast<ScreenId>(index++)] {
                    turnTo(action->isCheckable() && !action->isChecked() ? ScreenId::Race : id);
                });
    }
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
    QBoxLayout* below = makeColumn({messages_}, 4);
    below->addLayout(body_, 1);
    below->setContentsMargins(8, 3, 8, 4);
    QBoxLayout* column = makeColumn({header_}, 0);
    column->addLayout(below, 1);
    setCentralWidget(makeBox(column));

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
    file->addAction(tr("&Your own operator…"), this, [this] { emit document_.scriptWanted({}); })
        ->setObjectName("ownOperator");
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
    for (QMenu* menu : {file, commandMenu_, viewMenu_}) { // they list lanes, and have ticks
        connect(menu, &QMenu::aboutToShow, this, &MainWindow::fillScreenMenus);
    }

    addHelpMenu();
}

Screen* MainWindow::makeScreen(ScreenId id) {
    switch (id) {
    case ScreenId::Race: {
        auto* race = new RaceScreen(document_);
        connect(race, &RaceScreen::generationPicked, this,
                [this](const GenerationPick& pick) { steps().showGeneration(pick); });
        connect(race, &RaceScreen::ancestryWanted, this,
                [this](const GenerationPick& pick) { steps().showAncestry(pick); });
        return race;
    }
    case ScreenId::Steps: {
        auto* stepper = new StepsScreen(document_, scripts_);
        connect(stepper, &StepsScreen::generationSeen, lesson_, &LessonColumn::noteGenerationSeen);
        return stepper;
    }
    case ScreenId::Experiment: {
        auto* experiment = new ExperimentScreen(document_);
        connect(experiment, &ExperimentScreen::tsplibWanted, opener_.tsplibAction(),
                &QAction::trigger);
        connect(experiment, &ExperimentScreen::replayWanted, &opener_.loader(),
                &InstanceLoader::replay);
        connect(&opener_, &Opener::tsplibChanged, experiment, &ExperimentScreen::refreshLibrary);
        return experiment;
    }
    case ScreenId::Editor:
        return new EditorScreen(document_, saver_.saveInstanceAction());
    case ScreenId::Learn:
        break;
    }
    auto* learn = new LearnScreen(document_, lesson_->writeAction(), lesson_->leaveAction());
    connect(&learn->homework(), &HomeworkPage::settingWanted, this,
            [this](ProgressCard& progress) { steps().setHomework(&progress); });
    connect(&learn->homework(), &HomeworkPage::stepThroughWanted, this,
            [this](const Exercise& exercise, const QString& answer) {
                steps().session().openExercise(exercise, answer);
            });
    return learn;
}

Screen& MainWindow::screenFor(ScreenId id) {
    if (!screens_.contains(id)) {
        Screen* made = screens_[id] = makeScreen(id);
        made->hide();
        body_->addWidget(made, 1);
        connect(made, &Screen::instanceChanged, this, &MainWindow::showInstance);
        connect(made, &Screen::menusChanged, this, &MainWindow::fillScreenMenus);
        connect(made, &Screen::captionChanged, this,
                [this] { messages_->showCaption(shown_->caption()); });
    }
    return *screens_[id];
}

StepsScreen& MainWindow::steps() {
    return dynamic_cast<StepsScreen&>(screenFor(ScreenId::Steps));
}

void MainWindow::connectDocument() {
    connect(&document_, &Document::changed, this, [this] {
        if (shown_ != &front()) {
            showScreen();
        }
        showInstance();
    });
    connect(&document_, &Document::replaced, messages_, &MessageLine::clear);
    connect(&document_, &Document::historyChanged, this, &MainWindow::showHistory);
    connect(&document_, &Document::message, messages_, &MessageLine::tell);
    connect(&document_, &Document::scriptWanted, this, [this](const std::string& key) {
        messages_->clear();
        steps().showScript(Script::withKey(key));
    });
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
    connect(&opener_, &Opener::began, messages_, &MessageLine::clear);
    connect(&opener_, &Opener::ended, this, listAfresh);
    connect(&opener_, &Opener::scriptChosen, this, [this](const QString& path) {
        try {
            emit document_.scriptWanted(scripts_.openFile(path).key());
        } catch (const InputError& error) {
            messages_->tell(Severity::Error, windowText(error.diagnostic()));
        }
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

void MainWindow::turnTo(ScreenId id) {
    commitEditing(this);
    document_.turnTo(id);
}

void MainWindow::showScreen() {
    const bool onTabs = header_->tabsHaveFocus(); // hiding a screen can pass the focus to them
    if (Screen* before = std::exchange(shown_, &front())) {
        restoreEnlarged(before);
        before->hide();
    }
    const ScreenId id = document_.state().screen;
    screenActions_[static_cast<std::size_t>(ScreenId::Editor)]->setChecked(id == ScreenId::Editor);
    header_->showScreen(id, shown_->tools());
    shown_->show();
    messages_->showCaption(shown_->caption());
    fillScreenMenus();
    showInstance();
    if (!onTabs) {
        shown_->setFocus();
    }
}

void MainWindow::fillScreenMenus() {
    for (QMenu* menu : {exportMenu_, commandMenu_, viewMenu_}) {
        menu->clear();
        for (QMenu* inner : menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly)) {
            inner->setParent(nullptr);
            inner->deleteLater(); // later, since one of its entries may have led here
        }
    }
    viewMenu_->addActions({screenActions_.begin(), screenActions_.end()});
    viewMenu_->addSeparator();
    front().fillMenus({.exports = *exportMenu_, .commands = *commandMenu_, .view = *viewMenu_});
    exportMenu_->setEnabled(!exportMenu_->isEmpty());
    viewMenu_->addSeparator();
    appearance_->fillMenu(*viewMenu_);
    viewMenu_->addAction(present_);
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
    messages_->dropOutdated();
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
    for (const auto& [id, made] : screens_) {
        made->finish();
    }
}

void MainWindow::escape() {
    if (cancelEditing(this) || qobject_cast<QPlainTextEdit*>(focusWidget()) != nullptr) {
        front().setFocus();
    } else if (front().settingsAction()->isChecked()) {
        front().settingsAction()->setChecked(false);
    } else if (!restoreEnlarged(&front())) {
        present_->setChecked(false);
    }
}

/// Tab follows the layout, whatever order the controls were made in.
bool MainWindow::focusNextPrevChild(bool next) {
    const QWidgetList stops = tabStopsIn(*centralWidget());
    qsizetype place = stops.indexOf(focusWidget());
    if (place < 0) { // from the screen itself, Tab goes to its first control
        const auto first = std::ranges::find_if(stops, [this](const QWidget* stop) {
            return focusWidget() != nullptr && focusWidget()->isAncestorOf(stop);
        });
        place = (first - stops.begin()) - (next ? 1 : 0);
    }
    stops.at((place + (next ? 1 : stops.size() - 1)) % stops.size())
        ->setFocus(next ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    return true;
}

void MainWindow::present(bool presenting) {
    menuBar()->setVisible(!presenting);
    front().settingsAction()->setChecked(false);
    if (presenting) {
        windowed_ = saveGeometry();
    }
    // Only this flag, so that the window manager brings a maximised window back as it was.
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    appearance_->setPresenting(presenting);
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
