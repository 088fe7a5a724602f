#include "ui/editor/editor_workspace.hpp"

#include "ui/editor/canvas.hpp"
#include "ui/editor/editor_sidebar.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/exporting.hpp"

#include <QBoxLayout>
#include <QMenu>
#include <QTabBar>
#include <QToolButton>

namespace tourlab::ui {

EditorWorkspace::EditorWorkspace(QAction* saveInstance)
    : new_(makeAction(this, {"newDrawing", tr("&New drawing"), tr("Start from a blank sheet"),
                             "plus", QKeySequence::New})),
      generate_(makeAction(this, {"generate", tr("&Generate"),
                                  tr("Replace the cities with ones of this kind, size and seed"),
                                  "dice", Qt::Key_G})),
      undo_(makeAction(this, {"undo", tr("&Undo"), tr("Undo"), "undo", QKeySequence::Undo})),
      redo_(makeAction(this, {"redo", tr("&Redo"), tr("Redo"), "redo",
                              QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Z)})),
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
      toolbar_(new QWidget), tools_(makeTabs("editorTools", tr("What a click does"),
                                             {tr("Place cities"), tr("Click out a tour")})),
      sidebar_(new EditorSidebar(session_,
                                 {.generate = generate_, .clearTour = clearTour_, .race = race_})),
      canvas_(new Canvas(session_)), hint_(makeParagraph({}, "muted")) {
    setObjectName("editor");
    setFocusProxy(canvas_);
    new_->setIconText(tr("New"));
    clearTour_->setIconText(tr("Clear"));
    redo_->setShortcuts({redo_->shortcut(), QKeySequence(Qt::CTRL | Qt::Key_Y)});
    delete_->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});
    hint_->setObjectName("editorHint");
    hint_->setAlignment(Qt::AlignCenter);
    toolbar_->setLayout(
        makeRow({tools_, makeFrame("divider"), makeButton(new_, Qt::ToolButtonTextBesideIcon),
                 makeButton(undo_), makeButton(redo_), makeButton(delete_), makeButton(whole_),
                 makeFrame("divider"), makeButton(saveInstance, Qt::ToolButtonTextOnly), nullptr}));
    QFrame* card = makeFrame("card");
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(6, 6, 6, 8);
    column->addWidget(canvas_, 1);
    column->addWidget(hint_);
    setLayout(makeRow({sidebar_, card}, 8));
    connectActions();
    refresh();
}

void EditorWorkspace::connectActions() {
    connect(&session_, &EditSession::changed, this, &EditorWorkspace::refresh);
    connect(&session_.history(), &QUndoStack::canUndoChanged, undo_, &QAction::setEnabled);
    connect(&session_.history(), &QUndoStack::canRedoChanged, redo_, &QAction::setEnabled);
    undo_->setEnabled(false);
    redo_->setEnabled(false);
    connect(&session_, &EditSession::failed, this,
            [this](const QString& reason) { emit message(Severity::Notice, reason); });
    connect(tools_, &QTabBar::currentChanged, this,
            [this](int tool) { canvas_->setTool(static_cast<Canvas::Tool>(tool)); });
    connect(switchTool_, &QAction::triggered, this,
            [this] { tools_->setCurrentIndex(1 - tools_->currentIndex()); });
    connect(new_, &QAction::triggered, this, [this] {
        session_.clear();
        tools_->setCurrentIndex(0);
        canvas_->setFocus();
    });
    connect(undo_, &QAction::triggered, &session_.history(), &QUndoStack::undo);
    connect(redo_, &QAction::triggered, &session_.history(), &QUndoStack::redo);
    connect(delete_, &QAction::triggered, this, [this] {
        if (const auto city = session_.selected()) {
            session_.removeCity(*city);
        }
    });
    connect(clearTour_, &QAction::triggered, &session_, &EditSession::clearRoute);
    connect(whole_, &QAction::triggered, canvas_, &Canvas::showWhole);
    connect(exportTour_, &QAction::triggered, this, &EditorWorkspace::exportTour);
    connect(race_, &QAction::triggered, this, [this] {
        session_.finish();
        emit raceWanted();
    });
}

void EditorWorkspace::exportTour() {
    session_.finish();
    if (const SharedInstance place = session_.place()) {
        Exporter(*this).saveTour(session_.drawing().name() + "-by-hand", place->instance(),
                                 session_.drawing().tour());
    }
}

void EditorWorkspace::fillMenus(const WorkspaceMenus& menus) const {
    menus.exports.addAction(exportTour_);
    menus.commands.setTitle(tr("&Draw"));
    menus.commands.addActions({undo_, redo_});
    menus.commands.addSeparator();
    menus.commands.addActions({new_, generate_, delete_});
    menus.commands.addSeparator();
    menus.commands.addActions({switchTool_, clearTour_, race_});
    menus.view.addAction(whole_);
}

void EditorWorkspace::setInstance(const SharedInstance& place) {
    open_ = place;
    session_.follow(place);
}

void EditorWorkspace::setPresenting(bool presenting) {
    hint_->setVisible(!presenting);
}

void EditorWorkspace::refresh() {
    const Drawing& drawing = session_.drawing();
    const QString obstacle = session_.obstacle();
    delete_->setEnabled(session_.selected() && obstacle.isEmpty());
    clearTour_->setEnabled(!drawing.route.empty());
    race_->setEnabled(drawing.size() > 0);
    exportTour_->setEnabled(drawing.size() > 0 && drawing.route.size() == drawing.size());
    if (static_cast<Canvas::Tool>(tools_->currentIndex()) == Canvas::Tool::Tour) {
        hint_->setText(tr("Click the cities in turn; click a visited one to go back to it. Keys: "
                          "arrows pick a city, Enter visits it."));
    } else {
        hint_->setText(obstacle.isEmpty()
                           ? tr("Click to add a city, drag to move it, right-click to delete it. "
                                "Keys: arrows point, Enter adds or selects, Shift+arrows move.")
                           : obstacle);
    }
}

} // namespace tourlab::ui
