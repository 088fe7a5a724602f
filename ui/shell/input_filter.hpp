#pragma once

#include <QObject>

class QAction;
class QKeyEvent;
class QWidget;

namespace tourlab::ui {

/// Keeps input from doing something other than what the user meant.
///
/// - The wheel scrolls; it never changes a field, a list of choices, a slider or a tab.
/// - A focused button keeps the space bar, and a focused table, slider or tab bar the arrows, so
///   that the keyboard can work them. A field for a number gives up the space bar and the letters.
/// - Undo and redo are the document's, except in a field whose text is being changed.
/// - The focus does not land on some control just because the one that had it has gone.
class InputFilter : public QObject {
    Q_OBJECT

public:
    /// Watches the whole application for as long as `window` lives. While `pageDownFirst` is
    /// enabled, it takes Page Down from the window's shortcuts.
    InputFilter(QWidget* window, QAction* pageDownFirst);

signals:
    /// The focus should go back to the screen.
    void focusStrayed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] bool takesPageDown(const QWidget& widget, const QKeyEvent& event) const;
    void noteFocus(QWidget& widget, Qt::FocusReason reason);

    QWidget* window_;
    QAction* pageDownFirst_;
    bool tabbing_ = false; ///< the last key or click was Tab
};

} // namespace tourlab::ui
