#pragma once

#include "ui/editor/edit_session.hpp"

class QLabel;
class QTabBar;

namespace tourlab::ui {

class Canvas;
class EditorSidebar;

/// Draws or generates cities, and clicks out a tour of them. What is drawn becomes the open
/// instance.
class EditorWorkspace : public Workspace {
    Q_OBJECT

public:
    /// `saveInstance` is the window's, and gets a button here too.
    explicit EditorWorkspace(QAction* saveInstance);

    [[nodiscard]] QString title() const override { return tr("Draw"); }
    [[nodiscard]] QWidget* toolbar() const override { return toolbar_; }
    void fillMenus(const WorkspaceMenus& menus) const override;
    void setInstance(const SharedInstance& place) override;
    [[nodiscard]] SharedInstance instance() const override { return open_; }
    void setPresenting(bool presenting) override;

    [[nodiscard]] EditSession& session() { return session_; }

signals:
    void raceWanted();

private:
    void connectActions();
    void exportTour();
    void refresh();

    EditSession session_;
    SharedInstance open_;
    QAction* new_;
    QAction* generate_;
    QAction* undo_;
    QAction* redo_;
    QAction* delete_;
    QAction* switchTool_;
    QAction* clearTour_;
    QAction* race_;
    QAction* whole_;
    QAction* exportTour_;
    QWidget* toolbar_;
    QTabBar* tools_;
    EditorSidebar* sidebar_;
    Canvas* canvas_;
    QLabel* hint_;
};

} // namespace tourlab::ui
