#pragma once

#include <QFrame>

#include <vector>

class QBoxLayout;
class QComboBox;
class QTabBar;
class QToolButton;

namespace tourlab::ui {

/// The window's toolbar: the workspaces, the instance, the tools of the workspace in front, and
/// what belongs to the whole window. Where it is narrow, buttons that the menus also have are
/// hidden first, and then the tabs become a list.
class Header : public QFrame {
    Q_OBJECT

public:
    struct Controls {
        QWidget* picker;
        QAction* open;
        QAction* undo;
        QAction* redo;
        QAction* settings; ///< this and the lessons stand in for the menus while presenting
        QAction* lessons;
        QAction* present;
    };

    explicit Header(const Controls& controls);

    void addWorkspace(const QString& title, QWidget* toolbar);
    void showWorkspace(int index);
    void setPresenting(bool presenting);
    [[nodiscard]] bool tabsHaveFocus() const;

signals:
    void workspaceChosen(int index);

protected:
    bool event(QEvent* event) override;

private:
    void fitToWidth();

    QTabBar* tabs_;
    QComboBox* list_;
    QWidget* picker_;
    QToolButton* open_;
    QToolButton* undo_;
    QToolButton* redo_;
    QToolButton* settings_;
    QToolButton* lessons_;
    QToolButton* present_;
    QBoxLayout* tools_;
    std::vector<QWidget*> toolbars_;
    bool presenting_ = false;
};

} // namespace tourlab::ui
