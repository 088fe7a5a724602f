#include "ui/shell/main_window.hpp"

#include "ui/editor/editor_workspace.hpp"
#include "ui/experiment/experiment_workspace.hpp"
#include "ui/race/race_workspace.hpp"
#include "ui/shell/appearance.hpp"
#include "ui/shell/banner.hpp"
#include "ui/shell/instance_picker.hpp"
#include "ui/shell/key_filter.hpp"
#include "ui/shell/lesson_panel.hpp"
#include "ui/stepper/stepper_workspace.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QDropEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace tourlab::ui {
namespace {

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow()
    : opener_(this, place_), keeper_(this, [this] { return gatherLab(); }),
      appearance_(new Appearance(this)),
      present_(
          makeToggle(this, {"present", tr("Pr&esent"),
                            tr("Full screen with large type; Esc leaves"), "present", Qt::Key_F5})),
      stopPresenting_(makeAction(this, {"stopPresenting", {}, {}, nullptr, Qt::Key_Escape})),
      tabs_(makeTabs("workspaces", tr("Workspace"), {})), chooser_(new QWidget),
      picker_(new InstancePicker), toolbars_(new QStackedWidget), banner_(new Banner),
      notice_(new Banner), lesson_(new LessonPanel), pages_(new QStackedWidget),
      race_(new RaceWorkspace), stepper_(new StepperWorkspace),
      experiment_(new ExperimentWorkspace),
      editor_(new EditorWorkspace(keeper_.saveInstanceAction())) {
    setWindowIcon(QIcon(":/icons/tourlab.svg"));
    setAcceptDrops(true);
    setMinimumSize(1000, 560); // or large type would push the window past the screen
    new KeyFilter(this);

    auto* body = new QVBoxLayout;
    body->setContentsMargins(8, 8, 8, 8);
    body->setSpacing(8);
    body->addWidget(banner_);
    body->addWidget(lesson_);
    body->addWidget(pages_, 1);
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(makeHeader());
    column->addLayout(body, 1);

    notice_->setParent(centralWidget());
    notice_->hide();

    makeMenus();
    addWorkspace(race_);
    addWorkspace(stepper_);
    addWorkspace(experiment_);
    addWorkspace(editor_);
    connectWorkspaces();
    connectFiles();
    showWorkspace(0);

    connect(tabs_, &QTabBar::currentChanged, this, &MainWindow::showWorkspace);
    present_->setShortcuts({Qt::Key_F5, Qt::Key_F11});
    stopPresenting_->setEnabled(false);
    connect(present_, &QAction::toggled, this, &MainWindow::present);
    connect(stopPresenting_, &QAction::triggered, present_, &QAction::toggle);
    if (!restoreGeometry(QSettings().value("window/geometry").toByteArray())) {
        resize(QSize(1500, 880).boundedTo(screen()->availableSize() - QSize(0, 30)));
    }
}

void MainWindow::connectWorkspaces() {
    connect(experiment_, &ExperimentWorkspace::tsplibWanted, this, [this] { getTsplib(); });
    connect(experiment_, &ExperimentWorkspace::replayWanted, this,
            [this](const PlannedInstance& instance, const Settings& settings) {
                const auto replay = [this, settings, fingerprint = instance.fingerprint] {
                    if (place_->instance().fingerprint() ==
                        fingerprint) { // unless the user has kept what was open
                        bringForward(race_);
                        race_->replay(settings);
                    }
                };
                if (place_ && place_->instance().fingerprint() == instance.fingerprint) {
                    replay(); // which keeps the pinned runs
                } else {
                    opener_.loader().reopen(instance, replay);
                }
            });
    connect(race_, &RaceWorkspace::generationPicked, this, [this](const GenerationPick& pick) {
        bringForward(stepper_);
        stepper_->showGeneration(pick);
    });
    connect(&editor_->session(), &EditSession::drawn, this, [this](const SharedInstance& place) {
        share(place);
        keeper_.noteChange();
    });
    connect(editor_, &EditorWorkspace::raceWanted, this, [this] {
        bringForward(race_);
        race_->controller().run();
    });
}

void MainWindow::tell(Severity severity, const QString& text) {
    (severity == Severity::Notice ? notice_ : banner_)->announce(severity, text);
}

void MainWindow::bringForward(Workspace* workspace) {
    tabs_->setCurrentIndex(pages_->indexOf(workspace));
}

QWidget* MainWindow::makeHeader() {
    QFrame* header = makeFrame("header");
    chooser_->setLayout(makeRow({picker_, makeButton(opener_.openAction()), makeFrame("divider")}));
    QBoxLayout* row =
        makeRow({tabs_, makeFrame("divider"), chooser_, toolbars_, makeButton(present_)});
    row->setContentsMargins(8, 4, 8, 7);
    row->setStretchFactor(toolbars_, 1);
    header->setLayout(row);
    return header;
}

void MainWindow::makeMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addActions(opener_.actions());
    file->addMenu(picker_->recentMenu());
    file->addMenu(picker_->bundledMenu());
    file->addAction(tr("Get &TSPLIB…"), this, [this] { getTsplib(); });
    file->addSeparator();
    file->addActions(keeper_.actions());
    exportMenu_ = file->addMenu(tr("&Export"));
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q), this, &QWidget::close);
    commandMenu_ = menuBar()->addMenu(QString());
    viewMenu_ = menuBar()->addMenu(tr("&View"));
    makeLessonMenu();
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About TourLab"), this, &MainWindow::showAbout);
}

