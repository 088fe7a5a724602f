#pragma once

#include "ui/document/edit_session.hpp"
#include "ui/views/workspace.hpp"

class QLabel;
class QTabBar;

namespace tourlab::ui {

class Canvas;
class EditorSidebar;
class ToolStrip;

/// Where the user draws or generates cities, and makes a tour of them by hand. What is drawn
/// becomes the open instance.
class EditorWorkspace : public Workspace {
    Q_OBJECT

public:
    /// `saveInstance` is the main window's action, which gets a button in this toolbar too.
    EditorWorkspace(Document& document, QAction* saveInstance);

    [[nodiscard]] QString title() const override { return tr("Draw"); }
    [[nodiscard]] QWidget* toolbar() const override;
    void fillMenus(const WorkspaceMenus& menus) const override;

    [[nodiscard]] SharedInstance instance() const override { return session_.opened(); }
    void setPresenting(bool presenting) override;
    void showSettings(bool shown) override;
    void finish() override { session_.finish(); }

    [[nodiscard]] EditSession& session() { return session_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void connectActions();
    /// If the lesson asks for a tour by hand, selects the tour tool and hides the other settings.
    void followLesson();
    void exportTour();
    void refresh();

    Document& document_;
    EditSession session_;
    QAction* new_;
    QAction* generate_;
    QAction* delete_;
    QAction* switchTool_;
    QAction* clearTour_;
    QAction* race_;
    QAction* whole_;
    QAction* exportTour_;
    ToolStrip* toolbar_;
    QTabBar* tools_;
    EditorSidebar* sidebar_;
    Canvas* canvas_;
    QLabel* hint_;
};

} // namespace tourlab::ui
