#pragma once

#include "ui/document/edit_session.hpp"
#include "ui/widgets/screen.hpp"

#include <QShowEvent>

class QTabBar;

namespace tourlab::ui {

class Canvas;
class EditorSidebar;

/// Where the user draws or generates cities, and makes a tour of them by hand. What is drawn
/// becomes the open instance.
class EditorScreen : public Screen {
    Q_OBJECT

public:
    /// `saveInstance` is the main window's action, which its menu offers too.
    EditorScreen(Document& document, QAction* saveInstance);

    void fillMenus(const ScreenMenus& menus) override;

    [[nodiscard]] SharedInstance instance() const override { return session_.opened(); }

    void finish() override { session_.finish(); }

    [[nodiscard]] EditSession& session() { return session_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void connectActions();
    /// If the lesson asks for a tour by hand, selects the tour tool and hides the other settings.
    void followLesson();
    void exportHandTour();
    void refresh();

    EditSession session_;
    QAction* new_;
    QAction* generate_;
    QAction* delete_;
    QAction* switchTool_;
    QAction* clearTour_;
    QAction* race_;
    QAction* whole_;
    QAction* exportTour_;
    QAction* saveInstance_;
    QTabBar* clickTools_;
    EditorSidebar* sidebar_;
    Canvas* canvas_;
};

} // namespace tourlab::ui
