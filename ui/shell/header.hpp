#pragma once

#include "ui/document/document_state.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QFrame>
#include <QTabBar>
#include <QWidget>

namespace tourlab::ui {

/// The top of the window: the four places, the instance, and the tools of the screen in front.
class Header : public QFrame {
    Q_OBJECT

public:
    /// `edit` opens the drawing of the instance, and `present` is at the far end.
    Header(QWidget* picker, QAction* edit, QAction* present);

    /// The screen's `tools` take the place of the last one's.
    void showScreen(ScreenId screen, QWidget* tools);
    [[nodiscard]] bool tabsHaveFocus() const;

signals:
    void screenChosen(tourlab::ui::ScreenId screen);

private:
    QTabBar* tabs_;
    QWidget* instance_;
    QBoxLayout* tools_;
};

} // namespace tourlab::ui
