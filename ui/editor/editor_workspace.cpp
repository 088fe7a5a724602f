#include "ui/editor/editor_workspace.hpp"

#include "ui/document/commands.hpp"
#include "ui/editor/canvas.hpp"
#include "ui/editor/editor_sidebar.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/exporting.hpp"
#include "ui/views/panes.hpp"
#include "ui/views/tool_strip.hpp"

#include <QBoxLayout>
#include <QMenu>
#include <QSplitter>
#include <QTabBar>
#include <QToolButton>

namespace tourlab::ui {

EditorWorkspace::EditorWorkspace(Document& document, QAction* saveInstance)
    : document_(document), session_(document),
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
      toolbar_(new ToolStrip), tools_(makeTabs("editorTools", tr("What a click does"),
                                               {tr("Place cities"), tr("Click out a tour")})),
      sidebar_(new EditorSidebar(session_,
                                 {.generate = generate_, .clearTour = clearTour_, .race = race_})),
      canvas_(new Canvas(session_)), hint_(makeParagraph({}, "muted")) {
    setObjectName("editor");
    setFocusProxy(canvas_);
    new_->setIconText(tr("New"));
    clearTour_->setIconText(tr("Clear"));
    delete_->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});
    hint_->setObjectName("editorHint");
    hint_->setAlignment(Qt::AlignCenter);
    toolbar_->add(tools_);
    toolbar_->addDivider();
    toolbar_->add(new_, Qt::ToolButtonTextBesideIcon, 60);
    toolbar_->add(delete_, Qt::ToolButtonIconOnly, 40);
    toolbar_->add(whole_, Qt::ToolButtonIconOnly, 30);
    toolbar_->addDivider();
    toolbar_->add(saveInstance, Qt::ToolButtonTextOnly, 20);
    toolbar_->addStretch();

    QFrame* card = makeFrame("card");
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(6, 6, 6, 8);
    column->addWidget(canvas_, 1);
    column->addWidget(hint_);
    setLayout(makeRow({makeSplitter("editorSidebarBorder", tr("Border of the settings"),
                                    Qt::Horizontal, {{sidebar_, 0}, {card, 1}})}));
    connectActions();
    refresh();
}

void EditorWorkspace::connectActions() {
    connect(&session_, &EditSession::changed, this, &EditorWorkspace::refresh);
    connect(&session_, &EditSession::failed, this,
            [this](const QString& reason) { emit message(Severity::Notice, reason); });
    connect(tools_, &QTabBar::currentChanged, this,
            [this](int tool) { canvas_->setTool(static_cast<Canvas::Tool>(tool)); });
    connect(&document_, &Document::replaced, this, &EditorWorkspace::followLesson);
    connect(switchTool_, &QAction::triggered, this,
            [this] { tools_->setCurrentIndex(1 - tools_->currentIndex()); });
    connect(new_, &QAction::triggered, this, [this] {
        session_.clear();
        tools_->setCurrentIndex(0);
        canvas_->setFocus();
    });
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
        document_.waitForOptimum();
        document_.adjust(Part::Workspace,
                         [](DocumentState& state) { state.workspace = WorkspaceId::Race; });
        runRace(document_);
    });
}

void EditorWorkspace::followLesson() {
    const std::optional<LessonState>& lesson = document_.state().lesson;
    const bool byHand = lesson && lesson->taught().activity == Activity::HandTour;
    sidebar_->setTourOnly(byHand);
    if (byHand) {
        tools_->setCurrentIndex(static_cast<int>(Canvas::Tool::Tour));
    }
}

void EditorWorkspace::showEvent(QShowEvent* /*event*/) {
    followLesson();
}

void EditorWorkspace::exportTour() {
    session_.finish();
    if (const SharedInstance opened = session_.opened()) {
        Exporter(*this).saveTour(session_.drawing().name() + "-by-hand", opened->instance(),
                                 session_.drawing().tour());
    }
}

void EditorWorkspace::fillMenus(const WorkspaceMenus& menus) const {
    menus.exports.addAction(exportTour_);
    menus.commands.setTitle(tr("&Draw"));
    menus.commands.addActions({new_, generate_, delete_});
    menus.commands.addSeparator();
    menus.commands.addActions({switchTool_, clearTour_, race_});
    menus.view.addAction(whole_);
}

QWidget* EditorWorkspace::toolbar() const {
    return toolbar_;
}

void EditorWorkspace::showSettings(bool shown) {
    sidebar_->setVisible(shown);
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