void MainWindow::makeLessonMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Lessons"));
    for (std::size_t index = 0; index < lessons().size(); ++index) {
        QAction* action =
            menu->addAction(QString("&%1  %2").arg(index + 1).arg(coreText(lessons()[index].title)),
                            this, [this, index] { beginLesson(index); });
        action->setObjectName(QString("lesson%1").arg(index + 1));
    }
    connect(&race_->controller(), &RaceController::setupChanged, this,
            [this] { lesson_->hideUnlessAbout(race_->controller().setup()); });
    connect(lesson_, &LessonPanel::nextWanted, this, &MainWindow::beginLesson);
    connect(lesson_, &LessonPanel::predicted, this, [this] {
        pages_->currentWidget()->setFocus();
        if (pages_->currentWidget() == race_) {
            race_->controller().run();
        }
    });
}

void MainWindow::beginLesson(std::size_t index) {
    const Lesson& lesson = lessons()[index];
    if (lesson.steppedOperator.empty()) {
        const SharedInstance before = place_;
        opener_.loader().openBundledNow(lesson.instance);
        if (place_ == before) {
            return; // the user has kept what was open
        }
        bringForward(race_);
        race_->prepare(lesson);
    } else if (stepper_->mayDropCosts()) {
        bringForward(stepper_);
        stepper_->showExample(lesson.steppedOperator);
    } else {
        return;
    }
    lesson_->begin(index);
}

void MainWindow::addWorkspace(Workspace* workspace) {
    const int index = tabs_->addTab(workspace->title());
    workspaces_.push_back(workspace);
    pages_->addWidget(workspace);
    toolbars_->addWidget(workspace->toolbar());
    workspace->setFocusPolicy(Qt::ClickFocus);
    connect(workspace, &Workspace::message, this, &MainWindow::tell);
    connect(workspace, &Workspace::instanceChanged, this, &MainWindow::showWorkspaceInstance);

    workspaceActions_ << makeAction(
        this,
        {"", workspace->title(), {}, nullptr, QKeySequence(QString("Ctrl+%1").arg(index + 1))});
    connect(workspaceActions_.back(), &QAction::triggered, this,
            [this, index] { tabs_->setCurrentIndex(index); });
}

void MainWindow::showWorkspace(int index) {
    Workspace* workspace = workspaces_.at(static_cast<std::size_t>(index));
    pages_->setCurrentIndex(index);
    toolbars_->setCurrentIndex(index);
    for (const Workspace* other : workspaces_) {
        other->toolbar()->setSizePolicy(other == workspace ? QSizePolicy::Preferred
                                                           : QSizePolicy::Ignored,
                                        QSizePolicy::Preferred);
    }
    for (QMenu* menu : {exportMenu_, commandMenu_, viewMenu_}) {
        menu->clear();
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    }
    viewMenu_->addActions(workspaceActions_);
    viewMenu_->addSeparator();
    workspace->fillMenus({.exports = *exportMenu_, .commands = *commandMenu_, .view = *viewMenu_});
    viewMenu_->addSeparator();
    appearance_->fillMenu(*viewMenu_);
    viewMenu_->addAction(present_);
    showWorkspaceInstance();
    if (!tabs_->hasFocus()) {
        workspace->setFocus();
    }
}

void MainWindow::showWorkspaceInstance() {
    const bool blank =
        pages_->currentWidget() == editor_ && editor_->session().drawing().size() == 0;
    for (QAction* save : keeper_.actions()) {
        save->setEnabled(!blank);
    }
    if (blank) {
        picker_->setPlaceholderText(tr("New drawing"));
        picker_->setCurrentIndex(-1);
        setWindowTitle(picker_->placeholderText());
    } else if (const SharedInstance shown =
                   static_cast<Workspace*>(pages_->currentWidget())->instance()) {
        picker_->display(shown->problem);
        QString title = fromUtf8(shown->instance().name());
        title =
            keeper_.fileName().isEmpty() ? title : tr("%1 in %2").arg(title, keeper_.fileName());
        // A single "[*]" would be taken for Qt's own mark of unsaved changes.
        setWindowTitle((unsaved_ ? tr("%1 (unsaved)").arg(title) : title).replace("[*]", "[*][*]"));
    }
}

void MainWindow::present(bool presenting) {
    stopPresenting_->setEnabled(presenting);

    menuBar()->setVisible(!presenting);
    chooser_->setVisible(!presenting);
    for (Workspace* workspace : workspaces_) {
        workspace->setPresenting(presenting);
    }
    if (presenting) {
        const QSize room = screen()->size();
        windowed_ = saveGeometry();
        showFullScreen();
        appearance_->setMagnification(std::min(room.width() / 1020.0, room.height() / 574.0));
    } else {
        appearance_->setMagnification(1);
        showNormal();
        restoreGeometry(windowed_);
    }
}

void MainWindow::showAbout() {
    QMessageBox::about(
        this, tr("About TourLab"),
        tr("<h3>TourLab %1</h3><p>A laboratory for crossover operators on the travelling salesman "
           "problem.</p><p>The algorithm is that of Z. H. Ahmed, <i>Genetic Algorithm for the "
           "Traveling Salesman Problem using Sequential Constructive Crossover Operator</i>, "
           "IJBB 3(6), 2010.</p><p>Built with Qt %2 and Qt Charts, which puts the built program "
           "under the GNU GPL, version 3.</p>")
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
    if (!keeper_.mayDiscard()) {
        event->ignore();
        return;
    }
    present_->setChecked(false);
    QSettings().setValue("window/geometry", saveGeometry());
    event->accept();
}

} // namespace tourlab::ui
