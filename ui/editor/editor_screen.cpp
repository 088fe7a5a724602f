#include "ui/editor/editor_screen.hpp"

#include "ui/document/commands.hpp"
#include "ui/editor/canvas.hpp"
#include "ui/editor/editor_sidebar.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/exporting.hpp"

#include <QBoxLayout>
#include <QFrame>
#include <QMenu>
#include <QSplitter>
#include <QTabBar>
#include <QToolButton>

namespace tourlab::ui {

EditorScreen::EditorScreen(Document& document, QAction* saveInstance)
    : Screen(document, "editor"), session_(document),
      new_(makeAction(this, {"newDrawing", tr("&New drawing"), tr("Start from a blank sheet"),
                             "plus", QKeySequence::New})),
      generate_(makeAction(this, {"generate", tr("&Generate"),
                                  tr("Replace the cities with ones of this kind, size and seed"),
                                  "dice", Qt::Key_G})),
      delete_(makeAction(this, {"deleteCity", tr("&Delete the city"),
                                tr("Delete the selected city"), "bin", Qt::Key_Delete})),
      switchTool_(makeAction(
          this, {"switchTool", tr("Switch between cities and &tour"), {}, nullptr, Qt::Key_T})),
      clearTour_(
          makeAction(this, {"clearTour", tr("&Clear the tour"), tr("Start your tour again")})),
      race_(
          makeAction(this, {"raceDrawing", tr("Race on &it"),
                            tr("Go to the race, and run it on these cities"), nullptr, Qt::Key_R})),
      whole_(makeAction(this, {"wholeDrawing", tr("&Whole map"),
                               tr("Zoom out. Scroll to zoom in, and drag the ground to pan."),
                               "fit", Qt::Key_0})),
      exportTour_(makeAction(this, {"exportHandTour", tr("Your &tour…"), {}})),
      saveInstance_(saveInstance),
      clickTools_(makeTabs("editorTools", tr("What a click does"),
                           {tr("Place cities"), tr("Click out a tour")})),
      sidebar_(new EditorSidebar(session_, {.generate = generate_, .clearTour = clearTour_})),
      canvas_(new Canvas(session_)) {
    setFocusProxy(canvas_);
    new_->setIconText(tr("New"));
    clearTour_->setIconText(tr("Clear"));
    delete_->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});
    offerSettings(tr("&Settings"), tr("The generator, the selected city and your tour"));
    settingsAction()->setChecked(true);
    connect(settingsAction(), &QAction::toggled, sidebar_, &QWidget::setVisible);
    QFrame* card = makeCard(makeColumn({makeBox(makeRow({clickTools_, nullptr, makeTextButton(new_),
                                                         makeButton(delete_), makeButton(whole_)})),
                                        canvas_},
                                       2));
    setLayout(makeRow({card, sidebar_}, 8));
    tools()->setLayout(makeRow({makeTextButton(race_, "primary"), nullptr}));
    connectActions();
    refresh();
}

void EditorScreen::connectActions() {
    connect(&session_, &EditSession::changed, this, &EditorScreen::refresh);
    connect(&session_, &EditSession::changed, this, &Screen::instanceChanged);

    connect(clickTools_, &QTabBar::currentChanged, this,
            [this](int tool) { canvas_->setTool(static_cast<Canvas::Tool>(tool)); });
    connect(&document(), &Document::replaced, this, &EditorScreen::followLesson);
    connect(switchTool_, &QAction::triggered, this,
            [this] { clickTools_->setCurrentIndex(1 - clickTools_->currentIndex()); });
    connect(new_, &QAction::triggered, this, [this] {
        session_.clear();
        clickTools_->setCurrentIndex(0);
        canvas_->setFocus();
    });
    connect(delete_, &QAction::triggered, this, [this] {
        if (const auto city = session_.selected()) {
            session_.removeCity(*city);
        }
    });
    connect(clearTour_, &QAction::triggered, &session_, &EditSession::clearRoute);
    connect(whole_, &QAction::triggered, canvas_, &Canvas::showWhole);
    connect(exportTour_, &QAction::triggered, this, &EditorScreen::exportHandTour);
    connect(race_, &QAction::triggered, this, [this] {
        session_.finish();
        document().waitForOptimum();
        document().turnTo(ScreenId::Race);
        runRace(document());
    });
}

void EditorScreen::followLesson() {
    const std::optional<LessonState>& lesson = document().state().lesson;
    const bool byHand = lesson && lesson->taught().activity == Activity::HandTour;
    sidebar_->setTourOnly(byHand);
    for (QAction* action : {race_, new_, delete_}) {
        action->setVisible(!byHand);
    }
    if (byHand) {
        clickTools_->setCurrentIndex(static_cast<int>(Canvas::Tool::Tour));
    }
}

void EditorScreen::showEvent(QShowEvent* /*event*/) {
    followLesson();
}

void EditorScreen::exportHandTour() {
    session_.finish();
    if (const SharedInstance opened = session_.opened()) {
        exportTour(document(), session_.drawing().name() + "-by-hand", opened->instance(),
                   session_.drawing().tour());
    }
}

void EditorScreen::fillMenus(const ScreenMenus& menus) {
    menus.exports.addAction(exportTour_);
    menus.commands.setTitle(tr("&Cities"));
    menus.commands.addActions({new_, generate_, delete_, saveInstance_});
    menus.commands.addSeparator();
    menus.commands.addActions({switchTool_, clearTour_, race_});
    menus.view.addActions({whole_, settingsAction()});
}

void EditorScreen::refresh() {
    const Drawing& drawing = session_.drawing();
    const QString obstacle = session_.obstacle();
    delete_->setEnabled(session_.selected() && obstacle.isEmpty());
    clearTour_->setEnabled(!drawing.route.empty());
    race_->setEnabled(drawing.size() > 0);
    exportTour_->setEnabled(drawing.size() > 0 && drawing.route.size() == drawing.size());
    if (static_cast<Canvas::Tool>(clickTools_->currentIndex()) == Canvas::Tool::Tour) {
        setCaption({tr("Click the cities in turn; click a visited one to go back to it. Keys: "
                       "arrows pick a city, Enter visits it.")});
    } else {
        setCaption({obstacle.isEmpty()
                        ? tr("Click to add a city, drag to move it, right-click to delete it. "
                             "Keys: arrows point, Enter adds or selects, Shift+arrows move.")
                        : obstacle});
    }
}

} // namespace tourlab::ui
